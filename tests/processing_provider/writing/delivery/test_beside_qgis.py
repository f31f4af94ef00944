"""Each destination is written twice from the same start: by native:buffer, and by our buffer.

What QGIS keeps, we keep. What both write, reads the same. A refusal changes nothing at all.
"""

import re
import shutil
import sqlite3
from contextlib import closing
from zipfile import ZipFile

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject

from support.deliveries import appended, at_progress, contents, opened, stations, table_in
from support.runs import Log

NAMES = ["Müller", "b"]
FILES = [
    "gpkg",
    "sqlite",
    "gdb",
    "shp",
    "tab",
    "csv",
    "geojson",
    "gml",
    "kml",
    "fgb",
    "xlsx",
    "ods",
]
DATABASES = ["gpkg", "sqlite", "gdb"]
SIDE_FILES = ["asc", "prj", "qml", "tfw", "cpg", "csvt", "dat", "xsd", "asc.aux.xml"]


def write(algorithm, output, source=None, log=None):
    import processing

    job = {"INPUT": source or stations(2, label=NAMES), "DISTANCE": 0.01, "OUTPUT": output}
    return processing.run(algorithm, job, feedback=log or Log())["OUTPUT"]


def earlier(output, count=3):
    return write("native:buffer", str(output), stations(count))


def sql(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


def holdings(folder):
    """The files of a folder, and the rows of the tables that GDAL finds in them."""
    found = {path.relative_to(folder): data for path, data in contents(folder).items() if data}
    for path in folder.iterdir():
        if path.suffix[1:] in (*DATABASES, "kml"):
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            for table in map(dataset.GetLayer, range(dataset.GetLayerCount())):
                found[path.name, table.GetName()] = [row.ExportToJson() for row in table]
    return found


def rows_of(result):
    table = opened(result)
    cells = [str(table[name]) for name in ("no", "label") if name in table.fields]
    return table.crs.toProj(), cells, len(table)


@pytest.fixture
def compare(tmp_path):
    """`start` fills a folder, and gives the output. Returns our refusal, or else our warnings."""

    def compare(start, own=""):
        kept, results, log = {}, {}, Log()
        for algorithm in ("native:buffer", "geodesy:geodesicbuffer"):
            (folder := tmp_path / algorithm[:3]).mkdir()
            output, log, refusal = start(folder), Log(), ""
            before, untouched = holdings(folder), contents(folder)
            try:
                results[algorithm] = rows_of(write(algorithm, output, log=log))
            except QgsProcessingException as error:
                refusal = str(error)
            except AssertionError:  # QGIS 3.44 may write one table, and point to another.
                assert algorithm == "native:buffer"
            after = holdings(folder)
            kept[algorithm] = {key for key in before if after.get(key) == before[key]}
        lost = kept["native:buffer"] - kept["geodesy:geodesicbuffer"]
        assert not [key for key in lost if not (own and re.match(own, str(key)))]
        if refusal:
            assert contents(folder) == untouched and "Unexpected" not in refusal
        else:
            (crs, cells, count), ours = (
                results.get("native:buffer", results[algorithm]),
                results[algorithm],
            )
            assert ours[0].startswith(crs) and set(cells) <= set(ours[1]) and ours[2] == count
            assert "Müller" in ours[1][1]
        return refusal or log.warnings

    return compare


@pytest.mark.parametrize("suffix", FILES)
def test_a_file(compare, suffix):
    assert compare(lambda folder: earlier(folder / f"o.{suffix}"), own=r"o\.") == []


@pytest.mark.parametrize("suffix", DATABASES)
@pytest.mark.parametrize("name", ["new", "old"])
def test_a_table_beside_others(compare, suffix, name):
    def start(folder):
        for table in ("old", "other"):
            earlier(table_in(folder / f"o.{suffix}", table))
        return table_in(folder / f"o.{suffix}", name)

    assert compare(start, own=r"o\.gdb/") == []


def test_a_table_in_spatialite(compare):
    def start(folder):
        path = folder / "o.sqlite"
        gdal.GetDriverByName("SQLite").Create(
            str(path), 0, 0, 0, 0, ["SPATIALITE=YES", "INIT_WITH_EPSG=NO"]
        )
        earlier(table_in(path, "other"))
        return table_in(path, "new")

    assert compare(start) == []


@pytest.mark.parametrize("as_table", [False, True])
def test_sqlite_gets_the_crs(tmp_path, as_table):
    path = tmp_path / "o.sqlite"
    for name in "ab":
        result = write("geodesy:geodesicbuffer", table_in(path, name) if as_table else str(path))
        assert opened(result).crs.authid() == "EPSG:4314"


def test_a_temporary_layer(compare):
    assert compare(lambda _: "memory:") == []


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "shp", "geojson"])
def test_appending(compare, suffix):
    def start(folder):
        path = write("native:buffer", str(folder / f"o.{suffix}"), stations(1, label=["the first"]))
        return appended(path, no="no + 10", label="label")

    assert compare(start) == []


@pytest.mark.parametrize("suffix", ["shp", "dbf", "tab", "csv", "gml"])
def test_neighbours_of_the_same_name(tmp_path, suffix):
    kept = []
    for algorithm in ("native:buffer", "geodesy:geodesicbuffer"):
        (folder := tmp_path / algorithm[:3]).mkdir()
        for side in SIDE_FILES:
            (folder / f"site.{side}").write_text("mine")
        write(algorithm, str(folder / f"site.{suffix}"))
        kept.append({path.name for path, data in contents(folder).items() if data == b"mine"})
    # These would say the wrong thing of the new file.
    misleading = {"dbf": {"site.cpg"}, "csv": {"site.csvt"}}.get(suffix, set())
    assert kept[1] >= kept[0] - misleading and "site.asc" in kept[1]


@pytest.mark.parametrize("suffix", ["shp", "tab", "csv", "geojson", "gml", "xlsx", "gdb"])
def test_the_longest_name(compare, suffix):
    name = f"{'x' * 254}.{suffix}"[-255:]
    assert compare(lambda folder: earlier(folder / name), own="x") == []


@pytest.mark.parametrize(
    ("suffix", "name", "spelled"),
    [("sqlite", "site-1", "site_1"), ("gdb", "site 1", "site_1"), ("gdb", "1st", "_1st")],
)
def test_a_name_that_the_driver_changes(compare, tmp_path, suffix, name, spelled):
    def start(folder):
        earlier(table_in(folder / f"o.{suffix}", spelled))
        return table_in(folder / f"o.{suffix}", name)

    assert f"into “{spelled}”, which is already in use" in compare(start)
    earlier(table_in(tmp_path / f"free.{suffix}", "other"))
    result = write("geodesy:geodesicbuffer", table_in(tmp_path / f"free.{suffix}", name))
    assert result.endswith(f"layername={spelled}") and len(opened(result)) == 2


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_a_name_that_differs_in_the_case_of_an_umlaut(compare, suffix):
    def start(folder):
        earlier(table_in(folder / f"o.{suffix}", "süd"))
        return table_in(folder / f"o.{suffix}", "sÜd")

    assert compare(start) == []


@pytest.mark.parametrize("suffix", ["kml", "gml", "geojson", "csv", "tab", "shp"])
def test_a_table_in_a_file_that_takes_no_second(compare, suffix):
    refusal = compare(lambda folder: table_in(earlier(folder / f"o.{suffix}"), "t"))
    assert "takes only one table" in refusal


def test_the_only_table_of_such_a_file_is_replaced(compare):
    assert compare(lambda folder: table_in(earlier(folder / "o.kml"), "o")) == []


def test_the_index_of_another_table(compare):
    refusal = compare(lambda folder: table_in(earlier(folder / "o.gpkg"), "rtree_o_geom"))
    assert "index in it has that name" in refusal


def test_the_tables_that_spatialite_does_not_list(tmp_path):
    path = tmp_path / "o.sqlite"
    write("geodesy:geodesicbuffer", f"spatialite://dbname='{path}' table=\"o\" (geom)")
    sql(path, "CREATE TABLE plain (a)")
    assert opened(write("geodesy:geodesicbuffer", table_in(path, "plain")))["label"] == NAMES
    with pytest.raises(QgsProcessingException, match="index in it has that name"):
        write("geodesy:geodesicbuffer", table_in(path, "idx_o_geom_node"))


@pytest.mark.parametrize(
    ("suffix", "part", "old", "new"),
    [
        ("xlsx", "xl/worksheets/sheet1.xml", "<v>2</v>", "<f>1+1</f><v>2</v>"),
        ("xlsx", "xl/styles.xml", "Arial", "Courier"),
        ("ods", "content.xml", 'office:value="2"', 'table:formula="of:=1+1" office:value="2"'),
        ("ods", "styles.xml", "table-cell", "paragraph"),
    ],
)
@pytest.mark.parametrize("appends", [False, True])
def test_a_workbook_that_somebody_has_worked_on(compare, suffix, part, old, new, appends):
    def start(folder):
        path = earlier(folder / f"o.{suffix}")
        with ZipFile(path) as book:
            parts = {name: book.read(name).decode() for name in book.namelist()}
        assert old in parts[part]
        with ZipFile(path, "w") as book:
            for name, text in {**parts, part: parts[part].replace(old, new)}.items():
                book.writestr(name, text)
        return appended(path, no="no") if appends else table_in(path, "more")

    assert "would lose its formulas" in compare(start)


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_a_table_that_others_refer_to(compare, suffix):
    def start(folder):
        path = earlier(folder / f"o.{suffix}")
        sql(path, "CREATE TABLE photos (of REFERENCES O); INSERT INTO photos VALUES (3)")
        return table_in(path, "o")

    assert "refer to it: “photos”" in compare(start)


def test_a_table_with_related_tables(compare):
    def start(folder):
        path = earlier(folder / "o.gpkg")
        sql(
            path,
            "CREATE TABLE sites_o (base_id INTEGER, related_id INTEGER); "
            "CREATE TABLE gpkgext_relations (base_table_name, related_table_name, "
            "mapping_table_name); INSERT INTO gpkgext_relations VALUES ('sites', 'o', 'sites_o')",
        )
        return table_in(path, "o")

    assert "refer to it: “sites_o”" in compare(start)


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_appended_rows_that_refer_to_nothing(compare, suffix):
    def start(folder):
        path = earlier(folder / f"o.{suffix}")
        sql(
            path,
            "CREATE TABLE kinds (k PRIMARY KEY); ALTER TABLE o ADD label TEXT REFERENCES kinds",
        )
        return appended(table_in(path, "o"), no="no", label="label")

    assert "FOREIGN KEY" in compare(start)


def test_the_warning_names_a_stored_project(compare):
    def start(folder):
        path = earlier(folder / "o.gpkg")
        assert QgsProject().write(f"geopackage:{path}?projectName=survey")
        sql(path, "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('n', 'attributes')")
        sql(path, "CREATE TABLE n (id INTEGER PRIMARY KEY)")  # Now GDAL lists only those entered.
        return path

    (warning,) = compare(start)
    assert "its tables “qgis_projects”, “n”. " in warning


def test_the_warning_names_what_spatialite_hides(compare):
    def start(folder):
        path = folder / "o.sqlite"
        write("geodesy:geodesicbuffer", f"spatialite://dbname='{path}' table=\"o\" (geom)")
        sql(path, "CREATE TABLE spatial_plan (a)")
        return str(path)

    (warning,) = compare(start)
    assert "its tables “spatial_plan”. " in warning


@pytest.mark.parametrize(("suffix", "linked"), [("shp", "*"), ("shp", "*.dbf"), ("tab", "*")])
def test_parts_that_are_links(compare, suffix, linked):
    def start(folder):
        (folder / "archive").mkdir()
        earlier(folder / "archive" / f"o.{suffix}")
        for part in (folder / "archive").iterdir():
            if part.match(linked):
                (folder / part.name).symlink_to(part)
            else:
                shutil.copy(part, folder)
        return str(folder / f"o.{suffix}")

    assert "some are links" in compare(start)


def test_a_link_to_a_csv_file_with_types_beside_it(compare):
    def start(folder):
        (folder / "o.csv").symlink_to(earlier(folder / "real.csv"))
        (folder / "real.csvt").write_text("Integer")
        return str(folder / "o.csv")

    assert "some are links" in compare(start)


@pytest.mark.parametrize("suffix", [*DATABASES, "xlsx"])
@pytest.mark.parametrize("other", ["native:buffer", "geodesy:geodesicbuffer"])
def test_a_file_that_comes_into_being_during_the_run(tmp_path, suffix, other):
    path = tmp_path / f"o.{suffix}"
    log = at_progress(lambda _: write(other, str(path), stations(3)))
    result = write("geodesy:curvature", table_in(path, "ours"), log=log)
    assert (len(opened(result)), len(opened(f"{path}|layername=o"))) == (2, 3)


def test_a_table_in_postgis(postgis):
    for algorithm, name in (("native:buffer", "theirs"), ("geodesy:geodesicbuffer", "ours")):
        earlier(postgis.table(name))
        write(algorithm, postgis.table(name))
    query = "SELECT id, no, label, ST_SRID(geom) FROM {} ORDER BY 1"
    assert postgis.sql(query.format("ours")) == postgis.sql(query.format("theirs"))
    assert postgis.sql("SELECT label FROM ours ORDER BY id") == NAMES


TABLE = "CREATE TABLE o (id serial PRIMARY KEY, no int, note text, geom geometry(Point, 4314))"
ROWS = "INSERT INTO o (no, note) SELECT n, 'mine' FROM generate_series(101, 200) n"
POLICY = "ALTER TABLE o ENABLE ROW LEVEL SECURITY; CREATE POLICY own ON o USING (no < 100)"


@pytest.mark.parametrize(
    ("start", "user", "cause"),
    [
        (f"{TABLE}; {ROWS}; {POLICY}; GRANT ALL ON o, o_id_seq TO clerk", "clerk", "Row security"),
        (
            f"SET ROLE clerk; {TABLE}; {ROWS}; {POLICY}; ALTER TABLE o FORCE ROW LEVEL SECURITY",
            "clerk",
            "Row security",
        ),
        (
            f"{TABLE}; CREATE TABLE child () INHERITS (o); {ROWS.replace(' o ', ' child ')}",
            "postgres",
            "child tables",
        ),
        (
            f"{TABLE} PARTITION BY HASH (id); CREATE TABLE part PARTITION OF o "
            f"FOR VALUES WITH (MODULUS 1, REMAINDER 0); {ROWS}",
            "postgres",
            "partitions",
        ),
        (
            f"{TABLE}; {ROWS}; CREATE TABLE photos (of int REFERENCES o ON DELETE CASCADE)",
            "postgres",
            "foreign key",
        ),
        (
            f"{TABLE}; {ROWS}; CREATE RULE mute AS ON INSERT TO o DO INSTEAD NOTHING",
            "postgres",
            "keeps rows out",
        ),
    ],
    ids=["policy", "forced policy", "child", "partition", "foreign key", "rule"],
)
def test_what_postgis_cannot_keep_is_refused(postgis, start, user, cause):
    postgis.sql(start)
    tables = postgis.tables()
    before = [postgis.sql(f"TABLE {table}") for table in tables]
    with pytest.raises(QgsProcessingException, match=cause):
        write("geodesy:geodesicbuffer", postgis.table("o", user=user))
    assert [postgis.sql(f"TABLE {table}") for table in postgis.tables()] == before
    assert postgis.sql("SELECT count(*) FROM o WHERE note = 'mine'") == ["100"]


def test_a_name_that_postgresql_cuts(postgis):
    write("geodesy:geodesicbuffer", postgis.table("x" * 63 + "_north"), stations(3))
    with pytest.raises(QgsProcessingException, match="too long"):
        write("geodesy:geodesicbuffer", postgis.table("x" * 63 + "_south"))
    assert postgis.sql(f"SELECT count(*) FROM {'x' * 63}") == ["3"]
