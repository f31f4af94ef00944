import pytest
from pytest import approx

from classical_geodesy.core.instruments.units import AngleUnit, Assumptions, LengthUnit
from support.instrument_files import US_FOOT, column, read, roles, said

METRIC, SHOT = "MO,AD0,UN1,AU0", "SS,OPS,FPA,AR10.3036,ZE90.0000,SD1000"
CHOSEN = Assumptions(AngleUnit.MILS, LengthUnit.US_FOOT)


@pytest.mark.parametrize(
    ("mode", "assumptions", "direction", "slope", "assumed"),
    [
        ("MO,AD0,UN0,AU0", None, 10.51, 304.8, {"length_unit"}),
        ("MO,AD0,UN0,AU0", CHOSEN, 10.51, 1000 * US_FOOT, {"length_unit"}),
        ("MO,AD0,UN1,AU1", CHOSEN, 9.27324, 1000, set()),
        ("MO,AD0,UN2,AU0", None, 10.51, 1000 * US_FOOT, set()),
        ("--MO,AD0,UN2,AU1", None, 9.27324, 1000 * US_FOOT, set()),
        ("--MO,AD0,UN1,AU1", CHOSEN, 0.5795775, 1000 * US_FOOT, {"angle_unit", "length_unit"}),
        ("JB,NMx", None, 10.51, 1000, {"angle_unit", "length_unit"}),
    ],
)
def test_units(mode, assumptions, direction, slope, assumed):
    book = read(mode, SHOT, assumptions=assumptions)
    assert (book.readings[0].direction, book.readings[0].slope) == approx(
        (direction, slope), abs=1e-9
    )
    assert book.assumed == assumed and said(book.notes, "comment") == mode.startswith("--")


def test_a_units_line_outranks_one_in_a_comment():
    assert column(read(METRIC, "--MO,AD0,UN0,AU0", SHOT), "slope") == [1000]


@pytest.mark.parametrize(
    ("fields", "name", "value"),
    [
        ("AL30.0000", "direction", 340),
        ("DR30.0000", "direction", 220),
        ("DL30.0000", "direction", 160),
        ("AR29.5960", "direction", 30),
        ("AZ30.0000", "azimuth", 210),
        ("BRS30.0000E", "azimuth", 150),
        ("BRN30.0000W", "azimuth", 330),
        ("VA-2.3000", "zenith", 92.5),
        ("CE-1.5,HD20", "dh", -1.5),
        ("CE-1.5,HD20", "hdist", 20),
        ("AR0,ZE90.0000,SD0.000", "slope", None),
        ("AR0,ZE90.0000,SD0.000", "zenith", 90),
    ],
)
def test_the_kinds_of_angle_and_distance(fields, name, value):
    book = read("MO,AD1,UN1,AU0", "BK,OPS,BPB,BS,BC10.0000", f"TR,OPS,FPA,{fields},--a, b")
    assert column(book, name)[-1] == approx(value) and book.readings[-1].code == "a, b"


def test_the_preset_zenith_angle_of_a_manual_shot_is_none():
    book = read(METRIC, "--Equipment: Manual Total Station", "BD,OPS,FPB,AR5,ZE90.0000,SD0.000")
    assert book.readings[0][4:7] == (5, None, None)


def test_heights_hold_until_they_are_set_again():
    book = read(METRIC, "LS,HI1.5,HR2", SHOT, "LS,HR1.2", "OC,OPS", SHOT, "LS,HI1.x,HR1", SHOT)
    assert [(r.hi, r.ht) for r in book.readings] == [(1.5, 2), (1.5, 1.2), (None, None)]


def test_a_backsight_that_is_not_read_gets_its_circle():
    book = read(
        METRIC, "BK,OPS,BPB,BS45,BC1.3000", SHOT, "BK,OPS,BPC,BS,BC0", "BK,OPS,BPA,BC9", SHOT
    )
    assert [r[1:5] for r in book.readings] == [
        ("B", 1, 2, 1.5),
        ("A", 1, 3, approx(10.51)),
        ("A", 2, 6, approx(10.51)),
    ]


@pytest.mark.parametrize(
    ("mean", "lines"), [([], [2, 3, 4, 5, 7]), ([f"--{SHOT}"], [2, 3, 4, 5, 7, 8])]
)
def test_the_mean_of_a_set_is_left_out(mean, lines):
    book = read(
        METRIC,
        "RB,OPS,BPB,AR0,ZE89,SD50,HR1.1",
        "RF,OPS,FPA,AR10.3035,ZE90,SD1000,HR1.2",
        "RF,OPS,FPA,AR190.3037,ZE270,SD1000,HR1.2",
        "RB,OPS,BPB,AR180,ZE271,SD50,HR1.1",
        *mean,
        SHOT,
        SHOT,
    )
    assert column(book, "line") == lines and column(book, "ht")[:4] == [1.1, 1.2, 1.2, 1.1]


def test_only_what_was_keyed_in_is_control():
    book = read(
        METRIC,
        "SP,PNB,N 1,E 2,EL3",
        "SP,PNH,N 4,E 5,EL0",
        "SP,PNM,N 6,E 7,EL8",
        "OC,OPS,N 9,E 9,EL9",
        SHOT,
        "SP,PNA,N 1,E 1,EL1",
        "SP,PNK,N 2,E 2,EL2",
        "SP,PNCOGO,N 3,E 3,EL3",
        "--GS,PNG,N 4,E 4,EL4",
        "OC,OPB,N 1,E 2,EL3.5",
        "OC,OPM,N 6.1,E 7,EL8",
        "OC,OPT,N 5,E 5,EL5",
        "SS,OPT,FPK,AR0",
    )
    assert roles(book) == {
        **dict.fromkeys(["S", "K"], "fixed"),
        **dict.fromkeys(["B", "H"], "fixed_xy"),
        **dict.fromkeys(["M", "A", "COGO", "G", "T"], "new"),
    }
    assert book.points[0][2:5] == (2, 1, 3.5) and said(book.warnings, "“B”, “M”")


def test_a_resection_belongs_to_the_station_that_follows():
    book = read(METRIC, "RS,PNA,CR5", "RS,PNB,CR95,ZE90,SD7", "SP,PNR,N 1,E 2", "OC,OPR,N 1,E 2")
    assert [r[:2] + r[4:5] for r in book.readings] == [("R", "A", 5), ("R", "B", 95)]
    assert roles(book) == {"R": "new"} and not book.warnings


def test_published_records_are_counted_and_unknown_ones_rejected():
    book = read(METRIC, SHOT, "OF,AR1,ZE90,SD5", "GPS,PN1,LA1,LN2", "XY,PN1", "SS,OPS,FPS,AR0")
    assert [rejection.line for rejection in book.rejections] == [5, 6]
    assert said(book.notes, "1 (line 3)") and said(book.notes, "1 (line 4)")
