"""Writes examples/gnss/: simulated vectors and a traverse over a made-up geoid.

The observations are worked out with PROJ, and use none of the plugin's code.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator

import numpy as np
from make_instrument_example import EARTH_RADIUS, EPSG, EXAMPLES, REFRACTION, TRUTH
from pyproj import Transformer

FOLDER = EXAMPLES / "gnss"
CONTROL = "FP1"
VECTORS = "FP1 FP2, FP1 FP3, FP1 N4, FP2 FP3, FP2 N5, FP3 N4, FP3 N5, N4 N5, FP1 N5"
TRAVERSE = "FP1", "N4", "N2", "N3", "N5", "FP2"  # The first and the last are backsights.
SIGMA_VECTOR = np.array([0.003, 0.004, 0.008])  # metres east, north and up
SIGMA_DIRECTION, SIGMA_ZENITH, SIGMA_DISTANCE, CENTRING = 3 / 3600, 5 / 3600, 0.0025, 0.001
SOUTH, WEST, STEP, NODES = 51.5, 9.8, 0.01, 8  # of the geoid, in degrees

_TO_DEGREES = Transformer.from_crs(EPSG, 4258, always_xy=True)
_TO_CENTRED = Transformer.from_pipeline("+proj=cart +ellps=GRS80")


def geoid(longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
    """It rises by about 50 mm per km to the south-east."""
    return 46 - 4.0 * (latitude - SOUTH) + 2.5 * (longitude - WEST)


def horizon(name: str) -> tuple[np.ndarray, np.ndarray]:
    """The mark, and its axes east, north and along the plumb line: all Earth-centred."""
    longitude, latitude = _TO_DEGREES.transform(*TRUTH[name][:2])
    longitude, latitude = longitude + np.array([0, 1e-4, 0]), latitude + np.array([0, 0, 1e-4])
    height = TRUTH[name][2] + geoid(longitude, latitude)
    mark, eastward, northward = np.transpose(_TO_CENTRED.transform(longitude, latitude, height))
    up = np.cross(eastward - mark, northward - mark)
    axes = np.array([eastward - mark, np.cross(up, eastward - mark), up])
    return mark, axes / np.linalg.norm(axes, axis=1, keepdims=True)


def vectors(random: np.random.RandomState) -> Iterator[str]:
    yield "from,to,dx,dy,dz,hi,ht,cxx,cxy,cxz,cyy,cyz,czz"
    for ends in map(str.split, VECTORS.split(",")):
        (here, axes), (there, other) = map(horizon, ends)
        hi, ht = random.uniform(1.4, 2.0, 2).round(3)
        vector = there + ht * other[2] - here - hi * axes[2] + random.normal(0, SIGMA_VECTOR) @ axes
        covariance = (axes.T * SIGMA_VECTOR**2 @ axes)[np.triu_indices(3)]
        cells = [*(f"{v:.4f}" for v in vector), f"{hi:.3f},{ht:.3f}"]
        yield ",".join([*ends, *cells, *(f"{c:.4e}" for c in covariance)])


def traverse(random: np.random.RandomState) -> Iterator[str]:
    def over(name: str, height: float) -> np.ndarray:
        mark, axes = horizon(name)
        return mark + height * axes[2] + random.normal(0, CENTRING, 3)

    yield "from,to,hi,ht,direction,zenith,slope"
    for back, station, fore in zip(TRAVERSE, TRAVERSE[1:], TRAVERSE[2:]):
        hi, zero = round(random.uniform(1.45, 1.7), 3), random.uniform(0, 360)
        eye = over(station, hi)
        for target in back, fore:
            east, north, up = ray = horizon(station)[1] @ (over(target, 1.3) - eye)
            slope = np.linalg.norm(ray)
            direction = (
                np.degrees(np.arctan2(east, north)) - zero + random.normal(0, SIGMA_DIRECTION)
            )
            zenith = np.degrees(np.arccos(up / slope) - REFRACTION * slope / (2 * EARTH_RADIUS))
            zenith += random.normal(0, SIGMA_ZENITH)
            slope += random.normal(0, SIGMA_DISTANCE)
            readings = f"{direction % 360:.5f},{zenith:.5f},{slope:.4f}"
            yield f"{station},{target},{hi:.3f},1.300,{readings}"


def gtx() -> bytes:
    steps = STEP * np.arange(NODES)
    heights = geoid(*np.meshgrid(WEST + steps, SOUTH + steps))
    header = struct.pack(">4d2i", SOUTH, WEST, STEP, STEP, NODES, NODES)
    return header + heights.astype(">f4").tobytes()


if __name__ == "__main__":
    noise = np.random.RandomState(1)
    tables = {
        "control": ["name,easting,northing,height", ",".join(map(str, [CONTROL, *TRUTH[CONTROL]]))],
        "vectors": list(vectors(noise)),
        "traverse": list(traverse(noise)),
    }
    FOLDER.mkdir(exist_ok=True)
    for title, lines in tables.items():
        (FOLDER / f"{title}.csv").write_text("\n".join([*lines, ""]), encoding="utf-8")
    (FOLDER / "geoid.gtx").write_bytes(gtx())
