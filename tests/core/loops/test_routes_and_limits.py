"""Routes, their limits and their suspects, on surveys simulated in a plane.

Tripods stand off their marks, and keep their place for all rounds. Many copies of one job lie side
by side in one book, each with its own errors.
"""

import numpy as np
import pytest

from classical_geodesy.core import (
    ClosureLimits,
    Observations,
    Options,
    Role,
    Stations,
    close_routes,
)
from classical_geodesy.core.loops.routes import find_routes
from classical_geodesy.core.loops.suspects import SuspectKind
from classical_geodesy.core.support.messages import GeodesyError
from support.runs import close

ARCSECOND = np.radians(1 / 3600)
# East, north and height, in legs. R, S and T are only sighted.
PLAN = {
    "A": (0, 0, 0),
    "1": (0.9, 0.5, 0.1),
    "2": (1.2, -0.4, 0.3),
    "N": (2.8, 0.3, 0.1),
    "3": (3.1, 1.5, -0.2),
    "B": (4.7, 0.8, 0),
    "4": (3.3, -0.6, 0),
    "C": (3.2, -1.9, 0.2),
    "Q": (0.3, -0.9, 0.1),
    "R": (-0.5, 0.6, 0),
    "S": (6, 3, 0),
    "T": (2, -4, 0),
}
LINE = "AR1", "1A2", "21N", "N23", "3NB", "B3S"
JOBS = {
    "oriented": LINE,
    "several orientations": ("ARTS1", *LINE[1:-1], "B3SR"),
    "oriented at one end": LINE[:-1],
    "not oriented": LINE[1:-1],
    "ring": ("ARQ1", "1A2", "21Q", "Q2A"),
    "node": ("AR1", "1A2", "21N", "N234", "3NB", "B3S", "4NC", "C4T"),
    "check shot": ("AR1Q", "1AQ"),
    "backsight in line": ("ARQ", "QAC", "CQT"),
}


class Survey:
    def __init__(self, setups, copies, leg=200, centring=1.0, rounds=1, angles=False, control=0):
        random, self.copies = np.random.default_rng(7), copies
        self.options = Options(flat=True, centering=centring)
        place = {name: leg * np.array(at, float) for name, at in PLAN.items()}

        def noise(sd, *shape):
            return random.normal(0, sd, (copies, *shape))

        self.rows = []
        for station, *targets in setups:
            instrument = place[station] + noise(centring / 1000, 3)
            lines = [place[t] + noise(centring / 1000, 3) - instrument for t in targets]
            for number in range(rounds):
                for at, (target, (east, north, up)) in enumerate(
                    zip(targets, map(np.transpose, lines))
                ):
                    bearing, row = np.arctan2(east, north), {"ends": station + target}
                    if not angles:
                        reading = bearing + number + noise(3 * ARCSECOND)
                        row.update(direction=np.degrees(reading) % 360, set=number)
                    elif at:
                        turned = bearing - np.arctan2(*lines[at - 1].T[:2])
                        turned += noise(3 * ARCSECOND * np.sqrt(2))
                        row.update(angle=np.degrees(turned) % 360, back=targets[at - 1])
                    if target not in "RST":
                        slope = np.sqrt(east**2 + north**2 + up**2)
                        row["slope"] = slope + noise(1) * (0.002 + 2e-6 * slope)
                        row["zenith"] = np.degrees(np.arccos(up / slope) + noise(5 * ARCSECOND))
                    self.rows += [row] * (len(row) > 1)
        known = np.concatenate([place[name] + noise(control / 1000, 3) for name in "ABCRST"])
        role = Role.WEIGHTED if control else Role.FIXED
        self.stations = Stations(self.named("ABCRST"), *known.T, role, control, control)

    def named(self, names):
        return [name and f"{name}.{copy}" for name in names for copy in range(self.copies)]

    def spoil(self, column, error, *sights):
        for row in self.rows:
            if row["ends"] in sights:
                row[column] = row[column] + error
        return self

    def closed(self, significance=0.001):
        blank = np.full(self.copies, np.nan)
        book = Observations(
            *(self.named([row["ends"][end] for row in self.rows]) for end in (0, 1)),
            self.named([row.get("back", "") for row in self.rows]),
            np.repeat([row.get("set", 0) for row in self.rows], self.copies).tolist(),
            setup_label=[1] * (len(self.rows) * self.copies),
            **{
                column: np.concatenate([row.get(column, blank) for row in self.rows])
                for column in ("direction", "angle", "slope", "zenith")
            },
        )
        options = Options(**{**vars(self.options), "significance": significance})
        return close_routes(self.stations, book, options)


@pytest.mark.parametrize(
    ("job", "style"),
    [
        *((job, {}) for job in JOBS),
        ("oriented", {"leg": 25, "centring": 2.0, "rounds": 3}),
        ("several orientations", {"leg": 25, "centring": 2.0}),
        ("ring", {"leg": 25, "centring": 2.0, "rounds": 2}),
        ("backsight in line", {"leg": 25, "centring": 2.0}),
        ("node", {"angles": True, "leg": 900}),
        ("oriented", {"control": 8.0}),
    ],
    ids=str,
)
def test_clean_routes_fail_as_often_as_the_significance_says(job, style):
    """Each misclosure has its share of 30 %. The tolerance is 3.5 σ of the count."""
    found = Survey(JOBS[job], 1000, **style).closed(0.3)
    has = np.isfinite(found.misclosure)
    assert len(found) == 1000 * (1 + (job == "node")) and (has == has[0]).all()
    share = 0.3 / has[0].sum()
    beyond = (np.abs(found.misclosure) > found.limit)[:, has[0]].mean(axis=0)
    close(beyond, share, 3.5 * np.sqrt(share * (1 - share) / 1000))


def named(found):
    """For each failed route, its suspects as quantity and stations."""
    return [
        [
            (each.quantity, found.names[each.station][0] + found.names[each.target][0])
            for each in found.suspects.get(route, ())
        ]
        for route in np.flatnonzero(found.failed).tolist()
    ]


@pytest.mark.parametrize("degrees", [0.05, -1, 100, 180])
@pytest.mark.parametrize(
    ("job", "sight", "quantity"),
    [
        ("oriented", "2N", SuspectKind.ANGLE),
        ("oriented", "A1", SuspectKind.ORIENTATION),
        ("oriented at one end", "12", SuspectKind.ANGLE),
        ("ring", "2Q", SuspectKind.ANGLE),
        ("node", "12", SuspectKind.ANGLE),
    ],
)
def test_a_wrong_angle_is_named(job, sight, quantity, degrees):
    found = Survey(JOBS[job], 40).spoil("direction", degrees, sight).closed()
    suspects = named(found)
    assert len(suspects) >= 40
    stations = [[(kind, ends[0]) for kind, ends in each] for each in suspects]
    assert np.mean([each == [(quantity, sight[0])] for each in stations]) >= 0.9
    assert all((quantity, sight[0]) in each for each in stations if each)
    errors = [each[0].error / 3600 for each in found.suspects.values()]
    close(np.abs(errors), abs(degrees), 0.01)


@pytest.mark.parametrize("metres", [0.3, -10])
@pytest.mark.parametrize("job", ["oriented", "node"])
def test_a_wrong_leg_is_named(job, metres):
    found = Survey(JOBS[job], 40).spoil("slope", metres, "12", "21").closed()
    suspects = [[(kind, set(ends)) for kind, ends in each] for each in named(found)]
    assert np.mean([each == [(SuspectKind.DISTANCE, {"1", "2"})] for each in suspects]) >= 0.9
    level = np.hypot(0.3, 0.9) / np.linalg.norm([0.3, 0.9, 0.2])
    close(np.mean([each[0].error for each in found.suspects.values()]), metres * level, 0.01)


def test_two_errors_or_an_unoriented_traverse_name_nothing():
    two = Survey(LINE, 20).spoil("direction", 0.3, "2N").spoil("slope", 2, "3B", "B3")
    assert named(two.closed()) == [[]] * 20
    assert named(Survey(LINE[1:-1], 20).spoil("slope", 2, "12", "21").closed()) == [[]] * 20


def levelled(lines, known, **limits):
    """`lines` are "AB": dh, all 1 km long."""
    book = Observations(*zip(*(ends for ends, _ in lines)), dh=[dh for _, dh in lines], length=1000)
    return close_routes(
        Stations(list(known), height=list(known.values())), book, None, ClosureLimits(**limits)
    )


def test_a_wrong_levelled_line_is_singled_out_by_its_two_loops():
    lines = [("AB", 1), ("BC", 1), ("CA", -1.95), ("CD", 1), ("DA", -3)]
    found = levelled(lines, {"A": 0})
    assert named(found) == [[(SuspectKind.HEIGHT_DIFFERENCE, "CA")]] * 2
    close([each[0].error for each in found.suspects.values()], 0.05, 1e-12)


def test_runs_out_and_back_are_compared_and_then_averaged():
    found = levelled([("AP", 1.002), ("PB", 1), ("BP", -1.001), ("PA", -1)], {"A": 0, "B": 2})
    assert ["".join(route) for route in found.routes()] == ["APB", "PBP", "APA"]
    close(found.vertical, [0.0015, -0.001, 0.002], 1e-12)
    close(found.limit[:, 2], 3.2905e-3 * np.sqrt([1, 2, 2]), 1e-7)
    with pytest.raises(GeodesyError, match="positive"):
        levelled([("AB", 1)], {"A": 0}, level_limit=0)


def test_the_two_readings_of_a_levels_setup_are_a_route_only_if_they_differ():
    lines = [("AP", 1.001), ("AP", 1), ("PB", 1), ("PB", 1.02)]
    found = levelled(lines, {"A": 0, "B": 2})
    assert ["".join(route) for route in found.routes()] == ["APB", "PBP"]
    close(found.vertical, [0.0105, -0.02], 1e-12)
    assert named(found)[0] == [(SuspectKind.HEIGHT_DIFFERENCE, "PB")]


def test_trigonometric_heights_close_without_positions_and_beside_levelling():
    zenith = np.degrees(np.arccos([0.03, -0.01, np.nan]))
    book = Observations(
        *("APQ", "PQB"), slope=[100, 200, np.nan], zenith=zenith, dh=[np.nan, np.nan, 0.5]
    )
    known = Stations(["A", "B"], height=[10, 11.49])
    found = close_routes(known, book, Options(flat=True), ClosureLimits(level_limit=0.001))
    assert found.routes() == [list("APQB")] and not found.failed.any()
    close(found.vertical, 0.01, 1e-12)


def test_a_backsight_checks_heights_only_with_a_distance():
    known = Stations(["A", "B", "C"], [0, 0, 80], [100, 0, 0], [5, 5, 5])
    book = Observations("BB", "AC", direction=[0, 90], zenith=[87, 90], slope=[np.nan, 80.002])
    found = close_routes(known, book, Options(flat=True))
    assert found.routes() == [["B", "C"]]
    close([found.linear[0], found.vertical[0]], [0.002, 0], 1e-9)
    assert close_routes(known, Observations("C", "B", hdist=80)).routes() == [["C", "B"]]


def test_a_traverse_of_bearings_closes_in_both_coordinates():
    book = Observations("APQ", "PQA", azimuth=[90, 0, 233.130102354], hdist=[40.03, 30.04, 50])
    found = close_routes(Stations(["A"], 0, 0), book, Options(flat=True))
    assert found.routes() == [list("APQA")] and np.isnan(found.angular).all()
    close(found.linear, 0.05, 1e-8)


@pytest.mark.parametrize("seed", range(20))
def test_routes_are_independent_and_none_is_lacking(seed):
    random, count = np.random.default_rng(seed), 40
    ends = np.unique(np.sort(random.integers(0, count, (30 + 8 * seed, 2)), axis=1), axis=0)
    ends, known = ends[ends[:, 0] != ends[:, 1]], random.random(count) < seed % 4 / 10
    routes = find_routes(ends, random.uniform(1, 9, len(ends)), known, np.ones(len(ends), bool))
    assert (ends[routes.edge] == np.sort([routes.start, routes.end], axis=0).T).all()
    design, conditions = np.zeros((len(ends), count)), np.zeros((len(routes), len(ends)))
    design[np.arange(len(ends)), ends.T] = [[-1], [1]]
    conditions[routes.route, routes.edge] = np.sign(routes.end - routes.start)
    assert not (conditions @ design[:, ~known]).any()
    redundancy = len(ends) - np.linalg.matrix_rank(design[:, ~known])
    assert len(routes) == redundancy == (np.linalg.matrix_rank(conditions) if redundancy else 0)


def test_the_routes_of_a_grid_are_its_meshes():
    cell = np.arange(400).reshape(20, 20)
    sides = [(cell[1:], cell[:-1]), (cell[:, 1:], cell[:, :-1])]
    ends = np.vstack([np.column_stack([low.ravel(), high.ravel()]) for high, low in sides])
    cost = np.random.default_rng(1).uniform(0.9, 1.1, len(ends))
    routes = find_routes(ends, cost, cell.ravel() == 47, cost > 0)
    assert routes.counts.tolist() == [4] * 19**2


def patchwork(seed):
    """An error-free book in which chance decides what is read, and how."""
    random, count = np.random.default_rng(seed), 12
    place, names = random.uniform(0, [500, 500, 40], (count, 3)), list("ABCDEFGHIJKL")
    columns = "direction", "angle", "azimuth", "zenith", "slope", "hdist", "dh"
    rows = []
    for number in range(random.integers(1, 25)):
        station, *targets = random.permutation(count)[: random.integers(2, 5)]
        east, north, up = (place[targets] - place[station]).T
        bearing, level = np.degrees(np.arctan2(east, north)), np.hypot(east, north)
        zenith = np.degrees(np.arctan2(level, up))
        values = [bearing + 50 * number, bearing - np.roll(bearing, 1), bearing]
        values = [*np.mod(values, 360), zenith, np.hypot(level, up), level, up]
        read = random.random((7, len(targets))) < np.c_[[0.7, 0.2, 0.08, 0.5, 0, 0.6, 0.1]]
        read[1] &= len(targets) > 1
        read[4] = read[3] & ~read[5]
        for at, target in enumerate(targets):
            ends = [names[each] for each in (station, target, targets[at - 1])]
            rows.append([*ends, number, *np.where(read, values, np.nan)[:, at]])
    station, target, back, sets, *values = map(list, zip(*rows))
    book = Observations(station, target, back, sets, **dict(zip(columns, values)))
    known = seed % 5
    return Stations(names[:known], *place[:known].T), book


def test_any_error_free_book_closes():
    misclosures = []
    for seed in range(150):
        found = close_routes(*patchwork(seed), Options(flat=True))
        assert (found.limit > 0).sum() == np.isfinite(found.misclosure).sum() >= len(found)
        misclosures.append(found.misclosure)
    for column in np.concatenate(misclosures).T:
        assert np.isfinite(column).sum() > 20
        close(column[np.isfinite(column)], 0, 1e-4)
