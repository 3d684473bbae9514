"""The lowest solutions of K u = ω² W u, for any symmetric inertia W.

W is singular on a massless shaft, and indefinite in forward whirl: only positive ω² are returned.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

from fem.beam.system import ill_conditioned
from fem.modal.system import Pair, System
from shaftmodel.arrays import Floats

_DENSE = 120  # unknowns, up to which a dense solver is the quicker
_NOISE = 1e-11  # of the largest 1/ω²: anything less is a motion without inertia
_SHIFT = 1e-5  # keeps zero eigenvalues from holding up ARPACK, whose test is relative
_TOLERANCE = 1e-10

Operator = Callable[[Floats], Floats]


class Modes(NamedTuple):
    """Ascending; a column for each mode."""

    frequencies: Floats
    motions: Floats
    strains: Floats


def _largest(operator: Operator, size: int, count: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
    def shifted(vector: Floats) -> Floats:
        return np.asarray(operator(vector.reshape(-1, 1))[:, 0] + _SHIFT * vector)

    matrix = LinearOperator((size, size), matvec=shifted, dtype=float)
    try:
        values, vectors = eigsh(matrix, count, which="LA", v0=rng.standard_normal(size), tol=_TOLERANCE)
    except ArpackError:
        raise ill_conditioned() from None
    return values - _SHIFT, vectors


def _lanczos(operator: Operator, size: int, count: int, rng: np.random.Generator) -> tuple[Floats, Floats]:
    """Lanczos can miss a copy of a repeated eigenvalue, as of equal spans, so it looks again at the rest."""
    values, vectors = _largest(operator, size, count, rng)

    def remainder(strains: Floats) -> Floats:
        return operator(strains) - vectors @ (values[:, None] * (vectors.T @ strains))

    while True:
        value, vector = _largest(remainder, size, 1, rng)
        if value[0] <= max(np.sort(values)[-count] * (1 + 1e-7), _NOISE):
            return values, vectors
        values, vectors = np.append(values, value), np.hstack([vectors, vector])


def _norm(operator: Operator, size: int, rng: np.random.Generator) -> float:
    """Roughly, by two steps of power iteration."""
    once = operator(rng.standard_normal((size, 1)))
    length = np.linalg.norm(once)
    return float(np.linalg.norm(operator(once / length))) if length else 0.0


def lowest(system: System | Pair, inertia: sparse.csr_array, count: int) -> Modes:
    """Up to `count` modes. Rigid motions are taken out by giving each mode no momentum."""
    momenta = inertia @ system.rigid
    recoil = np.linalg.pinv(system.rigid.T @ momenta, 1e-13, hermitian=True) @ momenta.T

    def motions(strains: Floats) -> Floats:
        held = system.motions(strains)
        return np.asarray(held - system.rigid @ (recoil @ held))

    rng = np.random.default_rng(0)
    scale = _norm(lambda strains: system.strains(inertia @ system.motions(strains)), system.size, rng) or 1.0

    def operator(strains: Floats) -> Floats:
        return system.strains(inertia @ motions(strains)) / scale

    if system.size <= max(_DENSE, 3 * count):
        values, vectors = np.linalg.eigh(operator(np.eye(system.size)))
    else:
        values, vectors = _lanczos(operator, system.size, count, rng)
    kept = [index for index in np.argsort(-values)[:count] if values[index] > _NOISE]
    return Modes(1 / np.sqrt(scale * values[kept]), motions(vectors[:, kept]), vectors[:, kept])
