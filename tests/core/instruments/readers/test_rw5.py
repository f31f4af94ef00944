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
    assert [(r.hi, r.ht) for r in book.readings] == [(1.5, 2), (1.5, 1.2), (None, 1)]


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
    book = read(METRIC, SHOT, "OF,AR1,ZE90,SD5", "GT,PN1,SW2", "XY,PN1", "SS,OPS,FPS,AR0")
    assert [rejection.line for rejection in book.rejections] == [5, 6]
    assert said(book.notes, "1 (line 3)") and said(book.notes, "1 (line 4)")


def test_the_azimuth_of_the_backsight_and_the_scale_factor():
    book = read("MO,AD1,UN1,SF0.9996,AU1", "BK,OPS,BPB,BS300,BC10", SHOT, "BK,OPS,BPB,BS,BC0", SHOT)
    assert book.orientations == {1: ("B", 90, 9, 2)} and book.scale == 0.9996


def test_a_scale_factor_that_changes_is_warned_of():
    book = read(METRIC, SHOT, "--TS Scale: 0.9998", SHOT, SHOT)
    assert book.scale == 0.9998 and said(book.warnings, "between 0.9998000 and 1.0000000")


def test_the_sights_of_a_resection_in_comments():
    book = read(
        METRIC,
        "SP,PNF,N 1,E 2,EL3,--",
        "--Resection:HI1.620,PNF,N 1,E 2,EL3,--",
        "--Reading 1(D):FPK1,AR10.3000,ZE91.0000,SD40.5000--CP,HR1.300",
        "--Reading 2(R):FPK2,AR280.0000,ZE270.0000,SD20.0000--,HR2.000",
    )
    assert [(*r[:2], *r[4:7], r.hi, r.ht, r.code) for r in book.readings] == [
        ("F", "K1", 10.5, 91, 40.5, 1.62, 1.3, "CP"),
        ("F", "K2", 280, 270, 20, 1.62, 2, ""),
    ]
    assert roles(book) == {"F": "new"} and not book.warnings


@pytest.mark.parametrize(("north", "role", "kept"), [(1005, "new", 1005), (1000.02, "fixed", 1000)])
def test_a_fix_under_a_stored_name_replaces_it_or_checks_it(north, role, kept):
    book = read(METRIC, "SP,PN7,N 1000,E 2,EL5", "GPS,PN7,LA45,LN7", f"--GS,PN7,N {north},E 2,EL5")
    assert (book.points[0].role, book.points[0].northing) == (role, kept)
    assert said(book.warnings, "the last ones are used: “7”") == (role == "new")


@pytest.mark.parametrize(
    "comments",
    [["--HRMS:0.100, VRMS:0.200, STATUS:FIXED"], ["--HSDV Avg: 0.1 SD: 0.5", "--VSDV Avg: 0.2"]],
)
def test_the_precision_of_a_fix(comments):
    (fix,) = read("MO,UN2", "GPS,PN7,LA45,LN7", "--GS,PN7,N 1,E 2,EL5", *comments).points
    assert (fix.sd_xy, fix.sd_h) == approx((0.1 * US_FOOT / 2**0.5, 0.2 * US_FOOT))


def test_a_fix_without_grid_coordinates_is_named():
    book = read(METRIC, "GPS,PN1,LA45,LN7,EL100", "G1,BPBASE,PN1,DX10,DY20,DZ30")
    assert said(book.warnings, "its projection: “1”") and not said(book.warnings, "neither")
    assert book.vectors[0][:6] == ("BASE", "1", 3, 10, 20, 30)


def test_a_vector_is_reduced_along_the_normal_at_each_end():
    """The base is on the equator at 0°, where X is up; the rover at 90° east, where Y is."""
    base = "BP,PN0,LA0,LN{},EL9,AG1.8,PA0.1,ATAPC"
    vector = ["GPS,PN1,LA0,LN90,EL9", "G1,BP0,PN1,DX-6378137,DY6378137,DZ0"]
    covariance = ["G2,VX1,VY2,VZ3", "G3,XY0.4,XZ0.5,YZ0.6"]
    book = read(METRIC, base.format(0), "LS,HR2.5", *vector, *covariance, base.format(1), *vector)
    first, second = book.vectors
    assert first[3:6] == approx((-6378137 + 1.9, 6378137 - 2.5, 0), abs=1e-6)
    assert (first.covariance, second.covariance) == ((1, 0.4, 0.5, 2, 0.6, 3), None)
    assert (first.station, second.station) == ("0", "0@8")
