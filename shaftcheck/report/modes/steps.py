"""Rayleigh, Dunkerley and Holzer, worked out."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from analytic.vibration.holzer import Holzer, Row
from analytic.vibration.lateral import Dunkerley, Rayleigh, dunkerley_speed, rayleigh_speed
from shaftcheck.report.check.names import place
from shaftcheck.report.document import Block, Heading, Paragraph, Steps, Table
from shaftcheck.report.locale import Locale
from shaftmodel.expression import Expression, Step, symbol, total
from shaftmodel.kinds import GRAVITY, Amount
from shaftmodel.messages import Message
from shaftmodel.shaft import Shaft

_WRITTEN_OUT = 5  # discs: more are summed into one term


def _equivalent(work: float, squares: float) -> tuple[float, float]:
    """The one weight and deflection that give the same Σ W y and Σ W y²."""
    return work**2 / squares, squares / work


def _weights(found: Rayleigh, shaft: Shaft, say: Locale) -> list[tuple[str, str, float, float]]:
    """Place, direction, weight and deflection."""
    rows = [
        (place(shaft, disc.x, say), say("down") if sense > 0 else say("up"), GRAVITY * disc.mass, deflection)
        for disc, deflection, sense in found.terms
    ]
    if found.own_work:
        rows.append((say("the shaft"), "", *_equivalent(found.own_work, found.own_squares)))
    return rows


def rayleigh_blocks(found: Rayleigh, shaft: Shaft, say: Locale) -> Iterator[Block]:
    yield Heading("Rayleigh", 2)
    text = say(
        "Each weight W acts the way that the first mode moves it, so an overhang is loaded against its span. "
        "Together they cause the deflections y."
    )
    own = say("The shaft's row is the one weight and deflection that give its ∫ w y dx and ∫ w y² dx.")
    yield Paragraph(f"{text} {own}" if found.own_work else text)
    weights = _weights(found, shaft, say)
    rows = [
        [str(n), name, way, say.number(W, "force", 5), say.number(y, "size", 5)]
        for n, (name, way, W, y) in enumerate(weights, 1)
    ]
    header = ["", say("place"), say("acts"), say.heading("W", "force"), say.heading("y", "size")]
    yield Table("rayleigh", say("Trial loads and their deflections"), header, rows, "lllrr")
    values, label = {f"_{n}": row[2:] for n, row in enumerate(weights, 1)}, None
    if len(values) > _WRITTEN_OUT:
        values = {"": _equivalent(found.work, found.squares)}
        label = Message("With the one weight and deflection that give the same sums as the table")
    pairs = [(symbol(f"W{n}", W, "force"), symbol(f"y{n}", y, "size")) for n, (W, y) in values.items()]
    work, squares = total(W * y for W, y in pairs), total(W * y**2 for W, y in pairs)
    speed = rayleigh_speed(work, squares, symbol("g", GRAVITY, "acceleration"))
    yield Steps([Step("ω", speed, "angular_speed", label)])


def _dunkerley_steps(found: Dunkerley, speeds: Sequence[Expression]) -> Iterator[Step]:
    if len(speeds) > _WRITTEN_OUT:
        summed = symbol("δ_sum", GRAVITY * found.total, "size") / symbol("g", GRAVITY, "acceleration")
    else:
        summed = total(1 / speed**2 for speed in speeds)
    yield (first := Step("ω", dunkerley_speed(summed), "angular_speed"))
    if found.tilt:
        label = Message(
            "With the discs' tilt: 1/ωt² is the sum of each diametral inertia times its tilt per moment"
        )
        tilting = symbol("ω_t", dunkerley_speed(found.tilt), "angular_speed")
        yield Step("ω′", dunkerley_speed(1 / first.result**2 + 1 / tilting**2), "angular_speed", label)


def dunkerley_blocks(found: Dunkerley, shaft: Shaft, say: Locale) -> Iterator[Block]:
    yield Heading("Dunkerley", 2)
    text = say(
        "Each mass alone has the frequency ω = √(g/δ), where δ is the deflection under its own weight."
    )
    own = say("The shaft's δ is the sum of those of its slices.")
    yield Paragraph(f"{text} {own}" if found.own else text)
    alone = [(place(shaft, term.disc.x, say), term.disc.mass * term.deflection) for term in found.terms]
    alone = [(name, part) for name, part in (*alone, (say("the shaft"), found.own)) if part > 0]
    speeds = [
        symbol(f"ω_{n}", dunkerley_speed(part), "angular_speed") for n, (_, part) in enumerate(alone, 1)
    ]
    rows = [
        [str(n), name, say.number(GRAVITY * part, "size", 5), say.number(speed.value, "angular_speed", 5)]
        for n, ((name, part), speed) in enumerate(zip(alone, speeds, strict=True), 1)
    ]
    header = ["", say("place"), say.heading("δ", "size"), say.heading("ω", "angular_speed")]
    yield Table("dunkerley", say("Each mass alone"), header, rows, "llrr")
    yield Steps(list(_dunkerley_steps(found, speeds)))


def _holzer_row(rows: Sequence[Row], frequency: float, shaft: Shaft, say: Locale) -> list[str]:
    """A disc, support or end, with the stretch of shaft up to the next."""
    station, twist, _ = rows[0]
    flexibility = sum(row.station.flexibility for row in rows)
    own = sum(row.station.own * frequency**2 * row.twist for row in rows)
    spring = -station.ground * twist if station.ground < math.inf else None
    torques = station.disc * frequency**2 * twist, own, spring, rows[-1].torque
    noise = 1e-8 * max(abs(value or 0.0) for value in torques)
    return [
        place(shaft, station.x, say),
        say.number(station.disc, "inertia"),
        say.number(round(twist, 8), digits=5),
        *("—" if one is None else say.number(one * (abs(one) > noise), "moment", 5) for one in torques),
        say.number(1 / flexibility, "angular_stiffness", 5) if flexibility else "—",
    ]


def holzer_blocks(found: Holzer, shaft: Shaft, say: Locale) -> Iterator[Block]:
    yield Heading("Holzer", 2)
    yield Paragraph(
        say(
            "At a trial frequency, each disc J adds the torque J ω² θ to the running sum T, as do any "
            "support and the shaft's own inertia up to the next row. The twist θ then falls by T/k. "
            "At {frequency}, the table ends with no torque at a free end, or no twist at a held one.",
            frequency=Amount(found.frequency, "angular_speed", 5),
        )
    )
    last = len(found.rows) - 1
    marks = [
        i for i, row in enumerate(found.rows) if row.station.disc or row.station.ground or i in (0, last)
    ]
    rows = [
        _holzer_row(found.rows[a:b], found.frequency, shaft, say) for a, b in pairwise([*marks, last + 1])
    ]
    torques = (say.heading(name, "moment") for name in ("Jω²θ", say("shaft"), say("support"), "T"))
    header = [
        say("place"),
        say.heading("J", "inertia"),
        "θ [rad]",
        *torques,
        say.heading("k", "angular_stiffness"),
    ]
    yield Table("holzer", say("Holzer's table"), header, rows)
