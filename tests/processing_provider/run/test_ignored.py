import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProperty,
)

from classical_geodesy.processing_provider.run.ignored import warn_of_ignored
from classical_geodesy.processing_provider.run.log import Log
from classical_geodesy.processing_provider.run.settings import Settings
from support import runs
from support.jobs import JOBS
from support.runs import example, layer, points, run

_IGNORED = [
    ("adjustnetwork", "SIGMA_LEVEL", 0.3, {}),
    ("adjustnetwork", "EXAGGERATION", 500, {}),
    ("adjustnetwork", "EASTING_FIELD", "name", {"NAME_FIELD": "name"}),
    ("adjustnetwork", "REFRACTION", 0.2, {"SURFACE": 1}),
    ("adjustnetwork", "GEOID_HEIGHT", 47, {"SURFACE": 1}),
    ("curvature", "AZIMUTH", QgsProperty.fromExpression("30"), {"AZIMUTH_FIELD": "number"}),
    ("fromgauss", "CONTROL_NORTHING", "x", {}),
    ("fromsoldner", "CONTROL_EASTING", "y", {}),
    ("geodesiccircles", "RADIUS", 500, {"RADIUS_FIELD": "number"}),
    ("geodesiclines", "ANCHOR", 1, {}),
    ("geodesiclines", "INPUT_FIELD", "name", {}),
    ("geodesicsfromtable", "ANGLE_FORMAT", 1, {}),
    ("importfieldbook", "REFERENCE_ELLIPSOID", "bessel", {}),
    ("trianglechain", "SPACING", 500, {}),
]


@pytest.mark.parametrize(("algorithm", "name", "value", "others"), _IGNORED)
def test_a_parameter_without_effect_is_named_once(algorithm, name, value, others):
    job = {**JOBS[algorithm][0], **others}
    if "number" in others.values():
        job["INPUT"] = points([9], [48], number=[20])
    assert run(algorithm, **{**job, name: value}).warned(f"({name})") == 1
    job.pop(name, None)
    assert not run(algorithm, **job).warned(f"({name})")


@pytest.mark.parametrize(
    ("algorithm", "name", "value", "others"),
    [
        ("adjustnetwork", "EXAGGERATION", 500, {"ELLIPSES": "memory:"}),
        ("adjustnetwork", "REFRACTION", 0.2, {}),
        ("adjustnetwork", "ZENITH_FIELD", "zenith", {}),
        ("adjustnetwork", "TARGET_HEIGHT_FIELD", "ht", {}),
        ("geodesiccircles", "RADIUS", QgsProperty.fromExpression("30"), {}),
        ("geodesiclines", "ANCHOR", 1, {"INPUT": example("gauss_sides")}),
        ("trianglechain", "SPACING", 500, {"LINE": "memory:"}),
    ],
)
def test_the_same_parameter_in_use_is_not(algorithm, name, value, others):
    assert not run(algorithm, **{**JOBS[algorithm][0], **others, name: value}).warned(name)


@pytest.mark.parametrize("algorithm", JOBS)
def test_the_defaults_that_a_dialog_hands_over_raise_no_warning(algorithm):
    definitions = QgsApplication.processingRegistry().algorithmById(f"geodesy:{algorithm}")
    defaults = {
        each.name(): QgsCoordinateReferenceSystem() if each.type() == "crs" else each.defaultValue()
        for each in definitions.parameterDefinitions()
        if not each.isDestination()
    }
    assert not run(algorithm, **{**defaults, **JOBS[algorithm][0]}).warned("no effect")


def test_an_empty_input_says_nothing_of_its_parameters():
    found = run("geodesiccircles", layer([], kind="Point"), RADIUS=500)
    assert len(found.out) == 0 and not found.warned("no effect")


def test_a_warning_that_quotes_the_name_of_a_parameter_does_not_hide_it():
    feedback = runs.Log()
    log = Log(feedback)
    log.warn("“SPACING.csv” is not in plain UTF-8.")
    warn_of_ignored(_settings("geodesicbuffer", SPACING=500), log)
    assert sum("(SPACING) has no effect" in warning for warning in feedback.warnings) == 1


@pytest.mark.parametrize(
    ("value", "is_read", "warnings"),
    [(True, False, 1), ("true", False, 1), (True, True, 0), (False, False, 0), ("false", False, 0)],
)
def test_a_box_that_is_ticked_in_vain_gets_a_warning(value, is_read, warnings):
    settings, feedback = _settings("geodesicbuffer", DISSOLVE=value), runs.Log()
    if is_read:
        settings.flag("DISSOLVE")
    warn_of_ignored(settings, Log(feedback))
    assert sum("(DISSOLVE)" in warning for warning in feedback.warnings) == warnings


def _settings(algorithm, **given):
    found = QgsApplication.processingRegistry().algorithmById(f"geodesy:{algorithm}")
    return Settings(found, given, QgsProcessingContext())
