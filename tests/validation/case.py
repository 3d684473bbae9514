"""A value from a publication, a closed form or another program, and how we compute the same."""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Case:
    """`expected` and what `compute` returns are in `unit`; `tolerance` is relative."""

    source: str
    quantity: str
    expected: float
    unit: str
    tolerance: float
    compute: Callable[[], float]
