"""Short ways to declare parameters, each with its help, and those that many algorithms have."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsPropertyDefinition,
    QgsUnitTypes,
)

from ..core.messages import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector

_LARGEST = 1e15


def advanced(parameter: Any) -> Any:
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def data_definable(parameter: Any) -> Any:
    template = QgsPropertyDefinition.StandardPropertyTemplate.Double
    parameter.setIsDynamic(True)
    parameter.setDynamicLayerParameterName("INPUT")
    parameter.setDynamicPropertyDefinition(
        QgsPropertyDefinition(parameter.name(), parameter.description(), template)
    )
    return parameter


def source(name: str, label: str, help: str, *types: Any, optional: bool = False) -> Any:
    return _helped(
        QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional), help
    )


def field(
    name: str, label: str, help: str, of: str = "INPUT", usual: str = "", optional: bool = False
) -> Any:
    """`usual` names, separated by spaces, are preselected in the dialog and nowhere else."""
    parameter = QgsProcessingParameterField(
        name, label, parentLayerParameterName=of, optional=optional
    )
    if usual:
        parameter.setMetadata({"usual_names": usual.split()})
    return _helped(parameter, help)


def number(
    name: str,
    label: str,
    help: str,
    default: float | None,
    least: float = -_LARGEST,
    most: float = _LARGEST,
    decimals: int = 4,
) -> Any:
    """Optional if it has no default; whole if it has no decimals."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Double if decimals else kinds.Integer
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, least, most)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return _helped(parameter, help)


def angle(name: str, label: str, help: str, default: float | None, most: float = 360) -> Any:
    parameter = number(name, label, help, default, -most, most, decimals=10)
    parameter.setMetadata({**parameter.metadata(), "angle": True})
    return parameter


def metres(name: str, label: str, help: str, default: float | None, least: float = 0) -> Any:
    parameter = QgsProcessingParameterDistance(name, label, default, "", default is None, least, _LARGEST)
    parameter.setDefaultUnit(QgsUnitTypes.DistanceUnit.DistanceMeters)
    parameter.setMetadata({"widget_wrapper": {"decimals": 4}})
    return _helped(parameter, help)


def choice(name: str, label: str, help: str, *options: str) -> Any:
    return _helped(QgsProcessingParameterEnum(name, label, list(options), defaultValue=0), help)


def text(name: str, label: str, help: str) -> Any:
    return _helped(QgsProcessingParameterString(name, label, optional=True), help)


def crs(name: str, label: str, help: str) -> Any:
    return _helped(QgsProcessingParameterCrs(name, label, optional=True), help)


def sink(name: str, label: str, help: str, kind: Any, by_default: bool = True) -> Any:
    """Every output but OUTPUT is optional."""
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, optional=name != "OUTPUT", createByDefault=by_default
    )
    return _helped(parameter, help)


def reference_ellipsoid() -> Any:
    return advanced(
        text(
            "REFERENCE_ELLIPSOID",
            tr("Ellipsoid, if not that of the CRS"),
            tr(
                "Reads the same latitudes and longitudes on another ellipsoid, and serves input "
                "without a CRS. A PROJ name (bessel), a code (EPSG:7004), or semi-major axis and "
                "inverse flattening (6377397.155,299.1528128; 0 for a sphere)."
            ),
        )
    )


def rejected() -> Any:
    help = tr("The features that could not be used, each with its reason.")
    return sink("REJECTED", tr("Rejected features"), help, ANY_GEOMETRY, by_default=False)


def angle_format() -> Any:
    return choice(
        "ANGLE_FORMAT",
        tr("Format of the angle fields"),
        tr("What a bare number means. Text with marks, such as 40°39′30″ or 45.17g, is read as marked."),
        tr("Degrees (decimal, or degrees, minutes and seconds as text)"),
        tr("Gon"),
        tr("Packed DDD.MMSS"),
    )


def tolerance() -> Any:
    help = tr("A triangle fails if its misclosure is larger than this.")
    return number("TOLERANCE", tr("Tolerance (arcseconds)"), help, 3, least=0)


def report() -> Any:
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), "HTML (*.html)", optional=True, createByDefault=False
    )
    return _helped(parameter, tr("One self-contained page on the closures, to file with the survey."))


def pen(rare: bool = False) -> Iterator[Any]:
    """`rare` where the drawing is not the point of the algorithm."""
    spacing = metres(
        "SPACING",
        tr("Vertex spacing"),
        tr("The longest step between vertices, in metres. 0 sets no limit."),
        10_000,
    )
    yield advanced(spacing) if rare else spacing
    yield advanced(
        metres(
            "DEVIATION",
            tr("Greatest deviation from the true curve"),
            tr("Adds vertices until the drawn line stays within this many metres of the true curve."),
            None,
        )
    )


def _helped(parameter: Any, help: str) -> Any:
    parameter.setHelp(help)
    return parameter
