"""What the readings of a set-up share: centring, and the heights of instrument and targets."""

import numpy as np
import pytest

from classical_geodesy.core import Kind, Status
from support.plane_surveys import FieldDay, findings
from support.runs import close

RHO = 180 * 3600 / np.pi
MARKS = {
    "A": (0, 0, 100),
    "B": (110, 20, 103),
    "C": (35, 40, 108),
    "D": (70, 62, 97),
    "E": (20, 95, 104),
    "F": (95, 90, 110),
}


def network(rounds, seed=0, noise=1.0, **cells):
    day = FieldDay(MARKS, seed, noise)
    for station in MARKS:
        day.set_up(station, " ".join(name for name in MARKS if name != station), rounds, **cells)
    return day


def rows_of(day, station, target=None):
    return [r for r in day.rows if r["station"] == station and target in (None, r["target"])]


@pytest.mark.parametrize("rounds", [1, 3, 8])
def test_ellipses_hold_95_percent_for_any_number_of_rounds(rounds):
    inside, heights, variances = [], [], []
    for seed in range(150):
        day = network(rounds, seed)
        found = day.adjust("A B")
        error, covariance = day.errors(found)[2:], found.stations.ellipses.covariance[2:]
        squares = np.einsum("si,sij,sj->s", error[:, :2], np.linalg.inv(covariance), error[:, :2])
        inside.append(squares < found.confidence_factor**2)
        heights.append(np.abs(error[:, 2]) < 1.96 * found.stations.sd_height[2:])
        variances.append(found.sigma0**2)
    close([np.mean(inside), np.mean(heights)], 0.95, 0.03)
    close(np.mean(variances), 1, 0.05)


@pytest.mark.parametrize("rounds", [1, 4, 25])
def test_rounds_average_the_readings_but_not_the_centring(rounds):
    """P lies 60 m due north of A, and the backsight 80 m due east, all on one level."""
    day = FieldDay({"A": (0, 0, 5), "B": (80, 0, 5), "P": (0, 60, 5)}, noise=0)
    for row in day.set_up("A", "B P", rounds, hi=1.5, ht=1.5):
        if row["target"] == "B":
            row.update(slope=np.nan, zenith=np.nan)
    found = day.adjust("A B", centering=2.5, a_priori=True).stations
    angle = 2 * (60_000 * 3 / RHO) ** 2 / rounds
    # The instrument and the target move P as they are; both ends of the backsight turn it.
    across = angle + 2.5**2 * (2 + 2 * (60 / 80) ** 2)
    along = (2 + 2 * 0.06) ** 2 / rounds + 2 * 2.5**2
    up = (60_000 * 5 / RHO) ** 2 / rounds + 2 * 2.5**2
    sd = found.ellipses.sd_east[2], found.ellipses.sd_north[2], found.sd_height[2]
    close(sd, np.sqrt([across, along, up]), 1e-3)


def test_rows_with_their_own_standard_deviations_share_nothing():
    own = {"sd_of": {Kind.DIRECTION: 3, Kind.ZENITH: 5, Kind.SLOPE: 2}}
    one, four = (
        network(rounds, noise=0).adjust("A B", own, a_priori=True).stations for rounds in (1, 4)
    )
    close(four.ellipses.covariance, one.ellipses.covariance / 4, 1e-6)


def test_a_label_tells_set_ups_apart_that_look_alike():
    def sd_height(*labels):
        day = FieldDay({"A": (0, 0, 5), "B": (80, 0, 5), "P": (0, 60, 5)}, noise=0)
        for number, label in enumerate(labels):
            for row in day.set_up("A", "B P", hi=1.5, ht=1.5, set_label=number, setup_label=label):
                row["zenith"] = 90 if row["target"] == "P" else np.nan
        return day.adjust("A B", centering=2.5, a_priori=True).stations.sd_height[2]

    reading = (60_000 * 5 / RHO) ** 2 / 2
    close(sd_height("x", "x"), np.sqrt(reading + 2 * 2.5**2), 1e-3)
    close(sd_height("x", "y"), np.sqrt(reading + 2.5**2), 1e-3)


def test_a_slip_in_one_round_shows_though_it_is_less_than_the_centring():
    day = network(6, seed=3)
    slip = rows_of(day, "C", "D")[2]
    slip["direction"] += 18 / 3600  # The sight of 41 m has 7″ of centring, so w would be 2.3.
    residuals = day.adjust("A B").residuals
    worst = residuals.worst()[0]
    assert (residuals.row[worst], residuals.kind[worst]) == (day.rows.index(slip), Kind.DIRECTION)


@pytest.mark.parametrize("own", [{}, {"sd_of": {Kind.DIRECTION: 8, Kind.ZENITH: 9, Kind.SLOPE: 3}}])
@pytest.mark.parametrize(("column", "target"), [("hi", None), ("ht", "E")])
@pytest.mark.parametrize("slip", [0.45, -0.06])
def test_a_wrong_height_is_named_once_with_its_size(slip, column, target, own):
    day = network(4, seed=5)
    wrong = rows_of(day, "C", target)
    for row in wrong:
        row[column] += slip
    found = day.adjust("A B", own)
    (named,) = findings(found, "WRONG_HEIGHT")
    figures = dict(named.figures)
    assert [found.stations.name[s] for s in named.stations] == ["C", "E"][: 1 + bool(target)]
    assert list(named.rows) == [day.rows.index(row) for row in wrong]
    close([figures["noted"], figures["found"]], wrong[0][column] - np.array([0, slip]), 0.005)
    assert found.outlier_count <= 2
    close(day.errors(found), 0, 4)


def test_a_tripod_beside_its_mark_is_named_and_not_its_readings():
    day = FieldDay(MARKS, seed=2)
    for station in MARKS:
        day.marks[station][0] += 0.012 * (station == "D")
        day.set_up(station, " ".join(name for name in MARKS if name != station), 3)
        day.marks[station][0] = MARKS[station][0]
    found = day.adjust("A B")
    residuals, worst = found.residuals, found.residuals.worst()[0]
    assert residuals.kind[worst] == Kind.CENTRING_E
    assert found.stations.name[residuals.station[worst]] == "D"
    close(abs(residuals.error[worst]), 12, 3)


def test_a_blunder_does_not_make_outliers_of_the_tripods_at_its_ends():
    day = network(1, seed=1)
    rows_of(day, "C", "F")[0]["direction"] += 120 / 3600
    residuals = day.adjust("A B").residuals
    assert residuals.kind[residuals.worst()[0]] == Kind.DIRECTION
    assert (residuals.row >= 0).all()


def test_rounds_on_one_tripod_do_not_check_a_polar_point():
    day = FieldDay(MARKS, seed=1)
    day.set_up("A", "B C", 4)
    found = day.adjust("A B")
    to_c = found.residuals.target == found.stations.name.index("C")
    assert (found.residuals.status[to_c] == Status.UNCHECKED).all() and to_c.sum() == 12


def test_a_target_beside_its_mark_is_named_by_the_way_it_is_off():
    day = network(4, noise=0)
    for row in rows_of(day, "C", "F"):  # a sight of 78 m to the north-east
        row["direction"] += np.degrees(0.015 / np.hypot(60, 50))
    residuals = day.adjust("A B").residuals
    worst = residuals.worst()[0]
    assert residuals.kind[worst] == Kind.ACROSS
    close(abs(residuals.error[worst]), 15, 0.1)
