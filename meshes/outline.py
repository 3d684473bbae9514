"""The meridian section of a shaft: the plane figure that, revolved about x, gives the solid.

Keyways and holes are not bodies of revolution, and are left out.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from meshes.meridian_edges import Edge, Point
from meshes.meridian_profile import ROUND_OFF, outer_profile
from shaftmodel.errors import InputError
from shaftmodel.kinds import Amount
from shaftmodel.parts import Material, Segment
from shaftmodel.shaft import Shaft

_THINNEST_SLICE = 1e-3  # of the diameter


@dataclass(frozen=True)
class Region:
    """One material within an anticlockwise loop. Regions that touch share whole edges, point for point."""

    material: Material
    edges: tuple[Edge, ...]

    @property
    def volume(self) -> float:
        return -sum(edge.swept_volume for edge in self.edges)


@dataclass(frozen=True)
class Outline:
    """`sections` are the positions, ends included, at which edges run right across the shaft."""

    regions: tuple[Region, ...]
    sections: tuple[float, ...]

    @property
    def volume(self) -> float:
        return sum(region.volume for region in self.regions)


def outline(shaft: Shaft, cuts: Iterable[float] = ()) -> Outline:
    """A region for each segment and each core, divided again at the positions `cuts`.

    A cut within a thousandth of the diameter of a corner or of an earlier cut moves there: it would
    leave a sliver. A fillet is of the material of the segment on which it lies, the smaller one.
    """
    _require_contact(shaft)
    profile = outer_profile(shaft)
    sections = _sections(shaft, profile, cuts)
    layers = [
        layer
        for low, high in pairwise(sections)
        for layer in _layers(shaft.segment_at(low), profile, low, high)
    ]
    corners = _Corners(ROUND_OFF * shaft.length)
    loops = [(material, [corners.add(edge) for edge in edges]) for material, edges in layers]
    regions = (Region(material, tuple(corners.closed(edges))) for material, edges in loops)
    return Outline(tuple(regions), tuple(sections))


def _require_contact(shaft: Shaft) -> None:
    for left, right in pairwise(shaft.segments):
        hollow = max(s.core.bore if s.core else s.bore_at(left.end) for s in (left, right))
        if hollow >= min(left.diameters[1], right.diameters[0]) - ROUND_OFF * shaft.length:
            raise InputError(
                "The segments that meet at {x} do not touch: one fits in the bore of the other. "
                "Add a short segment that joins them.",
                x=Amount(left.end, "length"),
            )


def _sections(shaft: Shaft, profile: Sequence[Edge], cuts: Iterable[float]) -> list[float]:
    sections = set(shaft.joints)
    corners = {edge.start[0] for edge in profile}
    for x in map(float, cuts):
        nearest = min(sections | corners, key=lambda other: abs(other - x))
        sliver = abs(nearest - x) < _THINNEST_SLICE * shaft.segment_at(x).diameter_at(x)
        sections.add(nearest if sliver else x)
    return sorted(sections)


def _layers(
    segment: Segment, profile: Sequence[Edge], low: float, high: float
) -> Iterator[tuple[Material, list[Edge]]]:
    """The lower and upper edges of each material between two sections, anticlockwise."""
    outside = [edge.between(low, high) for edge in profile if edge.start[0] < high and edge.end[0] > low]
    bore = Edge((low, segment.bore_at(low) / 2), (high, segment.bore_at(high) / 2))
    yield segment.material, [bore, *(edge.reversed() for edge in reversed(outside))]
    if core := segment.core:
        yield core.material, [Edge((low, core.bore / 2), (high, core.bore / 2)), bore.reversed()]


class _Corners:
    """The radii of the corners at each x, so that neighbours agree on them to the last bit."""

    def __init__(self, slack: float) -> None:
        self._slack = slack
        self._radii: dict[float, set[float]] = {}

    def _corner(self, point: Point) -> Point:
        radii = self._radii.setdefault(point[0], set())
        r = next((known for known in radii if abs(known - point[1]) <= self._slack), point[1])
        radii.add(r)
        return point[0], r

    def add(self, edge: Edge) -> Edge:
        return replace(edge, start=self._corner(edge.start), end=self._corner(edge.end))

    def closed(self, edges: Sequence[Edge]) -> Iterator[Edge]:
        """The loop, with radial lines across its gaps that stop at every corner on the way."""
        for edge, following in pairwise([*edges, edges[0]]):
            yield edge
            (x, start), (_, end) = edge.end, following.start
            passed = (r for r in self._radii[x] if min(start, end) <= r <= max(start, end))
            yield from (Edge((x, a), (x, b)) for a, b in pairwise(sorted(passed, reverse=bool(start > end))))
