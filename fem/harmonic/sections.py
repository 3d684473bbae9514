"""Cross-sections: their mean motion, and by reciprocity the tractions that load them."""

import numpy as np

from fem.harmonic.body import Body
from fem.harmonic.elements import line_rule, line_shapes
from fem.harmonic.harmonics import LATERAL, TORSIONAL, Harmonic
from shaftmodel.arrays import Floats, Ints


def nearest_section(body: Body, x: float) -> float:
    return min(body.mesh.base.outline.sections, key=lambda section: abs(section - x))


class Section:
    """The section at x; at a step, the part that both sides have in common.

    Its motion is the rigid one that fits it best, weighted by the modulus. A force or moment that does
    work on that motion is spread as N/A, V/A, M y/I or T ρ/Ip, and leaves the section free to warp.
    Where x has no edges of its own, the nearest section is joined to it by a rigid arm.
    """

    def __init__(self, body: Body, x: float) -> None:
        at, mesh = nearest_section(body, x), body.mesh
        at_end = at in (mesh.base.outline.sections[0], mesh.base.outline.sections[-1])
        self._body, self._x = body, x
        self._cells, self.nodes = mesh.sides(
            lambda e, shared: e.start[0] == at == e.end[0] and (shared or at_end)
        )
        along, weights = line_rule(mesh.order + 1)
        self._shapes, slopes = line_shapes(mesh.order, along)
        self._points = self._shapes @ mesh.nodes[self.nodes]
        self._areas = np.abs(mesh.nodes[self.nodes, 1] @ slopes.T) * self._points[..., 1] * weights

    def mean(self, harmonic: Harmonic) -> tuple[Ints, Floats]:
        """The unknowns on the section, and the matrix that gives its rigid motions from them."""
        G, E = self._body.G[self._cells], self._body.E[self._cells]
        moduli = np.column_stack([E, G, G])  # for displacements along x, r and θ
        rigid = harmonic.displacements @ harmonic.rigid(self._points, self._x)
        weighted = rigid * moduli[:, None, :, None] * self._areas[..., None, None]
        rows = np.einsum("sqdm,qn,du->msnu", weighted, self._shapes, harmonic.displacements)
        unknowns = self.nodes[..., None] * harmonic.unknowns + np.arange(harmonic.unknowns)
        fit = np.einsum("sqdm,sqdk->mk", weighted, rigid)
        return unknowns.ravel(), np.linalg.solve(fit, rows.reshape(len(fit), -1))

    def unit_loads(self, harmonic: Harmonic) -> Floats:
        """The nodal loads, a column each, of a unit force or moment along each rigid motion."""
        unknowns, rows = self.mean(harmonic)
        size = len(self._body.mesh.nodes) * harmonic.unknowns
        return np.column_stack([np.bincount(unknowns, row, size) for row in rows])


def line_load(
    body: Body, harmonic: Harmonic, start: float, end: float, values: tuple[float, float]
) -> Floats:
    """The nodal loads of a force or torque per length, spread evenly around the outer surface."""
    mesh = body.mesh
    _, nodes = mesh.sides(lambda edge, shared: not shared and edge.start[0] > edge.end[0])
    right, left = mesh.nodes[nodes[:, :1], 0], mesh.nodes[nodes[:, -1:], 0]
    low, high = np.clip(start, left, right), np.clip(end, left, right)
    along, weights = line_rule(mesh.order + 1)
    x = low + (high - low) * along
    shapes = line_shapes(mesh.order, (right - x) / (right - left))[0]
    loads = np.interp(x, (start, end), values) * (high - low) * weights
    if harmonic is TORSIONAL:
        loads /= (shapes @ mesh.nodes[nodes, 1:])[..., 0]
    rings = np.bincount(nodes.ravel(), np.einsum("sq,sqn->sn", loads, shapes).ravel(), len(mesh.nodes))
    return (
        ring_forces(np.asarray(rings, dtype=float)) if harmonic is LATERAL else np.asarray(rings, dtype=float)
    )


def ring_forces(forces: Floats) -> Floats:
    """The lateral nodal loads of a force on each node's ring, whose mean displacement is (V - W)/2."""
    return np.outer(forces, np.array([0, 0.5, -0.5]) @ LATERAL.displacements).ravel()
