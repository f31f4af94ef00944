import json
import os
import re
import sqlite3
import stat
from contextlib import closing
from zipfile import ZipFile

import pytest
from osgeo import gdal
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsFeatureRequest, QgsRectangle, QgsVectorLayer

from support.deliveries import (
    OWN_GRID,
    appended,
    at_progress,
    cancelling,
    contents,
    geojson,
    one_rejected,
    stations,
    table_in,
)
from support.jobs import JOBS
from support.runs import Table, layer, line, point, points, refusal, run

FORMATS = ["gpkg", "shp", "csv", "geojson", "xlsx", "ods", "gml", "kml", "fgb", "sqlite", "tab"]


def sql(path, statements):
    with closing(sqlite3.connect(path)) as database, database:
        return [database.execute(each).fetchall() for each in statements.split(";")][-1]


def assert_valid(geopackage):
    assert sql(geopackage, "PRAGMA integrity_check") == [("ok",)]
    assert not validate_gpkg.check(str(geopackage), abort_at_first_error=False)


def rows(path, table):
    return len(Table(f"{path}|layername={table}"))


@pytest.fixture
def package(tmp_path):
    """With the tables "first", of 3 rows, and "second", of 5."""
    path = tmp_path / "both.gpkg"
    for name, count in (("first", 3), ("second", 5)):
        run("curvature", stations(count), OUTPUT=table_in(path, name))
    return path


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_file_is_replaced_only_by_a_whole_result(tmp_path, suffix):
    path = str(tmp_path / f"o.{suffix}")
    assert run("curvature", stations(3), OUTPUT=path).results["OUTPUT"] == path
    before = contents(tmp_path)
    assert "Every feature" in refusal("curvature", points([0], [99]), OUTPUT=path)
    assert "Cancelled" in refusal("curvature", stations(9), OUTPUT=path, log=cancelling())
    assert contents(tmp_path) == before
    assert len(run("curvature", stations(7), OUTPUT=path).out) == 7
    assert contents(tmp_path).keys() == before.keys()


def test_from_the_command_line(tmp_path, command_line):
    path, given = tmp_path / "o.gpkg", tmp_path / "given.geojson"
    for latitude, succeeds in ((50, True), (99, False)):
        source = geojson(given, ("Point", [9, latitude]))
        done = command_line.run("geodesy:curvature", INPUT=source, OUTPUT=table_in(path, "t"))
        assert (done.returncode == 0) == succeeds, done.stderr
        assert Table(f"{path}|layername=t").xy.tolist() == [[9], [50]]
    assert contents(tmp_path).keys() == {path, given}


def test_a_failed_run_creates_nothing(tmp_path):
    outputs = {"OUTPUT": str(tmp_path / "o.shp"), "REJECTED": table_in(tmp_path / "r.gpkg", "r")}
    refusal("curvature", points([0], [99]), **outputs)
    assert not contents(tmp_path)


def test_a_table_is_replaced_only_by_a_whole_result(tmp_path, package):
    before, output = contents(tmp_path), table_in(package, "first")
    refusal("curvature", points([0], [99]), OUTPUT=output)
    refusal("curvature", stations(9), OUTPUT=output, log=cancelling())
    assert contents(tmp_path) == before
    sql(package, "CREATE VIEW numbers AS SELECT no FROM first")
    found = run("curvature", stations(7), OUTPUT=output)
    assert (len(found.out), rows(package, "second"), found.log.warnings) == (7, 5, [])
    assert sql(package, "SELECT count(*) FROM numbers, rtree_first_geom") == [(7 * 7,)]
    assert sql(package, "SELECT rtreecheck('rtree_first_geom')") == [("ok",)]
    assert_valid(package)


def test_outputs_arrive_together_or_not_at_all(tmp_path, package):
    job = JOBS["networkclosures"][0]
    outputs = {
        "OUTPUT": table_in(package, "first"),
        "SUSPECTS": str(tmp_path / "suspects.shp"),
        "REPORT": str(tmp_path / "report.html"),
        "REJECTED": table_in(package, "taken"),
    }
    sql(package, "CREATE TABLE names (a); CREATE INDEX taken ON names (a)")
    before = contents(tmp_path)
    assert "cannot be written" in refusal("networkclosures", **job, **outputs)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
@pytest.mark.parametrize("appends", [False, True])
def test_a_second_table_that_fails_takes_the_first_back(tmp_path, suffix, appends):
    path = tmp_path / f"o.{suffix}"
    output = table_in(path, "t")
    run("curvature", stations(3), OUTPUT=output)
    sql(path, "CREATE TABLE names (a); CREATE INDEX r ON names (a)")
    before, output = contents(tmp_path), appended(output, no="no") if appends else output
    refusal("curvature", stations(2000), OUTPUT=output, REJECTED=table_in(path, "r"))
    assert contents(tmp_path) == before


def test_files_that_were_swapped_are_put_back(tmp_path):
    """The second destination turns into a broken workbook while the run computes."""
    first, second = tmp_path / "o.shp", tmp_path / "r.xlsx"
    run("curvature", stations(3), OUTPUT=str(first), REJECTED=str(second))
    before = {**contents(tmp_path), second: b"broken"}
    outputs = {"OUTPUT": str(first), "REJECTED": table_in(second, "more")}
    log = at_progress(lambda _: second.write_bytes(b"broken"))
    assert "REJECTED" in refusal("curvature", one_rejected(), **outputs, log=log)
    assert contents(tmp_path) == before


def test_a_reader_of_the_second_database_keeps_the_first_as_it_was(tmp_path, package):
    other = tmp_path / "other.gpkg"
    run("curvature", stations(4), OUTPUT=table_in(other, "t"))
    outputs = {"OUTPUT": table_in(package, "first"), "REJECTED": table_in(other, "t")}
    gdal.SetConfigOption("SQLITE_BUSY_TIMEOUT", "10")
    try:
        with closing(sqlite3.connect(other)) as reader:
            reader.executescript("BEGIN; SELECT count(*) FROM t")
            assert "locked" in refusal("curvature", one_rejected(), **outputs)
    finally:
        gdal.SetConfigOption("SQLITE_BUSY_TIMEOUT", None)
    assert (rows(package, "first"), rows(other, "t")) == (3, 4)


def test_a_plain_path_names_the_tables_that_it_replaces(package):
    found = run("curvature", stations(2), OUTPUT=str(package))
    assert found.warned("“first”, “second”") and len(found.out) == 2
    assert not run("curvature", stations(2), OUTPUT=str(package)).log.warnings


@pytest.mark.parametrize("as_table", [False, True])
@pytest.mark.parametrize("journal", ["delete", "wal"])
def test_a_geopackage_that_is_open(tmp_path, as_table, journal):
    path = tmp_path / "o.gpkg"
    output = table_in(path, "o") if as_table else str(path)
    run("curvature", stations(3), OUTPUT=output)
    with closing(sqlite3.connect(path)) as other:
        other.executescript(f"PRAGMA journal_mode = {journal}; CREATE TABLE notes (a)")
        loaded = Table(f"{path}|layername=o")
        assert len(loaded) == 3 and os.path.exists(f"{path}-wal") >= (journal == "wal")
        found = run("curvature", stations(8), OUTPUT=output)
        assert found["no"].tolist() == list(range(8))
    del loaded, found
    assert sql(path, "PRAGMA integrity_check") == [("ok",)] and rows(path, "o") == 8


def test_a_style_in_a_geopackage_stays(package):
    styled = QgsVectorLayer(f"{package}|layername=first")
    styled.setOpacity(0.37)
    styled.saveStyleToDatabase("mine", "", True, "")
    found = run("curvature", stations(7), OUTPUT=table_in(package, "first"))
    assert found.out.layer.opacity() == 0.37


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_an_index_stays_while_its_columns_do(tmp_path, suffix):
    path = tmp_path / f"o.{suffix}"
    output, names = table_in(path, "t"), "SELECT name FROM sqlite_master WHERE name LIKE 'by%'"
    run("curvature", stations(3, gone=[1, 2, 3]), OUTPUT=output)
    sql(path, 'CREATE UNIQUE INDEX by_no ON t (no); CREATE INDEX by_both ON t (no, abs("gone"))')
    run("curvature", stations(5), OUTPUT=output)
    assert sql(path, names) == [("by_no",)] and sql(path, "PRAGMA integrity_check") == [("ok",)]
    assert "UNIQUE" in refusal("geodesiclines", stations(3), OUTPUT=output)
    assert rows(path, "t") == 5


def test_a_stale_index_goes_and_a_style_stays(tmp_path):
    path = str(tmp_path / "o.shp")
    old = run("curvature", points([-60], [-30]), OUTPUT=path).out.layer
    old.dataProvider().createSpatialIndex()
    (tmp_path / "o.qml").write_text("<qgis/>")
    assert (tmp_path / "o.qix").exists()
    result = run("curvature", stations(5), OUTPUT=path).out.layer
    assert not (tmp_path / "o.qix").exists() and (tmp_path / "o.qml").exists()
    assert len(list(result.getFeatures(QgsFeatureRequest(QgsRectangle(8, 49, 11, 52))))) == 5


def test_a_link_and_the_rights_stay(tmp_path):
    target, link = tmp_path / "elsewhere" / "t.csv", tmp_path / "o.csv"
    target.parent.mkdir()
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    run("curvature", stations(3), OUTPUT=str(link))
    assert link.is_symlink() and len(Table(str(target))) == 3
    assert stat.S_IMODE(target.stat().st_mode) == 0o640
    assert "would overwrite" in refusal(
        "fromsoldner",
        str(target),
        OUTPUT=str(link),
        SYSTEM=24,
        NORTHING_FIELD="no",
        EASTING_FIELD="no",
    )


@pytest.mark.parametrize("output", ["/vsimem/o.shp", table_in("/vsimem/o.gpkg", "t")])
def test_gdal_s_memory(output):
    result = run("curvature", stations(3), OUTPUT=output).results["OUTPUT"]
    refusal("curvature", points([0], [99]), OUTPUT=output)
    assert len(Table(result)) == 3 and len(run("curvature", stations(4), OUTPUT=output).out) == 4


def test_a_bare_path_stands_for_the_table_that_it_opens(package):
    found = run("curvature", str(package), OUTPUT=table_in(package, "third"))
    assert (len(found.out), rows(package, "first"), rows(package, "second")) == (3, 3, 5)
    for output in (table_in(package, "FIRST"), str(package)):
        assert "would overwrite" in refusal("curvature", str(package), OUTPUT=output)


def test_the_table_behind_a_view_is_an_input(package):
    sql(
        package,
        "CREATE VIEW inner_view AS SELECT fid, geom, no AS second FROM first;"
        "CREATE VIEW seen AS SELECT * FROM inner_view;"
        "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('seen', 'features');"
        "INSERT INTO gpkg_geometry_columns VALUES ('seen', 'geom', 'POINT', 4314, 0, 0)",
    )
    view = f"{package}|layername=seen"
    assert "would overwrite" in refusal("curvature", view, OUTPUT=table_in(package, "first"))
    assert len(run("curvature", view, OUTPUT=table_in(package, "second")).out) == 3


@pytest.mark.parametrize(("suffix", "name"), [("sqlite", "A-b"), ("gdb", "A b")])
def test_a_name_that_the_driver_would_change_into_one_in_use(tmp_path, suffix, name):
    path, new = tmp_path / f"o.{suffix}", tmp_path / f"new.{suffix}"
    given = run("curvature", stations(3), OUTPUT=table_in(path, "a_b")).results["OUTPUT"]
    assert "which is already in use" in refusal("curvature", given, OUTPUT=table_in(path, name))
    outputs = {"OUTPUT": table_in(new, name), "REJECTED": table_in(new, "a_b")}
    assert "which is already in use" in refusal("curvature", given, **outputs)


def test_a_shapefile_beside_other_files_of_its_name(tmp_path):
    given = run("curvature", stations(3), OUTPUT=str(tmp_path / "o.tab")).results["OUTPUT"]
    assert len(run("curvature", given, OUTPUT=str(tmp_path / "o.shp")).out) == 3
    assert "part of a Shapefile" in refusal("curvature", given, OUTPUT=str(tmp_path / "o.dbf"))


@pytest.mark.parametrize("suffix", ["mif", "dbf", "geojsonl", "json"])
def test_a_driver_s_other_suffixes(tmp_path, suffix):
    path = str(tmp_path / f"o.{suffix}")
    for count in (3, 2):
        found = run("curvature", stations(count), OUTPUT=path)
        assert found.results["OUTPUT"] == path and len(found.out) == count


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_double_quotes_in_names(tmp_path, suffix):
    output = f'{tmp_path}/Müller\'s.{suffix}|layername=a "b"'
    for count in (2, 3):
        found = run("curvature", stations(count, **{'5/8"': [7] * count}), OUTPUT=output)
        assert found['5/8"'].tolist() == [7] * count


def test_local_coordinates_are_not_degrees_in_a_geopackage(tmp_path):
    observations = JOBS["adjustnetwork"][0]["OBSERVATIONS"]
    found = run("adjustnetwork", OBSERVATIONS=observations, OUTPUT=str(tmp_path / "o.gpkg"))
    assert not found.out.crs.isGeographic()
    again = run("adjustnetwork", OBSERVATIONS=observations, STATIONS=found.out.layer, DATUM=1)
    assert len(again.out) == 8 and not again.reasons


def test_two_outputs_do_not_share_a_table_or_a_shapefile(tmp_path, package):
    for one, other in (
        (table_in(package, "new"), f"{package}|layername=New"),
        (str(tmp_path / "o.shp"), str(tmp_path / "o.dbf")),
    ):
        assert "would overwrite" in refusal("curvature", stations(2), OUTPUT=one, REJECTED=other)


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "xlsx"])
def test_a_table_joins_the_others(tmp_path, suffix):
    path = tmp_path / f"o.{suffix}"
    source = layer([point(9, 50), None, point(10, 51)], no=[1, 2, 3])
    run("curvature", source, OUTPUT=table_in(path, "a"), REJECTED=table_in(path, "b"))
    run("curvature", stations(4), OUTPUT=table_in(path, "c"))
    assert [rows(path, name) for name in "abc"] == [2, 1, 4]


def test_a_grid_of_one_s_own_in_a_geopackage_that_has_another(tmp_path):
    path, grids = tmp_path / "o.gpkg", [OWN_GRID, OWN_GRID.replace("10.25", "11.5")]
    for name, grid in zip("ab", grids):
        run("curvature", points([0], [0], grid), OUTPUT=table_in(path, name))
    assert "lon_0=10.25" in Table(f"{path}|layername=a").crs.toProj()
    assert "lon_0=11.5" in Table(f"{path}|layername=b").crs.toProj()
    run("curvature", points([5], [7], grids[1]), OUTPUT=table_in(path, "a"))
    assert sql(path, "SELECT count(DISTINCT srs_id) FROM gpkg_contents") == [(1,)]
    assert_valid(path)
    assert Table(f"{path}|layername=a").xy.tolist() == [[5], [7]]


def test_an_epoch_and_awkward_names_reach_a_geopackage(package):
    source, name = (
        points([150], [-30], "EPSG:9000", **{"a'\"; --": [1]}),
        "Müller's; DROP TABLE first",
    )
    crs = source.crs()
    crs.setCoordinateEpoch(2005.5)
    source.setCrs(crs)
    for _ in range(2):
        found = run("curvature", source, OUTPUT=table_in(package, name))
    assert found.out.crs.coordinateEpoch() == 2005.5 and found["a'\"; --"] == [1]
    assert Table(f"{package}|layername=first").crs.authid() == "EPSG:4314"
    assert not sql(package, "PRAGMA foreign_key_check")


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", "sqlite"])
def test_appending(tmp_path, suffix):
    path = str(tmp_path / f"o.{suffix}")
    run("curvature", stations(3), OUTPUT=path)
    before = contents(tmp_path)
    for output in (path, f"{path}|layername=o", table_in(path, "o")):
        refusal("curvature", stations(2), OUTPUT=appended(output, no="no"), log=cancelling())
    assert contents(tmp_path) == before
    for output in (path, f"{path}|layername=o", table_in(path, "o")):
        found = run("curvature", stations(2), OUTPUT=appended(output, no="no + 10", fid="1"))
    assert list(map(int, found["no"])) == [0, 1, 2, *[10, 11] * 3]


def test_appended_rows_take_the_table_s_crs(tmp_path):
    path = str(tmp_path / "o.gpkg")
    run("curvature", points([0], [0], "EPSG:3857", no=[1]), OUTPUT=path)
    found = run("curvature", points([9], [0], "EPSG:4326", no=[2]), OUTPUT=appended(path, no="no"))
    assert found.out.xy[0, 1] == pytest.approx(6378137 * 3.141592653589793 / 20, abs=1e-6)
    assert found.out.layer.extent().xMaximum() > 1e6 and found.out.layer.featureCount() == 2
    assert_valid(path)
    missing = appended(str(tmp_path / "missing.gpkg"), no="no")
    assert "cannot be written" in refusal("curvature", stations(1), OUTPUT=missing)


@pytest.mark.parametrize("key", ["fid", "id", "OBJECTID", "ogc_fid"])
@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "geojson", "gml", "fgb", "gdb"])
def test_all_rows_arrive_whatever_the_key_is_called(tmp_path, key, suffix):
    source = stations(4, **{key: [5, 6, 7, 8]})
    found = run("geodesiclines", source, SPACING=0, OUTPUT=str(tmp_path / f"o.{suffix}"))
    assert len({feature.id() for feature in found.out.features}) == 6
    names = {name.lower(): name for name in found.out.fields}
    kept = names.get(f"{key.lower()}_2") or names[key.lower()]
    assert sorted(map(int, found[kept])) == [5, 5, 5, 6, 6, 7]


@pytest.mark.parametrize(("key", "suffix"), [("fid", "gpkg"), ("OBJECTID", "gdb")])
def test_a_temporary_result_can_be_saved(tmp_path, key, suffix):
    import processing

    source, path = stations(4, **{key: [5, 6, 7, 8]}), str(tmp_path / f"o.{suffix}")
    found = run("geodesiclines", source, SPACING=0)
    processing.run("native:savefeatures", {"INPUT": found.out.layer, "OUTPUT": path})
    assert Table(path)[f"{key}_2"].tolist() == [5, 5, 5, 6, 6, 7] and found.said(f"{key}_2")
    assert run("curvature", source)[key].tolist() == [5, 6, 7, 8]


def test_spatialite(tmp_path):
    import processing

    def table(name):
        return f"spatialite://dbname='{tmp_path}/o.sqlite' key='id' table=\"{name}\" (shape)"

    def load(address):
        return Table(QgsVectorLayer(address.partition("://")[2], "", "spatialite"))

    job = {"INPUT": stations(4, id=[5, 6, 7, 8]), "SPACING": 0}
    for name in ("lines", "More lines", "lines"):
        result = processing.run("geodesy:geodesiclines", {**job, "OUTPUT": table(name)})["OUTPUT"]
        found = load(result)
        assert found["id_2"].tolist() == [5, 5, 5, 6, 6, 7] and found.crs.authid() == "EPSG:4314"
        assert found.vertices(5)[-1, :2].tolist() == [10, 51]
    refusal("curvature", points([0], [99]), OUTPUT=result)
    assert "would overwrite" in refusal("geodesicdensify", found.layer, OUTPUT=result)
    assert len(load(result)) == 6


@pytest.mark.parametrize(
    "shape",
    [
        point(9, 50),
        point(9, 50, 7),
        line((9, 50), (9, 51)),
        "MultiPolygon(((9 50,10 50,10 51,9 50)))",
    ],
)
def test_flatgeobuf_keeps_rejected_features_without_geometry(tmp_path, shape):
    source = layer([shape, None, None], name=["a", "b", "c"])
    found = run("gaussconformal", source, GRID_CRS="EPSG:31467", REJECTED=str(tmp_path / "r.fgb"))
    assert found.table("REJECTED")["name"] == ["b", "c"]


def test_flatgeobuf_keeps_the_rejected_rows_of_a_table(tmp_path):
    job = {"NORTHING_FIELD": "x", "EASTING_FIELD": "y", "SYSTEM": 24}
    source = layer(x=["1", "none"], y=["2", "3"])
    found = run("fromsoldner", source, **job, REJECTED=str(tmp_path / "r.fgb"))
    assert found.table("REJECTED")["x"] == ["none"]


NESTED = {"tags": {"a": 1, "ä": [1, None]}, "list": [1, 2], "texts": ["a", "b,c"], "mix": [1, "a"]}


def nested_source(folder):
    geometry = {"type": "Point", "coordinates": [9, 50]}
    features = [{"type": "Feature", "properties": p, "geometry": geometry} for p in (NESTED, {})]
    path = folder / "nested.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


@pytest.mark.parametrize("suffix", ["", "gpkg", "geojson", "shp", "csv", "fgb", "sqlite"])
def test_maps_and_lists_pass_through(tmp_path, suffix):
    output = str(tmp_path / f"o.{suffix}") if suffix else "memory:"
    found = run("curvature", nested_source(tmp_path), OUTPUT=output)
    for name, expected in NESTED.items():
        (value,) = filter(None, found[name])
        assert (
            json.loads(value) if isinstance(value, str) and suffix != "geojson" else value
        ) == expected


def test_a_table_with_maps_leaves_a_geopackage_valid(tmp_path, package):
    for name in ("first", "third"):
        found = run("curvature", nested_source(tmp_path), OUTPUT=table_in(package, name))
        assert found["tags"][0] == NESTED["tags"]
        assert_valid(package)


def test_a_csv_file_holds_no_formula(tmp_path):
    names = ["=1+1", "@A1", "-12.5", "-0°12′14″", "'=x"]
    source = points([9] * 6, [50] * 5 + [99], **{"-name": [*names, "+B2"]})
    outputs = {name: str(tmp_path / f"{name}.csv") for name in ("OUTPUT", "REJECTED")}
    found = run("curvature", source, **outputs)
    assert found["'-name"] == ["'=1+1", "'@A1", "-12.5", "-0°12′14″", "''=x"]
    assert found.table("REJECTED")["'-name"] == ["'+B2"]
    assert run("curvature", source, OUTPUT=str(tmp_path / "o.gpkg"))["-name"] == names


def test_a_workbook_holds_no_formula(tmp_path):
    source = stations(2, name=["of:=1+1", "=1+1"])
    for suffix, sheet in (("ods", "content.xml"), ("xlsx", "xl/worksheets/sheet1.xml")):
        run("curvature", source, OUTPUT=str(tmp_path / f"o.{suffix}"))
        with ZipFile(tmp_path / f"o.{suffix}") as workbook:
            assert not re.search(rb"table:formula|<f>", workbook.read(sheet))


def test_a_text_that_a_shapefile_cuts_is_named(tmp_path):
    source = stations(1, fits=["ä" * 127], note=["ä" * 128])
    (warning,) = run("curvature", source, OUTPUT=str(tmp_path / "o.shp")).log.warnings
    assert "“note” are too long" in warning


def test_our_reader_gets_an_escaped_name_back(tmp_path):
    job = {"NORTHING_FIELD": "x", "EASTING_FIELD": "y", "SYSTEM": 24}
    source, path = layer(nr=["=1+1", "'=2"], x=[1.5, -2.5], y=[3.5, 4.5]), str(tmp_path / "o.csv")
    run("fromsoldner", source, **job, OUTPUT=path)
    assert run("fromsoldner", path, **job)["nr"] == ["=1+1", "'=2"]
