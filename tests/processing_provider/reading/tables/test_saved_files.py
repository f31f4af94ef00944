"""Whole jobs on files and layers as people have them."""

import csv
import json
import random

import numpy as np
import pytest
from osgeo import ogr
from pyproj import Geod
from qgis.core import QgsProcessingException, QgsProperty, QgsVectorLayer

from support import outside
from support.outside import BESSEL
from support.runs import Table, assert_reasons, close, example, layer, points, refusal, run
from support.saved_tables import damaged, saved_book

LIST, XY = {"SYSTEM": 20}, {"NORTHING_FIELD": "x", "EASTING_FIELD": "y"}
ROWS = "101,3002.29,-6832.59\n102,9533.13,-8154.91\n"
ALIGNED = "  101   3002.29  -6832.59\n  102   9533.13  -8154.91\n"


def saved(path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return str(path)


def saved_table(path, rows):
    if path.suffix == ".csv":
        return saved(path, "".join(",".join(map(str, row)) + "\n" for row in rows))
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    sheet = book.CreateLayer("sheet", geom_type=ogr.wkbNone)
    for title, cell in zip(*rows[:2]):
        sheet.CreateField(
            ogr.FieldDefn(title, ogr.OFTString if isinstance(cell, str) else ogr.OFTReal)
        )
    for row in rows[1:]:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for column, cell in enumerate(row):
            if cell != "":
                feature.SetField(column, cell)
        sheet.CreateFeature(feature)
    del feature, sheet, book
    return str(path)


def as_text_layer(path, options=""):
    return QgsVectorLayer(f"file://{path}?type=csv&geomType=none{options}", "list", "delimitedtext")


def assert_placed(out):
    origin = (52.41864827777778, 13.62720366666667)
    x, y = [3002.29, 9533.13], [-6832.59, -8154.91]
    latitude, longitude, _, _ = outside.cassini(BESSEL, origin, y, x, reverse=True)
    close(out.xy, [longitude, latitude], 1e-11)


@pytest.mark.parametrize("suffix", ["asc", "dat", "xyz", "pts", "koo", "TXT", "pkt", "csv"])
def test_any_text_suffix(tmp_path, suffix):
    path = saved(tmp_path / f"list.{suffix}", ALIGNED)
    assert_placed(
        run("fromsoldner", path, NORTHING_FIELD="field_2", EASTING_FIELD="field_3", **LIST).out
    )


@pytest.mark.parametrize("name", ["list.xyz", "list.csv"])
def test_gdal_keeps_quiet(tmp_path, command_line, name):
    path = saved(tmp_path / name, "Liste\n\nNr  northing   easting\n" + ALIGNED)
    done = command_line.run("geodesy:fromsoldner", INPUT=path, OUTPUT=tmp_path / "o.gpkg", **LIST)
    assert done.returncode == 0 and "ERROR" not in done.stdout + done.stderr, done.stderr
    assert_placed(Table(str(tmp_path / "o.gpkg")))


@pytest.mark.parametrize(
    "opened", [lambda path: QgsVectorLayer(path, "list", "ogr"), as_text_layer]
)
@pytest.mark.parametrize("text", [ROWS, "List of Ahorn,,\n,,\nNr,x,y\n" + ROWS, "a,b,b\n" + ROWS])
def test_the_names_that_the_dialog_offers(tmp_path, opened, text):
    shown = opened(saved(tmp_path / "list.csv", text.replace("a,b,b", "a,a,a")))
    _, north, east = shown.fields().names()
    assert_placed(run("fromsoldner", shown, NORTHING_FIELD=north, EASTING_FIELD=east, **LIST).out)


def test_the_names_that_qgis_makes_of_spaces(tmp_path):
    shown = QgsVectorLayer(saved(tmp_path / "list.csv", ALIGNED), "list", "ogr")
    names = dict(zip(map(str, next(shown.getFeatures()).attributes()), shown.fields().names()))
    fields = {"NORTHING_FIELD": names["3002.29"], "EASTING_FIELD": names["-6832.59"]}
    assert_placed(run("fromsoldner", shown, **fields, **LIST).out)


@pytest.mark.parametrize("north, east", [("x", "y"), ("Nr", "x")])
def test_fields_chosen_by_their_titles_or_by_the_values_that_qgis_shows(tmp_path, north, east):
    path = saved(tmp_path / "list.txt", "Pkt Nr        x         y\n" + ALIGNED)
    shown = as_text_layer(path, "&delimiter=%20&skipEmptyFields=Yes")
    assert shown.fields().names() == ["Pkt", "Nr", "x", "y"]
    assert_placed(run("fromsoldner", shown, NORTHING_FIELD=north, EASTING_FIELD=east, **LIST).out)


def test_a_text_layer_keeps_its_types_unless_qgis_garbles_it(tmp_path):
    clean = run(
        "fromsoldner", as_text_layer(saved(tmp_path / "a.csv", "Nr,x,y\n" + ROWS)), **XY, **LIST
    )
    assert list(clean["x"]) == [3002.29, 9533.13]
    text = "Nr,x,y,code\n" + ROWS.replace("\n", ',"X" ON ROCK\n', 1)
    assert_placed(
        run("fromsoldner", as_text_layer(saved(tmp_path / "b.csv", text)), **XY, **LIST).out
    )
    commas = as_text_layer(saved(tmp_path / "c.csv", "Nr,x,y,h,note\n" + ROWS.replace(".", ",")))
    assert "decimal comma" in refusal("fromsoldner", commas, **XY, **LIST)


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_sheet_with_units_comments_and_a_total(tmp_path, suffix):
    rows = ["Nr,x,y", ",m,m", "# old,,", *ROWS.split(), "#103,1.5,2.5", "Summe,12535.42,-14987.50"]
    path = saved_table(tmp_path / f"list.{suffix}", [row.split(",") for row in rows])
    found = run("fromsoldner", path, **XY, **LIST)
    assert_placed(found.out)
    assert found.said("skipped: 3")
    assert_reasons(found, "commented out")


def test_encoding(tmp_path):
    path = saved(tmp_path / "list.csv", "Nr,x,y\nPlzeň,1.5,2.5\n".encode("cp1250"))
    assert run("fromsoldner", path, **XY, **LIST).warned("read as windows-1252")
    chosen = run("fromsoldner", path, ENCODING="Windows-1250", **XY, **LIST)
    assert chosen["Nr"] == ["Plzeň"] and not chosen.warned("ENCODING")
    on_layer = run("fromsoldner", as_text_layer(path, "&encoding=windows-1250"), **XY, **LIST)
    assert on_layer["Nr"] == ["Plzeň"]
    unused = run("fromsoldner", layer(x=[1.0], y=[2.0]), ENCODING="cp850", **XY, **LIST)
    assert unused.warned("(ENCODING) has no effect")


def test_a_name_like_a_formula_comes_back(tmp_path):
    names, output = ["=1+1", "'=2", "-12.5"], str(tmp_path / "out.csv")
    run("fromsoldner", layer(Nr=names, x=[1.5] * 3, y=[2.5] * 3), OUTPUT=output, **XY, **LIST)
    filtered = QgsVectorLayer(output, "out", "ogr")
    assert filtered.setSubsetString("\"x\" <> ''")
    for source in (output, filtered):
        assert run("fromsoldner", source, **XY, **LIST)["Nr"] == names


def book():
    """The example's pointings: from, to, set, degrees, minutes and seconds."""
    with open(example("observations"), encoding="utf-8") as file:
        rows = list(csv.reader(file))[1:]
    marks = str.maketrans("°′″", "   ")
    return [[*row[:3], *map(float, row[3].translate(marks).split())] for row in rows]


def closures(observations, **parameters):
    inputs = {"STATIONS": example("stations"), "OBSERVATIONS": observations}
    return run("networkclosures", **inputs, SET_FIELD="set", **parameters)


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
@pytest.mark.parametrize(
    "ditto, parts", [("", ["min", "sec"]), ('"', ["'", "''"]), ("〃", ["", ""])]
)
def test_a_book_with_dittos_and_three_columns(tmp_path, suffix, ditto, parts):
    rows = book()
    for above, row in zip(book(), rows[1:]):
        row[0], row[2] = (ditto if row[c] == above[c] else row[c] for c in (0, 2))
    if suffix != "csv" and not parts[0]:
        parts = ["Field5", "Field6"]  # as GDAL names the cells under a merged title
    path = saved_table(tmp_path / f"book.{suffix}", [["from", "to", "set", "deg", *parts], *rows])
    found, clean = closures(path, DIRECTION_FIELD="deg"), closures(example("observations"))
    close(found["misclosure"], clean["misclosure"], 1e-6)
    assert found.results["REJECTED_COUNT"] == 0 and found.said("read as one angle")


@pytest.mark.parametrize("seed", range(40))
def test_a_book_in_any_mix_closes_alike(tmp_path, clean_closures, seed):
    content, direction = saved_book(seed, book())
    if isinstance(content, bytes):
        path = saved(tmp_path / "book.txt", content)
    else:
        path = saved_table(tmp_path / f"book.{['xlsx', 'ods'][seed % 2]}", content)
    found = closures(path, DIRECTION_FIELD=direction)
    close(found["misclosure"], clean_closures, 1e-6)
    assert not found.reasons


@pytest.fixture(scope="module")
def clean_closures():
    return closures(example("observations"))["misclosure"]


def test_dittos_in_any_column_of_a_book(tmp_path):
    with open(example("total_station_book"), encoding="utf-8") as file:
        clean = list(csv.reader(file))
    rows = [['"' if a == b else b for a, b in zip(*pair)] for pair in zip(clean, clean[1:])]
    assert any(row[3] == '"' for row in rows)  # the target's height
    books = saved_table(tmp_path / "book.csv", [clean[0], *rows]), example("total_station_book")
    found, meant = (
        run("adjustnetwork", STATIONS=example("site_control"), OBSERVATIONS=path) for path in books
    )
    close(found["height"], meant["height"], 1e-9)


def test_a_damaged_book_raises_nothing_but_our_error(tmp_path):
    dice, results = random.Random(3), 0
    for seed in range(60):
        content, direction = saved_book(seed, book()[:30])
        if isinstance(content, bytes):
            (path := tmp_path / f"{seed}.csv").write_bytes(damaged(content, dice))
            source = dice.choice([str, as_text_layer])(path)
            try:
                results += bool(closures(source, DIRECTION_FIELD=direction).results)
            except QgsProcessingException as error:
                assert "Traceback" not in str(error) and "Unexpected" not in str(error), seed
    assert results > 10


def test_a_station_as_the_heading_of_its_rows(tmp_path):
    rows, station = [["from", "to", "set", "direction", "m", "s"]], None
    for row in book():
        rows += [[row[0]]] * (row[0] != station) + [["", *row[1:]]]
        station = row[0]
    found = closures(saved_table(tmp_path / "book.csv", rows))
    close(found["misclosure"], closures(example("observations"))["misclosure"], 1e-6)
    assert found.results["REJECTED_COUNT"] == 0


def test_one_blank_among_written_stations_is_an_omission(tmp_path):
    rows = [["from", "to", "set", "direction", "m", "s"], *book()]
    rows[2][0] = ""
    assert_reasons(closures(saved_table(tmp_path / "book.csv", rows)), "“from” has no value")


def test_no_triangle_is_warned_of(tmp_path):
    rows = [["from", "to", "set", "direction", "m", "s"], *book()[:2]]
    assert closures(saved_table(tmp_path / "book.csv", rows)).warned("No triangle")


def azimuths(table, **parameters):
    count = len(next(iter(table.values())))
    source = points([9] * count, [50] * count, **table)
    found = run("geodesicdirect", source, AZIMUTH_FIELD="a", DISTANCE=1000, **parameters)
    ends = [found.out.vertices(row)[-1, :2] for row in range(count)]
    return found, np.array([Geod(ellps="bessel").inv(9, 50, *end)[0] for end in ends])


def test_three_columns_for_any_angle():
    close(
        azimuths({"a": [0, 10], "a_min": [-30, 15], "a_sec": [0.0, 36.0]})[1] % 360,
        [359.5, 10.26],
        1e-9,
    )
    close(azimuths({"a": [50], "c": [75], "cc": [80]})[1], [50.758 * 0.9], 1e-9)


@pytest.mark.parametrize("titles", ["a aM aS", "a primi secondi", "a мин сек", "a a_min1 a_sec1"])
def test_titles_of_minutes_and_seconds(titles):
    close(azimuths(dict(zip(titles.split(), ([10], [15], [36.0]))))[1], 10.26, 1e-9)


def test_metres_and_seconds_of_time_are_no_angle():
    close(azimuths({"a": [10], "length_m": [15], "time_s": [36.0]})[1], 10, 1e-9)
    close(azimuths({"a": [10], "time_min": [15]})[1], 10, 1e-9)


ROUTES = [
    "lat1,NS,lon1,EW,lat2,NS,lon2,EW\n51.5,N,0.125,W,33.75,S,151.25,E",
    "lat1,min,lon1,min,lat2,min,lon2,min\n51,30.0,-0,7.5,-33,45.0,151,15.0",
    "lat1,m,s,lon1,m,s,lat2,m,s,lon2,m,s\n51,30,0,0,-7,-30,-33,45,0,151,15,0",
    ",lat1,,,,lon1,,,,lat2,,,,lon2,,\nN,51,30,0,W,0,7,30,S,33,45,0,E,151,15,0",
]


@pytest.mark.parametrize("opened", [str, as_text_layer])
@pytest.mark.parametrize("text", ROUTES)
def test_minutes_and_hemispheres_beside_the_degrees(tmp_path, opened, text):
    line = run("geodesicsfromtable", opened(saved(tmp_path / "routes.csv", text))).out.vertices()
    close(line[[0, -1], :2], [[-0.125, 51.5], [151.25, -33.75]], 1e-9)


def test_a_column_that_may_be_the_hemisphere():
    table = layer(lat1=[5.5], size=["S"], lon1=[1.0], lat2=[2.0], lon2=[3.0])
    found = run("geodesicsfromtable", table)
    assert found.out.vertices()[0, 1] == 5.5 and found.warned("its hemisphere")


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_signs_in_a_column_of_their_own(tmp_path, suffix):
    rows = [["Nr", "x", "±", "y"], ["1", 3002.29, "-", 6832.59], ["2", 9533.13, "−", 8154.91]]
    assert_placed(run("fromsoldner", saved_table(tmp_path / f"l.{suffix}", rows), **XY, **LIST).out)


@pytest.mark.parametrize(
    "title, marks, west, is_doubtful",
    [("", "-+", True, False), ("", "--", False, True), ("code", "--", False, False)],
)
def test_dashes_that_may_be_signs(tmp_path, title, marks, west, is_doubtful):
    text = f"x,{title},y\n" + "".join(f"1.5,{mark},2500.5\n" for mark in marks)
    found = run("fromsoldner", saved(tmp_path / "list.csv", text), **XY, **LIST)
    assert (found["longitude"][0] < 13.627, found.warned("The dashes")) == (west, is_doubtful)


def test_a_text_layer_is_checked_to_its_end(tmp_path):
    text = "Nr,x,y,h,note\n" + "1,1.5,2.5,,\n" * 300 + "2,9533,13,8154,91\n"
    found = run("fromsoldner", as_text_layer(saved(tmp_path / "list.csv", text)), **XY, **LIST)
    assert_reasons(found, "Line 302 seems to have a decimal comma")


def test_a_text_layer_does_not_merge_names_that_look_like_numbers(tmp_path):
    routes = as_text_layer(saved(tmp_path / "routes.csv", "from,to\n1.1,2.5\n1.10,2.5\n"))
    places = points([1, 2, 3], [0, 0, 0], name=["1.1", "1.10", "2.5"])
    close(run("geodesicsfromtable", routes, PLACES=places).out.xy[0], [1, 2], 1e-9)


@pytest.mark.parametrize("header", ["", "from,to\n"])
def test_a_table_of_names_loses_no_first_row(tmp_path, header):
    routes = saved(tmp_path / "routes.csv", f"{header}A,C\nB,C\n")
    places = points([1, 2, 3], [0, 0, 0], name=list("ABC"))
    found = run(
        "geodesicsfromtable", routes, PLACES=places, FROM_FIELD="field_1", TO_FIELD="field_2"
    )
    assert found.out.xy[0].tolist() == [1, 2] and not found.reasons


def test_other_columns_are_not_taken_for_minutes():
    found, read = azimuths({"a": [10] * 5, "crew": [3] * 5, "wind": [4.5] * 5})
    close(read, 10, 1e-9)
    assert found.warned("call them min and sec")


def test_a_unit_that_contradicts_the_angle_format():
    assert azimuths({"a [gon]": [50.5]})[0].warned("in “gon”")
    assert not azimuths({"a [gon]": [50.5]}, ANGLE_FORMAT=1)[0].warned("in “gon”")


def test_a_geojson_of_collections_has_its_crs(tmp_path):
    parts = [{"type": "Point", "coordinates": [9, 50]}]
    shape = {"type": "GeometryCollection", "geometries": parts}
    features = [{"type": "Feature", "properties": {}, "geometry": shape}]
    path = saved(
        tmp_path / "a.geojson", json.dumps({"type": "FeatureCollection", "features": features})
    )
    assert run("gaussconformal", path, CENTRAL_MERIDIAN=9).said("WGS")


@pytest.mark.parametrize("text, cause", [("1 +* 2", "syntax error"), ('"nope" * 2', "nope")])
def test_a_broken_expression_is_named(text, cause):
    message = refusal("geodesiccircles", points([9], [50]), RADIUS=QgsProperty.fromExpression(text))
    assert "(RADIUS): the expression" in message and cause in message.partition("is not valid")[2]


def test_an_expression_that_fails_for_one_feature():
    source = points([9, 9], [50, 50], r=["5", "five"])
    found = run("geodesiccircles", source, RADIUS=QgsProperty.fromExpression('to_real("r")'))
    assert_reasons(found, "the expression fails")


@pytest.mark.parametrize("end", ["\n", ""])
def test_a_line_of_many_megabytes_is_refused(tmp_path, end):
    path = saved(tmp_path / "list.txt", "name,x,y\n" + ROWS + "1," * 5_000_000 + "1" + end)
    assert "a line of more than 10 MB" in refusal("fromsoldner", path, **LIST, **XY)


@pytest.mark.parametrize("delimiter", ", ")
def test_a_file_without_line_ends_is_refused(tmp_path, delimiter):
    path = saved(tmp_path / "list.txt", f"P1{delimiter}" * 30_000)
    assert "more than 2,000 columns" in refusal("fromsoldner", path, **LIST, **XY)


@pytest.mark.parametrize("delimiter", ", ")
def test_one_row_of_very_many_cells_is_rejected(tmp_path, delimiter):
    text = "name,x,y\n" + ROWS + "1," * 30_000
    path = saved(tmp_path / "list.txt", text.replace(",", delimiter))
    assert_reasons(run("fromsoldner", path, **LIST, **XY), "Line 4")
