"""The three factors of a shoulder by NGSolve, on the meridian section as in `fem.harmonic`."""

import math

import ngsolve as ng
import numpy as np
from netgen.geom2d import SplineGeometry

NU = 0.3


def _mesh(large, small, radius, order, along_arc):
    R, r, left, right = large / 2, small / 2, -1.5 * large, 1.5 * small + radius
    geometry = SplineGeometry()
    corners = [(left, 0), (right, 0), (right, r), (radius, r), (0, r), (0, r + radius), (0, R), (left, R)]
    p = [geometry.AppendPoint(*corner) for corner in corners]
    for a, b, name in [(0, 1, "axis"), (1, 2, "end"), (2, 3, ""), (5, 6, ""), (6, 7, ""), (7, 0, "held")]:
        geometry.Append(["line", p[a], p[b]], bc=name or "free")
    geometry.Append(["spline3", p[3], p[4], p[5]], bc="fillet", maxh=radius / along_arc)
    mesh = ng.Mesh(geometry.GenerateMesh(maxh=r))
    mesh.Curve(order)
    return mesh


def _strain(u, v, w, n):
    """Of u cos nθ along x, v cos nθ along r and w sin nθ around, each given as (value, gradient)."""
    r = ng.y
    (u, du), (v, dv), (w, dw) = u, v, w
    return [du[0], dv[1], (v + n * w) / r, du[1] + dv[0], dw[0] - n * u / r, dw[1] - (w + n * v) / r]


def _stress(strain):
    pressure = 2 * NU / (1 - 2 * NU) * sum(strain[:3])
    return [pressure + 2 * e for e in strain[:3]] + strain[3:]


def _solved(mesh, order, held, fields, n, traction):
    space = ng.FESpace([ng.H1(mesh, order=order, dirichlet=where) for where in held])
    trial, test = space.TnT()

    def strain(unknowns):
        return _strain(*fields([(f, ng.grad(f)) for f in unknowns]), n)

    energy = sum(s * e for s, e in zip(_stress(strain(trial)), strain(test), strict=True)) * ng.y
    stiffness = ng.BilinearForm(energy.Compile() * ng.dx, symmetric=True).Assemble()
    load = ng.LinearForm(traction * test[0] * ng.y * ng.ds("end")).Assemble()
    solution = ng.GridFunction(space)
    solution.vec.data = stiffness.mat.Inverse(space.FreeDofs(), inverse="sparsecholesky") * load.vec
    return ng.CF(tuple(_stress(strain(solution.components))))


def shoulder_factors(large, small, radius, order, along_arc):
    """Torsion, bending and tension, under tractions whose nominal stress is 1."""
    mesh = _mesh(large, small, radius, order, along_arc)
    zero, linear, both = (ng.CF(0), ng.CF((0, 0))), ng.y / (small / 2), "held|axis"
    angles = np.linspace(0, math.pi / 4, 91)
    inside = 1.0001 * radius
    points = mesh(radius - inside * np.sin(angles), small / 2 + radius - inside * np.cos(angles))

    def lateral(f):
        return f[0], f[1], (f[2][0] - f[1][0], f[2][1] - f[1][1])

    def principal(stress):
        s = stress(points).T
        return float(((s[0] + s[1]) / 2 + np.hypot((s[0] - s[1]) / 2, s[3])).max())

    shear = _solved(mesh, order, [both], lambda f: (zero, zero, f[0]), 0, linear)(points).T
    return (
        float(np.hypot(shear[4], shear[5]).max()),
        principal(_solved(mesh, order, [both, "held", both], lateral, 1, linear)),
        principal(_solved(mesh, order, ["held", "axis"], lambda f: (*f, zero), 0, 1)),
    )
