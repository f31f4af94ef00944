"""Simulated triangulations for examples, tests and benchmarks. They owe nothing to the core."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from pyproj import Geod

BESSEL = Geod(ellps="bessel")


def earth_centred(longitude: np.ndarray, latitude: np.ndarray, height: np.ndarray) -> np.ndarray:
    """(points, 3) on Bessel's ellipsoid."""
    lam, phi = np.radians(longitude), np.radians(latitude)
    normal = BESSEL.a / np.sqrt(1 - BESSEL.es * np.sin(phi) ** 2)
    across, along = (normal + height) * np.cos(phi), normal * (1 - BESSEL.es) + height
    return np.column_stack([across * np.cos(lam), across * np.sin(lam), along * np.sin(phi)])


@dataclass(frozen=True)
class Triangulation:
    names: list[str]
    longitude: np.ndarray
    latitude: np.ndarray
    height: np.ndarray
    sides: list[tuple[int, int]]

    @classmethod
    def lattice(
        cls,
        rows: int,
        columns: int,
        spacing: float = 25_000,
        centre: tuple[float, float] = (9.5, 50.3),
        highest: float = 0,
        braced: bool = True,
        seed: int = 1,
    ) -> Triangulation:
        """Irregular quadrilaterals with one diagonal; if `braced`, every third has both."""
        random, count = np.random.default_rng(seed), rows * columns
        row, column = np.divmod(np.arange(count), columns)
        east = (column - (columns - 1) / 2 + random.uniform(-0.2, 0.2, count)) * spacing
        north = (row - (rows - 1) / 2 + random.uniform(-0.2, 0.2, count)) * spacing
        longitude, latitude, _ = BESSEL.fwd(
            np.full(count, centre[0]),
            np.full(count, centre[1]),
            np.degrees(np.arctan2(east, north)),
            np.hypot(east, north),
        )
        sides = []
        for here in range(count):
            right, up = column[here] < columns - 1, row[here] < rows - 1
            sides += [(here, here + 1)] * int(right) + [(here, here + columns)] * int(up)
            if right and up:
                sides.append((here, here + columns + 1))
                sides += [(here + 1, here + columns)] * (braced and not here % 3)
        names = [f"S{number + 1}" for number in range(count)]
        return cls(names, longitude, latitude, random.uniform(0, highest, count), sides)

    @property
    def sights(self) -> np.ndarray:
        """(station, target) of every direction, station by station."""
        return np.array(sorted([*self.sides, *(side[::-1] for side in self.sides)]))

    def geodesic_azimuths(self) -> np.ndarray:
        here, there = self.sights.T
        x, y = self.longitude, self.latitude
        return BESSEL.inv(x[here], y[here], x[there], y[there])[0]

    def in_space(self) -> tuple[np.ndarray, np.ndarray]:
        """Azimuth and slope distance of each sight, as a levelled theodolite has them."""
        lam, phi = np.radians(self.longitude), np.radians(self.latitude)
        up = np.stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)], axis=-1)
        east = np.stack([-np.sin(lam), np.cos(lam), np.zeros_like(lam)], axis=-1)
        marks = earth_centred(self.longitude, self.latitude, self.height)
        here, there = self.sights.T
        ray = marks[there] - marks[here]
        across, along = ((ray * axis[here]).sum(axis=-1) for axis in (east, np.cross(up, east)))
        return np.degrees(np.arctan2(across, along)), np.linalg.norm(ray, axis=-1)

    def readings(
        self, azimuths: np.ndarray, sets: int = 1, noise: float = 0, seed: int = 2
    ) -> Iterator[tuple[str, str, int, float]]:
        """(station, target, set, degrees), each set with its own zero; `noise` in arcseconds."""
        random, sights = np.random.default_rng(seed), self.sights
        for number in range(1, sets + 1):
            zero = random.uniform(0, 360, len(self.names))[sights[:, 0]]
            readings = (azimuths - zero + random.normal(0, noise / 3600, len(sights))) % 360
            for (here, there), reading in zip(sights.tolist(), readings.tolist()):
                yield self.names[here], self.names[there], number, reading
