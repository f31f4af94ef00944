"""Standard deviations and tests, against dense algebra and against chance."""

from dataclasses import replace

import numpy as np
import pytest

from classical_geodesy.core.adjustment.adjust import adjust_network
from classical_geodesy.core.adjustment.inputs import Options, Role
from classical_geodesy.core.adjustment.kinds import Kind
from classical_geodesy.core.adjustment.results import Status
from classical_geodesy.core.adjustment.sparse import shelf
from support.plane_surveys import SD, Survey, coordinates, nearest_pairs, random_network, scatter
from support.reference_networks import load
from support.runs import close


@pytest.mark.parametrize("datum", ["fixed", "weighted", "free"])
def test_the_selected_inverse_is_that_of_dense_algebra(datum):
    """Large enough for several levels of dissection, and with polar points."""
    survey, fixed = random_network("all kinds", 1, count=70, details=60)
    role = Role.WEIGHTED if datum == "weighted" else Role.FIXED
    found = survey.adjust(fixed, rough=0, role=role, free=datum == "free", a_priori=True)
    points = coordinates(found)
    design, size = survey.design(points), points.size
    held = (3 * np.array(fixed)[:, np.newaxis] + np.arange(3)).ravel()
    if datum == "fixed":
        design[:, held] = 0
    elif datum == "weighted":
        design = np.vstack(
            [
                design,
                np.eye(design.shape[1])[held] / np.tile([[0.02], [0.02], [0.03]], (len(fixed), 1)),
            ]
        )
    # With the orientations eliminated, the pseudo-inverse is the datum of the least shifts.
    of_sets = np.linalg.qr(design[:, size:])[0]
    reduced = design[:, :size] - of_sets @ (of_sets.T @ design[:, :size])
    inverse = np.linalg.pinv(reduced, 1e-7)
    leverage = np.einsum("ou,uo->o", reduced, inverse) + (of_sets**2).sum(axis=1)
    close(np.sort(found.residuals.redundancy), np.sort(1 - leverage), 1e-5)
    close(found.dof, len(design) - leverage.sum(), 1e-5)

    gain = 1000 * inverse.reshape(len(points), 3, -1)  # mm of each coordinate, by observation
    sides = found.sides
    for rows, ellipses, sd_height in (
        (gain, found.stations.ellipses, found.stations.sd_height),
        (gain[sides.target] - gain[sides.station], sides.ellipses, sides.sd_dh),
    ):
        covariance = rows @ rows.transpose(0, 2, 1)
        close(ellipses.covariance, covariance[:, :2, :2], 0.01)
        close(sd_height, np.sqrt(covariance[:, 2, 2]), 1e-3)


@pytest.mark.parametrize(
    ("kinds", "defect"),
    [
        ("dh", 1),
        ("azimuth hdist", 2),
        ("azimuth", 3),
        ("hdist", 3),
        ("direction", 4),
        ("direction zenith slope", 4),
        ("direction zenith", 5),
        ("slope", 6),
    ],
)
def test_the_defect_is_found_from_the_observations(kinds, defect):
    places = scatter(7, 2) * (1, 1, 20)
    survey = Survey(places).both_ways(nearest_pairs(places, 6), kinds)
    found = survey.adjust([], rough=0.05, free=True)
    design = survey.design(places)
    assert found.defect == defect
    assert found.dof == len(design) - np.linalg.matrix_rank(design, 1e-3)


def inside(errors, ellipses, factor):
    """Mask of the errors (ellipses, 2) within their ellipses, as axes and azimuth describe them."""
    turned = (errors[:, 1] + 1j * errors[:, 0]) * np.exp(-1j * np.radians(ellipses.azimuth))
    with np.errstate(invalid="ignore"):
        return (
            np.hypot(turned.real / ellipses.semi_major, turned.imag / ellipses.semi_minor) < factor
        )


def assert_share(flags, probability):
    """Of independent trials, within three standard deviations."""
    close(np.mean(flags), probability, 3 * np.sqrt(probability * (1 - probability) / len(flags)))


def free_station(seed):
    survey = Survey([(0, 0), (700, 90), (260, 400), (900, 650)], seed)
    for target, kinds in (0, "direction hdist"), (1, "direction hdist"), (3, "direction hdist"):
        survey.observe(2, target, kinds)
    survey.both_ways([(1, 3)], "direction")
    survey.observe(1, 0, "direction")
    survey.observe(3, 2, "direction")
    return survey


@pytest.mark.parametrize("a_priori", [False, True])
def test_95_percent_ellipses_hold_95_percent(a_priori):
    """With 3 degrees of freedom, the factor of the other kind of variance gives 81 % or 100 %."""
    stations, sides, passed, marked = [], [], [], []
    for seed in range(400):
        survey = free_station(seed)
        found = survey.adjust([0, 1], a_priori=a_priori, significance=0.05)
        errors, factor = survey.errors(found)[:, :2], found.confidence_factor
        stations.append(inside(errors, found.stations.ellipses, factor)[3])
        relative = errors[found.sides.target] - errors[found.sides.station]
        sides.append(inside(relative, found.sides.ellipses, factor)[-1])
        passed.append(found.global_test.passed)
        marked.append(found.residuals.status[1] != Status.OUTLIER)
    assert found.dof == 3 and (found.sides.station[-1], found.sides.target[-1]) == (2, 3)
    for flags in stations, sides, passed, marked:
        assert_share(flags, 0.95)


def test_the_smallest_detectable_blunder_shifts_w_by_baardas_4_13():
    survey, fixed = random_network("directions and distances", 1, noise=0)
    survey.rows[5]["hdist"] += survey.adjust(fixed).residuals.mdb[11] / 1000
    close(survey.adjust(fixed).residuals.w[11], -4.13, 0.005)


def test_variance_factors_tell_which_kind_is_weighted_wrongly():
    survey, fixed = random_network("total station", 1, count=80)
    book = survey.observations()
    book = replace(book, sd_of={**book.sd_of, Kind.ZENITH: SD["zenith"] / 2})
    found = adjust_network(survey.stations(fixed), book, Options(flat=True))
    assert [factor.kind for factor in found.factors] == [Kind.DIRECTION, Kind.ZENITH, Kind.SLOPE]
    close([factor.sigma0 for factor in found.factors], [1, 2, 1], 0.2)
    close(sum(factor.redundancy for factor in found.factors), found.dof, 1e-6)
    assert found.global_test.passed is False


def test_excluding_outliers_is_adjusting_without_them():
    survey, fixed = random_network("distances", 2, count=25)
    for row, error in (40, 0.08), (7, -0.05):
        survey.rows[row]["hdist"] += error
    found = survey.adjust(fixed, rough=0, exclude_outliers=True)
    assert found.residuals.row[found.residuals.worst()].tolist() == [40, 7]
    del survey.rows[40], survey.rows[7]
    without = survey.adjust(fixed, rough=0)
    close(coordinates(found), coordinates(without), 1e-6)
    close(found.stations.ellipses.covariance, without.stations.ellipses.covariance, 1e-4)
    assert found.dof == without.dof


def test_ghilanis_second_blunder_shows_once_the_first_is_out():
    stations, book, options, _ = load("Ghilani21_1_DistanceAngle_fix")
    found = adjust_network(stations, book, replace(options, exclude_outliers=True))
    residuals, worst = found.residuals, found.residuals.worst()[:2]
    assert residuals.kind[worst].tolist() == [Kind.HDIST, Kind.ANGLE]
    assert [found.stations.name[s] for s in residuals.station[worst]] == ["3", "103"]


def test_rows_stored_twice_do_not_shrink_the_ellipses_to_nothing():
    survey = Survey([(0, 0), (300, 0)], noise=0)
    survey.rows += [survey.observe(0, 1, "azimuth hdist")]
    found = survey.adjust([0])
    assert found.dof == 2 and not found.scaled and "agree exactly" in " ".join(found.notes)
    close(found.stations.ellipses.sd_east[1], SD["hdist"] / np.sqrt(2), 1e-6)


def test_a_factor_in_a_temporary_file_gives_the_same_result(monkeypatch):
    survey, fixed = random_network("total station", 3, count=130)
    in_memory = survey.adjust(fixed)
    monkeypatch.setattr(shelf, "MOST_IN_MEMORY", 0)
    assert isinstance(shelf.shelf_for(1), shelf.FileShelf)
    on_disk = survey.adjust(fixed)
    close(coordinates(on_disk), coordinates(in_memory), 1e-9)
    close(on_disk.stations.ellipses.covariance, in_memory.stations.ellipses.covariance, 1e-9)
