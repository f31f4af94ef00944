import numpy as np
import pytest

from support import outside
from support.outside import BESSEL, WGS84, dms
from support.runs import (
    WGS,
    assert_reasons,
    close,
    layer,
    line,
    run,
)


def test_the_books_normal_sections():
    found = run("normalsections", layer([line((0, 49.5), (1, 50.5))]))
    assert found["curve"] == ["geodesic", "forward", "reverse"]
    close(found["azimuth1"][:2], [dms(32, 25, 21.5109), dms(32, 25, 21.5297)], 5e-5 / 3600)
    close(found["length"], 132_315.3752, 5e-5)
    close(found["geod_corr"], -0.0188, 5e-5)
    close([found["sect_angle"], found["separation"]], [[0.056] * 3, [0.009] * 3], 5e-4)

    lat, lon, _ = outside.direct(BESSEL, 45, 0, 45, 100_000)
    found = run("normalsections", layer([line((0, 45, 0), (lon[0], lat[0], 1000))]))
    close(found["geod_corr"], -0.0141, 5e-5)
    close([found["separation"][0], found["skew_corr"][0]], [0.005, 0.054], 5e-4)
    # The book's 0.043″ is of the first order. Exactly: the reverse plane's trace in the horizon.
    start, end, above = outside.cartesian(
        BESSEL, [45, lat[0], lat[0]], [0, lon[0], lon[0]], [0, 0, 1e6]
    )
    up, north = np.array([[1, 0, 1], [-1, 0, 1]]) / 2**0.5
    trace = np.cross(up, np.cross(end - start, above - end))
    forward, reverse = (
        np.degrees(np.arctan(ray[1] / (ray @ north))) for ray in (end - start, trace)
    )
    close(found["sect_angle"], (forward - reverse) * 3600, 1e-6)
    close(found["sect_angle"], 0.043, 0.001)


def test_sections_are_plane_cuts():
    ends = np.array([(170, 20), (-120, 55)])
    found = run("normalsections", layer([line(*ends)], WGS), SPACING=20_000)
    for row, end in ((1, ends[0]), (2, ends[1])):
        foot, above = outside.cartesian(WGS84, end[1], end[0], [0, 1e6])
        curve = outside.cartesian(WGS84, *found.out.vertices(row)[:, 1::-1].T, 0)
        normal = np.cross(above - foot, curve[-1] - curve[0])
        close((curve - foot) @ normal / np.linalg.norm(normal), 0, 1e-6)
        steps = np.linalg.norm(np.diff(curve, axis=0), axis=1)
        close(found["length"][row], (steps + steps**3 / 24 / 6.38e6**2).sum(), 0.05)


def test_exaggeration_draws_the_geodesic_between_and_leaves_the_fields():
    source = layer([line((0, 49.5), (1, 50.5))])
    plain, wide = (run("normalsections", source, EXAGGERATION=factor) for factor in (1, 1e6))
    assert plain["separation"].tolist() == wide["separation"].tolist()
    geodesic, forward, reverse = (
        np.interp(50, *wide.out.vertices(row)[:, 1::-1].T) for row in range(3)
    )
    assert reverse < geodesic < forward
    close((forward - reverse) * 71_700 * np.cos(np.radians(32.8)), 9000, 500)


def test_segments_without_sections():
    found = run(
        "normalsections", layer([line((0, 0), (180, 0)), line((0, 0), (1, 1), (1, 1), (2, 1))])
    )
    assert_reasons(found, "no sections")
    assert found["segment"].tolist() == [1, 1, 1, 2, 2, 2]


def test_the_books_chord_and_depression():
    """§ 66 (7), from the angles σ and the distances S/N of its example, (8) and (9)."""
    found = run("normalsections", layer([line((0, 49.5, 300), (1, 50.5, 900))]))
    latitude = np.radians([49.5, 50.5])
    near = BESSEL[0] / np.sqrt(1 - BESSEL[1] * (2 - BESSEL[1]) * np.sin(latitude) ** 2)
    far = (near * [1.000_057_1638, 0.999_941_9985])[::-1]
    sigma = np.radians([dms(1, 11, 11.22445), dms(1, 11, 10.97855)])
    across, down = far * np.sin(sigma), near - far * np.cos(sigma)
    close(found["chord"][:2], np.hypot(across, down), 0.003)
    depressions = [found["depression"][0], found["back_depr"][0]]
    close(depressions, np.degrees(np.arctan2(down, across)), 0.002 / 3600)


@pytest.mark.parametrize("end", [(170.01, 20.01), (-120, 55), (-11, -19)])
def test_chord_and_depression_in_the_local_horizon(end):
    found = run("normalsections", layer([line((170, 20), end)], WGS), SPACING=0)
    for field, (here, there) in (("depression", ((170, 20), end)), ("back_depr", (end, (170, 20)))):
        foot, above = outside.cartesian(WGS84, here[1], here[0], [0, 1e6])
        chord = outside.cartesian(WGS84, there[1], there[0], 0)[0] - foot
        length = np.linalg.norm(chord)
        close(found["chord"], length, 1e-8)
        close(found[field], np.degrees(np.arcsin(chord @ (foot - above) / 1e6 / length)), 1e-9)
