import pytest
from pytest import approx

from classical_geodesy.core.instruments.records import Origin
from classical_geodesy.core.instruments.units import Assumptions
from support.instrument_files import column, m5, m5_point, read, roles, said


def grid(name, y, x, z=50, **label):
    return m5_point(name, f"Y {y} m", f"X {x} m", f"Z {z} m", **label)


def polar(name, direction, slope=30, **label):
    return m5_point(name, f"SD {slope} m", f"Hz {direction} DEG", "V1 90 DEG", **label)


def turned(by):
    return m5("TI", f"Om {by} DEG")


def heights(hi, ht=1.3):
    return m5("TI  INPUT", f"th {ht} m", f"ih {hi} m")


# K lies due east of A, and the circle read 20° on it.
KNOWN = (
    *(m5("TI  KN STAT"), grid("K", 2030, 1000, mark="A"), polar("K", 20, mark="A")),
    *(grid("A", 2000, 1000, mark="S"), turned(70), m5("TI  POLAR"), heights(1.6)),
)


def rows(book, *names):
    return list(zip(*(column(book, name) for name in names)))


def test_the_sights_of_a_stationing_join_the_set_that_it_orients():
    book = read(heights(1.1), *KNOWN, polar("P", 180), grid("P", 2000, 970))
    found = rows(book, "station", "target", "set", "direction", "hi")
    assert found == [("A", "K", 1, 90, 1.6), ("A", "P", 1, 180, 1.6)]
    assert roles(book) == {"A": "fixed", "K": "fixed", "P": "new"}
    assert book.orientations[1][1:3] == (0, 0) and not book.warnings + book.rejections


def test_a_free_station_gets_the_sights_before_its_record():
    book = read(
        *(*KNOWN, polar("P", 180), m5("TI  RESECTION")),
        *(grid("P", 2000, 970, mark="A"), polar("P", 300, mark="A")),
        *(polar("L", 30, mark="B"), grid("L", 2030, 999, mark="B")),
        m5_point("P", "vy 0.001 m", "vx 0.002 m", mark="A"),
        *(grid("F", 2030, 970, mark="S"), turned(330)),
        *(heights(1.45), polar("Q", 10)),
    )
    found = rows(book, "station", "target", "set", "direction", "hi")
    assert found[2:5] == [("F", "P", 2, 270, 1.45), ("F", "L", 2, 0, 1.45), ("F", "Q", 2, 10, 1.45)]
    origins = {point.name: point.origin for point in book.points}
    assert [origins[name] for name in "FPL"] == [Origin.RESECTED, Origin.COMPUTED, Origin.KEYED]
    assert not book.rejections


@pytest.mark.parametrize(
    "stationing",
    [(m5("TI  KN STAT"), polar("L", 5, mark="A"), m5("TI  POLAR")), (turned(12),)],
)
def test_a_stationing_without_its_station_leaves_the_one_before(stationing):
    assert read(*KNOWN, *stationing, polar("P", 7)).readings[-1].station == "?1"


def test_the_sights_of_other_programs_stay_with_the_station():
    book = read(
        *(*KNOWN, m5("TI  CON. DST."), polar("P", 5, mark="A"), polar("Q", 9, code="S")),
        m5_point("", "SD 2.093 m", "HD 2.093 m", "h 0 m", mark="A-P"),
        *(m5("TI  ST-OUT"), grid("D", 2010, 1010, mark="!")),
    )
    assert rows(book, "station", "set", "direction", "code")[1:] == [
        ("A", 1, 5, ""),
        ("A", 1, 9, "S"),
    ]
    assert "D" not in roles(book) and said(book.notes, "design") and said(book.notes, "neither")


def test_a_stationing_in_height():
    level = (m5("TI  EL STAT"), polar("H", 5, mark="A"), m5_point("A", "Z 61.5 m", mark="S"))
    book = read(*KNOWN, *level)
    assert book.readings[-1].station == "A" and book.points[0][:5] == (
        "A",
        "fixed",
        2000,
        1000,
        61.5,
    )


def test_a_new_circle_begins_a_set_and_a_new_instrument_height_a_set_up():
    shots = (polar("P", 1), m5("TI  HOLD", "Hz 5 DEG"), polar("Q", 2), heights(1.7), polar("R", 3))
    found = rows(read(*KNOWN, *shots), "set", "setup", "hi")
    assert found[1:] == [(1, 1, 1.6), (2, 1, 1.6), (3, 2, 1.7)]


@pytest.mark.parametrize(
    ("vertical", "zenith"),
    [("V1 110 gon", 99), ("V2 350 DEG", 100), ("V3 -160 mil", 99), ("V4 100 %", 45)],
)
def test_vertical_circles_and_units(vertical, zenith):
    (found,) = read(m5_point("P", "D 100 ft", "Hz 10.3036 DMS", vertical)).readings
    assert found[4:7] == approx((10.51, zenith, 30.48))


@pytest.mark.parametrize(("rise", "is_doubtful"), [("Z 48.5 m", False), ("h -1.5 m", True)])
def test_horizontal_distances(rise, is_doubtful):
    shot = m5_point("P", "HD 99.96 m", "Hz 10 DEG", rise)
    book = read(*KNOWN, m5("TI  INPUT", "m 0.999600"), shot)
    assert book.readings[-1][7:9] == approx((100, -1.5))
    assert said(book.warnings, "mark to mark") == is_doubtful


@pytest.mark.parametrize(
    ("header", "values", "east_first", "easting"),
    [
        (["05 1"], "XY", None, 2),
        (["05 2"], "XY", None, 1),
        (["05 3"], "NE", None, 2),
        ([], "XY", None, 2),
        ([], "YX", None, 1),
        ([], "YX", False, 2),
    ],
)
def test_which_coordinate_is_the_easting(header, values, east_first, easting):
    point = m5_point("K", f"{values[0]} 1 m", f"{values[1]} 2 m")
    book = read(m5("TI", *header), point, assumptions=Assumptions(east_first=east_first))
    assert book.points[0][:4] == ("K", "fixed_xy", easting, 3 - easting)


@pytest.mark.parametrize(
    ("header", "text", "name", "code"),
    [
        ([], "          FENCE        BM 1", "BM 1", "FENCE"),
        ([], "           TREE 12345678901", "12345678901", "TREE"),
        (["20 20", "21 14", "22 1"], "123456789012  TREE", "123456789012", "TREE"),
        ([], "2154H TREE", "2154H", "TREE"),
    ],
)
def test_name_and_code(header, text, name, code):
    (found,) = read(m5("TI", *header), m5(f"PI1 {text}", "Hz 1 gon")).readings
    assert (found.target, found.code) == (name, code)


def test_nothing_is_passed_over_in_silence():
    book = read(
        *KNOWN,
        m5_point("P", "SD 3?.000 m", "Hz 10 DEG", "V1 91 DEG"),
        m5("TI  ECC", "Tr 0.250 m"),
        m5_point("Q", "y 3 m", "x 4 m"),
        polar("R", 1)[:-1] + "e",
        polar("T", 1)[:90],
        m5_point("U", "SD 30 gon", "Hz 10 DEG", "V1 91 DEG"),
    )
    assert [rejection.line for rejection in book.rejections] == [8, 9, 10, 11, 12, 13]
    assert rows(book, "target", "zenith", "slope")[1:] == [("P", 91, None), ("U", 91, None)]


def level(name, *values, code=""):
    return m5(f"KD1 {name:>8}{code:>5} 07:47:275   3", *values)


def staff(side, name, reading, distance=20, **code):
    return level(name, f"{side} {reading} m", f"HD {distance} m", **code)


def start(name, height, order="BF"):
    return m5(f"TO  Start-Line {order:>10}     3"), level(name, f"Z {height} m")


def differences(book):
    return [(r.station, r.target, round(r.dh, 9), r.length) for r in book.readings]


def test_a_line_of_levels_in_alternating_order():
    book = read(
        *start("BM1", 100, "aBFFB"),
        *(staff("Rb", "BM1", 1.5, 21), staff("Rf", "1", 1.2), staff("Rf", "1", 1.2002)),
        *(staff("Rb", "BM1", 1.5001, 21), level("1", "Z 100.29995 m")),
        *(staff("Rf", "BM2", 1.9), staff("Rb", "1", 9.9, code="#####"), staff("Rb", "1", 1.1)),
        *(m5("TO  Intermediate sight.       3"), level("S", "Rz 0.6 m", "HD 5 m", "Z 100.8 m")),
        *(staff("Rb", "1", 1.1), staff("Rf", "BM2", 1.9), level("BM2", "Z 99.49995 m")),
        level("BM2", "Sh -0.50005 m", "dz 0.00105 m", "Z 99.501 m"),
        *(level("BM2", "Db 41 m", "Df 40 m", "Z 99.49995 m"), m5("TO  End-Line")),
    )
    there = ("1", "BM2", -0.8, 40)
    first = [("BM1", "1", 0.3, 41), ("BM1", "1", 0.2999, 41)]
    assert differences(book) == [*first, there, ("1", "S", 0.5, 25), there]
    assert {point.name: (point.role, point.height) for point in book.points} == {
        "BM1": ("fixed_h", 100),
        "1": ("new", 100.29995),
        "S": ("new", 100.8),
        "BM2": ("fixed_h", 99.501),
    }
    assert said(book.notes, "deleted") and not book.warnings + book.rejections


def loop(benchmark):
    return (
        *(*start(benchmark, 100), staff("Rb", benchmark, 1.5), staff("Rf", "1", 1.2)),
        *(level("1", "Z 100.3 m"), staff("Rb", "1", 1.2), staff("Rf", benchmark, 1.501)),
        level(benchmark, "Z 99.999 m"),
        level(benchmark, "Sh -0.001 m", "dz 0.001 m", "Z 100 m"),
    )


def test_two_loops_from_one_benchmark_share_no_turning_point():
    book = read(*loop("BM1"), *loop("BM1"))
    assert column(book, "target") == ["1@1", "BM1", "1@2", "BM1"] and not book.warnings


def test_a_closing_height_of_zero_is_none():
    line = (*start("A", 100), staff("Rb", "A", 1.5), staff("Rf", "B", 1.2), level("B", "Z 100.3 m"))
    assert roles(read(*line, level("B", "Sh 0.3 m", "dz -100.3 m", "Z 0 m")))["B"] == "new"


def test_a_german_level_in_feet_whose_names_touch_their_codes():
    book = read(
        level("12201200", "Lr 5 ft", "E 100 ft", code="BOLZE"),
        level("31", "Lv 48 in", "E 50 ft", code="FROSC"),
    )
    assert differences(book) == [("12201200", "31", 0.3048, 45.72)]
    assert column(book, "code") == ["FROSC"]


def test_intermediate_sights_from_a_single_reading_and_a_design_height():
    book = read(
        *(level("A", "Z 100 m"), staff("R", "A", 1.5), level("D", "Z 100.25 m")),
        *(level("D", "Rz 1.3 m", "HD 9 m", "Z 100.2 m"), staff("R", "X", 1.1)),
    )
    assert differences(book) == [("A", "D", 0.2, 29)]
    assert roles(book) == {"A": "fixed_h", "D": "new"}
    assert said(book.warnings, "no matching backsight or foresight: 1 (line 5)")


@pytest.mark.parametrize("between", [level("1", "Rf 1.? m"), *start("1", 7)[:1]])
def test_a_reading_never_pairs_with_one_of_another_set_up(between):
    book = read(staff("Rb", "A", 1.5), between, staff("Rf", "2", 1.3), staff("Rb", "1", 1.1))
    assert differences(book) == [("1", "2", -0.2, 40)] and said(
        book.warnings, "no matching backsight or foresight"
    )


def test_an_intermediate_sight_never_takes_the_backsight_of_the_set_up_before():
    pair = staff("Rb", "A", 1.5), staff("Rf", "1", 1.2)
    book = read(*pair, staff("Rf", "2", 1.3), staff("Rz", "S", 0.4), staff("Rb", "1", 1.1))
    assert column(book, "target") == ["1", "2"] and "no backsight" in book.rejections[0].reason
