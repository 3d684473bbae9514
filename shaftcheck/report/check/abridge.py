"""Leaves out what a reader would not miss."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from shaftcheck.report.document import Block, Table

T = TypeVar("T")


def largest(items: Sequence[T], count: int, size: Callable[[T], float]) -> list[T]:
    """The `count` largest, in their own order."""
    kept = sorted(range(len(items)), key=lambda index: -size(items[index]))[:count]
    return [items[index] for index in sorted(kept)]


def with_rows(*tables: Table | None) -> list[Block]:
    return [table for table in tables if table and table.rows]
