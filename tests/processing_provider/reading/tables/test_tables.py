import pytest
from osgeo import ogr

from support import outside
from support.jobs import XY
from support.outside import BESSEL
from support.runs import Table, assert_reasons, close, refusal, run

ROWS = [["name", "x", "y"], ["Müller, Süd", "1200.5", "-300.25"], ["007", "-20.125", "4000"]]
TEXT = 'name,x,y\n"Müller, Süd",1200.5,-300.25\n007,-20.125,4000\n'
GERMAN = "name;x;y\r\nMüller, Süd;1.200,5;-300,25\r\n007;-20,125;4 000\r\n"
TABS = "\n".join("\t".join(row) for row in ROWS)
LIST = {"SYSTEM": 20, **XY}


def assert_read(source):
    found = run("fromsoldner", source, **LIST)
    origin = (52.41864827777778, 13.62720366666667)
    lat, lon, _, _ = outside.cassini(
        BESSEL, origin, [-300.25, 4000], [1200.5, -20.125], reverse=True
    )
    close(found.out.xy, [lon, lat], 1e-11)
    assert found.results["REJECTED_COUNT"] == 0
    assert found["name"] == ["Müller, Süd", "007"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "windows-1252"])
@pytest.mark.parametrize(
    "text", [TEXT, GERMAN, TABS, "Liste von 1887\n\n" + GERMAN + ";;\n\n", TEXT.replace("\n", "\r")]
)
def test_csv(tmp_path, encoding, text):
    (tmp_path / "list.csv").write_bytes(text.encode(encoding))
    assert_read(str(tmp_path / "list.csv"))


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
@pytest.mark.parametrize("above", [[], [["List of 1887", "", ""], ["", "", ""]]])
def test_spreadsheets(tmp_path, suffix, above):
    path = str(tmp_path / f"list.{suffix}")
    book, (header, *rows) = ogr.GetDriverByName(suffix.upper()).CreateDataSource(path), above + ROWS
    sheet = book.CreateLayer("sheet", geom_type=ogr.wkbNone)
    for number, title in enumerate(header):
        sheet.CreateField(ogr.FieldDefn(title or " " * number, ogr.OFTString))
    for row in rows:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for column, cell in enumerate(row):
            feature.SetField(column, cell)
        sheet.CreateFeature(feature)
    del feature, sheet, book
    assert_read(path)


def test_an_unquoted_decimal_comma_is_not_misread(tmp_path):
    (tmp_path / "list.csv").write_text("name,x,y\nA,1200,5,300\nB,1,2\n")
    found = run("fromsoldner", str(tmp_path / "list.csv"), **LIST)
    assert found["name"] == ["B"]
    assert_reasons(found, "Line 2")


def test_a_missing_field_names_the_fields_that_were_seen(tmp_path):
    (tmp_path / "list.csv").write_text("name;hoch;rechts\nA;1;2\n")
    assert "“name”, “hoch”, “rechts”" in refusal("fromsoldner", str(tmp_path / "list.csv"), **LIST)


def test_an_empty_file(tmp_path):
    (tmp_path / "list.csv").touch()
    assert "is empty" in refusal("fromsoldner", str(tmp_path / "list.csv"), **LIST)


@pytest.mark.parametrize("stray", ["C", 'C 2" PIN', '"C"'])
def test_an_open_quote_swallows_nothing(tmp_path, stray):
    (tmp_path / "list.csv").write_text(f'name,x,y\n"A,1,2\nB,1,2\n{stray},1,2\n')
    names = run("fromsoldner", str(tmp_path / "list.csv"), **LIST)["name"]
    assert names == ['"A', "B", stray.strip('"')]


def test_by_path_to_qgis_process(tmp_path, command_line):
    (tmp_path / "list.csv").write_bytes(("Liste\n" + GERMAN).encode("utf-16"))
    done = command_line.run(
        "geodesy:fromsoldner", INPUT=tmp_path / "list.csv", OUTPUT=tmp_path / "o.gpkg", **LIST
    )
    assert done.returncode == 0, done.stderr
    assert Table(str(tmp_path / "o.gpkg"))["name"] == ["Müller, Süd", "007"]
