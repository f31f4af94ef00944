"""Short ways to declare parameters, each with its help."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsPropertyDefinition,
)

from ..run.compat import ADVANCED, METRES, SourceType

POINTS = SourceType.TypeVectorPoint
LINES = SourceType.TypeVectorLine
POLYGONS = SourceType.TypeVectorPolygon
ANY_GEOMETRY = SourceType.TypeVectorAnyGeometry
TABLE = SourceType.TypeVector

_LARGEST = 1e15


def advanced(parameter: Any) -> Any:
    parameter.setFlags(parameter.flags() | ADVANCED)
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
    parameter = QgsProcessingParameterNumber(
        name, label, kind, default, default is None, least, most
    )
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return _helped(parameter, help)


def angle(name: str, label: str, help: str, default: float | None, most: float = 360) -> Any:
    parameter = number(name, label, help, default, -most, most, decimals=10)
    parameter.setMetadata({**parameter.metadata(), "angle": True})
    return parameter


def metres(name: str, label: str, help: str, default: float | None, least: float = 0) -> Any:
    parameter = QgsProcessingParameterDistance(
        name, label, default, "", default is None, least, _LARGEST
    )
    parameter.setDefaultUnit(METRES)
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


def html_file(name: str, label: str, help: str) -> Any:
    parameter = QgsProcessingParameterFileDestination(
        name, label, "HTML (*.html)", optional=True, createByDefault=False
    )
    return _helped(parameter, help)


def _helped(parameter: Any, help: str) -> Any:
    parameter.setHelp(help)
    return parameter
