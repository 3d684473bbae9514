"""Where the stress of a 3D shaft is read, and how. The places are the same on every mesh."""

import math
from itertools import pairwise

import numpy as np

from fem import harmonic
from fem.solid.state import State, ring
from meshes.meridian_edges import Point
from meshes.meridian_profile import Throat, throats
from meshes.swept import inner_diameter
from shaftmodel.arrays import Floats
from shaftmodel.notches import Fillet
from shaftmodel.solid import SolidOptions
from shaftmodel.solution import Solution
from shaftmodel.tensors import matrix
from studies.solid.disturbance import Disturbance, most_stressed_clean_point

_NUDGE = 1e-6  # of the radius: enough to choose between the cells on the two sides of a plane
_AROUND = 96
_ALONG_AN_ARC = np.linspace(0.01, 0.99, 25)


def shear_round(state: State, points: list[Point]) -> Floats:
    """The largest shear stress on the circle through each point (x, r), from the mean of its two sides.

    On a body of revolution the true stress has only harmonics 0 and 1 round the axis. The others are the
    pattern of the mesh, and would make the peak jump about from one mesh to the next, so they are dropped.
    """
    rings = np.array([[ring(x + side * _NUDGE * r, r, _AROUND) for side in (-1, 1)] for x, r in points])
    stress = matrix(state.stress_at(rings.reshape(-1, 3))).reshape(len(points), 2, _AROUND, 3, 3).mean(axis=1)
    radial = ring(0, 1, _AROUND)
    axial = np.broadcast_to((1.0, 0, 0), radial.shape)
    turn = np.stack([axial, radial, np.cross(axial, radial)], axis=1)
    harmonics = np.fft.rfft(turn @ stress @ turn.swapaxes(1, 2), axis=1, norm="forward")[:, :2]
    smooth = np.fft.irfft(harmonics, 720, axis=1, norm="forward")
    return np.asarray(np.ptp(np.linalg.eigvalsh(smooth), axis=-1).max(axis=1) / 2)


def worst_notch(beam: Solution) -> Throat | None:
    """The fillet or groove with the highest peak, which the harmonic solver finds at little cost."""
    found = throats(beam.shaft)
    if len(found) < 2:
        return next(iter(found), None)
    solved = harmonic.solve_shaft(beam.shaft, beam, SolidOptions()).notches
    return max(found, key=lambda throat: solved[throat.notch.name].von_mises)


def along_notch(throat: Throat) -> list[Point]:
    return [(x, r) for arc in throat.arcs for x, r in arc.points(_ALONG_AN_ARC).tolist()]


def clear_place(beam: Solution, found: list[Disturbance]) -> float:
    """The most stressed place that no load or step disturbs; if there is none, the least disturbed."""
    x = most_stressed_clean_point(beam, found)
    if x is not None and beam.at(x)["tau_max"]:
        return x
    grid = np.linspace(0, beam.shaft.length, 201)[1:-1]
    stressed = grid[beam.along(grid)["tau_max"] > 0].tolist() or [beam.shaft.length / 2]
    return float(max(stressed, key=lambda at: min((d.distance(at) / d.reach for d in found), default=0)))


def sharp_corner(beam: Solution) -> Point | None:
    """Just inside the thinner side of the most stressed step, outside or in the bore, that has no fillet."""
    shaft, corners = beam.shaft, {}
    rounded = {notch.x for notch in shaft.notches if isinstance(notch, Fillet)}
    for left, right in pairwise(shaft.segments):
        x = left.end
        outer = left.diameters[1], right.diameters[0]
        inner = inner_diameter(left, x), inner_diameter(right, x)
        for (before, after), thinner in ((inner, max), *([] if x in rounded else [(outer, min)])):
            if not math.isclose(before, after):
                radius, side = thinner(before, after) / 2, -1 if thinner(before, after) == before else 1
                corners[x + 2 * side * _NUDGE * radius, radius] = (
                    beam.larger("tau_max", x) * radius / min(outer)
                )
    return max(
        (corner for corner, stress in corners.items() if stress), key=corners.__getitem__, default=None
    )
