"""A problem as an input deck for CalculiX or Abaqus, in metres, newtons and pascals."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from scipy.linalg import qr, solve

from fem.solid.problem import Problem

_ELEMENTS = {"tetra": "C3D4", "tetra10": "C3D10", "hexahedron": "C3D8", "hexahedron20": "C3D20"}


def deck(problem: Problem) -> str:
    """Each restraint gets a node of its own, in the set SUPPORTS, whose first unknown is the mean motion."""
    lines = [
        "*HEADING",
        "shaftcheck 3D solid; units: m, N, Pa",
        *_solid(problem),
        *_supports(problem),
        *_step(problem),
    ]
    return "\n".join(lines) + "\n"


def _number(value: float) -> str:
    return f"{value:.12e}"  # CalculiX reads 20 characters


def _wrapped(items: Sequence[object], width: int, continued: str = "") -> str:
    rows = (", ".join(map(str, items[start : start + width])) for start in range(0, len(items), width))
    return f"{continued}\n".join(rows)


def _nodes(name: str, first: int, points: Iterable[Sequence[float]]) -> Iterator[str]:
    yield f"*NODE, NSET={name}"
    yield from (_wrapped([node, *map(_number, point)], 4) for node, point in enumerate(points, first))


def _solid(problem: Problem) -> Iterator[str]:
    body, mesh = problem.body, problem.body.mesh
    yield from _nodes("SHAFT", 1, mesh.points.tolist())
    numbered = np.column_stack([np.arange(len(mesh.cells)), mesh.cells]) + 1
    for index, material in enumerate(body.materials, 1):
        yield f"*ELEMENT, TYPE={_ELEMENTS[mesh.cell.name]}, ELSET=PART{index}"
        yield from (_wrapped(row, 16, ",") for row in numbered[body.made_of == index - 1].tolist())
        yield from (
            f"*MATERIAL, NAME=MATERIAL{index}",
            "*ELASTIC",
            f"{_number(material.E)}, {_number(material.nu)}",
        )
        yield f"*SOLID SECTION, ELSET=PART{index}, MATERIAL=MATERIAL{index}"


def _equations(problem: Problem, first: int) -> Iterator[str]:
    """C u = u_support, solved for as many unknowns as it has rows: each may lead only one equation."""
    used = np.unique(problem.restraints.indices)
    rows = problem.restraints[:, used].toarray()
    count, scale = len(rows), np.abs(rows).max(axis=1, keepdims=True)
    order = qr(rows / scale, mode="r", pivoting=True)[1]
    reduced = solve(rows[:, order[:count]], np.hstack([rows[:, order], -np.eye(count)]))
    reduced[:, :count] = np.eye(count)
    unknowns = [f"{dof // 3 + 1}, {dof % 3 + 1}" for dof in used[order]] + [
        f"{first + i}, 1" for i in range(count)
    ]
    for row in reduced:
        terms = [f"{unknowns[i]}, {_number(row[i])}" for i in np.flatnonzero(np.abs(row) > 1e-12)]
        yield from ("*EQUATION", str(len(terms)), _wrapped(terms, 3))


def _supports(problem: Problem) -> Iterator[str]:
    mesh, count = problem.body.mesh, len(problem.stiffness)
    first = len(mesh.points) + 1
    yield from _nodes("SUPPORTS", first, [(0, 0, 0)] * count)
    for index in np.flatnonzero(np.isfinite(problem.stiffness)):
        yield f"*ELEMENT, TYPE=SPRING1, ELSET=SPRING{index + 1}"
        yield f"{len(mesh.cells) + 1 + index}, {first + index}"
        yield from (f"*SPRING, ELSET=SPRING{index + 1}", "1", _number(problem.stiffness[index]))
    yield from _equations(problem, first)


def _step(problem: Problem) -> Iterator[str]:
    loads = problem.loads
    supports = list(enumerate(zip(problem.stiffness, problem.offset, strict=True), len(loads) + 1))
    yield from ("*STEP", "*STATIC", "*BOUNDARY", "SUPPORTS, 2, 3")
    yield from (f"{node}, 1, 1, {_number(offset)}" for node, (k, offset) in supports if np.isinf(k))
    yield "*CLOAD"
    yield from (
        f"{node + 1}, {dof + 1}, {_number(loads[node, dof])}"
        for node, dof in np.argwhere(np.abs(loads) > 1e-30)
    )
    # A spring whose far end is moved pushes as a force on a spring whose far end is not.
    yield from (f"{node}, 1, {_number(k * offset)}" for node, (k, offset) in supports if np.isfinite(k))
    yield from ("*NODE PRINT, NSET=SHAFT", "U", "*NODE FILE", "U", "*EL FILE", "S", "*END STEP")
