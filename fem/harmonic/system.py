"""The equations of one harmonic, factorised once for all loads and supports."""

import numpy as np
from scipy.sparse import csc_array
from scipy.sparse.linalg import splu

from fem.harmonic.body import Body
from fem.harmonic.harmonics import Harmonic
from fem.harmonic.sections import Section
from shaftmodel.arrays import Floats, Ints
from shaftmodel.errors import SolveError

_TOLERANCE = 1e-8
_CORRECTIONS = 40


class System:
    """The body on a spring at its left end, which carries nothing when the loads are in balance.

    The unknowns inside each cell are eliminated cell by cell; only those on its sides are factorised.
    """

    def __init__(self, body: Body, harmonic: Harmonic) -> None:
        mesh, count = body.mesh, harmonic.unknowns
        self.body, self.harmonic = body, harmonic
        self._unknowns = (mesh.cells[..., None] * count + np.arange(count)).reshape(len(mesh.cells), -1)
        self._matrices = K = body.stiffness(harmonic)
        self._held, self._spring = _spring(body, harmonic)
        free = np.ones((len(mesh.nodes), count), dtype=bool)
        free[np.ix_(mesh.nodes[:, 1] == 0, harmonic.zero_on_axis)] = False
        self.size = int(free.sum())

        n = 3 * mesh.order * count
        self._outer, self._inner = self._unknowns[:, :n], self._unknowns[:, n:]
        self._kept = free.ravel()
        self._kept[self._inner] = False
        self._inverse = np.linalg.inv(K[:, n:, n:])
        self._coupling = self._inverse @ K[:, n:, :n]
        matrix = self._assembled(self._outer, K[:, :n, :n] - K[:, :n, n:] @ self._coupling)
        matrix += self._assembled(self._held[None], self._spring[None])
        self._factors = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})

        points = mesh.nodes[mesh.cells]
        self._rigid = np.linalg.qr(harmonic.rigid(points, points[:, :1, 0]).reshape(len(K), K.shape[1], -1))[
            0
        ]

    def _assembled(self, unknowns: Ints, matrices: Floats) -> csc_array:
        numbers = np.where(self._kept, np.cumsum(self._kept) - 1, -1).astype(np.int32)[unknowns]
        rows, columns = np.broadcast_arrays(numbers[:, :, None], numbers[:, None, :])
        kept, size = (rows >= 0) & (columns >= 0), int(self._kept.sum())
        return csc_array((matrices[kept], (rows[kept], columns[kept])), shape=(size, size))

    def _substituted(self, loads: Floats) -> Floats:
        inner, reduced, found = loads[self._inner], loads.copy(), np.zeros_like(loads)
        np.subtract.at(reduced, self._outer, self._coupling.transpose(0, 2, 1) @ inner)
        found[self._kept] = self._factors.solve(reduced[self._kept])
        found[self._inner] = self._inverse @ inner - self._coupling @ found[self._outer]
        return found

    def _forces(self, displacements: Floats) -> Floats:
        """K u. Each cell's rigid motion is taken out first: in a slender shaft it swamps the strain."""
        local = displacements[self._unknowns]
        local -= self._rigid @ (self._rigid.transpose(0, 2, 1) @ local)
        forces = np.zeros_like(displacements)
        np.add.at(forces, self._unknowns, self._matrices @ local)
        np.add.at(forces, self._held, self._spring @ displacements[self._held])
        return forces

    def solve(self, loads: Floats) -> Floats:
        """The displacements under each column of nodal loads, corrected until round-off is gone."""
        found, residual = np.zeros_like(loads), loads
        for _ in range(_CORRECTIONS):
            correction = self._substituted(residual)
            found += correction
            if np.all(np.abs(correction).max(axis=0) <= _TOLERANCE * np.abs(found).max(axis=0)):
                return found
            residual = loads - self._forces(found)
        raise SolveError(
            "The solid's equations are lost in round-off: the shaft is too slender or its wall too thin. "
            "Use the beam's results, or check a shorter part of the shaft."
        )


def _spring(body: Body, harmonic: Harmonic) -> tuple[Ints, Floats]:
    """A spring on the mean motion of the left end, about as stiff as the material beside it."""
    section = Section(body, body.mesh.base.outline.sections[0])
    unknowns, rows = section.mean(harmonic)
    rows /= np.linalg.norm(rows, axis=1, keepdims=True)
    return unknowns, body.E.max() * body.mesh.nodes[section.nodes, 1].max() * rows.T @ rows
