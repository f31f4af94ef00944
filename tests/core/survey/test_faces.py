"""One rule tells the faces apart, for triangulations and for adjustments."""

import numpy as np
import pytest

from classical_geodesy.core.survey.faces import faces_of_rows
from classical_geodesy.core.survey.network import Network

NAN = np.nan


def faces(directions, zeniths):
    same = np.zeros(len(directions), int)
    return [mask.tolist() for mask in faces_of_rows(same, same, *np.array([directions, zeniths]))]


def test_the_zenith_angle_tells_the_face_whatever_the_circle_reads():
    assert faces([10, 10, 190], [271, 89, -89]) == [[True, False, True], [False] * 3]


def test_a_reading_without_a_zenith_angle_follows_one_that_has_it():
    assert faces([10, 190, 190], [NAN, 271, NAN]) == [[False, True, True], [True, False, True]]


@pytest.mark.parametrize("turn, opposite", [(0.01, 0), (100, 0), (179.99, 1), (180.01, 1)])
def test_a_triangulation_and_an_adjustment_see_the_same_faces(turn, opposite):
    readings, same = np.array([350, (350 + turn) % 360]), np.zeros(2, int)
    assert faces(readings, [NAN, NAN])[0] == [False, opposite]
    directions = Network(same, same + 1, same, readings).directions
    assert (directions.between_faces[0] > 0, directions.spread[0] > 0) == (opposite, not opposite)
