"""One notch in a bar of its own, under unit loads."""

from dataclasses import dataclass

import numpy as np

from fem.harmonic.field import principal_field
from fem.harmonic.notches import factors, nominal_stresses
from fem.harmonic.refinement import HARMONICS, Model, Trial, refine
from meshes.meridian_profile import Throat, throats
from meshes.outline import outline
from shaftmodel.arrays import Floats
from shaftmodel.messages import Progress, no_progress
from shaftmodel.shaft import Shaft
from shaftmodel.solid import NotchFactors


@dataclass(frozen=True)
class IsolatedNotch:
    """Stresses are over the nominal one, with a row each for torsion, bending and tension."""

    throat: Throat
    model: Model
    trials: tuple[Trial, ...]

    @property
    def factors(self) -> NotchFactors:
        return factors(self.throat, self.trials[-1])

    @property
    def error_estimate(self) -> NotchFactors:
        return NotchFactors(*self.trials[-1].errors[self.throat.notch.name].tolist())

    def along_notch(self) -> tuple[Floats, Floats]:
        """Points on the notch from left to right, and the principal stress at each."""
        surface = self.model.surface(self.throat.notch.name)
        points, stresses = surface.points.reshape(-1, 2), self.model.principal(surface).reshape(3, -1)
        order = np.argsort(points[:, 0])
        return points[order], stresses[:, order] / nominal_stresses(self.throat)[:, None]

    def at_nodes(self) -> Floats:
        """The principal stress at each node of the mesh."""
        fields = [principal_field(self.model.body, h, self.model.under_unit_loads[h]) for h in HARMONICS]
        return np.array(fields) / nominal_stresses(self.throat)[:, None]


def solve_isolated(bar: Shaft, progress: Progress = no_progress) -> IsolatedNotch:
    (throat,) = throats(bar)
    model, trials = refine(outline(bar), progress=progress)
    return IsolatedNotch(throat, model, tuple(trials))
