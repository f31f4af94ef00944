"""Vectors, geoid and plumb lines, in a network that GeographicLib's programs simulate."""

from dataclasses import replace

import numpy as np
import pytest

from classical_geodesy.core import (
    Dimension,
    Ellipsoid,
    GeodesyError,
    Kind,
    North,
    Observations,
    Options,
    Role,
    Stations,
    Status,
    adjust_network,
)
from classical_geodesy.core.earth.geoid import GeoidGrid
from support import outside
from support.outside import WGS84
from support.plane_surveys import findings
from support.runs import close

NAMES = list("ABCDEF")
HERE, THERE = np.array([(a, b) for a in range(6) for b in range(6) if a != b]).T
ONCE = np.flatnonzero(HERE < THERE)
HI, HT = 1.4 + 0.05 * HERE, 1.9 - 0.1 * THERE
OPTIONS = Options(Ellipsoid.parse("WGS84"), refraction=0, a_priori=True)
NORTHWARD, EASTWARD = -14.0, 9.0  # metres of geoid height per degree: ξ is 26″, η about −20″


def axes(latitude, longitude):
    """(points, 3, 3): east, north, up."""
    phi, lam = np.radians(latitude), np.radians(longitude)
    up = np.column_stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])
    east = np.column_stack([-np.sin(lam), np.cos(lam), 0 * lam])
    return np.stack([east, np.cross(up, east), up], axis=1)


class Site:
    """Six marks within 3 km, with 2,000 m between their heights."""

    def __init__(self, latitude, longitude):
        bearings, reaches = [10, 75, 130, 200, 250, 310], np.linspace(1500, 3000, 6)
        self.lat, self.lon, _ = outside.direct(WGS84, latitude, longitude, bearings, reaches)
        self.height = 400 + 2000 * np.array([0, 0.5, 0.2, 1, 0.35, 0.7])
        steps = np.linspace(-0.1, 0.1, 11)
        nodes = 47 + NORTHWARD * steps[:, np.newaxis] + EASTWARD * steps
        self.geoid = GeoidGrid(nodes, latitude - 0.1, longitude - 0.1, 0.02, 0.02)
        self.undulation = 47 + NORTHWARD * (self.lat - latitude)
        self.undulation += EASTWARD * outside.turn(self.lon - longitude)
        self.marks = outside.cartesian(WGS84, self.lat, self.lon, self.height + self.undulation)

        # The plumb line is square to the geoid, so it leans towards where that falls.
        north, east = (
            outside.inverse(WGS84, self.lat - a, self.lon - b, self.lat + a, self.lon + b)[2]
            / 0.002
            for a, b in ((0.001, 0), (0, 0.001))
        )
        self.xi, self.eta = np.degrees([-NORTHWARD / north, -EASTWARD / east])
        self.horizon = axes(self.lat + self.xi, self.lon + self.eta / np.cos(np.radians(self.lat)))
        self.normal = axes(self.lat, self.lon)
        plumb = self.horizon[:, 2]
        self.rays = (self.marks[THERE] + HT[:, None] * plumb[THERE]) - (
            self.marks[HERE] + HI[:, None] * plumb[HERE]
        )

    def known(self, count=1, **columns):
        listed = NAMES[:count], self.lon[:count], self.lat[:count], self.height[:count]
        return Stations(*listed, **columns)

    def book(self, kinds, rows=ONCE, **changes):
        east, north, up = np.einsum("sij,sj->is", self.horizon[HERE], self.rays)
        azimuth = np.degrees(np.arctan2(east, north))
        columns = {
            "azimuth": azimuth % 360,
            "direction": (azimuth - 37.0 * HERE) % 360,
            "zenith": np.degrees(np.arctan2(np.hypot(east, north), up)),
            "slope": np.linalg.norm(self.rays, axis=1),
            "dh": self.height[THERE] - self.height[HERE],
            **dict(zip(("dx", "dy", "dz"), self.rays.T)),
            "hi": HI,
            "ht": HT,
        }
        kinds = f"{kinds} hi ht".replace("vector", "dx dy dz").split()
        ends = ([NAMES[s] for s in end[rows]] for end in (HERE, THERE))
        return Observations(*ends, **{**{k: columns[k][rows] for k in kinds}, **changes})

    def options(self, **changes):
        return replace(OPTIONS, **{"geoid": self.geoid, "deflection": True, **changes})

    def errors(self, found):
        """(stations, 3) east, north and up in mm."""
        stations = found.stations
        assert stations.name == NAMES
        north = np.radians(stations.y - self.lat) * 6.37e9
        east = (
            np.radians(outside.turn(stations.x - self.lon)) * 6.38e9 * np.cos(np.radians(self.lat))
        )
        return np.column_stack([east, north, 1000 * (stations.height - self.height)])


@pytest.fixture(scope="module")
def alps():
    return Site(46.5, 8.0)


@pytest.fixture(scope="module", params=[(46.5, 8.0), (-17.0, 180.0)])
def site(request):
    return Site(*request.param)


def shifted(book, row, by):
    vectors = book.vectors()
    vectors[row] += by
    return replace(book, **dict(zip(("dx", "dy", "dz"), vectors.T)))


@pytest.mark.parametrize(
    ("kinds", "known"),
    [
        ("vector", 1),
        ("vector direction zenith slope dh", 1),
        ("azimuth zenith slope", 1),
        ("direction zenith", 2),
    ],
)
def test_an_error_free_network_over_a_sloping_geoid(site, kinds, known):
    book = site.book(kinds, slice(None), north=North.ASTRONOMIC)
    found = adjust_network(site.known(known), book, site.options())
    close(site.errors(found), 0, 0.1)
    close(found.stations.geoid, site.undulation, 1e-6)
    assert not found.outlier_count


def test_geoid_and_deflections_from_the_list_of_stations(site):
    blank = np.where(np.arange(6) < 1, 0, np.nan)
    listed = Stations(
        NAMES,
        *(column + blank for column in (site.lon, site.lat, site.height)),
        geoid=site.undulation,
        xi=3600 * site.xi,
        eta=3600 * site.eta,
    )
    book = site.book("vector direction zenith slope dh", slice(None))
    close(site.errors(adjust_network(listed, book, OPTIONS)), 0, 0.1)


def test_without_deflections_the_same_sights_are_decimetres_off(alps):
    book = alps.book("azimuth zenith slope", slice(5), north=North.ASTRONOMIC)
    found = adjust_network(alps.known(), book, alps.options(deflection=False))
    assert np.abs(alps.errors(found)).max() > 300
    north, heights = findings(found, "REDUCTIONS")
    assert "astronomic" in north.sentence
    close(dict(heights.figures)["spread"], 1000 * np.ptp(alps.undulation), 0.1)
    close(np.ptp(alps.errors(found)[:, 2]), 1000 * np.ptp(alps.undulation), 5)
    assert not findings(adjust_network(alps.known(), book, alps.options()), "REDUCTIONS")


def test_heights_alone_need_no_deflection(alps):
    options = alps.options(deflection=False, dimension=Dimension.HEIGHTS)
    found = adjust_network(alps.known(), alps.book("zenith slope", slice(None)), options)
    close(found.stations.height, alps.height, 0.005)
    assert not findings(found, "REDUCTIONS")


@pytest.mark.parametrize("axis", ["x", "height"])
def test_a_wrong_datum_station_of_a_free_network_is_named(alps, axis):
    listed, options = alps.known(3), alps.options(free=True)
    assert not findings(adjust_network(listed, alps.book("vector"), options), "CONTROL")
    degree = outside.inverse(WGS84, alps.lat[1], 0, alps.lat[1], 0.001)[2] * 1000
    error = np.array([0, 0.9, 0]) / (degree if axis == "x" else 1)
    wrong = replace(listed, **{axis: getattr(listed, axis) + error})
    (named,) = findings(adjust_network(wrong, alps.book("vector"), options), "CONTROL")
    assert named.stations == (1,)
    close(dict(named.figures)["shift"], 0.6, 0.001)  # The other third goes to the whole network.


@pytest.mark.parametrize("role", [Role.DATUM, Role.WEIGHTED])
def test_free_and_weighted_datums(alps, role):
    listed = alps.known(3, role=role, sd_xy=10, sd_h=20)
    found = adjust_network(listed, alps.book("vector"), alps.options(free=role == Role.DATUM))
    close(alps.errors(found), 0, 0.1)
    assert (found.defect, found.dof) == ((3, 30) if role == Role.DATUM else (0, 36))


def test_a_vector_without_a_covariance_is_half_as_good_in_height(alps):
    options = alps.options(sigma_vector=4, sigma_vector_ppm=3)
    found = adjust_network(alps.known(), alps.book("vector", [0]), options).stations
    level = 4 + 3 * np.linalg.norm(alps.rays[0]) / 1000
    sd = found.ellipses.sd_east[1], found.ellipses.sd_north[1], found.sd_height[1]
    close(sd, [level, level, 2 * level], 0.01)


def noisy(site, seed, stated=1.0):
    """The components correlate by about 0.9."""
    root = np.array([[6, 0, 0], [5, 2, 0], [-7, -1, 2.5]]) / 1000
    noise = np.random.default_rng(seed).normal(size=(len(ONCE), 3)) @ root.T
    return shifted(site.book("vector", covariance=root @ root.T * stated**2), slice(None), noise)


def test_ellipses_hold_95_percent_with_strongly_correlated_vectors(alps):
    inside, heights, variances = [], [], []
    for seed in range(200):
        found = adjust_network(alps.known(), noisy(alps, seed), alps.options())
        error, covariance = alps.errors(found)[1:], found.stations.ellipses.covariance[1:]
        squares = np.einsum("si,sij,sj->s", error[:, :2], np.linalg.inv(covariance), error[:, :2])
        inside.append(squares < found.confidence_factor**2)
        heights.append(np.abs(error[:, 2]) < 1.96 * found.stations.sd_height[1:])
        variances.append(found.sigma0**2)
    close([np.mean(inside), np.mean(heights)], 0.95, 0.02)
    close(np.mean(variances), 1, 0.05)


@pytest.mark.parametrize("factor", [1, 2])
def test_the_log_tells_the_factor_that_the_vectors_need(alps, factor):
    honest = adjust_network(alps.known(), noisy(alps, 1), alps.options()).sigma0
    found = adjust_network(alps.known(), noisy(alps, 1, 1 / 5), alps.options(vector_factor=factor))
    close(found.sigma0, 5 * honest / factor, 1e-6)
    (note,) = [text for text in found.notes + found.warnings if "VECTOR_FACTOR =" in text]
    assert f"VECTOR_FACTOR = {5 * honest:.2f}" in note


def test_a_vector_is_excluded_whole_with_its_error_east_north_and_up(alps):
    blunder = np.array([0.12, -0.2, 0.07])
    book = shifted(alps.book("vector"), 6, blunder @ alps.normal[HERE[ONCE[6]]])
    found = adjust_network(alps.known(), book, alps.options(exclude_outliers=True))
    residuals, excluded = found.residuals, found.residuals.status == Status.EXCLUDED
    assert residuals.row[excluded].tolist() == [6] * 3 and found.outlier_count == 1
    assert residuals.kind[excluded].tolist() == [Kind.VECTOR_E, Kind.VECTOR_N, Kind.VECTOR_U]
    close(residuals.residual[excluded], -1000 * blunder, 0.1)
    close(alps.errors(found), 0, 0.1)
    assert found.dof == 3 * 14 - 15 and not any("antenna" in text for text in found.warnings)


def test_a_wrong_antenna_height_of_one_vector_is_named(alps):
    book = alps.book("vector")
    found = adjust_network(
        alps.known(), replace(book, ht=book.ht + 0.2 * (np.arange(15) == 6)), alps.options()
    )
    assert found.residuals.row[found.residuals.worst()[0]] == 6
    assert any("-200.0 mm in height alone" in text for text in found.warnings)


def test_a_wrong_antenna_height_of_a_whole_session_is_named_once(alps):
    book = alps.book("vector")
    book = replace(book, hi=book.hi + 0.3 * (HERE[ONCE] == 1))
    found = adjust_network(alps.known(), book, alps.options())
    (named,) = findings(found, "WRONG_HEIGHT")
    assert named.stations == (1,) and named.rows == (5, 6, 7, 8)
    close(dict(named.figures)["found"], 1.45, 0.001)
    close(alps.errors(found), 0, 0.1)


def test_a_covariance_that_is_not_positive_definite_costs_its_vector(alps):
    covariance = np.tile(np.eye(3) * 1e-5, (15, 1, 1))
    covariance[4, 0, 1] = covariance[4, 1, 0] = 1.2e-5
    covariance[9, 2, 2] = np.nan
    found = adjust_network(alps.known(), alps.book("vector", covariance=covariance), alps.options())
    assert set(found.rejected) == {4, 9}
    assert "positive definite" in found.rejected[4] and "not complete" in found.rejected[9]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"flat": True}, "not the flat one"),
        ({"ellipsoid": None, "geoid": None}, "a place on the Earth"),
        ({"dimension": Dimension.POSITIONS}, "position and height"),
        ({"vector_factor": 1000}, "evidently in mm²"),
    ],
)
def test_a_job_that_vectors_cannot_serve_is_refused_with_its_cause(alps, changes, cause):
    with pytest.raises(GeodesyError, match=cause):
        adjust_network(alps.known(), noisy(alps, 0), replace(OPTIONS, **changes))


def test_vectors_need_a_station_with_a_position(alps):
    with pytest.raises(GeodesyError, match="a place on the Earth"):
        adjust_network(Stations(["A"], height=400), alps.book("vector"), OPTIONS)


def test_a_classical_datum_gets_a_warning(alps):
    def warnings(ellipsoid):
        options = replace(OPTIONS, ellipsoid=Ellipsoid.parse(ellipsoid))
        return findings(adjust_network(alps.known(), alps.book("vector"), options), "DATUM")

    assert warnings("bessel") and not warnings("GRS80")


def test_vectors_need_a_geoid_unless_all_heights_are_ellipsoidal(alps):
    def warned(kinds, options):
        found = adjust_network(alps.known(), alps.book(kinds), options)
        return any("Without a geoid" in text for text in found.warnings)

    ellipsoidal = replace(OPTIONS, ellipsoidal_heights=True)
    assert warned("vector", OPTIONS) and warned("vector dh", ellipsoidal)
    assert not warned("vector", ellipsoidal) and not warned("vector dh", alps.options())


def test_a_station_where_the_geoid_has_no_data_gets_no_result(alps):
    nodes = alps.geoid.nodes.copy()
    nodes[6, 3] = np.nan  # a corner of F's cell, and of no other mark's
    options = alps.options(geoid=replace(alps.geoid, nodes=nodes), deflection=False)
    found = adjust_network(alps.known(), alps.book("vector"), options)
    errors = alps.errors(found)
    assert np.isnan(errors[5]).all() and "outside the geoid" in found.undetermined[5]
    close(errors[:5], 0, 0.5)  # The antennas lean by 33″.
