"""Reductions in grids other than Gauss's, and by the book's own series."""

import numpy as np
import pytest

from support import outside
from support.conformal_grids import GRIDS, conic, polar, scattered
from support.outside import BESSEL, WGS84, turn
from support.runs import WGS, assert_reasons, close, layer, line, refusal, run

SERIES_FIELDS = [f"{name}_o{order}" for name in ("ell", "delta1", "delta2") for order in (2, 4)]
FEET = [line((1403252, 10520800), (1413252, 10520800))], "EPSG:2277"


def lines(lat1, lon1, lat2, lon2, crs):
    return layer([line(a, b) for a, b in zip(zip(lon1, lat1), zip(lon2, lat2))], crs)


def compare(found, ellipsoid, project, *ends):
    first, second = project(*ends[:2]), project(*ends[2:])
    forth, onward, distance = outside.inverse(ellipsoid, *ends)
    chord = second[0] - first[0]
    bearing = np.angle(chord, deg=True)
    close(found["delta1"], turn(forth - first[1] - bearing) * 3600, 2e-4)
    close(found["delta2"], turn(onward - second[1] - bearing) * 3600, 2e-4)
    close(turn([found["bearing"] - bearing, found["converg1"] - first[1]]) * 3600, 0, 2e-4)
    close([found["grid_dist"], found["ell_dist"]], [abs(chord), distance], 1e-6)
    close(found["line_scale"], abs(chord) / distance, 5e-10)


@pytest.mark.parametrize("crs", GRIDS)
def test_against_closed_forms(crs):
    geographic, ellipsoid, project, area = GRIDS[crs]
    start, random = scattered(area, 200), np.random.default_rng(1)
    azimuth, distance = random.uniform(0, 360, 200), 10 ** random.uniform(1.7, 5.3, 200)
    end = outside.direct(ellipsoid, *start, azimuth, distance)[:2]
    found = run("gaussreductions", lines(*start, *end, geographic), GRID_CRS=crs)
    compare(found, ellipsoid, project, *start, *end)
    assert np.isnan([found[name] for name in SERIES_FIELDS]).all()
    assert not found.warned("series") and not found.warned("outside")


def test_from_the_pole_over_it_and_across_180():
    ends = np.array([(90, 20, 89.5, 70), (89.9, 0, 89.8, 180), (75, 179.9, 75.1, -179.7)]).T
    compare(run("gaussreductions", lines(*ends, WGS), GRID_CRS="EPSG:3413"), WGS84, polar, *ends)


@pytest.mark.parametrize("distance", [1e-3, 0.1, 10])
@pytest.mark.parametrize("grid", ["EPSG:5514", "+proj=tmerc +lon_0=18 +k=0.9996 +ellps=bessel"])
def test_very_short_lines(grid, distance):
    """δ shrinks with the length, and the line scale becomes the point scale."""
    lat, lon, _ = outside.direct(BESSEL, 50, 14, 35, [0, distance / 2, distance, 100])
    if grid in GRIDS:
        position, convergence, scale = GRIDS[grid][2](lat, lon)
    else:
        east, north, convergence, scale = outside.transverse_mercator(BESSEL, 18, lat, lon, 0.9996)
        position, grid = north + 1j * east, f"PROJ:{grid}"
    at_100 = (35 - convergence[0] - np.angle(position[3] - position[0], deg=True)) * 3600
    source = lines(lat[:1], lon[:1], lat[2:3], lon[2:3], "EPSG:4156")
    found = run("gaussreductions", source, GRID_CRS=grid)
    close([found["delta1"], -found["delta2"]], at_100 * distance / 100, 5e-5)
    close(found["line_scale"], scale[1], 2e-10)


def test_a_layer_in_its_own_grid_in_feet():
    found = run("gaussreductions", layer(*FEET), GRID_CRS="EPSG:2277")
    close(found["grid_dist"], 10_000 * 1200 / 3937, 1e-8)
    close(found["bearing"], 90, 0)
    close(found["converg1"], -1.477, 5e-4)
    assert not found.log.warnings


def test_a_millimetre_in_axes_that_count_south_and_west():
    source = layer([line((1_050_000, 750_000), (1_050_000, 750_000 + 2**-10))], "EPSG:5513")
    close(run("gaussreductions", source, GRID_CRS="EPSG:5513")["bearing"], 270, 0)


def test_the_default_grid_stays_and_warns_a_projected_input():
    found = run("gaussreductions", layer(*FEET))
    close([found["grid_dist"], found["bearing"]], [[3048.727], [89.150]], 5e-4)
    assert found.warned("EPSG:2277") and found.warned("GRID_CRS")
    assert not run("gaussreductions", layer([line((9, 50), (10, 50))])).log.warnings


def test_another_ellipsoid_keeps_the_parameters_of_the_grid():
    ends = np.array([[45.0], [1], [46], [2.5]])
    source = lines(*ends, "EPSG:4171")
    found = run("gaussreductions", source, GRID_CRS="EPSG:2154", REFERENCE_ELLIPSOID="bessel")
    compare(found, BESSEL, conic(BESSEL, 44, 49, 3), *ends)


# Each is tried where it is most nearly conformal.
@pytest.mark.parametrize(
    ("crs", "place"),
    [("EPSG:3857", (10, 85)), ("EPSG:3035", (10, 52)), ("EPSG:3068", (13.6272, 52.4))],
)
def test_a_grid_that_is_not_conformal_is_refused(crs, place):
    source = layer([line(place, np.add(place, 1e-4))], WGS)
    assert "is not conformal" in refusal("gaussreductions", source, GRID_CRS=crs)


def test_web_mercator_is_conformal_on_its_sphere():
    sphere = {"GRID_CRS": "EPSG:3857", "REFERENCE_ELLIPSOID": "6378137,0"}
    found = run("gaussreductions", layer([line((10, 60), (10.00001, 60))], WGS), **sphere)
    close(found["line_scale"], 2, 1e-9)


def test_a_geographic_crs_is_no_grid():
    assert "geographic" in refusal("gaussreductions", layer(*FEET), GRID_CRS=WGS)


def test_a_line_that_leaves_the_map_is_rejected():
    shapes = [line((179.9, 10), (180, 10)), line((179.9, 10), (-179.9, 10))]
    found = run("gaussreductions", layer(shapes, WGS), GRID_CRS="EPSG:3395")
    assert_reasons(found, "edge of the map projection")
    compare(found, WGS84, conic(WGS84, 0, 0, 0), 10, 179.9, 10, 180)


def test_a_grid_of_another_country_warns():
    found = run("gaussreductions", layer([line((25, 50), (26, 50))], WGS), GRID_CRS="EPSG:2154")
    assert found.warned("far outside the area")


def by_the_book(series, y1, y2, dx, **more):
    ends = (y1, 5_600_000), (y2, 5_600_000 + dx)
    source = layer([line(*ends)], "PROJ:+proj=tmerc +lon_0=9 +ellps=bessel")
    return run("gaussreductions", source, SERIES=series, **more)


def test_jordans_formulas_give_the_spheres_values_on_any_ellipsoid():
    """The exact values on a sphere of that radius, minus the known remainders of the series."""
    found = by_the_book(1, 300e3, 360e3, 80e3, RADIUS=6_383_000)
    close(found["delta1_o4"], 64.742946 - 0.00006, 6e-6)
    close(found["ell_o4"], 99_866.13761 + 0.00016, 1e-5)
    ours = by_the_book(0, 300e3, 360e3, 80e3, RADIUS=6_383_000)
    assert abs(ours["delta1_o4"] - found["delta1_o4"]) > 0.005
    close(ours["delta1"], found["delta1"], 0)


def test_schmidts_forms_have_the_coefficients_of_the_book():
    """§ 85 prints log μ/192A⁴ = 7.134373, for the seventh decimal, and 0.0197″ at 350 km."""
    found = by_the_book(2, 350e3, 350e3, 22_200, RADIUS=10**6.8050274)
    close(np.log10(np.log10(found["ell_o4"] / found["ell_o2"]) / 700e3**4) + 30 + 7, 7.134373, 1e-6)
    close(found["delta1_o2"] - found["delta1_o4"], 0.0197, 5e-5)


def test_schmidts_forms_stay_near_the_sphere_on_a_line_across_the_meridians():
    """The printed sign in (32) would put the distance 0.7 m off."""
    found = by_the_book(2, 300e3, 360e3, 80e3, RADIUS=6_383_000)
    close(found["ell_o4"], 99_866.13761, 0.02)
    close(found["delta1_o4"], 64.742946, 0.005)
    jordan = by_the_book(1, 300e3, 360e3, 80e3, RADIUS=6_383_000)
    close(
        [found["delta1_o2"], found["delta2_o2"]], [jordan["delta1_o2"], jordan["delta2_o2"]], 1e-9
    )


def test_series_that_cannot_apply():
    assert run("gaussreductions", layer(*FEET), GRID_CRS="EPSG:2277", SERIES=1).warned("series")
    assert "in metres" in refusal("gaussreductions", layer(*FEET), RADIUS=6383)
