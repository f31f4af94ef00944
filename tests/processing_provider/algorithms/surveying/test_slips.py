"""The slips of a real job, one at a time, in a simulated connecting traverse on a plane."""

import csv
import math

import pytest

from classical_geodesy.core import Observations, Options, Stations, adjust_network
from support.runs import Log, close, refusal, run

FOOT = 1200 / 3937
MARKS = {
    "A": (1000, 5000, 812.3),
    "B": (850, 5260, 830.1),
    "C": (1700, 5260, 850.7),
    "D": (1820, 5520, 870.0),
    "T1": (1180, 5040, 820.5),
    "T2": (1430, 5170, 841.2),
    "P": (1210, 5080, 821.0),
}
SIGHTS = ["A B", "A T1", "T1 A", "T1 T2", "T1 P", "T2 T1", "T2 C", "C T2", "C D"]  # from line 2
HI, HT = 1.55, 1.8


def sight(station, target):
    east, north, up = (b - a for a, b in zip(MARKS[station], MARKS[target]))
    level, up = math.hypot(east, north), up + HT - HI
    return {
        "from": station,
        "to": target,
        "direction": (math.degrees(math.atan2(east, north)) - 70) % 360,
        "zenith": math.degrees(math.atan2(level, up)),
        "slope": math.hypot(level, up),
        "hi": HI,
        "ht": HT,
    }


BOOK = [sight(*ends.split()) for ends in SIGHTS]
KNOWN = [dict(zip(("name", "easting", "northing", "height"), (n, *MARKS[n]))) for n in "ABCD"]


def changed(rows, index, **cells):
    return [{**row, **cells} if number == index else row for number, row in enumerate(rows)]


def scaled(rows, factor, *columns, unit=""):
    return [
        dict((c + unit, v * factor) if c in columns else (c, v) for c, v in row.items())
        for row in rows
    ]


@pytest.fixture
def job(tmp_path):
    def written(name, rows):
        with open(tmp_path / name, "w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
        return str(tmp_path / name)

    return lambda known=KNOWN, book=BOOK, **more: {
        "STATIONS": written("known.csv", known),
        "OBSERVATIONS": written("book.csv", book),
        "SURFACE": 1,
        **more,
    }


@pytest.fixture
def adjust(job):
    return lambda *tables, **more: run("adjustnetwork", **job(*tables, **more))


def place(found, name):
    return [found[field][found["name"].index(name)] for field in ("easting", "northing", "height")]


def test_a_sound_job_has_no_warning(adjust):
    found = adjust()
    close(place(found, "P"), MARKS["P"], 1e-6)
    assert found.log.warnings == []


@pytest.mark.parametrize(
    ("row", "name", "pair"), [(3, "T 2", "“T 2” = “T2”"), (0, "BB", "“B” = “BB”")]
)
def test_a_misspelt_name_is_found_by_its_place(adjust, row, name, pair):
    found = adjust(KNOWN, changed(BOOK, row, to=name))
    assert found.warned(pair) and found.results["OUTLIER_COUNT"] == 0


def test_a_detail_shot_twice_and_a_point_above_a_mark_are_no_twins(adjust):
    again, above = {**BOOK[4], "to": "Q"}, {**BOOK[3], "to": "top", "ht": HT - 1}
    assert adjust(KNOWN, [*BOOK, again, above]).log.warnings == []


def test_listed_stations_that_are_never_named_are_told_even_before_a_refusal(job):
    log = Log()
    message = refusal("adjustnetwork", log=log, **job(KNOWN, changed(BOOK[:5], 0, to="BB")))
    assert "rotation" in message and any("left out: “B”, “C”, “D”" in text for text in log.infos)


def test_another_spelling_is_told(adjust):
    assert adjust(KNOWN, changed(BOOK, 0, to="b")).said("“b” are read as “B”")


def test_a_forgotten_target_height_is_told_though_nothing_checks_it(adjust):
    found = adjust(KNOWN, changed(BOOK, 4, ht=None))
    assert found.warned("(TARGET_HEIGHT_FIELD) is missing, and is taken as 0, in line 6.")
    close(place(found, "P")[2], MARKS["P"][2] + HT, 1e-6)
    backsight = changed(BOOK, 0, zenith=None, slope=None, ht=None)
    assert adjust(KNOWN, backsight).log.warnings == []


def test_a_wrong_target_height_shows_as_a_length(adjust):
    found = adjust(KNOWN, changed(BOOK, 3, ht=HT - 0.5))
    worst = next(text for text in found.log.warnings if text.startswith("Outlier:"))
    assert "zenith T1 → T2" in worst and worst.endswith("mm at the target (line 5)")
    close(float(worst.split(", or ")[1].split()[0]), 500, 5)


@pytest.mark.parametrize(
    ("known", "book", "words"),
    [
        (KNOWN, scaled(BOOK, 1 / FOOT, "slope", "hi", "ht"), "3.281 times"),
        (scaled(KNOWN, 1 / FOOT, "easting", "northing", "height"), BOOK, "0.305 times"),
        (scaled(KNOWN, 0.9996, "easting", "northing"), BOOK, "+400 ppm"),
        (
            [{**k, "easting": k["northing"], "northing": k["easting"]} for k in KNOWN],
            BOOK,
            "mirror",
        ),
        (changed(KNOWN, 2, easting=1700.12, northing=5260.16), BOOK, "“C”, which lies 0.200 m"),
        (changed(KNOWN, 0, height=812.1), BOOK, "“A”, which is wrong by -0.200 m"),
        (scaled(KNOWN, 0, "height"), BOOK, "All stations have the height 0"),
    ],
)
def test_the_first_warning_names_the_cause(adjust, known, book, words):
    assert words in adjust(known, book).log.warnings[0]


@pytest.mark.parametrize("column", ["direction", "zenith", "slope"])
def test_a_blunder_on_the_way_is_not_blamed_on_the_known_stations(adjust, column):
    found = adjust(KNOWN, changed(BOOK, 3, **{column: BOOK[3][column] + 0.1}))
    assert "global test fails" in " ".join(found.log.warnings)
    assert not any(
        map(
            found.warned,
            ("observations, except", "distances differ by", "mirror image", "times those"),
        )
    )


def test_a_map_grid_without_its_crs(adjust):
    known = [
        {**k, "easting": k["easting"] + 499_000, "northing": k["northing"] + 5e6} for k in KNOWN
    ]
    assert adjust(known, SURFACE=0).warned("look like those of a map grid")
    assert not adjust(known).warned("map grid") and not adjust(SURFACE=0).warned("map grid")
    # On the central meridian, 841 m up: 1 / 0.9996 and 1 + 841 / 6 381 000, here against the plane.
    found = adjust(known, SURFACE=0, STATIONS_CRS="EPSG:25832")
    ppm = next(text for text in found.log.warnings if "distances differ by" in text).split(" ppm")[
        0
    ]
    close(float(ppm.split()[-1]), -400 - 132, 3)


def test_the_wrong_angle_format_is_refused_by_reciprocal_zenith_angles(job):
    assert "add up to 180" in refusal("adjustnetwork", **job(ANGLE_FORMAT=1))
    in_gon = scaled(BOOK[1:3], 1 / 0.9, "direction", "zenith")
    assert "add up to 200" in refusal("adjustnetwork", **job(KNOWN, in_gon))


def test_one_way_zenith_angles_in_the_wrong_format_or_from_the_horizon(adjust):
    polar = [sight("A", target) for target in ("B", "C", "D", "P")]
    assert adjust(KNOWN[:2], polar, ANGLE_FORMAT=1).warned("lie near 90")
    raised = [{**row, "zenith": 90 - row["zenith"]} for row in polar]
    assert adjust(KNOWN[:2], raised).warned("not from the horizon")


def test_coordinates_follow_the_unit_in_their_titles(adjust):
    in_feet = scaled(KNOWN, 1 / FOOT, "easting", "northing", "height", unit=" [usft]")
    close(place(adjust(in_feet), "P"), MARKS["P"], 1e-6)
    found = adjust(scaled(KNOWN, 1, "easting", "northing", unit=" [m]"), STATIONS_CRS="EPSG:2232")
    close(place(found, "P"), [1210 / FOOT, 5080 / FOOT, 821], 1e-6)
    in_its_feet = scaled(KNOWN, 1 / FOOT, "easting", "northing", unit=" [ft]")
    close(place(adjust(in_its_feet, STATIONS_CRS="EPSG:2232"), "P"), place(found, "P"), 1e-6)
    assert found.warned("read in metres, though the job has another unit too: “slope”, “hi”")


def test_units_that_are_forgotten_or_unknown(adjust):
    found = adjust(KNOWN, scaled(BOOK, 1 / FOOT, "slope", unit=" [usft]"))
    assert found.warned("another unit too: “hi”, “ht”, “height”.")
    assert adjust(KNOWN, scaled(BOOK, 1, "slope", unit=" [rod]")).warned(
        "“rod” is not a known unit"
    )


def test_longitudes_are_degrees_though_the_book_is_in_gon(job):
    known = [{"name": "A", "latitude": 47.5, "longitude": 11.2}]
    book = [{"from": "A", "to": "P", "azimuth": 200, "hdist": 111.18}]
    given = job(known, book, SURFACE=0, ANGLE_FORMAT=1)
    found = run("adjustnetwork", **given, STATIONS_CRS="EPSG:4258")
    close(found.out.xy[:, 1], [11.2, 47.499], 1e-7)  # A degree of latitude has 111.18 km there.
    assert "CRS in degrees" in refusal("adjustnetwork", **given, STATIONS_CRS="EPSG:25832")


def test_the_report_leads_back_to_the_book_and_warns_before_its_long_tables(adjust, tmp_path):
    first = {**BOOK[0], "slope": BOOK[0]["slope"] + 0.06}
    second = {**first, "direction": first["direction"] - 180, "zenith": 360 - first["zenith"]}
    book = scaled([first, second, *changed(BOOK, 4, ht=None)[1:]], 1 / 0.9, "direction", "zenith")
    adjust(KNOWN, book, ANGLE_FORMAT=1, REPORT=str(tmp_path / "report.html"))
    page = (tmp_path / "report.html").read_text("utf-8")
    assert f"<td>lines 2, 3</td><td>zenith</td><td>{book[0]['zenith']:.5f}ᵍ</td>" in page
    assert page.count("Outlier: slope A → B") == 1 and "+60.0 mm (lines 2, 3)" in page
    assert page.index("is missing") < page.index("<h2>Coordinates") and "levelling" not in page


def test_a_crowded_sketch_keeps_the_known_stations(adjust, tmp_path):
    details = [{**BOOK[4], "to": f"d{n}", "direction": 3 * n} for n in range(100)]
    adjust(KNOWN, [*BOOK, *details], REPORT=str(tmp_path / "report.html"))
    page = (tmp_path / "report.html").read_text("utf-8")
    assert page.count('class="known"') == 4 and ">T2</text>" in page and ">d7</text>" not in page


def test_a_second_set_up_gets_a_set_of_its_own(adjust):
    again = [{**row, "direction": (row["direction"] + 33) % 360} for row in BOOK[2:4]]
    found = adjust(KNOWN, [*BOOK, *again])
    assert found.said("A new set begins at “T1” in line 11") and found.log.warnings == []
    numbered = [{**row, "set": 1 + (n >= len(BOOK))} for n, row in enumerate([*BOOK, *again])]
    second_face = {**numbered[2], "direction": BOOK[2]["direction"] - 180.002}
    second_face["zenith"] = 360 - BOOK[2]["zenith"]
    assert adjust(KNOWN, [*numbered, second_face]).log.warnings == []


def test_packed_angles_that_are_read_as_degrees(adjust):
    def packed(degrees):
        tenths = round(degrees * 36_000)
        return f"{tenths // 36_000}.{tenths // 600 % 60:02}{tenths % 600:03}"

    book = [{**row, **{c: packed(row[c]) for c in ("direction", "zenith")}} for row in BOOK]
    assert "DDD.MMSS" in adjust(KNOWN, book).log.warnings[0]
    close(place(adjust(KNOWN, book, ANGLE_FORMAT=2), "P"), MARKS["P"], 1e-4)


def test_a_refusal_names_the_rows_that_were_rejected_before(job):
    message = refusal("adjustnetwork", **job(KNOWN, changed(BOOK[:5], 0, direction="l2.5")))
    assert "rotation" in message and "line 2" in message and "“l2.5”" in message


def test_sd_may_be_meant_as_the_slope_distance(adjust):
    book = [{c.replace("slope", "SD"): v for c, v in row.items()} for row in BOOK]
    assert adjust(KNOWN, book).warned("“SD” is read as a standard deviation")
    assert adjust(KNOWN, book, DISTANCE_FIELD="SD").log.warnings == []


def test_the_global_test_fails_where_much_had_to_be_excluded(adjust):
    found = adjust(KNOWN, scaled(BOOK, 1 / FOOT, "slope"))
    assert found.results["GLOBAL_TEST"] == 0 and found.warned("too many observations")
    assert not found.warned("could as well")


def test_a_sight_read_twice_is_not_its_own_rival(adjust):
    found = adjust(KNOWN, [*BOOK, {**BOOK[4], "zenith": BOOK[4]["zenith"] + 0.1}])
    assert found.warned("could as well lie in the other reading")


@pytest.mark.parametrize(
    ("known", "book"),
    [
        (changed(KNOWN, 2, easting=1700.12, northing=5260.16), BOOK),
        (KNOWN, changed(BOOK, 3, to="T 2")),
        (KNOWN, changed(BOOK, 4, ht=None)),
        (KNOWN, changed(BOOK, 3, slope=BOOK[3]["slope"] + 0.09)),
    ],
)
def test_a_script_gets_the_warnings_of_the_algorithm(adjust, known, book):
    def columns(rows):
        return [[math.nan if row[key] is None else row[key] for row in rows] for key in rows[0]]

    station, target, *numbers = columns(book)
    observed = Observations(
        station,
        target,
        **dict(zip(list(book[0])[2:], numbers)),
        cite=lambda rows: f"line {rows[0] + 2}",
    )
    found = adjust_network(Stations(*columns(known)), observed, Options(flat=True))
    assert found.warnings and found.warnings == adjust(known, book).log.warnings
