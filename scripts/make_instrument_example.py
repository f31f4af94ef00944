"""Writes the simulated GSI file of examples/ and its control points.

The sights are worked out with PROJ's Earth-centred coordinates, and use none of the plugin's code.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from pyproj import Transformer

EXAMPLES = Path(__file__).parents[1] / "examples"
EPSG = 25832
# Made-up marks in the fields west of Göttingen: easting, northing, height.
TRUTH = {
    "FP1": (558_120.412, 5_708_310.275, 212.684),
    "FP2": (558_905.738, 5_708_255.903, 188.317),
    "FP3": (558_540.166, 5_708_980.541, 203.052),
    "N1": (558_498.250, 5_708_170.830, 197.460),
    "N2": (558_390.615, 5_708_520.140, 207.935),
    "N3": (558_700.480, 5_708_560.725, 194.210),
    "N4": (558_175.890, 5_708_760.355, 218.770),
    "N5": (558_935.045, 5_708_790.610, 186.545),
}
CONTROL = ("FP1", "FP2", "FP3")
LONGEST_SIGHT, ROUNDS = 520, 2
REFRACTION, EARTH_RADIUS = 0.13, 6_383_000
GON = np.pi / 200
# Standard deviations of the mean of two faces, and errors of the instrument that this mean cancels.
SIGMAS = (0.001, 0.0015, 0.003)  # direction and zenith angle in gon, distance in m
COLLIMATION, INDEX_ERROR = 0.0021, -0.0014  # gon

_TO_DEGREES = Transformer.from_crs(EPSG, 4258, always_xy=True)
_TO_CENTRED = Transformer.from_pipeline("+proj=cart +ellps=GRS80")


def sight(station: str, target: str, hi: float, ht: float) -> tuple[float, float, float]:
    """Azimuth and apparent zenith angle in gon, and slope distance."""
    ends = [
        (*_TO_DEGREES.transform(*TRUTH[name][:2]), TRUTH[name][2] + raised)
        for name, raised in ((station, hi), (target, ht))
    ]
    chord = np.subtract(_TO_CENTRED.transform(*ends[1]), _TO_CENTRED.transform(*ends[0]))
    lon, lat = np.radians(ends[0][:2])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    east = np.array([-np.sin(lon), np.cos(lon), 0])
    distance = float(np.linalg.norm(chord))
    zenith = np.arccos(chord @ up / distance) - REFRACTION * distance / (2 * EARTH_RADIUS)
    return np.arctan2(chord @ east, chord @ np.cross(up, east)) / GON, zenith / GON, distance


def word(head: str, value: str | float, decimals: int = 0) -> str:
    text = value if isinstance(value, str) else str(round(value * 10**decimals))
    return f"{head}+{text:0>16}"


def blocks(random: np.random.RandomState) -> Iterator[tuple[str, str, list[str]]]:
    """For each line: the index and value of its first word, and its further words."""
    heights = dict(zip(TRUTH, random.uniform(1.45, 1.7, len(TRUTH)).round(3)))  # forced centring
    for station, place in TRUTH.items():
        yield "41", "2", [word("42....", station), word("43....", heights[station], 3)]
        sights = {
            name: sight(station, name, heights[station], heights[name])
            for name in TRUTH
            if 0 < np.hypot(*np.subtract(TRUTH[name], place)[:2]) < LONGEST_SIGHT
        }
        zero, clockwise = random.uniform(0, 400), sorted(sights, key=lambda name: sights[name][0])
        for face, targets in [(1, clockwise), (-1, clockwise[::-1])] * ROUNDS:
            for name in targets:
                noise = np.sqrt(2) * random.normal(0, SIGMAS)
                azimuth, zenith, distance = sights[name] + noise
                direction = azimuth - zero + face * COLLIMATION + (face < 0) * 200
                words = [
                    word("21.322", round(direction % 400, 4), 5),
                    word("22.322", round((face * zenith + INDEX_ERROR) % 400, 4), 5),
                    word("31..06", distance, 4),
                    word("87..10", heights[name], 3),
                ]
                yield "11", name, words


def gsi_file() -> bytes:
    lines = (
        f"*{word(f'{index}{number:04d}', value)} {' '.join(words)} \r\n"
        for number, (index, value, words) in enumerate(blocks(np.random.RandomState(1)), 1)
    )
    return "".join(lines).encode("ascii")


def control_file() -> bytes:
    features = ",\n".join(
        json.dumps(
            {
                "type": "Feature",
                "properties": {"name": name, "height": TRUTH[name][2]},
                "geometry": {"type": "Point", "coordinates": TRUTH[name][:2]},
            }
        )
        for name in CONTROL
    )
    crs = json.dumps({"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{EPSG}"}})
    return f'{{"type": "FeatureCollection", "crs": {crs}, "features": [\n{features}\n]}}\n'.encode()


if __name__ == "__main__":
    (EXAMPLES / "site_survey.gsi").write_bytes(gsi_file())
    (EXAMPLES / "site_control.geojson").write_bytes(control_file())
