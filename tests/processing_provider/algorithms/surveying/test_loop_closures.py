"""Loop closures in QGIS, on a published traverse and on books simulated in space.

The simulation takes its coordinates from GeographicLib, and reads each sight as a vector in the
horizon of the instrument. It shares nothing with the reductions under test.
"""

import numpy as np
import pytest

from support import outside
from support.outside import GRS80, reference
from support.reports import figures, printed, verdict, words
from support.runs import assert_reasons, close, example, layer, point, refusal, run

ARCSECOND = np.radians(1 / 3600)
US_FOOT = 1200 / 3937
# latitude, longitude, leg in metres, height, relief; and meridian, scale, unit of a grid
SITES = {
    "mountains": (46.5, 9.3, 900, 2600, 350, (9, 0.9996, 1)),
    "far from the meridian": (61, 16.5, 4000, 300, 150, (9, 0.9996, 1)),
    "feet": (-33.2, -71, 350, 1500, 60, (-70, 0.99994, US_FOOT)),
    "across 180°": (-16.8, 179.985, 700, 40, 30, (178.75, 0.99985, 1)),
    "arctic": (86, 30, 2500, 900, 400, (27, 0.9996, 1)),
}
# In legs to the east and north. R, S and T are known, and only sighted.
PLAN = {
    "A": (0, 0),
    "1": (0.9, 0.4),
    "2": (1.7, -0.2),
    "N": (2.8, 0.3),
    "3": (3.6, 1.1),
    "B": (4.7, 0.8),
    "4": (3.1, -0.8),
    "C": (3.9, -1.6),
    "P": (1.1, 0.7),
    "Q": (1.2, -0.5),
    "R": (-1.5, 2),
    "S": (6, 3),
    "T": (2, -4),
}


def axes_at(latitude, longitude):
    (sin_lat, sin_lon), (cos_lat, cos_lon) = (
        f(np.radians([latitude, longitude])) for f in (np.sin, np.cos)
    )
    up = np.array([cos_lat * cos_lon, cos_lat * sin_lon, sin_lat])
    east = np.array([-sin_lon, cos_lon, 0])
    return np.array([east, np.cross(up, east), up])


class Field:
    """Marks under a sloping geoid. With `deflected`, the plumb lines are tilted too."""

    def __init__(self, site="mountains", deflected=False):
        latitude, longitude, leg, height, relief, (meridian, scale, unit) = SITES[site]
        random, self.names = np.random.default_rng(4), list(PLAN)
        east, north = leg * np.array(list(PLAN.values())).T
        rays = np.degrees(np.arctan2(east, north)), np.hypot(east, north)
        self.lat, self.lon, _ = outside.direct(GRS80, latitude, longitude, *rays)
        self.height = height + random.uniform(-relief, relief, len(PLAN))
        self.geoid = 47 + 6e-5 * east - 4e-5 * north
        self.xi, self.eta = random.uniform(-20, 20, (2, len(PLAN))) * deflected
        self.place = outside.cartesian(GRS80, self.lat, self.lon, self.height + self.geoid)
        tilts = np.column_stack([self.eta * ARCSECOND, self.xi * ARCSECOND, np.ones(len(PLAN))])
        x, y, z = np.einsum("si,sij->js", tilts, list(map(axes_at, self.lat, self.lon)))
        self.axes = list(map(axes_at, *np.degrees(np.arctan2([z, y], [np.hypot(x, y), x]))))
        self.grid = outside.transverse_mercator(GRS80, meridian, self.lat, self.lon, scale)[:2].T
        self.unit, self.deflected, self.rows = unit, deflected, []
        self.crs = f"PROJ:+proj=tmerc +lon_0={meridian} +k={scale} +ellps=GRS80"
        self.crs += " +units=us-ft" * (unit != 1)

    def sight(self, station, target, hi=1.62, ht=1.3):
        """Astronomic azimuth, zenith angle under a refraction of 0.13, and slope distance."""
        a, b = map(self.names.index, (station, target))
        line = self.place[b] + ht * self.axes[b][2] - self.place[a] - hi * self.axes[a][2]
        east, north, up = self.axes[a] @ line
        level, azimuth = np.hypot(east, north), np.arctan2(east, north)
        squared = GRS80[1] * (2 - GRS80[1])
        w2 = 1 - squared * np.sin(np.radians(self.lat[[a, b]].mean())) ** 2
        radii = GRS80[0] / np.sqrt(w2) * np.array([1, (1 - squared) / w2])
        radii += (self.height + self.geoid)[[a, b]].mean()
        bend = np.array([np.sin(azimuth), np.cos(azimuth)]) ** 2 @ (1 / radii)
        zenith = np.arctan2(level, up) - 0.13 * level * bend / 2
        return np.degrees(azimuth), np.degrees(zenith), np.linalg.norm(line)

    def book(self, station, target, **cells):
        self.rows.append({"from": station, "to": target, **cells})

    def rounds(self, *setups, count=2):
        """Each set-up is its station and its targets. Both faces, with errors of the axes."""
        for station, *targets in setups:
            for number in range(count):
                for face in 0, 1:
                    for target in targets:
                        azimuth, zenith, slope = self.sight(station, target)
                        zenith += (1 - 2 * face) * 9 / 3600
                        cells = {"direction": (azimuth + 61 * number + 180 * face + 17) % 360}
                        cells["zenith"] = 360 - zenith if face else zenith
                        if target in "RST":
                            del cells["zenith"]
                        else:
                            cells["slope"] = slope
                        self.book(station, target, set=number + 1, hi=1.62, ht=1.3, **cells)
        return self

    def vector(self, station, target, hi=1.8, ht=2.1):
        a, b = map(self.names.index, (station, target))
        line = self.place[b] + ht * self.axes[b][2] - self.place[a] - hi * self.axes[a][2]
        self.book(station, target, hi=hi, ht=ht, **dict(zip(("dx", "dy", "dz"), line)))

    def closed(self, known="ABCRST", table="OBSERVATIONS", **parameters):
        is_known = np.array([name in known for name in self.names])
        stations = layer(
            name=self.names,
            role=np.where(is_known, "fixed", "new"),
            **{
                title: [value if held else None for value, held in zip(values, is_known)]
                for title, values in zip(
                    ("easting", "northing", "height"), (*self.grid.T / self.unit, self.height)
                )
            },
            **{name: getattr(self, name) for name in ("geoid", "xi", "eta")},
        )
        titles = dict.fromkeys(title for row in self.rows for title in row)
        book = layer(**{title: [row.get(title) for row in self.rows] for title in titles})
        fields = {"XI_FIELD": "xi", "ETA_FIELD": "eta", "GEOID_FIELD": "geoid"}
        given = {"STATIONS": stations, "STATIONS_CRS": self.crs, table: book}
        return run("loopclosures", **given, **fields, **parameters)


def routes(found):
    return [route.replace(" – ", "") for route in found["route"]]


def assert_closes(found, *columns):
    assert set(found["status"]) == {"ok"} and not found.reasons
    for column in "angular", "linear", "vertical":
        if column in columns:
            close(found[column], 0, 0.005 if column == "angular" else 1e-4)
        else:
            assert np.isnan(found[column]).all()


NODE = "AR1", "1A2P", "21N", "N234", "3NB", "B3S", "4NC", "C4T"


@pytest.mark.parametrize("site", SITES)
def test_an_error_free_node_closes_anywhere(site):
    field = Field(site, deflected=True).rounds(*NODE)
    found = field.closed()
    assert len(found.out) == 2 and set("".join(routes(found))) == set("A12N3B4C")
    assert_closes(found, "angular", "linear", "vertical")
    assert found.said("side shots: 1.") and found.results["ROUTE_COUNT"] == 2
    for row, route in enumerate(routes(found)):
        vertices = found.out.vertices(row)[:, :2] * field.unit
        for name in route:
            assert np.hypot(*(vertices - field.grid[field.names.index(name)]).T).min() < 0.01


@pytest.mark.parametrize(
    ("setups", "known", "route", "columns"),
    [
        (("AR1", "1A2", "21B"), "ABR", "A12B", "linear vertical"),
        (("1A2", "21B", "B2S"), "ABS", "A12B", "linear vertical"),
        (("1A2", "21B"), "AB", "A12B", "linear vertical"),
        (("1AB",), "AB", "A1B", "linear vertical"),
        (("ARQ1", "1A2", "21Q", "Q2A"), "AR", "A12QA", "angular linear vertical"),
        (("AQ1", "1A2", "21Q", "Q2A"), "A", "A12QA", "angular linear vertical"),
        (("AR1", "1A2", "21Q", "Q2A"), "AR", "A12QA", "linear vertical"),
        (("AR1", "1A2P", "21P"), "AR", "P12P", "linear vertical"),
    ],
    ids=str,
)
def test_traverses_as_they_are_booked(setups, known, route, columns):
    found = Field("far from the meridian").rounds(*setups).closed(known)
    assert routes(found) == [route]
    assert_closes(found, *columns.split())
    assert found.warned("arbitrary direction") == (known == "A")


def test_the_angle_at_a_known_station_on_the_way_is_checked():
    found = Field().rounds("AR1", "1AN", "N13", "3NB", "B3S").closed("ANBRS")
    assert routes(found)[0] == "A1N3B" and routes(found)[1] in ("A1N", "N3B")
    close(found["angular"][0], 0, 0.005)
    close(found["linear"], 0, 1e-4)


@pytest.mark.parametrize("north", ["geodetic", "grid", "astronomic"])
@pytest.mark.parametrize("site", ["far from the meridian", "arctic"])
def test_angles_with_azimuths_and_distances_in_the_grid(site, north):
    field = Field(site, deflected=north == "astronomic")
    grid = dict(zip(field.names, field.grid @ [1j, 1]))
    for back, station, target in "A12", "12N", "2N3", "N3B":
        turned = field.sight(station, target, 0, 0)[0] - field.sight(station, back, 0, 0)[0]
        field.book(station, target, back=back, angle=turned % 360)
    for station, target in "A1", "3B":
        bearing = np.degrees(np.angle(grid[target] - grid[station]))
        azimuth = bearing if north == "grid" else field.sight(station, target, 0, 0)[0]
        field.book(station, target, azimuth=azimuth % 360)
    for station, target in "A1", "12", "2N", "N3", "3B":
        rise = np.diff(field.height[[field.names.index(name) for name in (station, target)]])[0]
        field.book(station, target, hdist=abs(grid[target] - grid[station]), dh=rise)
    found = field.closed("AB", NORTH=["geodetic", "grid", "astronomic"].index(north), HDIST_KIND=1)
    assert routes(found) == ["A12N3B"] * 2 and found["kind"] == ["traverse", "levelling"]
    close(found["angular"][0], 0, 0.005)
    close([found["linear"][0], found["vertical"][1]], 0, 1e-4)
    assert not found.warned("NORTH") and field.closed("AB", HDIST_KIND=1).warned("NORTH")


def test_slope_distances_without_zenith_angles_take_the_levelled_heights():
    field = Field().rounds("AR1", "1A2", "21B", "B2S", count=1)
    for row in field.rows:
        row.pop("zenith", None)
    for station, target in "A1", "12", "2B":
        a, b = map(field.names.index, (station, target))
        field.book(station, target, dh=field.height[b] - field.height[a])
    close(field.closed()["linear"][0], 0, 1e-4)


def test_signs_and_sizes_of_errors_in_space():
    field = Field("feet").rounds("AR1", "1A2", "21B", "B2S")
    for row in field.rows:
        row["direction"] += 7 / 3600 * (row["from"] + row["to"] == "2B")
        row["ht"] -= 0.02 * (row["from"] + row["to"] == "12")  # one way of two
    found = field.closed()
    close(found["angular"], 7, 0.01)
    close(found["vertical"], 0.01, 1e-4)
    field = Field("feet").rounds("AR1", "1A2", "21B", "B2S")
    field.grid[field.names.index("B")] += 0.05 * np.array([1, 1.7]) / np.hypot(1, 1.7)
    close(field.closed()["linear"], 0.05, 0.002)  # towards S, in metres


@pytest.mark.parametrize("site", ["mountains", "across 180°"])
def test_vectors_in_loops_and_between_known_stations(site, tmp_path):
    field = Field(site)
    for ends in "A1", "12", "2A", "2N", "NB", "BN":
        field.vector(*ends)
    found = field.closed(table="VECTORS")
    assert routes(found) == ["A12A", "A2NB", "NBN"] and set(found["kind"]) == {"vectors"}
    assert_closes(found, "linear", "vertical")

    error = np.array([0.3, -0.4, 0.12]) @ field.axes[field.names.index("B")]
    for title, part in zip(("dx", "dy", "dz"), error):
        field.rows[3][title] += part
    found = field.closed(table="VECTORS", REPORT=str(tmp_path / "r.html"))
    assert found["status"] == ["ok", "fail", "ok"]
    close([found["linear"][1], found["vertical"][1]], [0.5, 0.12], 1e-4)
    assert found["suspect"][1] == "vector 2 – N: 514.2 mm"
    assert printed(tmp_path / "r.html", "Suspect")["Suspect"] == ["vector 2 – N"]


def published(**parameters):
    tables = {
        name.upper(): str(reference(f"traverse/{name}.csv"))
        for name in ("stations", "observations")
    }
    return run("loopclosures", **tables, SURFACE=1, **parameters)


def test_the_published_traverse_and_its_report(tmp_path):
    report = tmp_path / "closures.html"
    found = published(MIN_RATIO=10_000, REPORT=str(report))
    assert found["route"] == ["5001 – 1_sp – 2_sp – 3_sp – 5002"] and found["status"] == ["ok"]
    close(found["angular"], 25, 1e-3)
    close(found["length"], 1642.82, 1e-9)
    close(found["linear"], 0.1408, 5e-5)
    close(found["ratio"], 11664, 1)
    assert found.warned("within the given limits, but beyond")
    table = printed(report, "Route")
    for title, value in {"Length (m)": 1642.8, "Angular (″)": 25, "Linear (mm)": 140.8}.items():
        close(figures(table[title]), value, 1e-9)
    assert table["Ratio"] == ["1 : 11\u202f600"] and table["limit"] == ["164.3"]
    assert verdict(
        report
    ) == "Routes: 1. All close within their limits." and "direction 3″" in words(report)
    assert published(MIN_RATIO=12_000)["status"] == published()["status"] == ["fail"]


def levelled(**parameters):
    """A line of 4 km that misses by +9 mm, and a loop of 1 km that misses by −2 mm."""
    book = layer(
        **{"from": ["A", "1", "2", "2", "<i>", "3"], "to": ["1", "2", "B", "<i>", "3", "2"]},
        dh=[1.5, -0.25, 0.759, 0.4, 0.3, -0.702],
        length=[1000, 1800, 1200, 300, 300, 400],
    )
    marks = layer(name=["A", "B"], height=[100.0, 102.0])
    return run("loopclosures", STATIONS=marks, LEVELLING=book, **parameters)


def test_levelling_against_both_kinds_of_limit(tmp_path):
    found = levelled(REPORT=str(tmp_path / "r.html"))
    assert found["route"] == ["A – 1 – 2 – B", "2 – <i> – 3 – 2"]
    close(found["vertical"], [0.009, -0.002], 1e-12)
    close(found["length"], [4000, 1000], 1e-9)
    close(found["ver_limit"], 3.2905e-3 * np.sqrt([4, 1]), 1e-7)
    assert found["status"] == ["fail", "ok"] and found.results["FAILED_COUNT"] == 1
    assert found.warned("vertical misclosure +9.0 mm, limit 6.6 mm")
    assert all(geometry.isEmpty() for geometry in found.out.geometries)
    assert printed(tmp_path / "r.html", "Route")["Vertical (mm)"] == ["+9.0", "−2.0"]
    assert "<i>" not in (tmp_path / "r.html").read_text("utf-8")
    assert levelled(LEVEL_LIMIT=4.5)["status"] == ["ok", "ok"]
    assert levelled(LEVEL_LIMIT=4.4)["status"] == ["fail", "ok"]
    assert levelled(LEVEL_LIMIT=1.9)["status"] == ["fail", "fail"]
    assert levelled(EXCLUDE="2")["route"] == ["2 – <i> – 3 – 2"]


def test_a_wrong_angle_is_named_with_its_rows():
    field = Field().rounds("AR1", "1A2", "21N", "N23", "3NB", "B3S", count=1)
    for row in field.rows:
        row["direction"] += 10 * (row["from"] + row["to"] == "N3")
    found = field.closed()
    assert found["suspect"] == ["angle at N from 2 to 3: +10.0000°"]
    assert found.warned("+10.0000° (features 13, 14, 15, 16)")


def test_a_book_without_a_route_and_bad_rows():
    marks = layer([point(0, 0), point(0, 100)], crs=None, name=["A", "B"])
    ends = {"from": ["A", "A"], "to": ["B", "P"]}
    book = layer(**ends, direction=[0.0, 40], hdist=[None, 30.0])
    found = run("loopclosures", STATIONS=marks, OBSERVATIONS=book)
    assert not len(found.out) and found.warned("No route closes")
    book = layer(**{**ends, "to": ["P", "A"]}, hdist=[30.0, 5.0])
    assert_reasons(run("loopclosures", STATIONS=marks, OBSERVATIONS=book), "the same")
    book = layer(**{**ends, "to": ["B", "A"]}, hdist=[100.004, 5.0])
    found = run("loopclosures", STATIONS=marks, OBSERVATIONS=book, SURFACE=1)
    close(found["linear"], 0.004, 1e-9)
    assert_reasons(found, "the same")
    assert "at least one" in refusal("loopclosures", STATIONS=marks)


def test_the_example_without_stations_has_its_loops():
    found = run("loopclosures", OBSERVATIONS=example("total_station_book"))
    assert len(found.out) == 14 - 8 + 1  # legs minus stations, plus one
    assert all(route.split(" – ")[0] == route.split(" – ")[-1] for route in found["route"])


def test_the_adjustments_report_prints_the_same_closures(tmp_path):
    report = tmp_path / "adjustment.html"
    given = {"STATIONS": example("site_control"), "OBSERVATIONS": example("total_station_book")}
    given.update(SIGMA_DISTANCE=1, SIGMA_PPM=0, SIGMA_DIRECTION=2.5, EXCLUDE="5 zenith")
    found = run("loopclosures", **given)
    run("adjustnetwork", **given, OUTLIERS=1, REPORT=str(report))
    table = printed(report, "Route")
    row = [found["route"].index(route) for route in table["Route"]]
    assert len(row) == 9 and table["Verdict"][0] == "fails"
    assert [cell == "fails" for cell in table["Verdict"]] == [
        found["status"][r] == "fail" for r in row
    ]
    for title, values in {
        "Length (m)": found["length"],
        "Angular (″)": found["angular"],
        "Linear (mm)": 1000 * found["linear"],
        "Vertical (mm)": 1000 * found["vertical"],
        "limit": 1000 * found["ver_limit"],
    }.items():
        np.testing.assert_allclose(figures(table[title]), values[row], rtol=0, atol=0.05)
    assert "distance N2 – N3" in printed(report, "Suspect")["Suspect"]


def test_the_report_of_an_instruments_file_has_them_in_its_unit(tmp_path):
    book, report = str(reference("instruments/gsi16_network.gsi")), tmp_path / "survey.html"
    run("computesurvey", book, REPORT=str(report))
    found = run("loopclosures", OBSERVATIONS=run("importfieldbook", book).results["OUTPUT"])
    table = printed(report, "Route")
    assert table["Route"] == found["route"] and len(found.out) > 20
    np.testing.assert_allclose(
        figures(table["Angular (mgon)"]), found["angular"] / 3.24, atol=0.005
    )
