"""Real instruments' files through the import and the adjustment, with the default weights."""

import numpy as np
import pytest

from support.outside import reference
from support.runs import close, example, run


def imported(name):
    return run("importfieldbook", str(reference(f"instruments/{name}")), POINTS="memory:")


def adjusted(book, **more):
    return run("adjustnetwork", OBSERVATIONS=book.results["OUTPUT"], RESIDUALS="memory:", **more)


def outlier_lines(found):
    residuals = found.table("RESIDUALS")
    return residuals["line"][np.isin(residuals["status"], ["outlier", "excluded"])].tolist()


def test_the_simulated_example_has_the_noise_of_the_default_weights():
    book = run("importfieldbook", example("site_survey"))
    found = adjusted(book, STATIONS=example("site_control"))
    assert (found.results["GLOBAL_TEST"], found.results["OUTLIER_COUNT"]) == (1, 0)


def test_the_gsi_network_needs_no_other_parameter():
    found = adjusted(imported("gsi16_network.gsi"))
    assert (len(found.out), found.results["OUTLIER_COUNT"], found.reasons) == (22, 0, [])
    assert found.results["SIGMA0"] < 1


@pytest.mark.parametrize(
    ("name", "options", "blunder"),
    [
        ("rw5_traverse.rw5", {}, 157),  # the rod's height was changed a round too late
        ("jobxml_rounds.jxl", {"DATUM": 1}, 3157),  # both heights were left at 0
    ],
)
def test_positions_agree_with_those_of_the_field_computer(name, options, blunder):
    book = imported(name)
    found = adjusted(book, STATIONS=book.results["POINTS"], OUTLIERS=1, **options)
    assert blunder in outlier_lines(found) and found.results["SIGMA0"] < 1
    points = book.table("POINTS")
    read = np.flatnonzero(points["readings"])
    rows = [found["name"].index(points["name"][row]) for row in read]
    close(found.out.xy[:, rows], points.xy[:, read], 0.005)
