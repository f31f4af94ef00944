"""What holds for every format: detection, line ends, encodings, damage."""

import random

import pytest
from pytest import approx

from classical_geodesy.core import GeodesyError
from classical_geodesy.core.instruments.formats import InstrumentFormat, read_field_book
from support.instrument_files import SIGHTS, SURVEYS, gsi, read, said

every_format = pytest.mark.parametrize("format", SURVEYS)


def sights(book):
    return [(r.station, r.target, r.direction, r.zenith, r.slope) for r in book.readings]


@every_format
@pytest.mark.parametrize("end", ["\n", "\r", "\r\n", "\r\r\n", "\n\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "cp850"])
def test_the_same_survey_in_any_format_line_end_and_encoding(format, end, encoding):
    book = read_field_book((end.join(SURVEYS[format]) + "\x1a").encode(encoding))
    assert (book.format, sights(book), book.rejections) == (format, SIGHTS, [])
    assert {(r.set, r.hi, r.ht) for r in book.readings} == {(1, 1.55, 1.3)}
    assert book.readings[-1].line == len(SURVEYS[format]) - (format == "Trimble JobXML")
    assert [point[:5] for point in book.points] == [("Süd", "fixed", 2000, 1000, 50)]
    assert len(book.warnings) == said(book.warnings, "ENCODING") == encoding.startswith("cp")


def test_a_chosen_encoding_counts():
    data = "\n".join([*SURVEYS["Nikon RAW"], ""]).encode("cp1252")
    assert read_field_book(data, encoding="cp1251").readings[0].station == "Sьd"


def test_the_frame_of_a_serial_transfer_is_no_record():
    book = read("\x02", *SURVEYS["Sokkia SDR33"], "\x0301234")
    assert (sights(book), book.rejections, book.warnings) == (SIGHTS, [], [])


@every_format
def test_a_file_cut_anywhere_in_its_last_reading_gives_no_wrong_value(format):
    lines = SURVEYS[format][: -1 if format == "Trimble JobXML" else None]
    if format == "Nikon RAW":  # so that there is a record of the same type to judge by
        lines = [line.replace("F1,", "SS,") for line in lines]
    lines = [line.replace("BD,", "SS,") for line in lines]
    for size in range(1, len(lines[-1])):
        book = read_field_book("\n".join([*lines[:-1], lines[-1][:size]]).encode())
        assert said(book.warnings, "cut off") and sights(book)[0] == SIGHTS[0]
        for found in sights(book)[1:]:
            assert all(value in (None, true) for value, true in zip(found, SIGHTS[1])), size


@every_format
def test_a_whole_last_line_needs_no_line_end(format):
    assert sights(read_field_book("\n".join(SURVEYS[format]).encode())) == SIGHTS


@pytest.mark.parametrize(
    ("format", "last"),
    [
        ("Carlson/TDS RW5", "--TM10:00:00"),
        ("Carlson/TDS RW5", "SS,OPSüd,FPD,AR12.3000,ZE94.3000,SD5.432"),
        ("Leica GSI", gsi("110004+D 21.322+500000 22.322+10500000 31..00+5432")),
    ],
)
def test_a_last_line_that_is_evidently_whole_raises_no_alarm(format, last):
    assert not read_field_book("\n".join([*SURVEYS[format], last]).encode()).warnings


@every_format
def test_a_damaged_record_is_rejected_with_its_line(format):
    lines = [
        line.replace("123.456", "12?.456").replace("123456", "12?456") for line in SURVEYS[format]
    ]
    book, (line,) = read(*lines), [n for n, text in enumerate(lines, 1) if "12?" in text]
    assert [rejection.line for rejection in book.rejections] == [line]
    assert "is not a number" in book.rejections[0].reason and sights(book)[-1] == SIGHTS[1]


@pytest.mark.parametrize("data", [b"", b"name,x,y\nA,1,2\n", bytes(range(256)), b"<a/>", b"1=2"])
def test_an_unknown_format_is_refused(data):
    with pytest.raises(GeodesyError, match="none of these formats"):
        read_field_book(data)


FOREIGN = {
    "Trimble DC": ("00NMSC V10-70       000001-Jan-26 08:00 113111", "10NMSITE    121111"),
    "Topcon GTS-6": ("_'A_(_)1.500_+1_ ?+00030000m1", "000000+0500000g+00030000t**+00+00000_*_"),
    "Geodimeter": ("2=P100", "3=1.5", "5=F1", "7=84.0459"),
    "LandXML": ('<?xml version="1.0"?>', "<!-- a note -->", '<LandXML version="1.2">'),
    "Leica IDEX": ("HEADER", "\tVERSION 1.20", "END HEADER"),
    "Autodesk FBK": (
        "UNITS METER DMS",
        'STN 1 1.5 "A,B"',
        "BS 2 0.0",
        'F1 VA 3 9.1 8.7 81.2 "A,B"',
    ),
    "Zeiss R4/R5": ("For R5|Adr 0001|TR INPUT  |th 1.500 m|",),
}


@pytest.mark.parametrize("name", FOREIGN)
@pytest.mark.parametrize("chosen", [None, InstrumentFormat.NIKON])
def test_a_foreign_format_is_named(name, chosen):
    with pytest.raises(GeodesyError, match=f"This is a {name} file"):
        read(*FOREIGN[name], format=chosen)


def test_a_foreign_file_is_read_as_the_user_demands_with_a_warning():
    book = read(*FOREIGN["Leica IDEX"], *SURVEYS["Nikon RAW"], format=InstrumentFormat.NIKON)
    assert sights(book) == SIGHTS and said(book.warnings, "seems to be in another")


@every_format
def test_a_stray_line_makes_no_file_foreign(format):
    assert read(*SURVEYS[format], "5=A").format == format


def test_a_wrongly_chosen_format_is_refused():
    with pytest.raises(GeodesyError, match="Nothing in the file can be read as Leica GSI"):
        read(*SURVEYS["Nikon RAW"], format=InstrumentFormat.GSI)


def test_a_header_alone_is_an_empty_book():
    assert said(read("JB,NMempty").warnings, "neither readings nor coordinates")
    assert said(read("SP,PN1,N 1,E 2").warnings, "but no readings")


@every_format
def test_fuzzing_raises_only_our_own_error(format):
    chance = random.Random(format)
    whole = "\n".join([*SURVEYS[format], ""]).encode()
    others = "\n".join(line for lines in SURVEYS.values() for line in lines).encode()
    pieces = [b"-", b",", b" ", b"\n", b"0", b"9" * 400, b"9e99", b"nan", b"\xb2", b"\xff", b"\x00"]
    survived = 0
    for _ in range(1500):
        data = bytearray(whole)
        for _ in range(chance.randint(1, 6)):
            start, at = chance.randrange(len(others)), chance.randrange(len(data) + 1)
            insert = [
                chance.choice(pieces),
                others[start : start + 30],
                bytes([chance.randrange(256)]),
            ]
            data[at : at + chance.choice((0, 1, 1, 3, 20))] = chance.choice(insert)
        try:
            book = read_field_book(bytes(data), chance.choice([None, InstrumentFormat(format)]))
        except GeodesyError:
            continue
        survived += 1
        for reading in book.readings:
            assert reading.station and reading.target and reading.line > 0
            assert (reading.direction or 0) == approx(180, abs=180) and (reading.slope or 1) > 0
    assert survived > 500


@pytest.mark.parametrize(
    ("format", "line", "instrument"),
    [
        ("Leica GSI", "410001+00000009 12....+00640054 13....+00TCR305", "TCR305 640054"),
        ("Carlson/TDS RW5", "--Equipment: Leica TPS Series", "Leica TPS Series"),
        ("Sokkia SDR33", f"01NM:{'SET530R':<16}144203{'':22}31", "SET530R 144203"),
        ("Nikon RAW", "CO,Instrument: Nikon DTM-330", "Nikon DTM-330"),
        (
            "Trimble JobXML",
            "<InstrumentRecord><Model>S7</Model><Serial>372</Serial></InstrumentRecord>",
            "S7 372",
        ),
        (
            "Trimble M5",
            "For M5|Adr 00001|TI  START|01  M3 DR |02  110069 |03  1.20 | ",
            "M3 DR 110069",
        ),
        ("Topcon GTS-7", "INST    GPT-7000", "GPT-7000"),
    ],
)
def test_the_instrument_is_named(format, line, instrument):
    lines = SURVEYS[format]
    assert read(*lines).instruments == []
    assert read(*lines[:2], line, line, *lines[2:]).instruments == [instrument]
