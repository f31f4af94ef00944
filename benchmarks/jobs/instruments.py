"""Instruments' files, in two-face rounds of five targets, and a simulated detail survey."""

from __future__ import annotations

import math
from functools import partial

import data

from . import Growth

# The head, a station, a reading and the foot of a file.
_LAYOUTS = {
    "GSI": (
        "",
        "*410001+0000000000000002 42....+{station:016d} 43....+0000000000001500 \n",
        "*110002+{target:016d} 21.323+{hz:011d}00000 22.323+{v:011d}00000 31..00+{row:016d} \n",
        "",
    ),
    "RW5": (
        "MO,AD0,UN1,AU0\n",
        "OC,OP{station}\nLS,HI1.500,HR1.600\n",
        "FD,OP{station},FP{target},AR{hz}.0000,ZE{v}.0000,SD{slope:.3f},--\n",
        "",
    ),
    "SDR33": (
        f"00NMSDR33 V04-04.02{'':21}111111\n",
        "02TP{station:16d}\n",
        "09F1{station:16d}{target:16d}{slope:<16.3f}{v:<16.4f}{hz:<16.4f}\n",
        "",
    ),
    "Nikon RAW": (
        "CO,Nikon RAW data format V2.00\n",
        "ST,{station},,,,1.500,0.0000,0.0000\n",
        "SS,{target},1.600,{slope:.3f},{hz}.0000,{v}.0000,10:00:00,\n",
        "",
    ),
    "M5": (
        "",
        "For M5|Adr 1|PI1           S    {station:12d}|Y {station} m|X 0 m|| \n",
        "For M5|Adr 2|PI1 {target:27d}|SD {slope:.3f} m|Hz {hz}.0000 DMS|V1 {v}.0000 DMS| \n",
        "",
    ),
    "GTS-7": (
        "UNITS   M,D\n",
        "STN     {station},1.500,\n",
        "SS      {target},1.600,\nSD      {hz}.0000,{v}.0000,{slope:.3f}\n",
        "",
    ),
    "JobXML": (
        "<JOBFile><FieldBook>\n",
        '<StationRecord ID="{station}"><StationName>{station}</StationName></StationRecord>\n',
        "<PointRecord><Name>{target}</Name><StationID>{station}</StationID><Circle>\n"
        "<HorizontalCircle>{hz}</HorizontalCircle><VerticalCircle>{v}</VerticalCircle>\n"
        "<EDMDistance>{slope}</EDMDistance></Circle></PointRecord>\n",
        "</FieldBook></JOBFile>\n",
    ),
}


def instrument_file(format: str, readings: int) -> data.Parameters:
    head, setup, sight, foot = _LAYOUTS[format]
    parts = [head]
    for row in range(readings):
        station, (face, target) = row // 100, divmod(row % 10, 5)
        if not row % 100:
            parts.append(setup.format(station=station))
        angles = {"hz": 30 * target + 180 * face, "v": 89 + 182 * face}
        names = {"station": station, "target": station + 1 + target}
        parts.append(sight.format(**angles, **names, row=row + 1000, slope=row / 1000 + 1))
    path = data.scratch() / "job"
    path.write_text("".join([*parts, foot]), encoding="ascii")
    return {"INPUT": str(path)}


def detail_survey(readings: int) -> data.Parameters:
    """A straight traverse with sides of 100 m, and 98 details from each station."""
    lines = ["MO,AD0,UN1,AU1", "SP,PNS0,N 0,E 0,EL100", "LS,HI1.500,HR1.500"]
    for station in range(readings // 100):
        lines.append(f"OC,OPS{station}")
        sights = [(f"S{station - 1}", 200.0, 100.0), (f"S{station + 1}", 0.0, 100.0)]
        sights += [(f"{station}.{n}", 4.0 * n, 30 + 20 * math.sin(n)) for n in range(98)]
        lines += [f"SS,OPS{station},FP{to},AR{hz:.4f},ZE100,SD{d:.3f}" for to, hz, d in sights]
    path = data.scratch() / "details"
    path.write_text("\n".join([*lines, ""]), encoding="ascii")
    return {"INPUT": str(path)}


GROWTH: Growth = {
    **{f"importfieldbook, {form}": (partial(instrument_file, form), 10_000) for form in _LAYOUTS},
    "computesurvey, details": (detail_survey, 2_000),
}
