"""Files from real instruments. Counts are those of their records, and values from their lines."""

import math
from xml.etree import ElementTree

import pytest
from pytest import approx

from classical_geodesy.core.instruments.formats import read_field_book
from support.instrument_files import US_FOOT, roles, said
from support.outside import dms, reference


def real(name):
    return read_field_book(reference(f"instruments/{name}").read_bytes())


@pytest.mark.parametrize(
    ("name", "format", "readings", "stations", "sets", "rejected"),
    [
        ("gsi16_network.gsi", "GSI", 1148, 18, 18 * 7, []),
        ("gsi8_detail.gsi", "GSI", 694, 3 + 3, 4 + 3, []),  # three set-ups have no record
        ("gsi16_no_station.gsi", "GSI", 343, 1, 1, []),
        # 81 orientations, one with no second round. The rejected lines have shifted columns.
        ("rw5_traverse.rw5", "RW5", 424 - 4, 19, 81 + 38 - 1, [547, 548, 555, 556]),
        ("sdr33_sokkia.sdr", "SDR33", 21, 1, 1, []),
        ("nikon_dtm330.raw", "Nikon", 5 + 2, 3, 3, []),  # two backsights from their ST records
        ("nikon_style_ruide.sdr", "Nikon", 71, 1, 2, []),
        ("jobxml_rounds.jxl", "JobXML", 38 + 32, 4, 8 + 4, []),
    ],
)
def test_counts(name, format, readings, stations, sets, rejected):
    book = real(name)
    assert format in book.format and len(book.readings) == readings
    assert len({r.station for r in book.readings}) == stations and book.readings[-1].set == sets
    assert [rejection.line for rejection in book.rejections] == rejected


FEET = [feet * US_FOOT for feet in (619.474, 5.33, 5.63)]


@pytest.mark.parametrize(
    ("name", "line", "names", "values"),
    [
        (
            "gsi16_network.gsi",
            2,
            "BP04 BP03",
            (169.01313 * 0.9, 99.55914 * 0.9, 29.462, 1.538, 1.565),
        ),
        (
            "gsi16_network.gsi",
            6,
            "BP04 BP06",
            (246.98001 * 0.9, 300.79489 * 0.9, 13.491, 1.538, 1.635),
        ),
        ("gsi8_detail.gsi", 6, "?1 6", (363.9169 * 0.9, 95.266 * 0.9, 33.861, None, 1.8)),
        (
            "gsi8_detail.gsi",
            500,
            "STAZLIB3 850",
            (281.9919 * 0.9, 97.8425 * 0.9, 72.875, 1.35, 1.3),
        ),
        (
            "gsi16_no_station.gsi",
            1,
            "?1 GDEM5415",
            (dms(35, 45, 10), dms(91, 17, 51), 13.825, 1.324, 1.3),
        ),
        ("rw5_traverse.rw5", 45, "104 105", (dms(9, 14, 18), dms(270, 37, 19), *FEET)),
        ("sdr33_sokkia.sdr", 19, "STLEV KRYSHA", (202.45805556, 80.28805556, None, 0.9, 0)),
        ("sdr33_sokkia.sdr", 25, "STLEV 1000", (210.14861111, 119.35166667, 82.227, 0.9, 0)),
        ("nikon_dtm330.raw", 23, "1 3", (dms(329, 14, 28), dms(89, 18, 7), 29.613, 1.286, 1.8)),
        (
            "nikon_style_ruide.sdr",
            37,
            "AMILA2 503",
            (dms(200, 9, 27), dms(89, 47, 16), 43.987, 1.216, 1.3),
        ),
    ],
)
def test_values(name, line, names, values):
    (found,) = [reading for reading in real(name).readings if reading.line == line]
    assert list(found[:2]) == names.split()
    assert (*found[4:7], found.hi, found.ht) == approx(values, abs=1e-10)


def azimuth(book, a, b):
    points = {point.name: point for point in book.points}
    east, north = (points[b][i] - points[a][i] for i in (2, 3))
    return math.degrees(math.atan2(east, north)) % 360


def test_the_order_of_coordinates_gives_the_azimuths_that_the_instruments_stored():
    assert azimuth(real("sdr33_sokkia.sdr"), "STLEV", "KRYSHA") == approx(202.31844673, abs=1e-7)
    assert azimuth(real("nikon_style_ruide.sdr"), "AMILA2", "AMILA3") == approx(
        dms(120, 47, 8), abs=2e-4
    )


def test_a_backsight_read_before_the_orientation_fits_its_set():
    """A3 and 567 are shots to the control points AMILA3 and AMILA1."""
    book = real("nikon_style_ruide.sdr")
    found = {r.target: r.direction for r in book.readings if r.set == 2}
    angle = azimuth(book, "AMILA2", "AMILA1") - azimuth(book, "AMILA2", "AMILA3")
    assert found["567"] - found["A3"] == approx(angle, abs=0.02)  # 7 cm


def test_the_sights_of_a_free_station_point_at_their_target():
    book = real("gsi8_detail.gsi")
    sights = [reading for reading in book.readings if reading.target == "STAZION1"]
    assert [reading.station for reading in sights] == ["STAZLIB4"] * 2
    assert [r.direction for r in sights] == approx(
        [azimuth(book, "STAZLIB4", "STAZION1")] * 2, abs=0.02
    )
    assert said(book.warnings, "last ones are used: “STAZLIB4”") and said(
        book.warnings, "second pos"
    )


def test_set_ups_without_a_record_show_in_the_stored_coordinates():
    """Back along their sights, lines 384, 494 and 624 give a new height and two new places."""
    assert said(real("gsi8_detail.gsi").warnings, "no record: 3 (line 384, 494, 624)")


def test_jobxml_distances_give_the_controllers_own_coordinates():
    book = real("jobxml_rounds.jxl")
    records = list(
        ElementTree.parse(reference("instruments/jobxml_rounds.jxl")).iter("PointRecord")
    )

    def place(record, grid):
        return [float(record.findtext(f"{grid}/{axis}")) for axis in ("East", "North")]

    (station,) = [place(r, "Grid") for r in records if r.findtext("Classification") == "Averaged"]
    shots = [record for record in records if record.find("Circle") is not None]
    # The first set-up, with two prism constants and −4 ppm. Its backsight has no distance.
    theirs = [math.dist(station, place(shot, "ComputedGrid")) for shot in shots[1:13]]
    ours = [r.slope * abs(math.sin(math.radians(r.zenith))) for r in book.readings[1:13]]
    assert ours == approx(theirs, abs=1e-6)


@pytest.mark.parametrize(
    ("name", "control"),
    [
        ("gsi8_detail.gsi", {"STAZION1": "fixed"}),
        ("rw5_traverse.rw5", {"103": "fixed", "104": "fixed_xy"}),
        ("jobxml_rounds.jxl", {"4": "fixed"}),
    ],
)
def test_computed_coordinates_are_no_control(name, control):
    assert {name: role for name, role in roles(real(name)).items() if role != "new"} == control


@pytest.mark.parametrize(("name", "shots"), [("m5_a.m5", 19), ("m5_b.m5", 21)])
def test_m5_readings_give_the_instruments_own_coordinates(name, shots):
    book = real(name)
    points = {point.name: point[2:5] for point in book.points}
    assert len(book.readings) == len(points) == shots + 1 and not book.rejections
    assert book.readings[0].direction == approx(0, abs=1e-9)  # the backsight was set to north
    for r in book.readings[1:]:
        zenith, direction = math.radians(r.zenith), math.radians(r.direction)
        reach, rise = r.slope * math.sin(zenith), r.slope * math.cos(zenith) + r.hi - r.ht
        found = reach * math.sin(direction), reach * math.cos(direction), rise
        assert found == approx(points[r.target], abs=0.0012)  # two roundings to the millimetre


def test_gts7_from_topcon():
    book = real("gts7_topcon.gts7")
    assert book.orientations[1].azimuth == approx(azimuth(book, "1001", "1002"))
    assert book.readings[-1][4:7] == approx((dms(97, 35, 40), dms(61, 33, 11), 3.202))
    assert len(book.readings) == 4 and not book.rejections + book.warnings


def test_gts7_from_south():
    """All three set-ups state the coordinates of the first."""
    book = real("gts7_south.dat")
    lines = reference("instruments/gts7_south.dat").read_text().splitlines()
    assert len(book.readings) == sum(line[:2] in ("SD", "HV") for line in lines)
    assert book.readings[2][4:7] == approx((389.4092 * 0.9, 96.6598 * 0.9, 43.175))
    assert roles(book) == {"S2": "fixed"} and not book.rejections
