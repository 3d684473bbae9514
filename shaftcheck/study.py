"""Convergence and error studies: what `shaftcheck study ...` does, as functions."""

from shaftcheck.api.study_convergence import convergence
from shaftcheck.api.study_gci import gci
from shaftcheck.api.study_result import StudyResult
from shaftcheck.api.study_slenderness import slenderness
from shaftcheck.api.study_sweep import sweep

__all__ = ["StudyResult", "convergence", "gci", "slenderness", "sweep"]
