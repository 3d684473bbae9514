"""Where the stress of a 3D shaft is read, and how. The places are the same on every mesh."""

import numpy as np

from fem.solid.state import State, ring
from meshes.meridian_edges import Point
from meshes.meridian_profile import Throat
from shaftmodel.arrays import Floats
from shaftmodel.shaft import SIDES, Shaft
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


def on_surface(shaft: Shaft, x: float) -> Point:
    """At a shoulder, its inner corner."""
    return x, min(shaft.segment_at(x, side).diameter_at(x) for side in SIDES) / 2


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


def sharp_corner(beam: Solution, found: list[Disturbance]) -> float | None:
    """Of the places where elasticity gives an unbounded stress, the one with the highest nominal stress."""
    loaded = {d.start: beam.larger("tau_max", d.start) for d in found if d.singular}
    return max((x for x, stress in loaded.items() if stress), key=loaded.__getitem__, default=None)
