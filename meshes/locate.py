"""Finding the cell, and the place in it, of any point."""

import numpy as np

from meshes.mesh import Mesh, invert
from shaftmodel.arrays import Floats, Ints

_CHUNK = 256
_NEWTON_STEPS = 8
_REACH = 0.5  # of a cell: how far a point of the true surface may lie outside a coarse, faceted mesh


def locate(mesh: Mesh, points: Floats) -> tuple[Ints, Floats]:
    """The cell of each point and its reference coordinates. A point just outside takes the nearest cell."""
    nodes = mesh.points[mesh.cells]
    low, high = nodes.min(axis=1), nodes.max(axis=1)
    margin = 0.15 * (high - low).max(axis=1, keepdims=True)
    low, high = low - margin, high + margin
    cells, xi = np.zeros(len(points), dtype=np.intp), np.zeros(points.shape)
    for chunk in np.array_split(np.argsort(points[:, 0]), len(points) // _CHUNK + 1):
        some = points[chunk]
        near = np.flatnonzero(((low <= some.max(axis=0)) & (high >= some.min(axis=0))).all(axis=1))
        point, box = np.nonzero(((low[near] <= some[:, None]) & (high[near] >= some[:, None])).all(axis=2))
        trials, outside = _pull_back(mesh, nodes[near[box]], some[point])
        ranked = np.lexsort((outside, point))
        best = ranked[np.unique(point[ranked], return_index=True)[1]]
        if len(best) < len(chunk) or outside[best].max() > _REACH:
            raise ValueError("a point lies outside the mesh")
        cells[chunk], xi[chunk] = near[box[best]], trials[best]
    return cells, xi


def _pull_back(mesh: Mesh, nodes: Floats, points: Floats) -> tuple[Floats, Floats]:
    """Solve x(ξ) = point by Newton's method, a point for each cell; return ξ and how far outside it is."""
    cell = mesh.cell
    xi = np.repeat(cell.centre, len(points), axis=0)
    for _ in range(_NEWTON_STEPS):
        miss = points[:, None] - cell.shape(xi)[:, None] @ nodes
        step = np.nan_to_num(miss @ invert(cell.gradient(xi) @ nodes)[0])[:, 0]
        xi = np.clip(xi + step, -1, 2)
    return xi, np.where(np.abs(step).max(axis=1) < 1e-4, cell.outside(xi), np.inf)
