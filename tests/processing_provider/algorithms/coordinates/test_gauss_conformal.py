import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
)

from support import outside
from support.outside import BESSEL, GRS80
from support.runs import (
    DHDN,
    MARS_CRS,
    WGS,
    Table,
    assert_reasons,
    close,
    layer,
    point,
    points,
    refusal,
    run,
)


def scattered(count, reach, seed=1, meridian=9):
    random = np.random.default_rng(seed)
    east, north = random.uniform(-reach, reach, count), random.uniform(-8e6, 8e6, count)
    lat, lon, convergence, scale = outside.transverse_mercator(
        BESSEL, meridian, east, north, reverse=True
    )
    return points(lon, lat), east, north, convergence, scale


def test_exact_against_geographiclib():
    source, east, north, convergence, scale = scattered(2000, 3_800_000)
    found = run("gaussconformal", source, CENTRAL_MERIDIAN=9)
    close([found["easting"], found["northing"]], [east, north], 1e-6)
    close(found.out.xy, [east, north], 1e-6)
    close(found["converg"], convergence, 1e-10)
    close(found["scale"], scale, 1e-12)


def test_karneys_set():
    lat, lon, east, north, convergence, scale = np.loadtxt(outside.reference("TMcoords-258.dat")).T
    source = points(lon, lat, WGS, row=np.arange(len(lat)))
    found = run("gaussconformal", source, CENTRAL_MERIDIAN=0, SCALE_FACTOR=0.9996)
    rows = found["row"].astype(int)
    assert (len(rows), len(found.reasons)) == (142, 116)
    close(found.out.xy, [east[rows], north[rows]], 1e-6)
    close([found["converg"], found["scale"]], [convergence[rows], scale[rows]], 1e-9)


@pytest.mark.parametrize(
    ("reach", "second", "fourth"), [(120e3, 1e-3, 4e-6), (350e3, 0.15, 1e-3), (500e3, 0.9, 6e-3)]
)
def test_series_within_the_table(reach, second, fourth):
    source, east, north, _, _ = scattered(3000, reach)
    for method, limit in ((2, second), (1, fourth)):
        found = run("gaussconformal", source, CENTRAL_MERIDIAN=9, METHOD=method)
        error = np.hypot(found["easting"] - east, found["northing"] - north)
        assert limit / 3 < error.max() < limit
        assert found.warned("1 cm") == (limit > 0.01)
        close(found.out.xy, [found["easting"], found["northing"]], 1e-7)
    close(found["residual"], error, 1e-7)


def fourth_order_scale(longitudes, latitudes, **more):
    grid = {"CENTRAL_MERIDIAN": 9, "SCALE_FACTOR": 0.9996, **more}
    return run("gaussconformal", points(longitudes, latitudes), METHOD=1, **grid)["scale"]


def test_the_scale_by_the_fourth_order():
    east, north = np.meshgrid(np.linspace(-500e3, 500e3, 11), np.linspace(-8e6, 8e6, 9))
    lat, lon, _, scale = outside.transverse_mercator(BESSEL, 9, east, north, 0.9996, reverse=True)
    close(fourth_order_scale(lon, lat), scale, 5e-8)  # The series omits 4η² of y⁴/24r⁴: 4.3e-8.


def test_the_scale_by_the_fourth_order_on_the_sphere():
    difference = np.linspace(-4.5, 4.5, 7)  # on the equator, where the scale is its secant
    found = fourth_order_scale(9 + difference, [0] * 7, REFERENCE_ELLIPSOID="6383000,0")
    close(found, 0.9996 / np.cos(np.radians(difference)), 4e-10)  # It omits y⁶/720r⁶: 3.3e-10.


def test_the_scale_by_the_second_order():
    radius, u = 6_383_000, 300_000
    y = u + 110.449  # Jordan's u³/6r²
    grid = {"CENTRAL_MERIDIAN": 0, "SCALE_FACTOR": 0.9996, "REFERENCE_ELLIPSOID": f"{radius},0"}
    found = run("gaussconformal", points([np.degrees(u / radius)], [0]), METHOD=2, **grid)
    close(found["easting"], 0.9996 * y, 0.0005)
    close(found["scale"], 0.9996 * (1 + y**2 / (2 * radius**2)), 1e-11)


def test_corrections_on_the_sphere():
    radius, u = 6_383_000, 300_000
    source = points([np.degrees(u / radius)], [0])
    found = run("gaussconformal", source, CENTRAL_MERIDIAN=0, REFERENCE_ELLIPSOID=f"{radius},0")
    close([found["corr_2"], found["corr_4"]], [[110.449], [0.061]], 0.0005)
    close(found["easting"], radius * np.arctanh(np.sin(u / radius)), 1e-7)
    assert "+R=6383000" in found.out.crs.toProj()


# QGIS's transformation is the outside program here.
@pytest.mark.parametrize(
    ("grid", "geographic", "x", "y"),
    [
        ("EPSG:31468", DHDN, 10.2, 50),  # zone prefix
        ("EPSG:2053", "EPSG:4148", 28.2, -26),  # west and south
        ("EPSG:31281", "EPSG:4805", 28.5, 47),  # Ferro
        ("EPSG:2236", "EPSG:4269", -80.5, 27),  # US survey feet
        ("EPSG:27700", "EPSG:4277", -3, 55),  # origin latitude
        ("EPSG:7405", "EPSG:4277", -3, 55),  # compound
        ("EPSG:32760", WGS, -179.5, -17),  # over the antimeridian
        ("EPSG:27391", "EPSG:4817", -4, 59),  # Oslo
        (
            "PROJ:+proj=tmerc +lon_0=10 +x_0=1000 +y_0=20 +ellps=bessel +units=link",
            "PROJ:+proj=longlat +ellps=bessel",
            11,
            52,
        ),
        (
            "PROJ:+proj=tmerc +lon_0=9 +ellps=bessel +towgs84=598,73,418",
            "PROJ:+proj=longlat +ellps=bessel +towgs84=598,73,418",
            10,
            52,
        ),
        ("PROJ:+proj=tmerc +lon_0=9 +a=3396190 +rf=169.894447223612", MARS_CRS, 12, 40),
    ],
)
def test_any_transverse_mercator_crs(grid, geographic, x, y):
    ends = QgsCoordinateReferenceSystem(geographic), QgsCoordinateReferenceSystem(grid)
    expected = QgsCoordinateTransform(*ends, QgsCoordinateTransformContext()).transform(x, y)
    found = run("gaussconformal", points([x], [y], geographic), GRID_CRS=grid)
    close(found.out.xy.ravel(), [expected.x(), expected.y()], 1e-6)
    assert found.out.crs.authid() == ends[1].authid() and not found.log.warnings
    again = run("gaussconformal", found.out.layer)
    close(again.out.xy, found.out.xy, 1e-6)
    assert again.said("own CRS")


@pytest.mark.parametrize("crs", [DHDN, "EPSG:4807", "EPSG:4805", WGS, "EPSG:3857", "ESRI:104905"])
def test_a_grid_of_ones_own_gets_a_true_crs(crs):
    x, y = (1.2e6, 6e6) if crs == "EPSG:3857" else (11, 50)
    own = {
        "CENTRAL_MERIDIAN": 7.5,
        "SCALE_FACTOR": 0.9999,
        "ORIGIN_LATITUDE": 40,
        "FALSE_EASTING": 1e5,
    }
    found = run("gaussconformal", points([x], [y], crs), **own)
    back = QgsCoordinateTransform(
        found.out.crs, QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext()
    )
    there = back.transform(*found.out.xy.ravel())
    assert [there.x(), there.y()] == pytest.approx([x, y], rel=1e-9)


def test_german_legal_metres_to_the_west_and_south():
    # PROJ rounds this ellipsoid's axis to the millimetre, so it is no reference here.
    unit = 1.0000135965
    east, north, _, _ = outside.transverse_mercator(
        (BESSEL[0] * unit, BESSEL[1]), 11, [-18, -22], [11.9, 11]
    )
    found = run("gaussconformal", points([11.9], [-18], "EPSG:4293"), GRID_CRS="EPSG:29371")
    close(found.out.xy.ravel() * unit, [-east[0], north[1] - north[0]], 1e-6)


def test_changes_zone():
    (east3, north3, *_), (east4, north4, *_) = (
        outside.transverse_mercator(BESSEL, m, 50, 10.5) for m in (9, 12)
    )
    found = run(
        "gaussconformal", points(east3 + 3.5e6, north3, "EPSG:31467"), GRID_CRS="EPSG:31468"
    )
    close(found.out.xy, [east4 + 4.5e6, north4], 1e-6)


@pytest.mark.parametrize(
    ("longitudes", "zone"),
    [([11, 12.4], 4), ([179.5, -179.8, 179.9], 60), ([-74, -75], 95), ([-0.5, 0.7], 120)],
)
def test_default_zone(longitudes, zone):
    found = run("gaussconformal", points(longitudes, [50] * len(longitudes)))
    assert found.said(f"zone {zone} ")
    close(found["easting"], zone * 1e6 + 5e5, 1e5)


@pytest.mark.parametrize(
    "shape",
    [
        "PointZM(10 50 3 4)",
        "MultiPoint(10 50,11 51)",
        "MultiLineStringM((10 50 1,11 51 2),(9 49 3,8 48 4))",
        "PolygonZ((8 49 1,11 49 2,11 52 3,8 49 1),(10 49.5 0,10.5 49.5 0,10.5 50 0,10 49.5 0))",
        "GeometryCollection(Point(10 50),LineString(9 49,8 48))",
        "CircularString(9 50,10 51,11 50)",
    ],
)
def test_every_geometry_type(shape):
    found = run("gaussconformal", layer([shape]), CENTRAL_MERIDIAN=9)
    straight = QgsGeometry.fromWkt(shape)
    straight.convertToStraightSegment()
    before, after = Table(layer([straight])).vertices(), found.out.vertices()
    close(
        after[:, :2].T, outside.transverse_mercator(BESSEL, 9, before[:, 1], before[:, 0])[:2], 1e-6
    )
    np.testing.assert_array_equal(after[:, 2:], before[:, 2:])
    centroid = found.out.geometries[0].centroid().asPoint()
    close([found["easting"][0], found["northing"][0]], [centroid.x(), centroid.y()], 1e-6)
    assert found.said("converted to straight segments") == ("Circ" in shape)


def test_beyond_the_range():
    found = run("gaussconformal", layer([point(10, 50), point(99, 0), None]), CENTRAL_MERIDIAN=9)
    assert len(found.out) == 1
    assert_reasons(found, "3,900 km", "no geometry")


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"GRID_CRS": "EPSG:3857"}, "not a transverse Mercator"),
        ({"GRID_CRS": "EPSG:31467", "CENTRAL_MERIDIAN": 9}, "would be ignored"),
        ({"SCALE_FACTOR": 0.9996}, "needs a central meridian"),
        ({"REFERENCE_ELLIPSOID": "besel"}, "not a known ellipsoid"),
    ],
)
def test_contradictions(parameters, words):
    assert words in refusal("gaussconformal", points([10], [50]), **parameters)


def test_a_named_grid_on_another_ellipsoid_loses_its_datum():
    found = run(
        "gaussconformal", points([10], [50]), GRID_CRS="EPSG:31467", REFERENCE_ELLIPSOID="EPSG:7019"
    )
    east, north, _, _ = outside.transverse_mercator(GRS80, 9, 50, 10)
    close(found.out.xy, [east + 3.5e6, north], 1e-6)
    assert "GRS80" in found.out.crs.toProj() and "+x_0=3500000" in found.out.crs.toProj()
