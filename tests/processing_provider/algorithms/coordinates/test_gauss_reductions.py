import numpy as np
import pytest

from support import outside
from support.outside import BESSEL, turn
from support.runs import (
    assert_reasons,
    close,
    layer,
    line,
    run,
)


def test_on_the_sphere():
    grid = "PROJ:+proj=tmerc +lon_0=0 +R=6383000"
    found = run("gaussreductions", layer([line((300e3, 0), (360e3, 80e3))], grid))
    close(found["delta1"], 64.742946, 5e-7)
    close(found["ell_dist"], 99_866.13761, 5e-6)
    close(found["delta1_o4"] - found["delta1"], -0.00006, 5e-6)
    close(found["ell_o4"] - found["ell_dist"], 0.00016, 5e-6)


def test_flinders_peak_to_buninyong():
    ends = (273_741.2966, 5_796_489.7769), (228_854.0513, 5_828_259.0384)
    found = run("gaussreductions", layer([line(*ends)], "EPSG:28355"))
    values = [found[name][0] for name in ("ell_dist", "grid_dist", "delta1", "delta2")]
    close(values, [54_972.271, 54_992.279, -19.459, 20.667], 0.0005)
    close(found["line_scale"], 1.00036397, 5e-9)
    assert found.out.vertices()[:, :2].tolist() == [list(end) for end in ends]


# The limits of order 2 and 4 for δ and S are the checked worst errors, rounded up.
@pytest.mark.parametrize(
    ("reach", "longest", "limits"),
    [
        (120e3, 50e3, (0.002, 3e-5, 2e-3, 1e-5)),
        (350e3, 100e3, (0.09, 0.002, 0.2, 2e-3)),
        (500e3, 100e3, (0.3, 0.004, 0.8, 6e-3)),
    ],
)
@pytest.mark.parametrize("scale", [1, 0.9996])
def test_against_geographiclib(reach, longest, limits, scale):
    random = np.random.default_rng(5)
    start = random.uniform(-8e6, 8e6, 3000) + 1j * random.uniform(-reach, reach, 3000)
    chord = random.uniform(1000, longest, 3000) * np.exp(2j * np.pi * random.random(3000))
    start, chord = (values[np.abs((start + chord).imag) < reach] for values in (start, chord))
    first, second = (
        outside.transverse_mercator(BESSEL, 9, z.imag, z.real, reverse=True)
        for z in (start, start + chord)
    )
    forth, onward, distance = outside.inverse(BESSEL, *first[:2], *second[:2])
    bearing = np.angle(chord, deg=True)
    delta = turn([forth - first[2] - bearing, onward - second[2] - bearing]) * 3600
    source = layer([line(a, b) for a, b in zip(first[1::-1].T, second[1::-1].T)])
    found = run("gaussreductions", source, CENTRAL_MERIDIAN=9, SCALE_FACTOR=scale)
    close([found["delta1"], found["delta2"]], delta, 1e-5)
    close([found["ell_dist"], found["grid_dist"]], [distance, scale * np.abs(chord)], 1e-6)
    close(turn(found["bearing"] - bearing), 0, 1e-8)
    close(found["converg1"], first[2], 1e-10)
    for order, angle, length in ((2, *limits[::2]), (4, *limits[1::2])):
        close([found[f"delta1_o{order}"], found[f"delta2_o{order}"]], delta, angle)
        close(found[f"ell_o{order}"], distance, length)


def test_a_line_per_segment():
    shapes = [
        "LineStringZ(9 50 1,9 50 1,10 50 2,10 51 3)",
        "LineStringZ(9 50 0,99 0 0)",
        "LineStringZ(9 50 0,9 50 0)",
    ]
    found = run("gaussreductions", layer(shapes), CENTRAL_MERIDIAN=9)
    assert found["segment"].tolist() == [1, 2]
    assert found.out.vertices(1)[:, :3].tolist() == [[10, 50, 2], [10, 51, 3]]
    assert_reasons(found, "3,900 km", "no length")
