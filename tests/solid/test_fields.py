"""The field behind the pictures and exports says what the tables say."""

from math import pi

import pytest

import shaftcheck
from shaftcheck.report.solid.profile import ring_means
from shaftcheck.report.solid.scene import clean_section
from shaftmodel.tensors import von_mises


def test_the_field_peaks_at_the_worst_fillet():
    solid = shaftcheck.check(shaftcheck.example("gear-shaft"), solid=True)._solid()
    worst = max(notch.von_mises for notch in solid.solution.notches.values())
    assert von_mises(solid.field.stress).max() == pytest.approx(worst, rel=0.01)


def test_the_torsion_profile_of_a_bent_shaft_is_linear():
    solid = shaftcheck.check(shaftcheck.example("problem-963"), solid=True)._solid()
    cut = clean_section(solid)
    radii, tau, formula = ring_means(solid.field, cut)
    exact = 1820 * radii / (pi * cut.diameter**4 / 32)
    assert formula == pytest.approx(exact, abs=1.0)
    assert tau[:, 0] == pytest.approx(exact, abs=0.005 * exact[-1])
