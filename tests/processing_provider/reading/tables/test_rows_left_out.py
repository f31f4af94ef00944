"""A row that looks like data is read or rejected, unless its numbers prove it to be a total."""

import pytest

from support.runs import assert_reasons, example, layer, run
from support.saved_tables import read

XY, BOOK = ("x", "y"), ("from", "to", "dir")
LIST = {"SYSTEM": 20, "NORTHING_FIELD": "x", "EASTING_FIELD": "y"}


def names(found):
    return " ".join(row[0] or "-" for row in found.rows)


@pytest.mark.parametrize(
    "closing, kept, rejected",
    [
        ("Summe,400.8,601.2", "", 0),
        (",400.8,601.2", "", 0),
        ("Total:,2,\nMittel,200.4,300.6\nMax,250.3,350.7\nMin,150.5,250.5", "", 0),
        ("Total,400.8,601.2\nC,1.5,2.5\nTotal,1.5,2.5\nGrand total,402.3,603.7", "C", 0),
        ("C,199.2,298.8\n,200.0,300.0", "C", 0),
        ("C,199.2,298.8\nCentroid,200.0,300.0", "C", 0),
        ("Mean,200.4,300.6\nStd dev,70.6,70.9", "", 1),
        (",400.8,601.4", "-", 0),
        (",400.8,601.2\nC,1.5,2.5", "- C", 0),
        (",200.4,300.6", "-", 0),
        ("Total,401.0,601.2\nC,1.5,2.5", "Total C", 0),
        ("Total,400.8,601.2\nC,1.5,2.5\nTotal,7.5,2.5", "C Total", 0),
        ("Mean,200.6,300.6", "Mean", 0),
        ("Mean,250.3,250.5", "Mean", 0),
        ("Max,250.3,250.5", "Max", 0),
        ("Median,200.4,300.6", "Median", 0),  # of a road, halfway between its kerbs
    ],
)
def test_totals(tmp_path, closing, kept, rejected):
    found = read(tmp_path, f"Nr,x,y\nA,150.5,250.5\nB,250.3,350.7\n{closing}", *XY)
    assert (names(found), len(found.left_out)) == (f"A B {kept}".strip(), rejected)


@pytest.mark.parametrize("name", ["Median", "Mean", "Total", "Centroid", "RMS"])
def test_a_last_point_with_the_name_of_a_total(tmp_path, name):
    (path := tmp_path / "list.csv").write_text(f"Nr,x,y\nA,1.5,2.5\nB,2.5,3.5\n{name},7.5,1.5\n")
    found = run("fromsoldner", str(path), **LIST)
    assert found["Nr"] == ["A", "B", name] and found.warned("in line 4 is read as data")


@pytest.mark.parametrize("name", ["RMS", "Mean", "Min"])
@pytest.mark.parametrize("sights", [["B,1,0.0", "C,1,45.0"], ["7,1,0°00′", "7,1,45°00′"]])
def test_a_station_with_the_name_of_a_total(tmp_path, name, sights):
    rows = [f"{station},{sight}" for station in ("A", name, "Z", name) for sight in sights]
    found = read(tmp_path, "\n".join(["from,to,set,dir", *rows]), *BOOK)
    assert [",".join(row) for row in found.rows] == rows and len(found.warnings) == 1


@pytest.mark.parametrize(
    "written, kept, is_doubtful",
    [
        ("#6,#7,#8", "#6 #7 #8", False),
        ("# 6,# 7,# 8", "# 6 # 7 # 8", False),
        ("#6,# old,#8", "#6 #8", False),
        ("101,#102,;103,//104,*105,# 106", "101", False),
        ("101,#102,#103,#104", "101", False),
        ("Ahorn,#Birke,#Eiche", "Ahorn", False),
        ("101,#6,#7,#8,102", "101 #6 #7 #8 102", True),
        ("101,102,#7", "101 102", False),
        ("# 100,101,102", "101 102", False),
    ],
)
@pytest.mark.parametrize("header, chosen", [("Nr,x,y\n", XY), ("", ("field_2", "field_3"))])
def test_comments_and_names(tmp_path, written, kept, is_doubtful, header, chosen):
    written = written.split(",")
    found = read(tmp_path, header + "".join(f"{name},1.5,2.5\n" for name in written), *chosen)
    assert (names(found), bool(found.warnings)) == (kept, is_doubtful)
    assert len(found.rows) + len(found.left_out) == len(written)


@pytest.mark.parametrize("delimiter", [",", ";", " ", "   "])
def test_a_point_that_is_commented_out_is_rejected_and_a_remark_is_not(tmp_path, delimiter):
    rows = ["Nr|x|y", "1|1.5|2.5", "# checked on 3 May, 2021", "# 2|3.5|4.5", "3|5.5|6.5"]
    (path := tmp_path / "list.txt").write_text("\n".join(rows).replace("|", delimiter))
    found = run("fromsoldner", str(path), **LIST)
    assert found["Nr"] == ["1", "3"] and found.said("skipped: 1, at 3")
    assert_reasons(found, "commented out")
    assert found.warned("line 4") and "4.5" in found.table("REJECTED")["y"][0]


def test_a_sight_that_is_commented_out_names_no_station_for_those_below(tmp_path):
    with open(example("observations"), encoding="utf-8") as file:
        header, first, second = file.read().splitlines()[:3]
    second = second[second.index(",") :]
    (path := tmp_path / "book.csv").write_text(
        "\n".join([header, first, f"#{second}", second]), "utf-8"
    )
    found = run("networkclosures", STATIONS=example("stations"), OBSERVATIONS=str(path))
    assert_reasons(found, "commented out")


def test_a_mark_alone_is_no_station(tmp_path):
    found = read(tmp_path, "from,to,dir\nA,,\n,B,10.5\n#,C,20.5\n,D,30.5", *BOOK)
    assert (names(found), list(found.left_out)) == ("A - -", [4])


def test_routes_between_names_like_marks_or_units(tmp_path):
    found = read(tmp_path, "from,to\nC,D\n#A,B\nA,D", "from", "to")
    assert (names(found), list(found.left_out)) == ("C A", [3])


@pytest.mark.parametrize("delimiter", [",", "  "])
def test_points_above_the_header_are_rejected(tmp_path, delimiter):
    text = "List 4\n1,1.5,2.5\nNr,x,y\nA,3.5,4.5".replace(",", delimiter)
    found = read(tmp_path, text, *XY)
    assert (names(found), list(found.left_out)) == ("A", [2])


@pytest.mark.parametrize(
    "text, chosen",
    [
        ("A,1.5,2.5\nNr,x,y,code\nB,3.5,4.5,pin", XY),
        ("A,1.5,2.5,pin\nNr,x,y\nB,3.5,4.5", XY),
        ("A,1 km,2 km\nNr,x,y\nB,3 km,4 km", XY),
        ("A,C,10.5\nfrom,to,dir\nB,C,20.5", BOOK),
        ("A,C,N10-30W\nfrom,to,dir\nB,C,20.5", BOOK),
        ("A,C,10.5\nfrom,to,dir,d\nB,C,20.5,90", (*BOOK, "d")),
        ("Athens,Rome\nfrom,to\nB,Rome", ("from", "to")),
    ],
)
def test_other_data_above_the_header(tmp_path, text, chosen):
    found = read(tmp_path, f"List 4\nScale,0.9996\n{text}", *chosen)
    assert (names(found), list(found.left_out)) == ("B", [3])


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_sorted_sheet(tmp_path, suffix):
    import processing

    rows = [("List 4", None, None), ("A", "1.5", "2.5"), ("Nr", "x", "y"), ("P", "3.5", "4.5")]
    sheet = layer(**{f"Field{n}": [*cells] for n, cells in enumerate(zip(*rows), 1)})
    path = str(tmp_path / f"list.{suffix}")
    processing.run("native:savefeatures", {"INPUT": sheet, "OUTPUT": path})
    found = run("fromsoldner", path, **LIST)
    assert found["Nr"] == ["P"] and found.reasons == ["It stands above the header."]


def test_bearings_and_lengths_with_units_are_data(tmp_path):
    found = read(tmp_path, "from,to,dir,d,note\nA,B,10.5,9,\n#A,C,N10W,1 km,", *BOOK)
    assert (names(found), list(found.left_out)) == ("A", [3])
    found = read(tmp_path, "A,N10W,1 km\nB,10.5,90.5\nC,20.5,80.5", "field_2", "field_3")
    assert names(found) == "A B C"
