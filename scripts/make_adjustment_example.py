"""Writes the simulated total-station book of examples/, on the marks of the simulated GSI file."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from make_instrument_example import EXAMPLES, LONGEST_SIGHT, TRUTH, sight

SIGMA_DIRECTION, SIGMA_ZENITH, SIGMA_DISTANCE = 3 / 3600, 5 / 3600, 0.003  # degrees, metres
BLUNDER, SPOILED_SIGHT = 0.027, ("N2", "N3")  # metres, in the slope distance
TARGET_HEIGHT = 1.3


def rows(random: np.random.RandomState) -> Iterator[str]:
    yield "from,to,hi,ht,direction,zenith,slope"
    for station, place in TRUTH.items():
        hi, zero = round(random.uniform(1.45, 1.7), 3), random.uniform(0, 360)
        for target, mark in TRUTH.items():
            if 0 < np.hypot(*np.subtract(mark, place)[:2]) < LONGEST_SIGHT:
                azimuth, zenith, slope = sight(station, target, hi, TARGET_HEIGHT)
                direction = (0.9 * azimuth - zero + random.normal(0, SIGMA_DIRECTION)) % 360
                zenith = 0.9 * zenith + random.normal(0, SIGMA_ZENITH)
                slope += random.normal(0, SIGMA_DISTANCE) + BLUNDER * (
                    (station, target) == SPOILED_SIGHT
                )
                heights = f"{hi:.3f},{TARGET_HEIGHT:.3f}"
                yield f"{station},{target},{heights},{direction:.5f},{zenith:.5f},{slope:.4f}"


if __name__ == "__main__":
    lines = rows(np.random.RandomState(3))
    (EXAMPLES / "total_station_book.csv").write_text("\n".join([*lines, ""]), encoding="utf-8")
