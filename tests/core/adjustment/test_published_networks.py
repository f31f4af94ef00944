"""Textbook networks and those of GNU Gama, against their published results."""

import os

import numpy as np
import pytest

from classical_geodesy.core.adjustment.adjust import adjust_network
from classical_geodesy.core.adjustment.kinds import Kind
from support import reference_networks
from support.outside import turn
from support.reference_networks import load, numbers, table
from support.runs import close

NETWORKS = reference_networks.names() if os.environ.get("GEODESY_REFERENCE_DATA") else ["none"]


def adjusted(network, blank=False):
    *inputs, summary = load(network, blank)
    return adjust_network(*inputs), summary


def assert_published(network, found, summary):
    assert (found.dof, found.defect) == (summary["dof"], summary["datum_defect"])
    assert not found.rejected and not found.undetermined
    stations, expected = found.stations, table(network, "expected")
    rows = [stations.name.index(name) for name in expected["name"]]
    for column, values, tolerance in (
        ("easting", stations.x, 1e-4),
        ("northing", stations.y, 1e-4),
        ("height", stations.height, 1e-4),
        ("sd_e", stations.ellipses.sd_east, 0.01),
        ("sd_n", stations.ellipses.sd_north, 0.01),
        ("sd_h", stations.sd_height, 0.01),
    ):
        published = numbers(expected[column])
        if (given := ~np.isnan(published)).any():
            close(values[rows][given], published[given], tolerance)


@pytest.mark.parametrize("network", NETWORKS)
def test_coordinates_and_deviations(network):
    assert_published(network, *adjusted(network))


@pytest.mark.parametrize("network", NETWORKS)
def test_the_same_without_approximate_coordinates(network):
    assert_published(network, *adjusted(network, blank=True))


@pytest.mark.parametrize("network", NETWORKS)
def test_residuals_and_ellipses_are_those_of_a_dense_adjustment(network):
    found, summary = adjusted(network)
    close(found.sigma0, summary["sigma0_ratio"], 1e-4)
    dense, ours = table(network, "computed_residuals"), found.residuals
    read = ours.row >= 0
    count = read.sum()
    assert [Kind(kind).column for kind in ours.kind[read]] == dense["kind"][:count]
    close(ours.residual[read], numbers(dense["residual"])[:count], 0.01)
    close(ours.redundancy[read], numbers(dense["redundancy"])[:count], 1e-4)
    checked = ours.redundancy[read] > 0.01
    close(ours.w[read][checked], numbers(dense["w"])[:count][checked], 0.01)
    if summary["dimension"] > 1:
        dense, ellipses = table(network, "computed_ellipses"), found.stations.ellipses
        rows = [found.stations.name.index(name) for name in dense["name"]]
        major, minor = numbers(dense["major_mm"]), numbers(dense["minor_mm"])
        close([ellipses.semi_major[rows], ellipses.semi_minor[rows]], [major, minor], 0.01)
        apart = turn(2 * (ellipses.azimuth[rows] - numbers(dense["azimuth_deg"]))) / 2
        close(apart * (minor < 0.99 * major), 0, 0.01)  # A circle has no azimuth.


@pytest.mark.parametrize(
    ("network", "blunders"),
    [
        ("Ghilani21_1_DistanceAngle_fix", [("hdist", "3", "4")]),
        ("BlankenbachWillert3D_Distance_fix", [("slope", "MS", "51"), ("slope", "MS", "103")]),
        ("Hoepke_Distance_free", [("hdist", "1087", "20")]),
        ("Zoltan_2d", [("direction", "04-1057/1", "04-1057")]),
    ],
)
def test_the_known_blunders_rank_first(network, blunders):
    found = adjusted(network)[0]
    residuals, names = found.residuals, found.stations.name
    assert blunders == [
        (Kind(residuals.kind[i]).column, names[residuals.station[i]], names[residuals.target[i]])
        for i in residuals.worst()[: len(blunders)]
    ]
