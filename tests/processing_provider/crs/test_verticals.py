import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from classical_geodesy.processing_provider.crs.frames import Frame
from support.runs import close, layer, line, point, run
from support.systems import US_FOOT, crs_of, stations_file

UTM = "+proj=utm +zone=13 +ellps=GRS80"
FEET, METRES = "EPSG:26913+6360", "EPSG:26913+5703"


def reduced(stations):
    sight = layer(**{"from": ["A"], "to": ["B"], "slope": [10_000.0]})
    fields = {"NAME_FIELD": "name", "FROM_FIELD": "from", "TO_FIELD": "to"}
    return run(
        "reduceobservations",
        STATIONS=stations,
        OBSERVATIONS=sight,
        DISTANCE_FIELD="slope",
        **fields,
    )


def ends_in(z_unit):
    """5000 and 6000 US feet high."""
    return [(500_000, y, z * US_FOOT / z_unit) for y, z in ((4_300_000, 5000), (4_310_000, 6000))]


def two_stations(path, crs, z_unit=US_FOOT):
    return stations_file(path, crs, *ends_in(z_unit))


@pytest.mark.parametrize(
    ("file", "crs", "z_unit"),
    [
        ("feet.gpkg", FEET, US_FOOT),
        ("feet.shp", FEET, US_FOOT),
        ("metres.gpkg", METRES, 1),
        ("depths.gpkg", "EPSG:26913+6358", -US_FOOT),
        ("flat.gpkg", "EPSG:26913", 1),
    ],
)
def test_z_is_read_in_its_own_unit(tmp_path, file, crs, z_unit):
    found = reduced(two_stations(tmp_path / file, crs, z_unit))
    close(found["ell_dist"], 9992.721, 5e-4)
    assert not found.log.warnings


@pytest.mark.parametrize(
    ("options", "z_unit"),
    [
        ("+vunits=ft", 0.3048),
        ("+towgs84=1,2,3 +vunits=us-ft", US_FOOT),
        ("+towgs84=1,2,3 +geoidgrids=egm96_15.gtx +vunits=us-ft", US_FOOT),
    ],
)
def test_in_a_3d_or_bound_crs(options, z_unit):
    stations = layer(
        [point(*end) for end in ends_in(z_unit)], f"PROJ:{UTM} {options}", name=["A", "B"]
    )
    close(reduced(stations)["ell_dist"], 9992.721, 5e-4)


def test_a_crs_that_the_user_assigns_overrules_the_file(tmp_path):
    stations = QgsVectorLayer(two_stations(tmp_path / "feet.gpkg", FEET))
    stations.setCrs(QgsCoordinateReferenceSystem("EPSG:32613"))
    close(reduced(stations)["ell_dist"], 9941.279, 5e-4)


@pytest.mark.parametrize(("crs", "warnings"), [("EPSG:2232+5703", 0), ("EPSG:2232", 1)])
def test_only_a_guess_is_warned_of(crs, warnings):
    lines = layer([line((3e6, 1.6e6, 1500), (3.01e6, 1.61e6, 1800))])
    lines.setCrs(crs_of(crs))
    assert run("normalsections", lines).warned("Z is read in metres") == warnings


@pytest.mark.parametrize(
    ("code", "z_unit"),
    [("EPSG:8716", US_FOOT), ("EPSG:7405", 1), ("EPSG:4979", 1), ("EPSG:2227", None)],
)
def test_the_unit_of_a_code(code, z_unit):
    assert Frame.of_code(code).z_unit == pytest.approx(z_unit, abs=1e-15)


def assert_true_of_z(found, z, z_unit):
    close(found.out.vertices()[0, 2], z, 1e-9)
    # QGIS 3.22 cannot hold every compound CRS; then the user is told.
    if not found.warned("cannot express"):
        assert Frame(found.out.crs).z_unit == pytest.approx(z_unit, abs=1e-15)


@pytest.mark.parametrize(
    "grid",
    [{"CENTRAL_MERIDIAN": -104.5}, {"GRID_CRS": "EPSG:26912"}, {"GRID_CRS": "EPSG:6661"}],
    ids=["own", "plain", "in metres"],
)
def test_feet_are_not_passed_off_as_metres(tmp_path, grid):
    found = run("gaussconformal", two_stations(tmp_path / "feet.gpkg", FEET), **grid)
    assert_true_of_z(found, 5000, US_FOOT)


def test_a_grid_of_ones_own_keeps_the_feet_in_a_file(tmp_path):
    stations, output = two_stations(tmp_path / "feet.gpkg", FEET), str(tmp_path / "grid.gpkg")
    run("gaussconformal", stations, CENTRAL_MERIDIAN=-104.5, OUTPUT=output)
    close(reduced(output)["ell_dist"], 9992.721, 5e-4)


def test_metres_keep_the_crs_that_was_asked_for(tmp_path):
    stations = two_stations(tmp_path / "metres.gpkg", METRES, 1)
    found = run("gaussconformal", stations, GRID_CRS="EPSG:26912")
    assert found.out.crs.authid() == "EPSG:26912"
    assert not found.log.warnings


@pytest.mark.parametrize("crs", ["EPSG:4979", "EPSG:4269"])
def test_lines_in_another_crs(tmp_path, crs):
    found = run("geodesiclines", two_stations(tmp_path / "feet.gpkg", FEET), OUTPUT_CRS=crs)
    assert_true_of_z(found, 5000, US_FOOT)


def test_z_without_a_unit_is_not_silently_called_feet():
    ends = layer([point(-122, 37, 100), point(-122, 38, 200)], "EPSG:4269")
    assert run("geodesiclines", ends, OUTPUT_CRS="EPSG:8716").warned("Z is copied unchanged")


def test_both_ends_of_a_line_have_one_unit(tmp_path):
    start = stations_file(tmp_path / "feet.gpkg", FEET, (500_000, 4_300_000, 5000))
    end = stations_file(tmp_path / "metres.gpkg", METRES, (500_000, 4_310_000, 1200))
    close(run("geodesiclines", start, TARGET=end).out.vertices()[[0, -1], 2], [5000, 3937], 1e-9)
