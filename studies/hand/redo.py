"""The calculation done again, with one thing done differently."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import analytic
from analytic.fields import TEXTBOOK, Method
from analytic.sizing import Size, size
from shaftmodel.loads import Load, point_torque
from shaftmodel.messages import Message
from shaftmodel.quantities import HAND
from shaftmodel.requests import LIMITED, HandValue
from shaftmodel.shaft import Shaft
from shaftmodel.solution import Solution
from studies.hand.reading import both_sides, is_required_size, read


@dataclass(frozen=True)
class Redo:
    """One way of going wrong. Whatever is left at its default is done right."""

    why: Message  # a question that names the mistake and the right formula
    shaft: Callable[[Shaft], Shaft] = replace  # changes the data
    method: Method = TEXTBOOK  # changes the formulas
    written: Mapping[str, float] = field(default_factory=dict)  # factors on the last line, by kind
    other_side: bool = False


def _rebalanced(shaft: Shaft) -> Iterator[Shaft]:
    """Torques that no longer balance are summed from either end, as someone who did not notice would."""
    rest = -shaft.net_torque
    balancing = [load.x for load in shaft.loads if isinstance(load, Load) and load.origin == "balance"]
    if abs(rest) <= 1e-9 * sum(abs(load.vector[3]) for load in shaft.loads) or (
        shaft.held(3) and not balancing
    ):
        yield shaft
        return
    for x in balancing or (0.0, shaft.length):
        yield replace(shaft, loads=(*shaft.loads, point_torque("", x, rest, "rounding")))


def _all_sized(shaft: Shaft) -> Shaft:
    if any(segment.sized for segment in shaft.segments):
        return shaft
    return replace(shaft, segments=tuple(replace(s, sized=True) for s in shaft.segments))


class Calculation:
    """A shaft worked in one way. A shaft that is to be sized is solved at `diameter`."""

    def __init__(self, shaft: Shaft, redo: Redo, diameter: float | None) -> None:
        self.shaft, self.redo, self.diameter = shaft, redo, diameter

    @classmethod
    def each_way(cls, shaft: Shaft, redo: Redo, diameter: float | None) -> list["Calculation"]:
        return [cls(changed, redo, diameter) for changed in _rebalanced(redo.shaft(shaft))]

    @cached_property
    def solution(self) -> Solution:
        shaft = self.shaft.with_diameter(self.diameter) if self.diameter else self.shaft
        return analytic.solve(shaft, method=self.redo.method)

    @cached_property
    def size(self) -> Size:
        return size(_all_sized(self.shaft).with_diameter(0.0), self.redo.method)

    def _required(self, hand: HandValue) -> float:
        criterion = hand.criterion or self.size.criterion
        diameter = self.size.by[criterion]
        if self.redo.other_side and diameter and criterion in ("shear_stress", "normal_stress", "von_mises"):
            sized, stress = analytic.solve(_all_sized(self.shaft).with_diameter(diameter)), LIMITED[criterion]
            low, high = sorted(both_sides(stress, sized, sized.peaks[stress].x).values())
            diameter *= (low / high) ** (1 / 3)
        return diameter / 2 if hand.quantity == "radius" else diameter

    def value(self, hand: HandValue) -> float:
        if is_required_size(hand):
            value = self._required(hand)
        else:
            value = read(hand, self.solution, self.redo.method, other_side=self.redo.other_side)
        written = self.redo.written
        return value * written.get(hand.quantity, written.get(HAND[hand.quantity], 1.0))
