"""Seeded shapes to buffer, and their true buffers by brute force."""

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPoint,
)

from .curves import GEOD, along, reached, scattered, star
from .runs import WGS, line, point, polygon


def towards(start, azimuth, distance):
    return reached(*np.transpose(start), azimuth, distance)


def distance_to_paths(paths, probes):
    """The least over all edges. The foot on each is found by walking towards it again and again."""
    best = np.full(len(probes), np.inf)
    for path in paths:
        for start, end in list(zip(path, path[1:])) or [(path[0], path[0])]:
            azimuth, _, length = GEOD.inv(*map(float, start), *map(float, end))
            for walked in np.linspace(0, length, 2 + int(length / 2e6)):
                for _ in range(5):
                    x, y, back = GEOD.fwd(*np.broadcast_arrays(*start, azimuth, walked, best)[:4])
                    ray, _, distance = GEOD.inv(x, y, *probes.T)
                    best, arc = np.minimum(best, distance), distance / GEOD.a
                    ahead = np.arctan2(-np.cos(np.radians(ray - back)) * np.sin(arc), np.cos(arc))
                    walked = np.clip(walked + GEOD.a * ahead, 0, length)
    return best


@dataclass
class Case:
    """A point, a line, or rings that lie within a hemisphere about `centre`."""

    paths: list
    centre: tuple = None

    @property
    def wkt(self):
        if self.centre is not None:
            return polygon(*(ring[:-1] for ring in self.paths))
        return line(*self.paths[0]) if len(self.paths[0]) > 1 else point(*self.paths[0][0])

    def signed_distance(self, probes):
        """Negative inside a polygon."""
        distance = distance_to_paths(self.paths, probes)
        if self.centre is None:
            return distance
        fine = np.linspace(0, 1, 200)[:-1]
        rings = [np.vstack([along(*ends, fine) for ends in zip(r, r[1:])]) for r in self.paths]
        flat = QgsGeometry.fromWkt(polygon(*map(self._in_plane, rings)))
        return np.where(holds(flat, self._in_plane(probes)), -distance, distance)

    def _in_plane(self, points):
        azimuth, _, distance = GEOD.inv(*np.broadcast_arrays(*self.centre, *points.T))
        return (distance * [np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))]).T


def holds(geometry, points):
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return np.array([engine.intersects(QgsPoint(*xy)) for xy in points.tolist()])


def transformed(points, source, target):
    ends = map(QgsCoordinateReferenceSystem, (source, target))
    onto = QgsCoordinateTransform(*ends, QgsCoordinateTransformContext())
    return np.array([tuple(onto.transform(*xy)) for xy in np.asarray(points, float).tolist()])


def random_case(random, kind, centre, size):
    if kind == "point":
        return Case([np.array([centre])])
    if kind == "line":
        path, heading = [centre], random.uniform(0, 360)
        for _ in range(random.integers(1, 9)):
            heading += random.normal(0, random.choice([3, 40, 150]))
            path.append(GEOD.fwd(*path[-1], heading, size * random.uniform(0.1, 1) ** 2)[:2])
        return Case([np.array(path)])
    rings = [star(random, centre, size, 9), star(random, centre, size / 5, 5)]
    return Case([np.vstack([ring, ring[:1]]) for ring in rings[: random.integers(1, 3)]], centre)


def worst_errors(geometry, cases, distance, crs=WGS, count=200):
    """Metres: of the drawn rim from the true one, and of the worst probe on its wrong side."""
    random = np.random.default_rng(0)

    def beyond(probes):
        return np.min([case.signed_distance(probes) for case in cases], axis=0) - distance

    rings = [np.array([tuple(xy) for xy in ring]) for p in geometry.asMultiPolygon() for ring in p]
    start, end = (np.vstack([ring[some] for ring in rings]) for some in (np.s_[:-1], np.s_[1:]))
    step = random.integers(len(start), size=count)
    rim = start[step] + (end - start)[step] * random.choice([0, 0.5, 0.3], (count, 1))
    rim = transformed(rim, crs, WGS)
    rim = rim[(np.abs(rim) < [180 - 1e-8, 90 - 1e-8]).all(axis=1)]

    vertices = np.vstack([path for case in cases for path in case.paths])
    near = vertices[random.integers(len(vertices), size=count)]
    reach = abs(distance) * random.choice([0.5, 0.99, 1.01, 2], count)
    probes = towards(near, random.uniform(0, 360, count), reach * random.normal(1, 0.01, count))
    if crs == WGS:
        probes = np.vstack([probes, np.transpose(scattered(random, count // 2))])
    outside = beyond(probes)
    wrong = holds(geometry, transformed(probes, WGS, crs)) != (outside < 0)
    off_rim = np.abs(beyond(rim)).max() if len(rim) > 1 else 0
    return off_rim, np.abs(outside[wrong]).max(initial=0)
