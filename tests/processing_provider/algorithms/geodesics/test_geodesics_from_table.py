import numpy as np
import pytest

from support import outside
from support.curves import scattered
from support.jobs import JOBS
from support.outside import BESSEL, MARS, WGS84, dms, turn
from support.runs import WGS, assert_reasons, close, layer, point, points, polygon, refusal, run

NAME = "geodesicsfromtable"
FIELDS = {"START_X_FIELD": "a", "START_Y_FIELD": "b", "END_X_FIELD": "c", "END_Y_FIELD": "d"}


def table(*rows):
    return layer(**dict(zip("abcd", map(list, zip(*rows)))))


def written(path, text):
    path.write_text(text, encoding="utf-8")
    return str(path)


@pytest.mark.parametrize(
    ("more", "ellipsoid"),
    [
        ({}, WGS84),
        ({"INPUT_CRS": "EPSG:4314"}, BESSEL),
        ({"REFERENCE_ELLIPSOID": "3396190,169.894447223612"}, MARS),
    ],
)
def test_against_geographiclib(more, ellipsoid):
    random = np.random.default_rng(1)
    (a, b), (c, d) = scattered(random, 100), scattered(random, 100)
    found = run(NAME, layer(a=a, b=b, c=c, d=d), **FIELDS, **more, SPACING=1e6)
    forth, onward, length = outside.inverse(ellipsoid, b, a, d, c)
    close(found["distance"], length, 1e-6)
    close(turn([found["azimuth1"] - forth, found["azimuth2"] - onward]), 0, 1e-9)
    close(turn(found["back_az"] - onward - 180), 0, 1e-9)
    from_axis = np.hypot(*outside.cartesian(ellipsoid, b, a, 0).T[:2])
    close(found["clairaut"], from_axis * np.sin(np.radians(forth)), 1e-5)
    ends = [found.out.vertices(row)[[0, -1], :2].ravel() for row in range(100)]
    assert np.transpose(ends).tolist() == [found[name].tolist() for name in "abcd"]


def test_a_file_in_the_usual_columns_with_angles_as_text(tmp_path):
    text = "Flights\n\n"
    text += (
        "no;Lat1;Lon1;Lat2;Lon2\n1;49°30′N;0;50,5;1°00'00\"E\n2;49 30 S;0;-50,5;W 1\n3;x;0;1;1\n"
    )
    found = run(NAME, written(tmp_path / "t.csv", text), INPUT_CRS="EPSG:4314")
    close(found["distance"], [132_315.3752] * 2, 5e-5)
    close(found["azimuth1"] - [0, 180], dms(32, 25, 21.5109), 5e-5 / 3600)
    assert found["no"] == ["1", "2"] and found.out.crs.authid() == "EPSG:4314"
    assert_reasons(found, "“x”")


def test_grid_coordinates_and_another_output_crs():
    source = table(("500000,0", "5 500 000", "612345,5", "5600000"))
    found = run(NAME, source, **FIELDS, INPUT_CRS="EPSG:32632", OUTPUT_CRS=WGS)
    lat, lon = outside.transverse_mercator(WGS84, 9, [0, 112_345.5], [5.5e6, 5.6e6], 0.9996, True)[
        :2
    ]
    close(found["distance"], outside.inverse(WGS84, lat[0], lon[0], lat[1], lon[1])[2], 1e-6)
    close(found.out.vertices()[[0, -1], :2], np.transpose([lon, lat]), 1e-11)


def test_a_crs_in_grads_from_paris():
    found = run(NAME, table((0, 50, 1, 51)), **FIELDS, INPUT_CRS="EPSG:4807")
    clarke = (6378249.2, 1 - 6356515 / 6378249.2)
    close(found["distance"], outside.inverse(clarke, 45, 0, 45.9, 0.9)[2], 1e-6)


def test_ends_that_coincide():
    found = run(NAME, table((180, 5, -180, 5)), **FIELDS)
    assert found["distance"] == 0 and np.isnan([found["azimuth1"], found["back_az"]]).all()


def test_swapped_columns():
    found = run(NAME, table((52.5, 13.4, 51.5, -0.1), (52.5, 13.4, 35.7, 139.7)), **FIELDS)
    assert_reasons(found, "“c” and “d” look swapped")
    assert found.warned("swapped") == 2  # of the whole table, and in the sum of rejections
    assert "swapped" in refusal(NAME, table(("52°N", "13°E", "51°N", "0°W")), **FIELDS)
    titled = layer(a=[13.4], b=[52.5], dest_lat=[51.5], dest_lon=[-0.1])
    ends = {"END_X_FIELD": "dest_lat", "END_Y_FIELD": "dest_lon"}
    assert run(NAME, titled, **{**FIELDS, **ends}).warned("swapped")
    for crs, row in (("EPSG:4314", (52, 13, 48, 11)), ("EPSG:31467", (5.5e6, 3.5e6, 5.6e6, 3.4e6))):
        assert run(NAME, table(row), **FIELDS, INPUT_CRS=crs).warned("swapped")
        right = table((row[1], row[0], row[3], row[2]))
        assert not run(NAME, right, **FIELDS, INPUT_CRS=crs).log.warnings


def test_coordinates_in_another_crs():
    assert "INPUT_CRS" in refusal(NAME, table((5e5, 5.5e6, 6e5, 5.6e6)), **FIELDS)
    assert run(NAME, table((9, 50, 10, 51)), **FIELDS, INPUT_CRS="EPSG:25832").warned("INPUT_CRS")


def test_the_example_routes():
    found = run(NAME, **JOBS[NAME][0])
    assert (found["from"][1], len(found.out.parts(1)), found.log.warnings) == ("Tokyo", 2, [])
    close(found["distance"][1], outside.inverse(WGS84, 35.65, 139.74, 34.05, -118.24)[2], 1e-6)


def test_places_by_name():
    names = ["Mühle", "7", "twice", "twice", "same", "same", "lost", None]
    shapes = [point(x, 50, 100 * x) for x in (1, 2, 3, 4, 5, 5)] + [None, point(8, 8, 8)]
    source = layer(
        a=[" MÜHLE", "same", "twice", "7", "7", None], b=["007", "7", "7", "lost", "x", "7"]
    )
    found = run(
        NAME, source, PLACES=layer(shapes, k=names), FROM_FIELD="a", TO_FIELD="b", NAME_FIELD="k"
    )
    close(found["distance"], outside.inverse(BESSEL, 50, [1, 5], 50, 2)[2], 1e-6)
    assert found.out.vertices()[[0, -1], 2].tolist() == [100, 200]
    assert_reasons(found, "no geometry", "Several", "“lost” has no", "name “x”", "no value")


def test_places_as_polygons_and_as_a_table(tmp_path):
    routes = layer(origin=["A"], destination=["B"])
    squares = [polygon([(x - 1, -1), (x + 1, -1), (x + 1, 1), (x - 1, 1)]) for x in (0, 10)]
    listed = written(tmp_path / "places.csv", "iata,latitude,longitude\nA,0,0\nB,0,10°E\n")
    for places in (layer(squares, WGS, name=["A", "B"]), listed):
        close(run(NAME, routes, PLACES=places)["distance"], WGS84[0] * np.radians(10), 1e-4)


def test_what_is_missing_or_ignored_is_named():
    source, places = table((1, 2, 2, 1)), points([0, 1], [0, 0], name=[1, 2])
    names = {"FROM_FIELD": "a", "TO_FIELD": "b"}
    assert "(PLACES) is needed" in refusal(NAME, source, **names)
    assert "(END_Y_FIELD) is needed" in refusal(NAME, source, **{**FIELDS, "END_Y_FIELD": None})
    assert "(FROM_FIELD) is needed" in refusal(NAME, source, PLACES=places)
    assert run(NAME, source, **FIELDS, **names).warned("has no effect. Without PLACES") == 2
    found = run(NAME, source, **FIELDS, **names, PLACES=places, INPUT_CRS="EPSG:3857")
    assert found.warned("has no effect. The") == 5


@pytest.mark.parametrize(
    "titles",
    [
        "start_lng start_lat end_lng end_lat",
        "Start_Longitude Start_Latitude End_Longitude End_Latitude",
        "X1 Y1 X2 Y2",
    ],
)
def test_further_usual_columns(titles):
    found = run(NAME, layer(**dict(zip(titles.split(), ([-73.8], [40.6], [-0.5], [51.6])))))
    close(found["distance"], 5_551_759.400319, 1e-6)  # GeodSolve


def test_a_name_that_is_not_found_says_where_it_was_sought():
    airports = points(
        [-73.8, -0.5], [40.6, 51.6], name=["Kennedy", "Heathrow"], iata=["JFK", "LHR"]
    )
    message = refusal(NAME, layer(origin=["JFK"], destination=["LHR"]), PLACES=airports)
    assert "“JFK” in the column “name”" in message
