"""Static condensation of the elements between two supports into one.

Elements in series add their flexibilities, with no subtraction, so neither a nanometre between
two loads nor a thousand elements in a span costs accuracy, as they would by adding stiffnesses.
"""

import numpy as np

from fem.beam.element import Elements, Flexibility, J, carry_actions, carry_motions
from shaftmodel.arrays import Floats, Ints


class Spans:
    """`ends` are the numbers of the nodes that are kept. `Q` is the action at the right end of each span."""

    def __init__(self, elements: Elements, ends: Ints, nodal_loads: Floats) -> None:
        mesh = elements.mesh
        self._first, self._last, self._h = ends[:-1], ends[1:] - 1, mesh.h[:, None]
        self._span = np.repeat(np.arange(len(ends) - 1), ends[1:] - ends[:-1])
        self._beyond = mesh.x[ends[1:]][self._span] - mesh.x[1:]
        self.lengths = mesh.x[ends[1:]] - mesh.x[ends[:-1]]
        self._flexibility, self._sag = elements.matrices()

        # The loads of each span, as actions at the right and left node of each element while Q is zero.
        inner = nodal_loads[1:].copy()
        inner[self._last] = 0.0
        self.element_loads = own = elements.load_actions(slice(None), self._h)[:, 0]
        forces = self._from_right(inner + own)
        gains = inner + own + self._h * ((forces - own) @ J.T)
        at_left = self._from_right(gains)
        self._loaded = at_left - gains + inner

        self.loads = nodal_loads[ends]
        self.loads[:-1] += at_left[self._first]
        parts = self._flexibility.seen_from(self._beyond)
        self.flexibility = Flexibility(*map(self._total, (parts.c0, parts.c1, parts.c2))).matrices()
        self.sag = self._total(carry_motions(self._deformations(self._loaded), self._beyond))

    def _total(self, values: Floats) -> Floats:
        return np.add.reduceat(values, self._first)

    def _from_right(self, values: Floats) -> Floats:
        """The sum over each element and those to its right in the same span."""
        running = values[::-1].cumsum(axis=0)[::-1]
        return np.asarray(running - (running[self._last] - values[self._last])[self._span])

    def _before(self, values: Floats) -> Floats:
        """The sum over the elements to the left of each in the same span."""
        running = values.cumsum(axis=0) - values
        return np.asarray(running - running[self._first][self._span])

    def _deformations(self, q: Floats) -> Floats:
        return self._flexibility.times(q) + self._sag

    def expand(self, motions: Floats, Q: Floats) -> tuple[Floats, Floats]:
        """Back to every element: the motion of its left node, and the actions at its right node."""
        q = carry_actions(Q[self._span], self._beyond) + self._loaded
        deformations, start = self._deformations(q), motions[self._span]
        rotations = start + self._before(deformations)
        return start + self._before(deformations + self._h * (rotations @ J)), q
