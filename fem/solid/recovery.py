"""Smoothing the stress on a surface, whose scatter from node to node would otherwise raise every peak."""

import numpy as np
from scipy.spatial import KDTree

from shaftmodel.arrays import Floats, Ints

_PATCH = 50  # nodes: about two cells each way


def smoothed(points: Floats, values: Floats, wanted: Ints) -> Floats:
    """At each wanted point, the quadratic in the tangent plane that best fits the values nearest to it."""
    patch = np.asarray(KDTree(points).query(points[wanted], min(_PATCH, len(points)))[1])
    offsets = points[patch] - points[wanted, None]
    offsets /= np.abs(offsets).max(axis=(1, 2), keepdims=True)
    tangents = np.linalg.svd(offsets - offsets.mean(axis=1, keepdims=True), full_matrices=False)[2][:, :2]
    s, t = np.einsum("wad,wpd->awp", tangents, offsets)
    weights = np.linalg.pinv(np.stack([np.ones_like(s), s, t, s * s, s * t, t * t], axis=-1))[:, 0]
    return np.asarray(np.einsum("wp,wp...->w...", weights, values[patch]))
