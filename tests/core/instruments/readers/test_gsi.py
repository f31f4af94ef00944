import math

import pytest
from pytest import approx

from classical_geodesy.core.instruments.units import Assumptions, LengthUnit
from support.instrument_files import US_FOOT, column, gsi, read, roles, said

SIGHT = "21.322+1000000 22.322+9900000 31..00+50000"


def blocks(*lines, **options):
    return read(*map(gsi, lines), **options)


@pytest.mark.parametrize("width", [8, 16])
@pytest.mark.parametrize(
    ("word", "degrees"),
    [
        ("21.322+12345678", 111.111102),
        ("21.323+12345678", 123.45678),
        ("21.324+12345368", 123 + 45 / 60 + 36.8 / 3600),
        ("21.325+16008000", 90.045),
        ("21.323-1000000", 350),
    ],
)
def test_angle_units(word, degrees, width):
    assert column(read(gsi(f"110001+A {word}", width)), "direction") == [approx(degrees, abs=1e-12)]


@pytest.mark.parametrize(
    ("unit", "metres"),
    [(0, 1234.567), (1, 376.2960216), (6, 123.4567), (7, 37.62960216), (8, 12.34567)],
)
def test_length_units(unit, metres):
    assert column(blocks(f"110001+A 31..0{unit}+1234567"), "slope") == [approx(metres, abs=1e-9)]


def test_the_foot_and_the_vertical_circle_are_assumed_and_named():
    assumptions = Assumptions(length_unit=LengthUnit.US_FOOT, from_horizon=True)
    book = blocks(
        "410001+2 42....+S 43....+5250",
        "110002+A 22.323-500000 31..01+1000000",
        "110003+A 22.323+18500000",
        assumptions=assumptions,
    )
    assert column(book, "zenith") == [95, 265]
    assert (book.readings[0].slope, book.readings[0].hi) == approx((1000 * US_FOOT, 5.25 * US_FOOT))
    assert said(book.notes, "US survey feet") and said(book.notes, "from the horizon")


def test_derived_and_empty_words_are_no_readings():
    book = blocks(
        f"110001+A {SIGHT} 32..00+49994 33..00+785",
        "110002+B 21.322+0 22.322+9900000 31..00+0 32..00+0 81..00+5 82..00+5",
        "110003+C 21.322+0 31..00+----- 32..00+7000 33..00-250",
    )
    found = [(r.slope, r.hdist, r.dh) for r in book.readings]
    assert found == [(50, None, None), (None, None, None), (None, 7, -0.25)] and not book.points


def test_code_blocks_give_stations_heights_and_codes():
    book = blocks(
        "410001+2 42....+S1 43....+1538 44....+1700",
        f"110002+A {SIGHT} 88..10+999",
        "410003+3 42....+2150",
        "410004+FENCE",
        f"110005+B {SIGHT}",
        "410006+2 42....+OAK",
        f"110007+0 {SIGHT} 71....+WALL",
    )
    assert [(r.station, r.target, r.hi, r.ht, r.code) for r in book.readings] == [
        ("S1", "A", 1.538, 1.7, ""),
        ("S1", "B", 1.538, 2.15, "FENCE"),
        ("S1", "0", 1.538, 2.15, "WALL"),
    ]


def test_readings_without_a_station_get_placeholders():
    book = blocks(
        f"110001+A {SIGHT} 88..10+1400",
        f"110002+B {SIGHT} 88..10+1500",
        "110003+S 88..10+1600",
        f"110004+C {SIGHT}",
        "110005+T 84..10+1x 85..10+2y",
        f"110006+D {SIGHT}",
    )
    assert column(book, "station") == ["?1", "?2", "S", "?3"] and column(book, "set") == [
        1,
        2,
        3,
        4,
    ]
    assert said(book.warnings, "“?1”, “?2”, “?3”") and len(book.rejections) == 1


def test_sights_that_each_repeat_their_stations_coordinates():
    book = blocks(
        "110001+S 81..10+1000 82..10+2000",
        f"110002+T {SIGHT} 81..00+7000 82..00+8000 84..10+1000 85..10+2000",
        "110003+U 21.322+5 84..10+1000 85..10+2000",
        f"110004+S {SIGHT} 81..00+1003 82..00+2001 84..10+7000 85..10+8000",
        f"110005+V {SIGHT} 84..10+5 85..10+6",
    )
    assert column(book, "station") == ["S", "S", "T", "?1"] and column(book, "set") == [1, 1, 2, 3]
    assert roles(book) == {"S": "fixed_xy", "T": "new", "?1": "new"} and book.points[0].easting == 1


@pytest.mark.parametrize(("east", "stations"), [(130_000, "SFFF"), (131_000, "SSSF")])
def test_a_free_station_gets_its_sights_if_the_coordinates_agree(east, stations):
    # From (100, 200), A is 30 m east and B 40 m south. The circle is then turned by 50 gon.
    book = blocks(
        f"110001+A 81..10+{east} 82..10+200000",
        "110002+S 84..10+0 85..10+0 88..10+1500",
        f"110003+X {SIGHT} 81..00+7820 82..00+49378",
        "110004+A 21.322+5000000 22.322+10000000 31..00+30000",
        "110005+B 21.322+15000000 22.322+10000000 31..00+40000",
        *["110006+F 25.342+5000000 84..40+100000 85..40+200000 88..10+1620"] * 2,
        f"110008+Y {SIGHT}",
    )
    assert "".join(column(book, "station")) == stations and roles(book)["F"] == "new"
    if stations == "SFFF":
        assert [(r.set, r.direction, r.hi) for r in book.readings[1:]] == [
            (2, 90, 1.62),
            (2, 180, 1.62),
            (2, 9, 1.62),
        ]
    assert said(book.warnings, "resection") == (stations == "SSSF")


def located_sights(standpoints, turn=0, scale=1):
    """Sights of 50 m, each 40 gon on, with the coordinates that (east, north, height) gives."""
    lines = [gsi("110000+S 84..10+0 85..10+0 88..10+1500")]
    for row, (east, north, height) in enumerate(standpoints):
        gon, ht = 40 * row % 400, 1.2 + row % 3
        azimuth = math.radians(0.9 * (gon + turn))
        east += 40 * scale * math.sin(azimuth)  # The zenith angle has a sine of 0.8.
        north += 40 * scale * math.cos(azimuth)
        east, north, height, ht = (round(1000 * v) for v in (east, north, height + 30 - ht, ht))
        sight = f"110001+P{row} 21.322+{gon}00000 22.323+5313010 31..00+50000 87..10+{ht}"
        lines.append(gsi(f"{sight} 81..00+{east} 82..00+{north} 83..00+{height}"))
    return lines


HERE = (100, 200, 10)


@pytest.mark.parametrize("there", [(100.2, 200, 10), (100, 199.8, 10), (100, 200, 10.2)])
def test_a_move_that_only_the_coordinates_show_begins_a_set(there):
    book = read(*located_sights([HERE] * 5 + [there] * 4), *located_sights([HERE]))
    assert column(book, "set")[:9] == [1] * 5 + [2] * 4 and book.readings[9].set == 3
    assert column(book, "station") == ["S"] * 5 + ["?1"] * 4 + ["S"]
    assert said(book.warnings, "has no record: 1 (line 7)")


@pytest.mark.parametrize(
    "lines",
    [
        located_sights([HERE] * 8 + [(101, 200, 10)] + [HERE] * 8),
        located_sights([HERE] * 9, scale=0.9992),
        located_sights([HERE] * 9, turn=30),
    ],
    ids=["one offset", "grid scale", "circle not oriented"],
)
def test_what_is_no_move(lines):
    book = read(*lines)
    assert set(column(book, "set")) == {1} and not book.warnings


def test_a_line_that_was_transferred_twice_is_warned_of():
    book = blocks("110001+S 88..10+1500", *[f"110002+A {SIGHT}"] * 2)
    assert len(book.readings) == 2 and said(
        book.warnings, "not independent measurements: 1 (line 3)"
    )


def test_a_name_for_two_points_is_found_across_sets():
    station, far = "110001+S 88..10+1500", SIGHT.replace("50000", "51000")
    steep = "21.322+0 22.323+5313010 31..00+62490"  # as far, to a higher target
    book = blocks(
        *(station, f"110002+A {SIGHT}", f"110003+B {SIGHT}"),
        *(station, f"110005+A {far}", f"110006+B {steep}"),
    )
    assert said(book.warnings, "Rename them: “A”.")


def test_a_digital_level_gives_height_differences():
    book = blocks(
        "410001+?......2",
        "110002+A 32...8+2000000 331.08+150000",
        "110003+B 32...8+2000000 332.08+120000",
        "110004+B 32...8+2000000 336.08+120010",
        "110005+A 32...8+2000000 335.08+150030",
        "110006+B 571.08-20 573..8+0 574..8+4000000 83..08+30010",
        "110007+I 32...8+900000 333.08+175000",
        "110008+C 32...8+2000000 332.08+190000",
        "110009+B 32...8+2000000 331.08+110000",
    )
    assert [r[:2] for r in book.readings] == [("A", "B"), ("A", "B"), ("A", "I"), ("B", "C")]
    assert column(book, "dh") == approx([0.3, 0.3002, -0.25, -0.8])
    assert column(book, "length") == [40, 40, 29, 40]
    assert set(column(book, "hdist")) == {None} and not book.rejections


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("110002+0000000B 21.322+0100000", "damaged"),
        ("110002+0000000B 21.322+01000000 21.322+02000000", "damaged"),
        ("110002+0000000B 51....+0000+000 87.#10+00001500", "damaged"),
        ("110002+0000000B 21.320+01000000", "unit"),
        ("110002+0000000B 31..02+01000000", "unit"),
        ("110002+0000000B 21.324+01061000", "60 or more"),
        ("110002+0000000B 22.322+40100000", "zenith angle"),
        ("110002+0000000B 21.322+40100000", "full circle"),
        ("110002+0000000B 31..00-00001000", "negative"),
        ("110002+0000000B 31..00+00000000", "no reading"),
    ],
)
def test_rejections(line, reason):
    book = read(gsi(f"110001+A {SIGHT}"), line)
    ((number, text, found),) = book.rejections
    assert (number, text, len(book.readings)) == (2, line, 1) and reason in found


STATION = "110001+0000000S 84..10+00002000 85..10+00001000 {height} {hi}"
TARGET = "110002+0000000P 21.322+01000000 {zenith} 31..00+00030000 {ht} 71....+000000AB"
SOUND = {
    "height": "86..10+00050000",
    "hi": "88..10+00001500",
    "zenith": "22.322+10000000",
    "ht": "87..10+00001300",
}


def with_words(**odd):
    words = {**SOUND, **odd}
    book = read(gsi("110000+K 87..10+9000"), STATION.format(**words), TARGET.format(**words))
    (r,), (point,) = book.readings, book.points
    assert (r.station, r.direction, r.code, point.easting) == ("S", 9, "AB", 2)
    return book, (point.height, r.hi, r.zenith, r.slope, r.ht)


@pytest.mark.parametrize("odd", [{"height": "86..+00050000"}, {"hi": "88.104+00001500"}])
def test_a_height_without_a_unit_of_length_has_that_of_the_others(odd):
    book, values = with_words(**odd)
    assert values == (50, 1.5, 90, 30, 1.3) and not book.rejections
    assert said(book.warnings, "like the other lengths: 1 (line 2)")


@pytest.mark.parametrize(
    ("odd", "expected"),
    [
        ({"height": "86..10+0005000"}, (None, 1.5, 90, 30, 1.3)),
        ({"hi": "88..10+0000I500"}, (50, None, 90, 30, 1.3)),
        ({"ht": "87.#10+00001300"}, (50, 1.5, 90, 30, None)),
        ({"zenith": "22.320+10000000"}, (50, 1.5, None, None, 1.3)),
    ],
)
def test_one_odd_word_costs_only_what_depends_on_it(odd, expected):
    book, values = with_words(**odd)
    (rejection,) = book.rejections
    assert values == expected and "The rest of the record is used" in rejection.reason


def test_a_station_that_repeats_an_earlier_one_gets_no_coordinates():
    book = blocks(
        *(f"110001+{name} 84..10+2000 85..10+1000" for name in "ABA"),
        "110002+C 81..10+2000 82..10+1000",
        "110003+C 84..10+2000 85..10+1000",
    )
    assert list(roles(book)) == ["A", "C"] and said(book.warnings, "not used for them: “B”.")


def levelled(start, height, *names):
    """A line that rises by 0.3 m with each set-up, and carries its heights on."""
    lines = ["410001+?......1", f"110001+{start} 83..10+{height}"]
    for step, (back, fore) in enumerate(zip([start, *names], names), 1):
        lines += [f"110001+{back} 331.00+1500", f"110001+{fore} 332.00+1200"]
        lines.append(f"110001+{fore} 574..0+0 83..00+{height + 300 * step}")
    return lines


def test_a_turning_point_belongs_to_its_line_and_a_benchmark_to_all():
    book = blocks(
        *levelled("A", 100_000, "1", "7001", "J", "B"),
        *levelled("B", 101_200, "1", "7001", "J", "C"),
    )
    assert column(book, "target") == ["1@1", "7001", "J", "B", "1@2", "7001", "J", "C"]
    heights = {point.name: point.height for point in book.points}
    assert (heights["1@1"], heights["1@2"], heights["B"]) == (100.3, 101.5, 101.2)
    assert [name for name, role in roles(book).items() if role != "new"] == ["A"]


def test_a_starting_height_that_repeats_another_is_a_dummy():
    book = blocks(*levelled("A", 0, "B"), *levelled("C", 0, "D"), *levelled("E", 7000, "F"))
    assert roles(book) == {"A": "fixed_h", "B": "new", "E": "fixed_h", "F": "new"}
    assert said(book.warnings, "computed from it: “C”.")
