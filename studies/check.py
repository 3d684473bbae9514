"""Everything that `check` finds out about a shaft."""

from dataclasses import dataclass
from typing import Any

from shaftmodel.messages import Message
from shaftmodel.shaft import Shaft
from studies.compare import Comparison, compare
from studies.hand.diagnose import judge_hand_values
from studies.hand.judge import Judgement


@dataclass(frozen=True)
class Check:
    comparison: Comparison
    hand: tuple[Judgement, ...]

    @property
    def ok(self) -> bool:
        return self.comparison.ok and all(judgement.ok for judgement in self.hand)

    @property
    def warnings(self) -> tuple[Message, ...]:
        return self.comparison.warnings

    def to_dict(self) -> dict[str, Any]:
        return {**self.comparison.to_dict(), "hand": [judgement.to_dict() for judgement in self.hand]}


def check_shaft(shaft: Shaft) -> Check:
    comparison = compare(shaft)
    return Check(comparison, judge_hand_values(shaft, comparison))
