import numpy as np
import pytest

from classical_geodesy.core.support.similarity import fit_similarity, similarity_factor


def test_the_fit_solves_the_four_parameter_least_squares_problem():
    x, y, dx, dy = np.random.RandomState(1).normal(size=(4, 9))
    x, y = 700 + 100 * x, -300 + 100 * y
    new_x, new_y = 40 + 0.3 * x - 1.7 * y + dx, -90 + 1.7 * x + 0.3 * y + dy
    design = np.r_[np.c_[x, -y, 1 + 0 * x, 0 * x], np.c_[y, x, 0 * x, 1 + 0 * x]]
    expected = np.linalg.lstsq(design, np.r_[new_x, new_y], rcond=None)[0]
    shift, factor = fit_similarity(x + 1j * y, new_x + 1j * new_y)
    found = [factor.real, factor.imag, shift.real, shift.imag]
    assert found == pytest.approx(expected, abs=1e-9)


def test_points_at_one_place_determine_no_factor():
    source, target = np.array([3 + 4j, 3 + 4j]), np.array([1j, 2 + 1j])
    assert similarity_factor(source, target, if_undetermined=2j) == 2j
    assert fit_similarity(source, target) == (-2 - 3j, 1)
