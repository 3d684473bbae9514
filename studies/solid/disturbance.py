"""Where on a shaft beam theory applies, and how far from elasticity it may be even there."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, TypeAlias

import numpy as np

from meshes.cutters import largest_diameter, notch_shapes
from meshes.swept import inner_diameter
from shaftmodel.arrays import Floats
from shaftmodel.messages import Message
from shaftmodel.notches import Fillet
from shaftmodel.parts import Segment
from shaftmodel.shaft import SIDES, Shaft
from shaftmodel.solution import Solution

Mark: TypeAlias = Literal["clean", "disturbed", "singular"]


@dataclass(frozen=True)
class Disturbance:
    """Something between `start` and `end` whose local stresses die out within `reach` (Saint-Venant)."""

    start: float
    end: float
    reach: float
    cause: Message
    singular: bool = False
    softens: bool = False  # whether it adds a flexibility that the beam lacks

    def distance(self, x: float) -> float:
        return max(self.start - x, x - self.end, 0.0)


def disturbances(shaft: Shaft) -> list[Disturbance]:
    def one(start: float, end: float, cause: Message, **kind: bool) -> Disturbance:
        return Disturbance(start, end, largest_diameter(shaft, start, end), cause, **kind)

    return [
        *(one(x, x, cause, singular=sharp, softens=True) for x, cause, sharp in _joints(shaft)),
        *(one(*shape.span, Message("notch"), softens=True) for shape in notch_shapes(shaft)),
        *(one(support.x, support.x, Message("support")) for support in shaft.supports),
        *(one(x, x, Message("load")) for x in shaft.breaks if _loaded_at(shaft, x)),
    ]


def _loaded_at(shaft: Shaft, x: float) -> bool:
    return any(load.x == x for load in shaft.loads) or any(x in (q.start, q.end) for q in shaft.distributed)


def _joints(shaft: Shaft) -> Iterator[tuple[float, Message, bool]]:
    def moduli(segment: Segment) -> list[tuple[float, float]]:
        return [(part.material.E, part.material.G) for part in (segment, segment.core) if part]

    rounded = {notch.x for notch in shaft.notches if isinstance(notch, Fillet)}
    for left, right in pairwise(shaft.segments):
        x = left.end
        if not np.isclose(left.diameters[1], right.diameters[0], atol=0):
            yield (x, Message("notch"), False) if x in rounded else (x, Message("sharp shoulder"), True)
        elif moduli(left) != moduli(right):
            yield x, Message("change of material"), True
        elif not np.isclose(_taper(left), _taper(right)):
            yield x, Message("change of taper"), _taper(right) > _taper(left)
        elif (left.bores[1], inner_diameter(left, x)) != (right.bores[0], inner_diameter(right, x)):
            yield x, Message("change of bore"), False


def _taper(segment: Segment) -> float:
    return (segment.diameters[1] - segment.diameters[0]) / (2 * segment.length)


def mark_at(x: float, found: list[Disturbance]) -> tuple[Mark, Message | None]:
    near = sorted((d for d in found if d.distance(x) < d.reach), key=lambda d: d.distance(x) / d.reach)
    if sharp := next((d for d in near if d.singular and d.distance(x) < 0.01 * d.reach), None):
        return "singular", sharp.cause
    return ("disturbed", near[0].cause) if near else ("clean", None)


def most_stressed_clean_point(beam: Solution, found: list[Disturbance]) -> float | None:
    x = np.linspace(0, beam.shaft.length, 201)[1:-1]
    x = x[[all(d.distance(at) > 1.2 * d.reach for d in found) for at in x]]
    return float(x[beam.along(x)["von_mises"].argmax()]) if len(x) else None


def local_allowance(shaft: Shaft, x: float) -> float:
    """Relative to the peak stress. A taper adds terms of the order of tan² α; a core, of the mismatch in ν."""
    segments = [shaft.segment_at(x, side) for side in SIDES]
    return max(
        4 * _taper(s) ** 2 + (0.2 * abs(s.core.material.nu - s.material.nu) if s.core else 0)
        for s in segments
    )


def flexibility_allowances(beam: Solution, found: list[Disturbance]) -> tuple[float, float]:
    """The shares of the energy of bending, and of torsion, that beam theory only approximates.

    They are the energy of shear, whose coefficient is a convention; that of half a diameter of the more
    stressed side at each step or notch; and the `local_allowance` of the rest. A rough estimate will do.
    """
    shaft, edges = beam.shaft, np.unique(beam.curves()[0])
    x, widths = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    values, segments = beam.along(x), map(shaft.segment_at, x)
    rows = [
        (s.diameter_at(at), inner_diameter(s, at), s.material.E, s.material.G)
        for s, at in zip(segments, x, strict=True)
    ]
    d, bore, E, G = np.transpose(rows)
    area, inertia = np.pi * (d**2 - bore**2) / 4, np.pi * (d**4 - bore**4) / 64
    local = np.array([local_allowance(shaft, at) for at in x])
    steps = [(each.reach / 2, np.abs(x - each.start) < each.reach + widths) for each in found if each.softens]

    def share(energy: Floats, shear: Floats) -> float:
        doubtful = widths @ (shear + local * energy) + sum(
            length * energy[near].max() for length, near in steps
        )
        return float(doubtful / (widths @ energy)) if energy.any() else 0.0

    shear = (values["Vy"] ** 2 + values["Vz"] ** 2) / (G * area / 2)
    return share(values["M"] ** 2 / (E * inertia), shear), share(values["T"] ** 2 / (2 * G * inertia), 0 * x)
