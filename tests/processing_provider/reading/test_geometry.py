import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from support.jobs import JOBS
from support.runs import (
    assert_reasons,
    close,
    example,
    layer,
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


# An adjustment takes such stations for a local system.
@pytest.mark.parametrize(
    "algorithm", [name for name in SPATIAL if name not in ("adjustnetwork", "loopclosures")]
)
def test_a_layer_without_a_crs(algorithm):
    job = with_layer(algorithm, lambda source: source.setCrs(QgsCoordinateReferenceSystem()))
    assert "has no CRS" in refusal(algorithm, **job)


@pytest.mark.parametrize(
    "algorithm", [name for name in JOBS if name not in ("importfieldbook", "computesurvey")]
)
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
    if algorithm not in (
        "trianglechain",
        "adjustnetwork",
        "loopclosures",
    ):  # Their stations are new features.
        assert (found.out.vertices()[:, 2:] == [0, 7]).all()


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


def test_wrong_kind_of_geometry():
    assert "points" in refusal("curvature", example("gauss_sides"))


def test_a_table_in_place_of_a_layer_is_refused_with_the_remedy(tmp_path):
    (tmp_path / "three.csv").write_text("name,lat,lon\nA,47,8\nB,48,9\nC,47,9\n")
    assert "points layer from table" in refusal("triangleexcess", INPUT=str(tmp_path / "three.csv"))
