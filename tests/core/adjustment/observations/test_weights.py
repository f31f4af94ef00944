"""A priori standard deviations, against the propagation of errors done by hand."""

import numpy as np
import pytest

from classical_geodesy.core import (
    Dimension,
    Kind,
    Observations,
    Options,
    Stations,
    adjust_network,
)
from support.runs import close

RHO = 180 * 3600 / np.pi
BENCHMARK = Stations(["A"], height=[100.0])


def adjusted(stations, book, **options):
    return adjust_network(stations, book, Options(flat=True, a_priori=True, **options))


@pytest.mark.parametrize(("metres", "mm"), [(250, 0.75), (4000, 3.0), (9000, 4.5)])
def test_levelling_errs_with_the_root_of_its_length(metres, mm):
    found = adjusted(BENCHMARK, Observations(["A"], ["P"], dh=2.0, hdist=metres), sigma_level=1.5)
    close([found.residuals.sd[0], found.stations.sd_height[1]], mm, 1e-9)


def test_two_levelled_lines_weigh_inversely_to_their_lengths():
    book = Observations(["A", "A"], ["P", "P"], dh=[2.000, 2.005], hdist=[2000, 8000])
    close(adjusted(BENCHMARK, book).stations.height[1], 102.001, 1e-9)


def polar_point(angle, **options):
    """One angle at A, from B 70 m away to P 30 m away: its σ in ″, and P's across the sight."""
    back = np.radians(-angle)  # so that P lies due north
    known = Stations(["A", "B"], x=[0, 70 * np.sin(back)], y=[0, 70 * np.cos(back)])
    book = Observations(
        ["A", "A"], ["P", "P"], back=["B", ""], angle=[angle, np.nan], hdist=[np.nan, 30]
    )
    found = adjusted(known, book, **options)
    (sd,) = found.residuals.sd[found.residuals.kind == Kind.ANGLE]
    return sd, found.stations.ellipses.sd_east[2] / 30_000 * RHO


def test_an_angle_is_the_difference_of_two_directions():
    close(polar_point(40, sigma_direction=2.5, centering=0), np.hypot(2.5, 2.5), 1e-6)


@pytest.mark.parametrize("angle", [10, 40, 90, 140, 180, 320])
def test_the_centring_of_an_angle_is_that_of_its_three_ends(angle):
    def turned(ends):
        station, back, target = ends  # north + i east
        return np.angle((target - station) / (back - station) / np.exp(1j * np.radians(angle)))

    ends = np.array([0, 70 * np.exp(-1j * np.radians(angle)), 30])
    shifts = 1e-4 * np.vstack([np.eye(3), 1j * np.eye(3)])
    per_metre = [(turned(ends + shift) - turned(ends - shift)) / 2e-4 for shift in shifts]
    centring = 0.003 * np.linalg.norm(per_metre) * RHO
    expected = np.sqrt(2.5**2 + 2.5**2 + centring**2)
    close(polar_point(angle, sigma_direction=2.5, centering=3), expected, 1e-4)


STEEP = {"sigma_zenith": 4, "sigma_distance": 6, "sigma_ppm": 10, "centering": 0, "refraction": 0}
ALONG, ACROSS = 6 + 10 * 0.2, 200_000 * 4 / RHO  # mm, at the end of a sight of 200 m


@pytest.mark.parametrize("dimension", [Dimension.HEIGHTS, Dimension.BOTH])
@pytest.mark.parametrize("zenith", [60, 115])
def test_a_trigonometric_height_has_the_errors_of_angle_and_distance(zenith, dimension):
    known = Stations(["A"], x=[0], y=[0], height=[100.0])
    book = Observations(["A"], ["P"], azimuth=90, zenith=zenith, slope=200)
    found = adjusted(known, book, dimension=dimension, **STEEP).stations
    sin, cos = np.sin(np.radians(zenith)), np.cos(np.radians(zenith))
    close(found.height[1], 100 + 200 * cos, 1e-6)
    close(found.sd_height[1], np.hypot(ALONG * cos, ACROSS * sin), 1e-6)


@pytest.mark.parametrize("dimension", [Dimension.POSITIONS, Dimension.BOTH])
@pytest.mark.parametrize("zenith", [60, 115])
def test_a_reduced_distance_has_the_errors_of_angle_and_distance(zenith, dimension):
    known = Stations(["A"], x=[0], y=[0], height=[100.0])
    book = Observations(["A"], ["P"], azimuth=90, zenith=zenith, slope=200)
    found = adjusted(known, book, dimension=dimension, **STEEP).stations
    sin, cos = np.sin(np.radians(zenith)), np.cos(np.radians(zenith))
    close(found.x[1], 200 * sin, 1e-6)
    close(found.ellipses.sd_east[1], np.hypot(ALONG * sin, ACROSS * cos), 1e-6)
