"""Finds what reproduces each wrong hand value, and which merely follow from an earlier one."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from math import hypot
from typing import TYPE_CHECKING

from shaftmodel.errors import InputError, ShaftError
from shaftmodel.file.tables import place
from shaftmodel.kinds import Amount
from shaftmodel.messages import Message
from shaftmodel.quantities import ALONG, FATIGUE, VIBRATION
from shaftmodel.requests import HandValue
from shaftmodel.shaft import Shaft
from studies.compare import Comparison
from studies.hand.judge import Judgement, as_written, judge, wrong_in_order
from studies.hand.own_numbers import carried
from studies.hand.reading import is_required_size
from studies.hand.redo import Calculation, Redo
from studies.hand.slips import SLIPS

if TYPE_CHECKING:
    from studies.fatigue import FatigueCheck

# A slip must reproduce a value to within the rounding of earlier steps and of its own last figure.
# Any wider, and slips would fit values by chance; so a value's own tolerance plays no part.
_EARLIER_ROUNDING, _WIDEST = 0.0012, 0.005


def _matches(hand: HandValue, value: float | None) -> bool:
    window = min(hypot(_EARLIER_ROUNDING, hand.rounding), _WIDEST)
    return value is not None and abs(as_written(hand, value) - hand.value) <= window * abs(value)


@dataclass(frozen=True)
class _Trial:
    """A mistake made on purpose: the wrong values it reproduces, and how many right ones it would spoil."""

    slip: str
    why: Message
    explains: frozenset[int]
    spoils: int


def _fitting(calculation: Calculation, judgements: Mapping[int, Judgement]) -> set[int]:
    """The entries that this calculation reproduces; a wrong one only if the mistake bears on it."""
    value = cache(calculation.value)

    def fits(judgement: Judgement) -> bool:
        hand = judgement.hand
        if not calculation.might_give(hand):
            return False
        found = as_written(hand, value(hand if hand.signed else replace(hand, value=0.0, rounding=0.0)))
        changed = abs(found - judgement.reference) > 1e-6 * abs(judgement.reference)
        return (changed and _matches(hand, found)) or (judgement.ok and not changed)

    fitting = set()
    for index, judgement in judgements.items():
        with suppress(ShaftError):  # done that way, the problem has no answer
            fitting |= {index} if fits(judgement) else set()
    return fitting


def _trials(textbook: Calculation, judgements: Sequence[Judgement]) -> Iterator[_Trial]:
    wrong = {index: judgement for index, judgement in enumerate(judgements) if not judgement.ok}
    right = {index: judgement for index, judgement in enumerate(judgements) if judgement.ok}
    for slip, redo in ((slip, redo) for slip, forms in SLIPS.items() for redo in forms(textbook.shaft)):
        for calculation in textbook.redone(redo):
            explains = _fitting(calculation, wrong)
            if textbook.diameter and any(is_required_size(wrong[index].hand) for index in explains):
                # Having found that diameter, the user may have gone on with it.
                explains |= _fitting(Calculation(calculation.shaft, redo, calculation.size.diameter), wrong)
            if explains:
                spoils = len(right) - len(_fitting(calculation, right))
                yield _Trial(slip, redo.why, frozenset(explains), spoils)


def _conventions(
    judgement: Judgement, right: Calculation, stock: Calculation, found: Comparison
) -> Iterator[Message]:
    """What makes a value differ without being a mistake."""
    hand, limits = judgement.hand, right.shaft.limits
    if hand.quantity in VIBRATION:
        from studies.modes.conventions import conventions

        yield from conventions(hand, found.shaft)
    if hand.signed and _matches(hand, -judgement.reference):
        yield Message("the opposite sign convention? Here all are vector components, on the face toward +x.")
    if hand.quantity in ALONG and _matches(hand, judgement.fe):
        yield Message("shear deformation included, as in the FE value? The reference leaves it out.")
    if found.size and hand.quantity not in FATIGUE:
        preferred = found.size.preferred / (2 if hand.quantity == "radius" else 1)
        if _matches(hand, preferred if is_required_size(hand) else stock.value(hand)):
            yield Message(
                "worked for the stock size {size}? To check that, give the segment that diameter.",
                size=Amount(found.size.preferred, "size"),
            )
    if (limits.bending_factor, limits.torsion_factor) != (1, 1) and hand.quantity in (
        "Te",
        "Me",
        "tau_max",
        "sigma_max",
    ):
        at = replace(hand, quantity="M"), replace(hand, quantity="T")
        M, T = (abs(right.value(one)) for one in at)
        own = {"M": limits.bending_factor * M, "T": limits.torsion_factor * T}
        factor, _ = carried(hand.quantity, own, lambda name: abs(right.value(replace(hand, quantity=name))))
        if _matches(hand, factor * judgement.reference):
            yield Message("the shock factors included? Here they enter only the limits and the sizing.")


def _source(
    index: int, earlier: Sequence[int], judgements: Sequence[Judgement], right: Calculation
) -> int | None:
    """The earlier wrong value from which this one is rightly worked, if there is one."""
    hand, reference = judgements[index].hand, judgements[index].reference
    step, x = hand.quantity, hand.x
    if is_required_size(hand):
        step, x = hand.criterion or right.size.criterion, right.size.x
        for other in (i for i in earlier if is_required_size(judgements[i].hand)):
            if _matches(hand, reference * (1 + judgements[other].deviation)):
                return other
    here = {judgements[i].hand.quantity: i for i in earlier if judgements[i].hand.x in (x, None)}
    own = {quantity: abs(judgements[i].hand.value) for quantity, i in here.items()}
    factor, used = carried(step, own, lambda name: abs(right.value(HandValue(name, 0.0, x, side=hand.side))))
    sources = [i for quantity, i in here.items() if quantity in used]
    return sources[0] if sources and _matches(hand, factor * reference) else None


def judge_hand_values(
    shaft: Shaft, found: Comparison, fatigue: "FatigueCheck | None" = None
) -> tuple[Judgement, ...]:
    """`shaft` is as it was read, before sizing. `fatigue` brings the solid's values, if it was run."""
    diameter = found.size.diameter if found.size else None
    right = Calculation(shaft, Redo(Message("")), diameter)
    stock = Calculation(shaft, right.redo, found.size.preferred if found.size else None)
    judgements = []
    for index, hand in enumerate(shaft.hand):
        try:
            judgements.append(judge(hand, right, found.beam, fatigue))
        except InputError as error:
            raise error.at(place("hand", index)) from None
    order = wrong_in_order(judgements)
    trials = list(_trials(right, judgements)) if order else []
    trials.sort(key=lambda trial: trial.spoils - len(trial.explains))
    for position, index in enumerate(order):
        fitting, earlier = [trial for trial in trials if index in trial.explains], order[:position]
        causes = {trial.slip: trial.why for trial in reversed(fitting)}
        slips = tuple(dict.fromkeys(trial.slip for trial in fitting))
        shared = (i for i in earlier if fitting and i in fitting[0].explains)
        source = next(shared, None)
        if source is None:
            source = _source(index, earlier, judgements, right)
        if source is not None and judgements[source].follows is not None:
            source = judgements[source].follows
        sentences = (*_conventions(judgements[index], right, stock, found), *(causes[slip] for slip in slips))
        judgements[index] = replace(judgements[index], slips=slips, causes=sentences, follows=source)
    return tuple(judgements)
