"""Natural frequencies and critical speeds by beam finite elements."""

from fem.modal.solver import Lateral, Spectrum, lateral_modes, torsional_modes

__all__ = ["Lateral", "Spectrum", "lateral_modes", "torsional_modes"]
