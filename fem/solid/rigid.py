"""Rigid-body motions, and the stiffness of a body that nothing holds."""

import numpy as np
from scipy import sparse
from scipy.linalg import qr

from fem.solid.elasticity import Body
from shaftmodel.arrays import Floats


def rigid_motions(points: Floats) -> Floats:
    """R[point, direction, motion] for unit translations along, and rotations about, x, y and z."""
    turns = np.cross(np.eye(3), points[:, None]).transpose(0, 2, 1)
    return np.concatenate([np.broadcast_to(np.eye(3), turns.shape), turns], axis=2)


def pinned_stiffness(body: Body) -> sparse.bsr_array:
    """The stiffness, made positive definite by six springs at corner nodes.

    They are statically determinate, so under loads in equilibrium they carry nothing at all.
    """
    mesh, matrix = body.mesh, body.stiffness()
    corners = np.unique(mesh.cells[:, : mesh.cell.corners])
    points = mesh.points[corners]
    motions = rigid_motions(points - points.mean(axis=0)).reshape(-1, 6)
    chosen = qr((motions / np.abs(motions).max(axis=0)).T, mode="r", pivoting=True)[1][:6]
    spring = 0.01 * min(material.G for material in body.materials) * np.ptp(points, axis=0).min()
    for node, direction in zip(corners[chosen // 3], chosen % 3, strict=True):
        start, stop = matrix.indptr[node : node + 2]
        matrix.data[start + np.searchsorted(matrix.indices[start:stop], node), direction, direction] += spring
    return matrix
