import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
)

from support import outside
from support.outside import BESSEL, GRS80, MARS, WGS84, dms
from support.runs import (
    WGS,
    assert_reasons,
    close,
    layer,
    point,
    points,
    refusal,
    run,
)


def test_degrees_that_are_none():
    found = run("curvature", points([10, 3_500_000, 50, 350], [50, 5_500_000, 110, 50]))
    assert_reasons(found, "looks like metres", "over 90°")
    assert len(found.out) == 2
    assert "looks like metres" in refusal("curvature", points([3_500_000], [5_500_000]))


@pytest.mark.parametrize(
    ("crs", "ellipsoid", "degrees"),
    [
        (
            "EPSG:4807",
            (6378249.2, 1 - 6356515 / 6378249.2),
            [(2.33722917 + 0.9, 45), (2.33722917 + 1.8, 45.9)],
        ),
        ("EPSG:4805", BESSEL, [(1 - dms(17, 40), 50), (2 - dms(17, 40), 51)]),
        ("EPSG:9707", WGS84, [(1, 50), (2, 51)]),
        ("ESRI:104905", MARS, [(1, 50), (2, 51)]),
    ],
)
def test_grads_other_meridians_compound_and_mars(crs, ellipsoid, degrees):
    azimuth, _, length = outside.inverse(ellipsoid, *degrees[0][::-1], *degrees[1][::-1])
    found = run(
        "geodesicdirect",
        points([1], [50], crs),
        AZIMUTH=float(azimuth[0]),
        DISTANCE=float(length[0]),
    )
    close([found["end_lon"][0], found["end_lat"][0]], degrees[1], 1e-10)
    close(found.out.vertices()[-1, :2], [2, 51], 1e-10)


@pytest.mark.parametrize(
    ("crs", "geographic", "ellipsoid", "x", "y"),
    [
        ("EPSG:3857", WGS, WGS84, 10, 50),
        ("EPSG:2263", "EPSG:4269", GRS80, -74, 40.6),
        ("EPSG:2053", "EPSG:4148", WGS84, 29, -26),
        ("EPSG:27572", "EPSG:4275", (6378249.2, 1 - 6356515 / 6378249.2), 3, 47),
    ],
)
def test_projected_input_is_measured_on_its_own_ellipsoid(crs, geographic, ellipsoid, x, y):
    ends = QgsCoordinateReferenceSystem(geographic), QgsCoordinateReferenceSystem(crs)
    onto = QgsCoordinateTransform(*ends, QgsCoordinateTransformContext())
    context = QgsProcessingContext()
    context.setEllipsoid("EPSG:7008")
    found = run(
        "geodesiclines",
        layer([point(*onto.transform(x + d, y + d)) for d in (0, 0.3)], crs),
        context=context,
    )
    close(found["distance"], outside.inverse(ellipsoid, y, x, y + 0.3, x + 0.3)[2], 1e-5)


def test_the_reference_ellipsoid_serves_a_layer_without_a_crs():
    for name in ("bessel", "EPSG:7004", "6377397.155,299.1528128"):
        found = run("geodesiclines", points([0, 1], [49.5, 50.5], None), REFERENCE_ELLIPSOID=name)
        close(found["distance"], 132_315.3752, 5e-5)


def test_a_projection_that_proj_lacks_is_not_blamed_on_the_points():
    zoned_grid_system = points([32_500_000], [5_500_000], "EPSG:32600")
    assert "QGIS cannot turn the CRS" in refusal("curvature", zoned_grid_system)
