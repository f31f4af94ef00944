import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from support import outside
from support.jobs import JOBS
from support.outside import BESSEL, GRS80, MARS, WGS84, dms
from support.runs import (
    WGS,
    assert_reasons,
    close,
    example,
    layer,
    point,
    points,
    polygon,
    refusal,
    run,
)

MAIN_LAYER = {name: "INPUT" if "INPUT" in job else "STATIONS" for name, (job, _) in JOBS.items()}
SPATIAL = [name for name, (job, _) in JOBS.items() if job[MAIN_LAYER[name]].endswith("geojson")]
BOW_TIE = polygon([(0, 0), (1, 1), (1, 0), (0, 1)])


def with_layer(algorithm, change):
    """The example job, with a copy of its main layer that `change` has worked on."""
    job, key = JOBS[algorithm][0], MAIN_LAYER[algorithm]
    copy = QgsVectorLayer(job[key]).materialize(QgsFeatureRequest())
    change(copy)
    return {**job, key: copy}


@pytest.mark.parametrize("algorithm", SPATIAL)
def test_unusable_geometry_is_rejected_and_the_rest_computed(algorithm):
    def spoil(source):
        features = [next(source.getFeatures()) for _ in range(5)]
        for number, (feature, x, y) in enumerate(
            zip(features, (0, 0, np.nan, 4e8, 10), (0, 0, 1, 5e8, 9e9))
        ):
            geometry = feature.geometry()
            if number > 1:
                geometry.moveVertex(x, y, 0)
            else:
                geometry = (
                    QgsGeometry.fromWkt(f"{geometry.asWkt().split()[0]} EMPTY")
                    if number
                    else QgsGeometry()
                )
            feature.setGeometry(geometry)
            feature["name"] = f"bad {number}"
        assert source.dataProvider().addFeatures(features)[0]

    found = run(algorithm, **with_layer(algorithm, spoil))
    assert (len(found.out), len(found.reasons)) == (JOBS[algorithm][1], 5)


@pytest.mark.parametrize("algorithm", SPATIAL)
def test_a_layer_without_a_crs(algorithm):
    job = with_layer(algorithm, lambda source: source.setCrs(QgsCoordinateReferenceSystem()))
    assert "has no CRS" in refusal(algorithm, **job)


@pytest.mark.parametrize("algorithm", JOBS)
def test_empty_input_gives_empty_output(algorithm):
    job = dict(JOBS[algorithm][0])
    for key in {"INPUT", "STATIONS", "OBSERVATIONS"} & set(job):
        job[key] = QgsVectorLayer(job[key]).materialize(
            QgsFeatureRequest().setFilterExpression("false")
        )
    found = run(algorithm, **job)
    assert (len(found.out), found.reasons) == (0, [])


@pytest.mark.parametrize("algorithm", SPATIAL)
def test_multi_part_with_z_and_m(algorithm):
    import processing

    job, key = JOBS[algorithm][0], MAIN_LAYER[algorithm]
    source = job[key]
    for step, more in (
        ("promotetomulti", {}),
        ("setzvalue", {"Z_VALUE": 0}),
        ("setmvalue", {"M_VALUE": 7}),
    ):
        source = processing.run(f"native:{step}", {"INPUT": source, "OUTPUT": "memory:", **more})[
            "OUTPUT"
        ]
    plain, found = run(algorithm, **job), run(algorithm, **{**job, key: source})
    assert [f.attributes() for f in found.out.features] == [
        f.attributes() for f in plain.out.features
    ]
    close(found.out.vertices()[:, :2], plain.out.vertices()[:, :2], 0)
    if algorithm != "trianglechain":
        assert (found.out.vertices()[:, 2:] == [0, 7]).all()


def test_degrees_that_are_none():
    found = run("curvature", points([10, 3_500_000, 50, 350], [50, 5_500_000, 110, 50]))
    assert_reasons(found, "looks like metres", "over 90°")
    assert len(found.out) == 2
    assert "looks like metres" in refusal("curvature", points([3_500_000], [5_500_000]))


def test_selected_features_only():
    project, context, source = (
        QgsProject(),
        QgsProcessingContext(),
        points([1, 2, 3], [0] * 3, k=[1, 2, 3]),
    )
    project.addMapLayer(source)
    context.setProject(project)
    source.selectByExpression("k > 1")
    found = run(
        "geodesiclines", QgsProcessingFeatureSourceDefinition(source.id(), True), context=context
    )
    assert (found["k"].tolist(), found["to_k"].tolist()) == ([2], [3])


def test_the_invalid_geometry_setting():
    context, checks = QgsProcessingContext(), QgsFeatureRequest.InvalidGeometryCheck
    source = layer([BOW_TIE, polygon([(0, 0), (1, 0), (1, 1)])])
    context.setInvalidGeometryCheck(checks.GeometryAbortOnInvalid)
    assert "invalid geometry" in refusal("geodesicdensify", source, context=context)
    context.setInvalidGeometryCheck(checks.GeometrySkipInvalid)
    assert_reasons(run("geodesicdensify", source, context=context), "invalid")
    context.setInvalidGeometryCheck(checks.GeometryNoCheck)
    assert len(run("geodesicdensify", source, context=context).out) == 2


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


def test_wrong_kind_of_geometry():
    assert "points" in refusal("curvature", example("gauss_sides"))
