"""QGIS gives a GeoJSON file of mixed geometry the kind of its first feature."""

import pytest
from osgeo import ogr

from support.deliveries import deliver, geojson, opened
from support.runs import Log, assert_reasons, run

RING = [[9, 50], [10, 50], [9, 51], [9, 50]]
POINT, LINE, POLYGON = ("Point", RING[0]), ("LineString", RING[:2]), ("Polygon", [RING])
MIXTURE = [POINT, LINE, POLYGON, POINT, ("LineString", [[9, 50], [9, 99]])]


def transformed(folder, shapes, output, rejected="memory:", log=None):
    job = {"INPUT": geojson(folder / "given.geojson", *shapes), "GRID_CRS": "EPSG:32632"}
    return deliver("gaussconformal", log, **job, OUTPUT=output, REJECTED=rejected)


def kinds_in(path):
    file = ogr.Open(path)
    return [feature.GetGeometryRef().GetGeometryName() for feature in file.GetLayer()]


@pytest.mark.parametrize("suffix", ["", "shp", "fgb"])
def test_an_output_of_one_kind_rejects_the_others(tmp_path, suffix):
    outputs = [str(tmp_path / f"{name}.{suffix}") if suffix else "memory:" for name in "or"]
    results = transformed(tmp_path, MIXTURE, *outputs)
    found, rejected = opened(results["OUTPUT"]), opened(results["REJECTED"])
    assert found["no"].tolist() == [0, 3] and found.xy[0].tolist() == pytest.approx([500_000] * 2)
    mixes = dict(zip(rejected["no"], ("mixes kinds" in text for text in rejected["reason"])))
    assert mixes == {1: True, 2: True, 4: False} and results["REJECTED_COUNT"] == 3


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "sqlite"])
def test_a_file_of_any_kind_takes_all(tmp_path, suffix):
    log, output, rejected = Log(), *(str(tmp_path / f"{name}.{suffix}") for name in "or")
    transformed(tmp_path, MIXTURE, output, rejected, log)
    assert kinds_in(output) == ["POINT", "LINESTRING", "POLYGON", "POINT"]
    assert kinds_in(rejected) == ["LINESTRING"]
    assert sum("several kinds" in warning for warning in log.warnings) == 2


def test_postgis_takes_all(tmp_path, postgis):
    results = transformed(tmp_path, MIXTURE, postgis.table("o"), postgis.table("r"))
    kinds = "SELECT GeometryType(geom) FROM {} ORDER BY no"
    assert postgis.sql(kinds.format("o")) == ["POINT", "LINESTRING", "POLYGON", "POINT"]
    assert postgis.sql(kinds.format("r")) == ["LINESTRING"]
    assert opened(results["OUTPUT"])["no"].tolist() == [0, 3]


@pytest.mark.parametrize("suffix", ["memory", "postgis", "shp", "gpkg"])
def test_polygons_and_multipolygons_are_one_kind(tmp_path, postgis, suffix):
    others = {"memory": "memory:", "postgis": postgis.table("o")}
    islands, log = ("MultiPolygon", [[RING], [[[x + 2, y] for x, y in RING]]]), Log()
    output = others.get(suffix, str(tmp_path / f"o.{suffix}"))
    found = opened(transformed(tmp_path, [POLYGON, islands], output, log=log)["OUTPUT"])
    assert [len(found.parts(row)) for row in range(len(found))] == [1, 2] and not log.warnings


def test_a_height_that_the_first_feature_lacks_is_not_dropped(tmp_path, postgis):
    shapes = [POINT, LINE, ("Point", [9, 50, 7])]
    transformed(tmp_path, shapes, postgis.table("o"))
    assert postgis.sql("SELECT ST_Z(geom) FROM o WHERE no = 2") == ["7"]
    assert opened(transformed(tmp_path, shapes, "memory:")["OUTPUT"]).vertices(1)[0, 2] == 7
    assert transformed(tmp_path, shapes, str(tmp_path / "o.shp"))["REJECTED_COUNT"] == 2


def test_a_rejected_line_among_points(tmp_path):
    assert_reasons(run("curvature", geojson(tmp_path / "mixed.geojson", POINT, LINE)), "points")
