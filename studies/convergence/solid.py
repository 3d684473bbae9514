"""Tetrahedra and hexahedra on a shaft."""

import math
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

import analytic
from fem.solid.shaft import body_of_revolution, solve_shaft
from meshes.meridian_profile import throats
from meshes.swept import can_sweep
from shaftmodel.messages import Message
from shaftmodel.shaft import Shaft
from shaftmodel.solid import SolidOptions
from shaftmodel.solution import Solution
from studies.convergence.probes import along_notch, clear_place, on_surface, sharp_corner, shear_round
from studies.convergence.series import Level, unloaded
from studies.convergence.work import strain_energy
from studies.solid.disturbance import disturbances


class Kind(NamedTuple):
    shape: Literal["hex", "tet"]
    order: int
    coarsest: float  # elements across the diameter


# The densities of hexahedra are such that each step adds whole cells round the section.
ELEMENTS = {
    "tet4": Kind("tet", 1, 4),
    "tet10": Kind("tet", 2, 8 / 3),
    "hex8": Kind("hex", 1, 4),
    "hex27": Kind("hex", 2, 8 / 3),
}
_WHERE = Message(
    "The peak stress is looked for in fillets and grooves, and on the surface clear of loads, supports and "
    "steps. Under a load it depends on how the load is spread, which the shaft file does not say."
)


def _fineness(level: int) -> float:
    """1, 1.5, 2, 3, 4, 6, ..."""
    return float(2 ** (level // 2) * (1.5 if level % 2 else 1))


def _in_pure_torsion(beam: Solution) -> bool:
    """Whether it is one cylinder under point torques, for which the formulas are exact elasticity."""
    shaft = beam.shaft
    sections = {(s.diameters, s.bores, s.material, s.core) for s in shaft.segments}
    uniform = len(sections) == 1 and can_sweep(shaft) and not shaft.distributed
    return uniform and not any(beam.peaks[name].value for name in ("N", "Vy", "Vz", "M"))


class SolidFamily:
    """Loads and supports act on whole sections, as in `check --solid`."""

    levels = 4

    def __init__(self, shaft: Shaft) -> None:
        self.shaft = body_of_revolution(shaft)
        self.notes = (
            []
            if self.shaft == shaft
            else [
                Message(
                    "Keyways and holes are left out of this study. `check --solid` models each on its own."
                )
            ]
        )
        beam, found = analytic.solve(self.shaft, shear=True), disturbances(self.shaft)
        if not beam.peaks["tau_max"].value:
            raise unloaded()
        self.places = {name: beam.peaks[name].x for name in ("twist", "deflection") if beam.peaks[name].value}
        self.places["stress"] = clear = clear_place(beam, found)
        if (corner := sharp_corner(beam, found)) is not None:
            self.places["corner_stress"] = corner
        self._points = [
            on_surface(shaft, clear),
            *(point for t in throats(shaft) for point in along_notch(t)),
        ]
        self._meshed = replace(self.shaft, stations=dict(self.places))
        self.remarks = [] if _in_pure_torsion(beam) else [_WHERE]
        self.exact: dict[str, float] = {}
        if _in_pure_torsion(beam):
            self.exact = {name: beam.peaks[name].value for name in self.places if name != "stress"}
            self.exact |= {"stress": beam.at(clear)["tau_max"], "energy": strain_energy(beam)}

    @property
    def elements(self) -> list[str]:
        """Those that can mesh this shaft."""
        return [name for name, kind in ELEMENTS.items() if kind.shape == "tet" or can_sweep(self.shaft)]

    def theory(self, element: str, quantity: str) -> int:
        """p for stress and the energy norm; 2p for the mean motion of a section, which is a work."""
        return ELEMENTS[element].order * (2 if quantity in ("twist", "deflection") else 1)

    def growth(self, level: int) -> float:
        return (_fineness(level) / _fineness(level - 1)) ** 3

    def solve(self, element: str, level: int) -> Level:
        """h is the cube root of the mean volume of tetrahedra, and the nominal width of hexahedra."""
        shape, order, coarsest = ELEMENTS[element]
        density = coarsest * _fineness(level)
        state = solve_shaft(self._meshed, SolidOptions(True, shape, order, density))
        h = (
            state.element_size
            if shape == "tet"
            else max(s.diameters[0] for s in self.shaft.segments) / density
        )
        stresses = shear_round(state, self._points)
        readings = {
            "twist": lambda x: abs(state.motion(x)[3]),
            "deflection": lambda x: math.hypot(*state.motion(x)[1:3]),
            "stress": lambda x: stresses.max(),
            "corner_stress": lambda x: shear_round(state, [on_surface(self.shaft, x)])[0],
        }
        values = {name: float(readings[name](x)) for name, x in self.places.items()}
        self.places["stress"] = self._points[int(np.argmax(stresses))][0]
        return Level(h, state.dofs, values | {"energy": state.strain_energy})
