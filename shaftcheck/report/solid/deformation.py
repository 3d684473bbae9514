"""Magnified motion. Twist turns each section: adding k·u to the points would make the bar swell."""

import numpy as np
from scipy import sparse

from shaftmodel.arrays import Floats
from shaftmodel.solid import SolidField

_KNOTS = 60
_DEFLECTION, _TWIST = 0.07, 1.0  # as shown: a fraction of the length, and radians


def _rounded(factor: float) -> float:
    return float(f"{factor:.1g}")


class Deformation:
    """`factor` magnifies the motion of the axis and the warping; `twist_factor`, the turning of the sections."""

    def __init__(self, field: SolidField) -> None:
        x = field.points[:, 0]
        self._knots = np.linspace(x.min(), x.max(), _KNOTS)
        self._twist = self._fitted_twist(field)
        radius = np.hypot(*field.points[:, 1:].T).max()
        rest = np.abs(self._without_twist(field.points, field.displacement)).max()
        twist = np.abs(self._twist).max()
        least = 0.02 * max(rest, twist * radius) or np.ptp(x)  # what is mere noise must stay invisible
        self.factor = _rounded(_DEFLECTION * np.ptp(x) / max(rest, least * np.ptp(x) / radius))
        self.twist_factor = _rounded(_TWIST / max(twist, least / radius))

    def _fitted_twist(self, field: SolidField) -> Floats:
        """At the knots, from the least-squares fit of u_y + i u_z = c(x) + i φ(x) (y + i z)."""
        x, y, z = field.points.T
        place = np.interp(x, self._knots, np.arange(_KNOTS))
        left = np.minimum(place.astype(int), _KNOTS - 2)
        rows, weights = np.tile(np.arange(len(x)), 2), np.append(left + 1 - place, place - left)
        hats = sparse.csr_array((weights, (rows, np.append(left, left + 1))))
        radius = np.hypot(y, z).max()
        design = sparse.block_array(
            [[hats, None, hats * (-z / radius)[:, None]], [None, hats, hats * (y / radius)[:, None]]]
        )
        # A light penalty on curvature bridges knots that have no node near them.
        bends = np.kron(np.eye(3), np.diff(np.eye(_KNOTS), 2, axis=0))
        normal = (design.T @ design).toarray() + 1e-3 * bends.T @ bends
        fit = np.linalg.solve(normal, design.T @ field.displacement[:, 1:].T.ravel())
        return np.asarray(fit[2 * _KNOTS :] / radius)

    def _angle(self, points: Floats) -> Floats:
        return np.asarray(np.interp(points[:, 0], self._knots, self._twist))

    def _without_twist(self, points: Floats, displacement: Floats) -> Floats:
        return np.asarray(displacement - self._angle(points)[:, None] * np.cross((1, 0, 0), points))

    def moved(self, points: Floats, displacement: Floats, widening: float = 1.0) -> Floats:
        turned = (
            widening
            * (points[:, 1] + 1j * points[:, 2])
            * np.exp(1j * self.twist_factor * self._angle(points))
        )
        rest = self.factor * self._without_twist(points, displacement)
        return np.asarray(np.column_stack([points[:, 0], turned.real, turned.imag]) + rest)
