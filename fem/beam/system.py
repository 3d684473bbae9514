"""Assembly and solution of the spans' sparse stiffness equations."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csc_array
from scipy.sparse.linalg import SuperLU, splu

from fem.beam.element import J, carry_actions
from fem.beam.spans import Spans
from shaftmodel.arrays import Floats
from shaftmodel.errors import SolveError
from shaftmodel.restraints import Restraints

_SHORT = 0.02  # of the longest span
_SETTLED, _TRUSTED, _ROUNDS = 1e-13, 1e-9, 12
_SIX = np.arange(6)


class Equilibrium(NamedTuple):
    motions: Floats
    Q: Floats
    reactions: Floats


def ill_conditioned() -> SolveError:
    return SolveError(
        "The finite element equations are too ill-conditioned to trust. Look for a spring or a segment "
        "that is many orders of magnitude softer than the rest, and remove or stiffen it."
    )


def _apply(matrices: Floats, vectors: Floats) -> Floats:
    return np.asarray((matrices @ vectors[..., None])[..., 0])


class System:
    """K u = f, with rigid supports imposed exactly.

    The stiffness of a very short span would swamp its neighbours', so such a span is not inverted:
    it keeps its six end actions as unknowns, like a rigid link with a little give.
    """

    def __init__(self, spans: Spans, held: Restraints) -> None:
        self.spans, self.held = spans, held
        self.rigid = np.isinf(held.stiffness)
        self.springs = np.where(self.rigid, 0.0, held.stiffness)
        longest = spans.lengths.argmax()
        self.short = spans.lengths < _SHORT * spans.lengths[longest]
        self.stiffness = np.zeros(spans.flexibility.shape)
        self.stiffness[~self.short] = np.linalg.inv(spans.flexibility[~self.short])
        # Motions over `unit`, and actions times it, are all square roots of an energy.
        self.unit = np.sqrt(spans.flexibility[longest].diagonal())
        links = int(self.short.sum())
        self.scale = np.vstack([~self.rigid * self.unit, np.ones((links, 1)) / self.unit]).ravel()
        self.factors = self._factorise()

    def _factorise(self) -> SuperLU:
        spans, nodes = self.spans, self.rigid.size
        B = np.zeros((len(spans.lengths), 6, 12))
        B[:, :, :6], B[:, :, 6:] = -np.eye(6) - spans.lengths[:, None, None] * J.T, np.eye(6)
        blocks = np.zeros((len(B), 18, 18))
        blocks[:, :12, :12] = B.swapaxes(1, 2) @ self.stiffness @ B
        dofs = 6 * np.arange(len(B))[:, None] + np.arange(18)
        if self.short.any():
            link = B[self.short]
            blocks[self.short, 12:, :12], blocks[self.short, :12, 12:] = link, link.swapaxes(1, 2)
            blocks[self.short, 12:, 12:] = -spans.flexibility[self.short]
            dofs[self.short, 12:] = nodes + 6 * np.arange(len(link))[:, None] + _SIX
        span, i, j = blocks.nonzero()
        rows, columns, diagonal = dofs[span, i], dofs[span, j], np.arange(nodes)
        values = blocks[span, i, j] * self.scale[rows] * self.scale[columns]
        supports = (self.springs * self.unit**2 + self.rigid).ravel()
        entries = np.append(values, supports), (np.append(rows, diagonal), np.append(columns, diagonal))
        try:
            return splu(csc_array(entries, shape=(len(self.scale),) * 2))
        except RuntimeError:
            raise ill_conditioned() from None

    def _strain(self, motions: Floats) -> Floats:
        """B u. The difference comes first, since it is all that a short span has."""
        return np.asarray(motions[1:] - motions[:-1] - self.spans.lengths[:, None] * (motions[:-1] @ J))

    def _resistance(self, Q: Floats) -> Floats:
        """Bᵀ Q."""
        forces = np.zeros(self.rigid.shape)
        forces[1:] = Q
        forces[:-1] -= carry_actions(Q, self.spans.lengths)
        return forces

    def _correction(self, motions: Floats, Q: Floats) -> tuple[Floats, Floats]:
        """The change that removes the residuals of equilibrium and of compatibility."""
        gaps = self.spans.sag + _apply(self.spans.flexibility, Q) - self._strain(motions)
        forces = self.spans.loads + self.springs * (self.held.offset - motions)
        forces += self._resistance(_apply(self.stiffness, gaps) - Q)
        right_side = self.scale * np.append(forces, gaps[self.short])
        change = (self.scale * self.factors.solve(right_side)).reshape(-1, 6)
        du = change[: len(motions)]
        dQ = _apply(self.stiffness, self._strain(du) - gaps)
        dQ[self.short] = change[len(motions) :]
        return du, dQ

    def solve(self) -> Equilibrium:
        """Solve, then solve for the residual until it changes nothing. If it keeps changing, refuse."""
        motions, Q = self.held.offset.copy(), np.zeros(self.spans.sag.shape)
        unit = self.unit
        floor = 1e-3 * max(np.abs(self.spans.loads * unit).max(), np.abs(motions / unit).max()) + 1e-300
        for _ in range(_ROUNDS):
            du, dQ = self._correction(motions, Q)
            motions, Q = motions + du, Q + dQ
            error = max(
                np.abs(du / unit).max() / (np.abs(motions / unit).max() + floor),
                np.abs(dQ * unit).max() / (np.abs(Q * unit).max() + floor),
            )
            if error < _SETTLED:
                break
        if not error < _TRUSTED:
            raise ill_conditioned()
        unbalanced = self._resistance(Q) - self.spans.loads
        return Equilibrium(motions, Q, np.where(self.held.stiffness, unbalanced, 0.0))
