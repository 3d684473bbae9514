"""Cross-sections: their mean motion and, by reciprocity, the tractions that load them."""

from collections.abc import Callable

import numpy as np
from scipy import sparse

from fem.solid.elasticity import Body
from fem.solid.rigid import rigid_motions
from shaftmodel.arrays import Floats, Ints


def _faces(body: Body, x: float) -> tuple[Ints, Ints]:
    """The faces on the plane x and a cell of each; inside the shaft, only those with a cell on both sides."""
    mesh = body.mesh
    along = mesh.points[:, 0]
    on_plane = (np.abs(along - x) < 1e-9 * np.ptp(along))[mesh.cells]
    near = np.flatnonzero(on_plane.any(axis=1))
    cell, side = np.nonzero(on_plane[near][:, mesh.cell.faces].all(axis=2))
    faces = mesh.cells[near[cell, None], mesh.cell.faces[side]]
    _, first, sides = np.unique(np.sort(faces, axis=1), axis=0, return_index=True, return_counts=True)
    chosen = first[sides == sides.max()]
    return faces[chosen], near[cell[chosen]]


class Section:
    """The faces of a mesh on the plane x, with their Gauss `points` and the `areas` that these stand for.

    Its motion is the rigid one that fits it best, weighted by the modulus. A load that does work on that
    motion is spread as N/A, V/A, M y/I or T ρ/Ip: it makes no spike, and leaves the section free to warp.
    """

    def __init__(self, body: Body, x: float) -> None:
        mesh, face = body.mesh, body.mesh.cell.face
        faces, cells = _faces(body, x)
        xi, weights = face.quadrature(face.order + 2)
        nodes = mesh.points[faces]
        self.points = (face.shape(xi) @ nodes).reshape(-1, 3)
        self.areas = (np.abs(np.linalg.det(face.gradient(xi) @ nodes[:, None, :, 1:])) * weights).ravel()
        moduli = np.array([(material.E, material.G, material.G) for material in body.materials])
        self._moduli = moduli[body.made_of[cells]].repeat(len(xi), axis=0)
        values, columns = np.tile(face.shape(xi).ravel(), len(faces)), faces.repeat(len(xi), axis=0).ravel()
        starts = np.arange(0, len(values) + 1, faces.shape[1])
        self._shapes = sparse.csr_array((values, columns, starts), (len(self.points), len(mesh.points)))
        self.nodes = np.unique(faces)

    def loads(self, traction: Callable[[Floats], Floats]) -> Floats:
        """The nodal forces f[node, direction] of a traction, given as a function of the points."""
        return np.asarray(self._shapes.T @ (self.areas[:, None] * traction(self.points)))

    def mean(self, x: float) -> sparse.csr_array:
        """The six rows that turn the unknowns into the section's motion at the point (x, 0, 0)."""
        rigid = rigid_motions(self.points - (x, 0, 0))
        weighted = rigid * (self.areas[:, None] * self._moduli)[:, :, None]
        nodal = (self._shapes[:, self.nodes].T @ weighted.reshape(len(rigid), -1)).reshape(-1, 6)
        rows = np.linalg.solve(np.einsum("pdm,pdk->mk", weighted, rigid), nodal.T)
        columns = np.tile((3 * self.nodes[:, None] + np.arange(3)).ravel(), 6)
        starts = np.arange(7) * rows.shape[1]
        return sparse.csr_array((rows.ravel(), columns, starts), (6, 3 * self._shapes.shape[1]))
