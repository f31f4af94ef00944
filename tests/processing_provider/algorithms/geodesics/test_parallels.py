import numpy as np
import pytest

from classical_geodesy.core.figures import narrowing
from support import outside
from support.buffers import distance_to_paths, towards
from support.curves import GEOD, along, distance, star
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


TRIANGLE = line((0, 0), (0.01, 0), (0, 0.01), (0, 0))


def test_parallels_that_do_not_exist():
    shapes = [TRIANGLE, line((1, 1), (1, 1)), line((2, 2), (3, 3))]
    found = run("geodesicparallels", layer(shapes, WGS), DISTANCE=5000, SIDE=0)
    assert found["side"] == ["left"]
    assert_reasons(found, "no room", "no length")


def test_a_small_ring_keeps_its_outer_parallel_and_is_not_rejected():
    found = run("geodesicparallels", layer([TRIANGLE], WGS), DISTANCE=5000, SIDE=2)
    assert found["side"] == ["right"]
    assert_reasons(found)
    assert found.said("on one side only")


def multiline(paths):
    return f"GeometryCollection({','.join(line(*path) for path in paths)})"


def parallels_of(paths, offset, side=2, spacing=10_000):
    """All their parts."""
    given = layer([multiline(paths)], WGS)
    found = run("geodesicparallels", given, DISTANCE=offset, SIDE=side, SPACING=spacing)
    return [part[:, :2] for row in range(len(found["side"])) for part in found.out.parts(row)]


@pytest.mark.parametrize("offset", [22_224, 370_400, 6e6])
@pytest.mark.parametrize("start", [(9.0, 50.0), (179.99, -75.0)])
def test_a_parallel_far_wider_than_the_steps_of_a_ragged_island(start, offset):
    ring = star(np.random.default_rng(2), start, 3000, 60)
    ring = np.vstack([ring, ring[:1]])
    drawn = parallels_of([ring], offset, spacing=offset / 20)
    close(distance_to_paths([ring], np.vstack(drawn)), offset, 3e-7)
    # The ends of its parts meet in pairs, so nothing is missing.
    starts, ends = (np.array([part[end] for part in drawn]) for end in (0, -1))
    gaps = [distance(starts, end).min() for end in ends]
    close(gaps, 0, 0.01)
    assert len(drawn) <= 3  # from where the ring begins to 180°, beyond, and back


@pytest.mark.parametrize(
    ("coast", "rock"),
    [
        ([(0, 0), (0.2, 0)], (0.09, -0.0005)),  # beside an edge that is short for this offset
        (
            [(0, 0), (0.2, 0)],
            towards([(0.09, 0)], 180, 740_780)[0],
        ),  # just within twice the offset of it
        ([(-1, 0.5), (0, 0), (1, 0.5)], towards([(0, 0)], 177.6, 740_780)[0]),  # and of a cape
    ],
)
def test_a_rock_takes_a_bite_out_of_the_middle_of_a_piece(coast, rock):
    paths = [np.array(coast, float), np.array([rock, np.add(rock, (1e-4, 0))])]
    drawn = parallels_of(paths, 370_400, side=1, spacing=500)
    close(distance_to_paths(paths, np.vstack(drawn)), 370_400, 3e-7)
    assert len(drawn) == 3


def test_a_corner_that_just_crosses_its_line_keeps_its_short_arc():
    """It is 0.1 m beyond, so ±0.81° of its join are left: arccos(1 − 0.1 / 1000)."""
    corner = towards([(0, 0)], 180, 0.1)[0]
    paths = [np.array([(-0.1, 0), (0.1, 0)]), np.array([(-0.01, 0.03), corner, (0.02, 0.03)])]
    drawn = parallels_of(paths, 1000, side=1)
    (arc,) = [part for part in drawn if np.abs(distance(part, corner) - 1000).max() < 1e-6]
    close(distance(arc[:1], arc[-1]), 2 * np.sqrt(1000**2 - 999.9**2), 1e-3)


@pytest.mark.parametrize("azimuth", [20, 35, 50, 65, 80])
def test_a_join_is_cut_square_to_an_edge_that_ends_in_its_corner(azimuth):
    far = [towards([(0, 0)], heading, 2e5)[0] for heading in (0, azimuth + 270)]
    paths = [np.array([far[0], (0, 0), far[0]]), np.array([far[1], (0, 0)])]
    vertices = np.vstack(parallels_of(paths, 1e5, side=0))
    on_join = vertices[np.abs(distance(vertices, np.zeros(2)) - 1e5) < 1e-6]
    seen_at = GEOD.inv(*np.zeros((2, len(on_join))), *on_join.T)[0] % 360
    close(seen_at[seen_at < 300].max(), azimuth + 180, 2e-4)


@pytest.mark.parametrize("offset", [370_400, 6e6])
def test_a_dense_geodesic_has_a_whole_parallel(offset):
    """Across the meridians, where the chords of equal geodesics differ most with their azimuth."""
    path = towards([(10, 5)], 45, np.arange(60) * offset / 1e6)
    for side in (0, 1):
        (drawn,) = parallels_of([path], offset, side)
        ends = towards(path[:1], 45 + (2 * side - 1) * 90, offset)
        close(distance(drawn[:1], ends), 0, 0.1)
        assert distance(drawn[:1], drawn[-1]) > 0.5 * distance(path[:1], path[-1])


def test_the_work_on_a_wide_parallel_grows_with_the_vertices(monkeypatch):
    """Counted in pairs of a piece and a node. All pairs within reach would be 64 times as many."""
    pairs, powers = [], narrowing._powers

    def counted(rays, piece, *others):
        pairs[-1] += len(piece)
        return powers(rays, piece, *others)

    monkeypatch.setattr(narrowing, "_powers", counted)
    for count in (500, 4000):
        pairs.append(0)
        i = np.arange(count)
        parallels_of([np.column_stack([0.4 * i, 0.2 * np.sin(0.7 * i)]) / count], 22_224, side=0)
    assert pairs[1] < 2 * 8 * pairs[0]


def test_z_and_m_are_those_of_the_foot():
    given = layer(["LineStringZM(0 0 10 0,0.1 0 20 5,0.1 0.1 40 6)"], WGS)
    found = run("geodesicparallels", given, DISTANCE=2000, SPACING=0)
    _, y, z, m = found.out.vertices().T
    close(z, [10, 20 + 200 * y[1], 40], 1e-4)
    close(m, [0, 5 + 10 * y[1], 6], 1e-4)
