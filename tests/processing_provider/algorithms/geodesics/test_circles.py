import numpy as np
import pytest
from qgis.core import (
    QgsGeometry,
)

from support import outside
from support.curves import scattered
from support.outside import MARS, WGS84
from support.runs import (
    MARS_CRS,
    WGS,
    assert_reasons,
    close,
    point,
    points,
    run,
)


@pytest.mark.parametrize(("crs", "ellipsoid"), [(WGS, WGS84), (MARS_CRS, MARS)])
def test_circles_anywhere_are_valid_and_exact(crs, ellipsoid):
    random = np.random.default_rng(2)
    lon, lat = scattered(random, 160)
    lat[:40], lon[30:60] = np.tile([90, -90, 89.9, -88, 0], 8), np.tile([180, -180, 179.99], 10)
    half = outside.inverse(ellipsoid, -90, 0, 90, 0)[2][0]
    radius = (
        np.where(np.arange(160) % 3, random.uniform(0, 1, 160), 10 ** random.uniform(-7, 0, 160))
        * half
    )
    radius[[1, 4, 70, 71]] = np.array([0.5, 0.5, 0.9999, 0.999]) * half
    found = run(
        "geodesiccircles", points(lon, lat, crs, r=radius), RADIUS_FIELD="r", SPACING=200_000
    )
    assert len(found.out) == 160
    owner, rims = [], []
    for row, geometry in enumerate(found.out.geometries):
        assert geometry.isGeosValid(), (lon[row], lat[row], radius[row])
        assert geometry.intersects(QgsGeometry.fromWkt(point(lon[row], lat[row])))
        rim = found.out.vertices(row)[:, :2]
        rims.append(rim[(np.abs(rim[:, 0]) < 180) & (np.abs(rim[:, 1]) < 90)])
        owner += [row] * len(rims[-1])
    rim = np.concatenate(rims)
    close(
        outside.inverse(ellipsoid, lat[owner], lon[owner], rim[:, 1], rim[:, 0])[2],
        radius[owner],
        1e-6,
    )


def test_area_and_perimeter_of_circles():
    radius = np.array([1, 1e3, 3e4, 4e4, 1e6, 1e7, 1.9e7])
    found = run(
        "geodesiccircles",
        points([10] * 7, [50] * 7, "EPSG:4047", r=radius),
        RADIUS_FIELD="r",
        SPACING=0,
    )
    arc = radius / 6371007
    assert found["area"] == pytest.approx(4 * np.pi * (6371007 * np.sin(arc / 2)) ** 2, rel=1e-8)
    assert found["perimeter"] == pytest.approx(2 * np.pi * 6371007 * np.sin(arc), rel=1e-8)


def test_bad_radii():
    found = run(
        "geodesiccircles", points([0] * 4, [0] * 4, r=[1.0, -1.0, 3e7, None]), RADIUS_FIELD="r"
    )
    assert_reasons(found, "more than 0", "more than 0", "no value")


@pytest.mark.parametrize(
    ("crs", "centre", "breaks_down"),
    [
        ("EPSG:27200", (2_510_000, 6_023_150), True),
        ("EPSG:5514", (-700_000, -1_100_000), True),
        ("EPSG:3857", (2e7, 5e6), False),
        ("EPSG:3035", (4_321_000, 3_210_000), False),
        ("EPSG:3995", (0, 0), False),
        ("EPSG:8857", (0, 7e6), False),
        ("ESRI:54030", (0, 7e6), False),
    ],
)
def test_a_projection_that_breaks_down_is_warned_of(crs, centre, breaks_down):
    centres = points(*zip(centre), crs)
    assert not run("geodesiccircles", centres, RADIUS=300_000).log.warnings
    assert run("geodesiccircles", centres, RADIUS=3e6).warned("wrong place") == breaks_down
