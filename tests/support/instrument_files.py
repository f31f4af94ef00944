"""Made-up records in each instrument format, and one small survey written in all of them."""

import numpy as np

from classical_geodesy.core.instruments.formats import read_field_book

US_FOOT = 1200 / 3937


def read(*lines, **options):
    return read_field_book("".join(f"{line}\r\n" for line in lines).encode(), **options)


def column(book, name):
    return [getattr(reading, name) for reading in book.readings]


def roles(book):
    return {point.name: point.role for point in book.points}


def said(sentences, words):
    return any(words in sentence for sentence in sentences)


def gsi(words, width=8):
    """`110001+A 21.322+5`, with each value filled up with zeros."""
    return "*" * (width == 16) + "".join(f"{w[:7]}{w[7:]:0>{width}} " for w in words.split())


def sdr(head, *fields, width=16):
    return head + "".join(f"{field!s:<{width}}" for field in fields)


def sdr_header(options="111111", version="SDR33 V04-04.02"):
    return f"00NM{version:<16}000001-Feb-24 08:15 {options}"


def m5(head, *values):
    """`head` is the record's type and text, and each value is like `Hz 12.5 gon`."""
    blocks = (f"{t:<2} {v:>14} {u:<4}" for t, v, u, *_ in (f"{v} ".split(" ") for v in values))
    first, second, third = (*blocks, *[" " * 22] * 3)[:3]
    return f"For M5|Adr 00001|{head:<31}|{first}|{second}|{third}| "


def m5_point(name, *values, mark="", code=""):
    return m5(f"PI1 {'':10}{mark or code.rjust(5):<5}{name:>12}", *values)


def xml(tag, id="", **children):
    inner = "".join(
        xml(name, **value) if isinstance(value, dict) else f"<{name}>{value}</{name}>"
        for name, value in children.items()
    )
    return f'<{tag} ID="{id}">{inner}</{tag}>' if id else f"<{tag}>{inner}</{tag}>"


def job_xml(*records):
    return ['<?xml version="1.0"?>', "<JOBFile><FieldBook>", *records, "</FieldBook></JOBFile>"]


def shot(name, direction, zenith, slope, **more):
    circle = {"HorizontalCircle": direction, "VerticalCircle": zenith, "EDMDistance": slope}
    references = {"StationID": "s", "TargetID": "t", **more}
    return xml("PointRecord", "p", Name=name, Circle=circle, **references)


# From Süd (hi 1.55) to two targets (ht 1.3). Süd is keyed in at 2000 east, 1000 north, 50 high.
SIGHTS = [("Süd", "B", 22.5, 85.5, 123.456), ("Süd", "C", 112.5, 94.5, 65.432)]
SURVEYS = {
    "Leica GSI": [
        gsi("110001+Süd 84..10+2000000 85..10+1000000 86..10+50000 88..10+1550"),
        gsi("110002+B 21.322+2500000 22.322+9500000 87..10+1300 31..00+123456"),
        gsi("110003+C 21.322+12500000 22.322+10500000 31..00+65432").strip(),
    ],
    "Carlson/TDS RW5": [
        "MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0",
        "OC,OPSüd,N 1000.000,E 2000.000,EL50.000,--",
        "LS,HI1.550,HR1.300",
        "BK,OPSüd,BPB,BS,BC22.3000",
        "BD,OPSüd,FPB,AR22.3000,ZE85.3000,SD123.456",
        "SS,OPSüd,FPC,AR112.3000,ZE94.3000,SD65.432",
    ],
    "Sokkia SDR33": [
        sdr_header(),
        sdr("02TP", "Süd", 1000, 2000, 50, 1.55),
        sdr("03NM", 1.3),
        sdr("09F1", "Süd", "B", 123.456, "85.5000", "22.5000"),
        sdr("09F1", "Süd", "C", 65.432, "94.5000", "112.5000").strip(),
    ],
    "Nikon RAW": [
        "CO,Dist Units: Metres",
        "CO,Angle Units: DDDMMSS",
        "MP,Süd,,1000.000,2000.000,50.000,",
        "ST,Süd,,B,,1.550,22.3000,22.3000",
        "F1,B,1.300,123.456,22.3000,85.3000,09:10:11",
        "SS,C,1.300,65.432,112.3000,94.3000",
    ],
    "Trimble JobXML": job_xml(
        xml(
            "PointRecord",
            Name="Süd",
            SurveyMethod="KeyedIn",
            Grid={"North": 1000, "East": 2000, "Elevation": 50},
        ),
        xml("StationRecord", "s", StationName="Süd", TheodoliteHeight=1.55),
        xml("TargetRecord", "t", PrismConstant=0, TargetHeight=1.3),
        shot("B", 22.5, 85.5, 123.456),
        shot("C", 112.5, 94.5, 65.432),
    ),
    "Trimble M5": [
        m5_point("Süd", "Y 2000.000 m", "X 1000.000 m", "Z 50.000 m", mark="S"),
        m5("TI  INPUT", "th 1.300 m", "ih 1.550 m"),
        m5_point("B", "SD 123.456 m", "Hz 22.3000 DMS", "V1 85.3000 DMS"),
        m5_point("C", "SD 65.432 m", "Hz 112.3000 DMS", "V1 94.3000 DMS").strip(),
    ],
    "Topcon GTS-7": [
        "UNITS   M,D",
        "STN     Süd,1.550,",
        "XYZ     2000.000,1000.000,50.000",
        "BS      B,1.300",
        "SD      22.30000,85.30000,123.456",
        "SS      C,1.300,",
        "SD      112.30000,94.30000,65.432",
    ],
}


class Field:
    """The RW5 job of an error-free survey on a flat site. Marks are (east, north, height)."""

    HI, HT = 1.6, 1.3

    def __init__(self, scale=1, **marks):
        self.marks, self.scale = marks, scale
        self.lines = [f"MO,AD0,UN1,SF{scale},AU1", f"LS,HI{self.HI},HR{self.HT}"]

    def _coordinates(self, name, at):
        east, north, height = at or self.marks[name]
        return f"{name},N {north:.4f},E {east:.4f},EL{height:.4f},--"

    def azimuth(self, target):
        east, north, _ = np.subtract(self.marks[target], self.marks[self.station])
        return np.arctan2(east, north) * 200 / np.pi % 400

    def add(self, *lines):
        self.lines += lines
        return self

    def keyed(self, *names, at=None):
        return self.add(*(f"SP,PN{self._coordinates(name, at)}" for name in names))

    def fix(self, name, at=None):
        return self.add(f"--GS,PN{self._coordinates(name, at)}")

    def set_up(self, station, zero=0, at=None, stored=True):
        """The circle reads 0 at the azimuth `zero`, in gon."""
        self.station, self.zero = station, zero
        return self.add(f"OC,OP{self._coordinates(station, at) if stored else station}")

    def backsight(self, target, off=0):
        """Its azimuth is recorded, `off` gon wrong."""
        azimuth = self.azimuth(target)
        circle = (azimuth - self.zero) % 400
        return self.add(f"BK,OP{self.station},BP{target},BS{azimuth + off:.6f},BC{circle:.6f}")

    def shoot(self, *targets, named=None, ranged=True):
        for target in targets:
            east, north, up = np.subtract(self.marks[target], self.marks[self.station])
            level, up = np.hypot(east, north) / self.scale, up + self.HT - self.HI
            line = f"SS,OP{self.station},FP{named or target}"
            line += f",AR{(self.azimuth(target) - self.zero) % 400:.6f}"
            zenith, slope = np.arctan2(level, up) * 200 / np.pi, np.hypot(level, up)
            self.add(line + f",ZE{zenith:.6f},SD{slope:.5f}" * ranged)
        return self
