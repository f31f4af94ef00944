import numpy as np
import pytest

from support import outside
from support.buffers import distance_to_paths, towards
from support.curves import GEOD, along, distance
from support.outside import WGS84, turn
from support.runs import (
    WGS,
    assert_reasons,
    close,
    layer,
    line,
    run,
)


def test_a_parallel_by_geographiclib():
    ends = np.array([(175, 40), (-160, 60)])
    found = run(
        "geodesicparallels", layer([line(*ends)], WGS), DISTANCE=200_000, SIDE=2, SPACING=100_000
    )
    assert found["side"] == ["left", "right"]
    azimuth, _, length = outside.inverse(WGS84, *ends[0, ::-1], *ends[1, ::-1])
    for row, sign in enumerate((-1, 1)):
        lon, lat = found.out.vertices(row)[:, :2].T
        foot = np.full(len(lon), length / 2)
        for _ in range(6):
            on_line = outside.direct(WGS84, *ends[0, ::-1], azimuth, foot)
            ray, _, offset = outside.inverse(WGS84, *on_line[:2], lat, lon)
            foot += offset * np.cos(np.radians(ray - on_line[2]))
        close(offset, 200_000, 1e-6)
        close(turn(ray - on_line[2]), sign * 90, 1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_parallels_keep_their_distance_and_have_no_loops(seed):
    random = np.random.default_rng(seed)
    path = [[(10.0, 50.0), (179.9, -20.0), (0.0, 89.7)][seed % 3]]
    for _ in range(6):
        path.append(GEOD.fwd(*path[-1], random.uniform(-20, 200), random.uniform(2e3, 3e4))[:2])
    offset = random.uniform(500, 9000)
    found = run(
        "geodesicparallels", layer([line(*path)], WGS), DISTANCE=offset, SIDE=2, SPACING=1000
    )
    for row, geometry in enumerate(found.out.geometries):
        assert all(part.isSimple() for part in geometry.asGeometryCollection())
        vertices, best = found.out.vertices(row)[:, :2], np.inf
        for start, end in zip(path, path[1:]):
            low, high = np.zeros(len(vertices)), np.ones(len(vertices))
            for _ in range(50):
                a, b = (2 * low + high) / 3, (low + 2 * high) / 3
                at_a, at_b = (distance(along(start, end, t), vertices) for t in (a, b))
                low, high = np.where(at_a > at_b, a, low), np.where(at_a > at_b, high, b)
            best = np.minimum(
                best,
                np.minimum(
                    distance(along(start, end, low), vertices),
                    distance(along(start, end, high), vertices),
                ),
            )
        close(best, offset, 1e-6)


def test_round_outer_and_sharp_inner_join():
    found = run(
        "geodesicparallels",
        layer([line((0, 0), (1, 0), (1, 1))], WGS),
        DISTANCE=10_000,
        SIDE=2,
        SPACING=0,
    )
    inner, outer = (found.out.parts(row) for row in (0, 1))
    assert (len(inner), len(inner[0]), len(outer)) == (1, 3, 1)
    close(distance(outer[0][1:-1], np.array([1, 0])), 10_000, 1e-6)
    assert len(outer[0]) > 15


@pytest.mark.parametrize(("step", "offset"), [(180, 100), (20, 100), (3, 0.5), (30_000, 2000)])
@pytest.mark.parametrize("start", [(9.0, 50.0), (179.99, -75.0)])
def test_parallels_of_winding_lines_are_exact_and_whole(start, step, offset):
    random, path = np.random.default_rng(step), [start]
    for heading in random.normal(0, 45, 25).cumsum():
        path.append(GEOD.fwd(*path[-1], heading, step * random.uniform(0.3, 1.3))[:2])
    path = np.array(path)
    found = run("geodesicparallels", layer([line(*path)], WGS), DISTANCE=offset, SIDE=2)
    drawn = [part for row in (0, 1) for part in found.out.parts(row)]
    close(distance_to_paths([path], np.vstack(drawn)), offset, 2e-7)
    # Each place beside the middle of an edge that is clear of the others lies on a parallel.
    azimuth, _, length = GEOD.inv(*path[:-1].T, *path[1:].T)
    *middle, back = GEOD.fwd(*path[:-1].T, azimuth, length / 2)
    beside = np.vstack([towards(np.transpose(middle), back + side, offset) for side in (90, -90)])
    clear = beside[distance_to_paths([path], beside) > offset - 1e-7]
    close(distance_to_paths(drawn, clear), 0, 0.01)


def test_the_parallels_of_a_parallel_of_latitude():
    found = run(
        "geodesicparallels", layer([line((-180, 60), (180, 60))], WGS), DISTANCE=1e5, SIDE=2
    )
    for row, azimuth in enumerate((0, 180)):
        close(
            found.out.vertices(row)[:, 1], outside.direct(WGS84, 60, 0, azimuth, 1e5)[0][0], 1e-11
        )
        close(found.out.geometries[row].length(), 360, 1e-6)


def test_parallels_that_do_not_exist():
    shapes = [line((0, 0), (0.01, 0), (0, 0.01), (0, 0)), line((1, 1), (1, 1))]
    found = run("geodesicparallels", layer(shapes, WGS), DISTANCE=5000, SIDE=2)
    assert found["side"] == ["right"]
    assert_reasons(found, "no place", "no length")
