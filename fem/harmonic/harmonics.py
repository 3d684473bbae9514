"""The three ways in which a body of revolution can deform as a shaft does.

With θ measured from +y toward +z, the displacement along (x, r, θ) is (U, V, W) in harmonic 0, and
(U cos θ, V cos θ, W sin θ) in harmonic 1. Strains and stresses are in the order xx, rr, θθ, xr, xθ, rθ;
in harmonic 1 the last two go with sin θ and the others with cos θ.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from shaftmodel.arrays import Floats

XX, RR, HOOP, XR, X_HOOP, R_HOOP = range(6)
D_X, D_R, OVER_R = range(3)  # what can be done to an unknown: ∂/∂x, ∂/∂r and division by r


@dataclass(frozen=True, eq=False)
class Harmonic:
    around: float  # the integral around the axis of the square of its pattern
    strains: Floats  # (6, unknowns, 3): how much each operation on each unknown adds to each strain
    displacements: Floats  # (3, unknowns): U, V and W from the unknowns
    zero_on_axis: tuple[int, ...]  # the unknowns that are divided by r
    motions: Callable[[Floats, Floats], list[list[Floats | int]]]

    @property
    def unknowns(self) -> int:
        return int(self.strains.shape[1])

    def rigid(self, points: Floats, origin: Floats | float = 0.0) -> Floats:
        """The unknowns, shaped (..., unknowns, motions), of each unit rigid motion about x = `origin`."""
        x, r = points[..., 0] - origin, points[..., 1]
        return np.stack(
            [np.stack([part + 0 * r for part in motion], -1) for motion in self.motions(x, r)], -1
        )


def _strains(unknowns: str, *terms: tuple[int, int, str, int]) -> Floats:
    table = np.zeros((6, len(unknowns), 3))
    for strain, sign, unknown, operation in terms:
        table[strain, unknowns.index(unknown), operation] = sign
    return table


_IN_PLANE = (XX, 1, "U", D_X), (RR, 1, "V", D_R), (XR, 1, "U", D_R), (XR, 1, "V", D_X)

# Its rigid motion is ux.
AXIAL = Harmonic(
    around=math.tau,
    strains=_strains("UV", *_IN_PLANE, (HOOP, 1, "V", OVER_R)),
    displacements=np.eye(3)[:, :2],
    zero_on_axis=(1,),
    motions=lambda x, r: [[1, 0]],
)

# Its rigid motion is twist.
TORSIONAL = Harmonic(
    around=math.tau,
    strains=_strains("W", (X_HOOP, 1, "W", D_X), (R_HOOP, 1, "W", D_R), (R_HOOP, -1, "W", OVER_R)),
    displacements=np.eye(3)[:, 2:],
    zero_on_axis=(0,),
    motions=lambda x, r: [[r]],
)

# Its rigid motions are uy and rot_z. A point on the axis moves as one only if U = 0 and V + W = 0
# there, so the third unknown is S = V + W.
LATERAL = Harmonic(
    around=math.pi,
    strains=_strains(
        "UVS",
        *_IN_PLANE,
        (HOOP, 1, "S", OVER_R),
        *((X_HOOP, 1, "S", D_X), (X_HOOP, -1, "V", D_X), (X_HOOP, -1, "U", OVER_R)),
        *((R_HOOP, 1, "S", D_R), (R_HOOP, -1, "V", D_R), (R_HOOP, -1, "S", OVER_R)),
    ),
    displacements=np.array([[1.0, 0, 0], [0, 1, 0], [0, -1, 1]]),
    zero_on_axis=(0, 2),
    motions=lambda x, r: [[0, 1, 0], [-r, x, 0]],
)
