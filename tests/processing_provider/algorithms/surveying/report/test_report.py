"""What the report prints, against the layers and against a survey of known geometry."""

import re
from collections import defaultdict

import numpy as np
import pytest
from lib.headless import ROOT
from pyproj import Geod

from support.outside import reference
from support.reports import facts, figures, printed, tables, verdict, words
from support.runs import close, example, layer, run

SITE = {"STATIONS": example("site_control"), "OBSERVATIONS": example("total_station_book")}
MGON = 3.24  # ″


def reported(folder, **job):
    found = run(
        "adjustnetwork",
        **job,
        RESIDUALS="memory:",
        ELLIPSES="memory:",
        REPORT=str(folder / "report.html"),
    )
    return found, folder / "report.html"


@pytest.fixture(scope="module", params=["simulated", "gsi16_network.gsi"])
def rounds(request, tmp_path_factory):
    """A network in rounds and in gon, with a tolerance that some sides fail."""
    if request.param == "simulated":
        file, job = example("site_survey"), {"STATIONS": SITE["STATIONS"], "TOLERANCE_MM": 1.2}
    else:
        file, job = str(reference(f"instruments/{request.param}")), {"TOLERANCE_MM": 0.2}
    book = run("importfieldbook", file).results["OUTPUT"]
    return *reported(tmp_path_factory.mktemp("r"), OBSERVATIONS=book, TOLERANCE_PPM=6, **job), job


def test_the_coordinates_are_those_of_the_layers(rounds):
    found, report, _ = rounds
    table, ellipses = printed(report, "σE"), found.table("ELLIPSES")
    assert sorted(table["Station"]) == sorted(found["name"])
    rows = [found["name"].index(name) for name in table["Station"]]
    for title, field in ("Easting", "easting"), ("Northing", "northing"), ("Height (m)", "height"):
        close(figures(table[title]), found[field][rows], 0.5001e-4)
    for title, field in ("σE", "sd_east"), ("σN", "sd_north"), ("σH", "sd_height"):
        close(figures(table[title]), found[field][rows], 0.05)
    # Student's t lies between these for more than 120 degrees of freedom.
    assert found.results["DOF"] > 120
    close(figures(table["H 95 %"]), 1.97 * found["sd_height"][rows], 0.05 + 0.01 * 3)
    own = np.flatnonzero(np.array(ellipses["kind"]) == "absolute")
    rows = [table["Station"].index(ellipses["station_a"][row]) for row in own]
    close(figures(table["a 95 %"])[rows], ellipses["semi_major"][own], 0.05)
    close(figures(table["b 95 %"])[rows], ellipses["semi_minor"][own], 0.05)
    close((figures(table["θ"])[rows] - ellipses["major_az"][own] / 0.9 + 100) % 200, 100, 0.5)


def test_the_sides_are_those_of_the_layers(rounds):
    found, report, job = rounds
    table, ellipses = printed(report, "Side"), found.table("ELLIPSES")
    place = dict(zip(found["name"], zip(found["easting"], found["northing"], found["height"])))
    ends = [side.split(" → ") for side in table["Side"]]
    east, north, up = np.array([np.subtract(place[b], place[a]) for a, b in ends]).T
    close(figures(table["Grid bearing"]), np.arctan2(east, north) / np.pi * 200 % 400, 0.51e-5)
    close(figures(table["Grid (m)"]), np.hypot(east, north), 0.51e-4)
    close(figures(table["ΔH (m)"]), up, 0.51e-4)

    relative = list(zip(ellipses["station_a"], ellipses["station_b"]))
    rows = [relative.index(tuple(pair)) for pair in ends]
    assert len(rows) == ellipses["kind"].count("relative")
    a, ground = ellipses["semi_major"][rows], figures(table["Ground (m)"])
    limit = job["TOLERANCE_MM"] + 6e-3 * ground
    close(figures(table["a 95 %"]), a, 0.05)
    close(figures(table["Limit"]), limit, 0.05)
    ratio = np.array([int(re.sub(r"\D", "", cell[2:])) for cell in table["Relative"]])
    close(ratio / (1000 * ground / a), 0.995, 0.005)
    fails = (a > limit).tolist()
    assert 0 < sum(fails) < len(fails) and fails == sorted(fails, reverse=True)
    assert table["Verdict"] == ["fails" if each else "passes" for each in fails]
    assert [ellipses["status"][row] for row in rows] == ["fail" if f else "ok" for f in fails]
    assert ellipses["status"].count(None) == ellipses["kind"].count("absolute")
    tolerance = f"tolerance of {job['TOLERANCE_MM']} mm + 6 ppm: {sum(fails)}"
    worst = " – ".join(ends[np.argmax(a - limit)])
    assert found.warned(f"{tolerance} of {len(fails)}. The worst first: “{worst}”")
    assert tolerance in verdict(report)


def test_the_residuals_of_each_sight_are_those_of_the_layer(rounds):
    found, report, _ = rounds
    table, residuals = printed(report, "|w|"), found.table("RESIDUALS")
    v, w, lines, rows = residuals["residual"], residuals["w_test"], residuals["line"], {}
    for row, (a, b, kind) in enumerate(zip(*(residuals[f] for f in ("from", "to", "kind")))):
        rows.setdefault(f"{a} → {b}", defaultdict(list))[kind].append(row)
    assert table["Sight"] == list(rows)
    for kind, unit in ("direction", MGON), ("zenith", MGON), ("slope", 1):
        title, digit = (f"{kind} (mm)", 0.1) if unit == 1 else (f"{kind} (mgon)", 0.01)
        each = [v[sight[kind]] / unit for sight in rows.values()]
        close(figures(table[title]), list(map(np.mean, each)), 0.501 * digit)
        close(figures(table[f"{title} range"]), list(map(np.ptp, each)), 0.501 * digit)
        assert table["n"] == [str(len(values)) for values in each]
    every = [np.concatenate(list(sight.values())) for sight in rows.values()]
    close(figures(table["|w|"]), [np.abs(w[each]).max() for each in every], 0.05)
    assert table["Begins in"] == [f"line {lines[each].min():.0f}" for each in every]
    status = np.array(residuals["status"])
    unchecked = ["unchecked" * ("unchecked" in status[each]) for each in every]
    assert table.get("Verdict", [""] * len(every)) == unchecked

    whole, in_mm = printed(report, "MDB"), np.array(residuals["kind"]) == "slope"
    for title, field in ("v", "residual"), ("σ", "sigma"), ("MDB", "mdb"):
        close(figures(whole[title]), residuals[field] / np.where(in_mm, 1, MGON), 0.0501)


def test_sigma0_by_kind_and_the_face_errors_are_those_of_the_log(rounds):
    found, report, _ = rounds
    table = printed(report, "σ₀")
    assert table["Kind of observation"] == ["direction", "zenith", "slope"]
    for kind, sigma0, count in zip(table["Kind of observation"], table["σ₀"], table["Number"]):
        assert found.said(f"σ₀ of {kind}: {sigma0}, from {count} observations.")
    close(figures(table["Redundancy"]).sum(), found.results["DOF"], 0.15)
    table = printed(report, "Pairs of faces")
    assert table["Error"] == ["Collimation error", "Index error"]
    for row, name in enumerate(table["Error"]):
        said = re.search(rf"{name}: (\S+)″ ± (\S+)″\D+(\d+)", "\n".join(found.log.infos))
        shown = [table[title][row] for title in ("Size", "Standard deviation")]
        close(figures(shown) * MGON, figures(said.groups()[:2]), 0.07)
        assert table["Pairs of faces"][row] == said[3]


def test_what_is_printed_fits_eight_pages(rounds):
    """A page holds 57 rows. The first page, the headings and the legends take two and a half."""
    *shown, whole = tables(rounds[1])
    assert sum(map(len, shown[1:])) < 5.5 * 57 and "MDB" in whole[0]
    assert re.search("<details><summary>.*MDB.*</details>", rounds[1].read_text("utf-8"), re.DOTALL)


def test_the_first_page(tmp_path):
    title = 'Lot "7" </style><b> & Co'
    job = {"TITLE": title, "SURVEYOR": "<i>A. Müller", "INSTRUMENT": "TS 4711"}
    found, report = reported(tmp_path, **SITE, **job, GEOID_HEIGHT=45.2)
    page, known = report.read_text("utf-8"), facts(report)
    assert page.count("</style>") == 1 and "<b>" not in page and "<i>" not in page
    assert words(report).startswith(f"{title} {title} Date")
    assert (known["Surveyor"], known["Instrument"]) == ("<i>A. Müller", "TS 4711")
    assert known["Input: Stations"].startswith("site_control.geojson;") and str(ROOT) not in page
    assert known["Input: Observations"].startswith("total_station_book.csv;")
    assert known["CRS"] == "EPSG:25832 – ETRS89 / UTM zone 32N"
    assert known["Geoid"] == "45.200 m above the ellipsoid"
    assert f"version={known['Software'].split()[-1]}\n" in (ROOT / "metadata.txt").read_text(
        "utf-8"
    )
    assert f"worse than assumed (σ₀ = {found.results['SIGMA0']:.3f}," in verdict(report)
    assert f"in the result: {found.results['OUTLIER_COUNT']}; see the warnings" in verdict(report)
    order = "<h2>Verdict", "Outlier: slope N2 → N3", "<svg", "Signature", "<h2>Coordinates"
    assert sorted(order, key=page.index) == list(order)
    assert set(found.table("ELLIPSES")["status"]) == {None} and "Limit" not in page


@pytest.mark.parametrize(
    ("more", "first"),
    [
        ({}, "The global test passes"),
        ({"SIGMA_ZENITH": 50, "SIGMA_DIRECTION": 30}, "The observations fit better than assumed"),
    ],
)
def test_a_clean_survey_does_not_fail(tmp_path, more, first):
    _, report = reported(tmp_path, **SITE, **more, EXCLUDE="18 slope", TOLERANCE_PPM=100)
    sentences = verdict(report).split(". ")
    assert sentences[0].startswith(first) and "fail" not in words(report).replace("that fail", "")
    assert sentences[1:] == [
        "No outlier was found; readings that the user excluded: 1; all sides meet the tolerance "
        "of 0 mm + 100 ppm."
    ]


def utm(latitude, longitude):
    """Scale and convergence in zone 32, by the series of the textbooks."""
    sin, cos = np.sin(np.radians(latitude)), np.cos(np.radians(latitude))
    eta, turn = 0.0067394968 * cos**2, np.radians(longitude - 9)
    x = (turn * cos) ** 2
    scale = 0.9996 * (1 + x / 2 * (1 + eta) + x**2 / 24 * (5 - 4 * (sin / cos) ** 2))
    return scale, np.degrees(turn * sin * (1 + x / 3 * (1 + 3 * eta + 2 * eta**2)))


def test_scales_ground_distances_and_orientation_far_from_the_meridian_and_high_up(tmp_path):
    ends = {"from": ["A"] * 2, "to": ["P", "Q"]}
    book = layer(
        **ends,
        direction=[10.0, 100.0],
        azimuth=[40.0, None],
        hdist=[900.0, 2000.0],
        dh=[300.0, -100.0],
        hi=[1.55] * 2,
        ht=[1.55] * 2,
    )
    known = layer(name=["A"], easting=[690000.0], northing=[5200000.0], height=[2000.0])
    job = {"STATIONS": known, "STATIONS_CRS": "EPSG:25832", "OBSERVATIONS": book}
    found, report = reported(tmp_path, **job, GEOID_HEIGHT=50, NORTH=0)
    scale, convergence = utm(found["latitude"], found["longitude"])
    table, radius = printed(report, "Convergence"), 6379500  # Gauss's, at 46.9°
    close(figures(table["Grid scale factor"]), scale, 1e-8)
    close(figures(table["Convergence"]), convergence, 1e-5)
    height = radius / (radius + np.array([2050, 2350, 1950]))
    close(figures(table["Height factor"]), height, 2e-8)
    close(figures(table["Combined factor"]), scale * height, 3e-8)
    close(figures(printed(report, "Side")["Ground (m)"]), [900, 2000], 1e-4)
    setups = printed(report, "Orientation")
    close(figures(setups["Orientation"]), 30 - convergence[0], 1e-5)
    assert (setups["Instrument height (m)"], setups["Directions"]) == (["1.550"], ["2"])
    text = words(report)
    assert "Azimuths count from geodetic north" in text and "distances are on the ground" in text

    found, report = reported(tmp_path, **job, NORTH=1, HDIST_KIND=1, REPORT_ANGLES=2)
    sides, text = printed(report, "Side"), words(report)
    assert (sides["Grid bearing"][0], sides["Grid (m)"]) == (
        "40°00′00.0″",
        ["900.0000", "2000.0000"],
    )
    assert "Azimuths count from grid north" in text and "distances are in the grid" in text

    known = layer(name=["A"], longitude=[11.5], latitude=[46.9], height=[2000.0])
    found, report = reported(tmp_path, STATIONS=known, STATIONS_CRS="EPSG:4258", OBSERVATIONS=book)
    line = Geod(ellps="GRS80").inv(11.5, 46.9, found["longitude"][1], found["latitude"][1])
    sides = printed(report, "Side")
    close([figures(sides[title])[0] for title in ("Azimuth", "Ellipsoid (m)")], line[::2], 1e-4)
    assert "Convergence" not in words(report)


def test_ground_distances_in_a_site_grid_and_in_feet(tmp_path):
    ends = {"from": ["A"] * 2, "to": ["P", "Q"], "azimuth": [0.0, 90.0]}
    book = layer(**ends, hdist=[900.0, 2000.0], dh=[900.0, -300.0])
    known = layer(name=["A"], easting=[1e6], northing=[2e5], height=[700.0])
    sides = printed(reported(tmp_path, STATIONS=known, OBSERVATIONS=book)[1], "Side")
    close(figures(sides["Ground (m)"]), [900, 2000], 1e-4)
    # The grid is true at 900 m, and the sides lie at 1150 m and 550 m.
    close(figures(sides["Grid (m)"]), [900 * (1 - 250 / 6372e3), 2000 * (1 + 350 / 6372e3)], 1e-4)
    for surface in 0, 1:
        job = {"STATIONS_CRS": "EPSG:2263", "SURFACE": surface}
        found, report = reported(tmp_path, STATIONS=known, OBSERVATIONS=book, **job)
        feet = np.hypot(found["easting"][1:] - 1e6, found["northing"][1:] - 2e5)
        close(figures(printed(report, "Side")["Grid (m)"]), feet * 1200 / 3937, 1e-4)


def test_levelling_leaves_the_positions_blank(tmp_path):
    known = layer(
        name=["A", "P"],
        easting=[123.0, 456.0],
        northing=[0.0, 0.0],
        height=[10.0, None],
        role=["fixed", "new"],
    )
    lines = layer(**{"from": ["A"] * 2}, to=["P"] * 2, dh=[1.003, 0.997], sd=[2.0, 2.0])
    found, report = reported(tmp_path, STATIONS=known, LEVELLING=lines, TOLERANCE_MM=5)
    assert found["easting"].tolist() == [123, 456] and found.warned("(TOLERANCE_MM) has no effect")
    # The mean has a standard deviation of 3 mm, and Student's t is 12.706.
    assert printed(report, "σH") == {
        "Station": ["A", "P"],
        "Role": ["fixed", "new"],
        "Height (m)": ["10.0000", "11.0000"],
        "σH": ["0.0", "3.0"],
        "H 95 %": ["0.0", "38.1"],
    }
    assert printed(report, "Side") == {
        "Side": ["A → P"],
        "ΔH (m)": ["+1.0000"],
        "ΔH 95 %": ["38.1"],
    }
    assert printed(report, "|w|")["dh (mm) range"] == ["6.0"]


def test_each_vector_has_its_residuals_east_north_and_up(tmp_path):
    """At 0° N 0° E, y points east, z north and x up."""
    vectors = {"dx": [0.009, -0.009], "dy": [100.002, 99.998], "dz": [49.995, 50.005]}
    _, report = reported(
        tmp_path,
        STATIONS=layer(name=["A"], longitude=[0.0], latitude=[0.0], height=[0.0]),
        STATIONS_CRS="EPSG:4326",
        VECTORS=layer(**{"from": ["A"] * 2}, to=["P"] * 2, **vectors),
    )
    table = printed(report, "|w|")
    assert table["Source"] == ["feature 1", "feature 2"]
    assert [table[f"vector, {axis} (mm)"] for axis in ("east", "north", "up")] == [
        ["−2.0", "+2.0"],
        ["+5.0", "−5.0"],
        ["−9.0", "+9.0"],
    ]


def test_an_outlier_of_a_survey_in_gon_is_told_in_mgon(tmp_path):
    book = {"from": ["A"] * 9, "to": ["P"] * 9, "hdist": [100.0] * 9}
    book = layer(**book, azimuth=[50.02] + [50.0] * 8)
    known = layer(name=["A"], easting=[0.0], northing=[0.0])
    _, report = reported(tmp_path, STATIONS=known, OBSERVATIONS=book, ANGLE_FORMAT=1, CENTERING=0)
    table = printed(report, "Estimated error")
    row = [table[title][0] for title in ("Observed", "v", "Estimated error", "Verdict")]
    assert row == ["50.02000ᵍ", "−17.78 mgon", "+20.00 mgon", "outlier"]
    assert "wrong by about +20.00 mgon, or 31.4 mm at the target" in words(report)


def test_of_many_stations_the_scale_is_given_for_the_outermost(tmp_path):
    names = [f"P{number}" for number in range(20)]
    shots = {"azimuth": np.arange(20) * 18.0, "hdist": [100.0] * 20, "dh": [0.0] * 20}
    shots["dh"][2:4] = 5.0, -5.0
    known = layer(name=["A"], easting=[690000.0], northing=[5200000.0], height=[0.0])
    book = layer(**{"from": ["A"] * 20}, to=names, **shots)
    _, report = reported(tmp_path, STATIONS=known, STATIONS_CRS="EPSG:25832", OBSERVATIONS=book)
    assert printed(report, "Convergence")["Station"] == ["A", "P0", "P2", "P3", "P5", "P10", "P15"]
    assert "so without residuals (azimuth; hdist): 20." in words(report)


def test_what_is_excluded_does_not_count_in_its_sight(tmp_path):
    book = layer(**{"from": ["A"] * 3}, to=["P"] * 3, dh=[1.002, 0.998, 1.3], sd=[2.0] * 3)
    known = layer(name=["A"], height=[0.0])
    _, report = reported(tmp_path, STATIONS=known, LEVELLING=book, EXCLUDE="3")
    table = printed(report, "|w|")
    assert (table["n"], table["dh (mm)"], table["dh (mm) range"]) == (["2"], ["+0.0"], ["4.0"])
    assert printed(report, "Estimated error")["Estimated error"] == ["+300.0 mm"]
