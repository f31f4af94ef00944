"""Parameters that name layers, their fields and CRSs, and destinations."""

from __future__ import annotations

from qgis.core import (
    Qgis,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
)

from ...run.compat import SourceType
from .traits import helped

POINTS = SourceType.TypeVectorPoint
LINES = SourceType.TypeVectorLine
POLYGONS = SourceType.TypeVectorPolygon
ANY_GEOMETRY = SourceType.TypeVectorAnyGeometry
TABLE = SourceType.TypeVector


def source(
    name: str, label: str, help: str, *types: Qgis.ProcessingSourceType, optional: bool = False
) -> QgsProcessingParameterFeatureSource:
    return helped(
        QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional), help
    )


def field(
    name: str, label: str, help: str, of: str = "INPUT", usual: str = "", optional: bool = False
) -> QgsProcessingParameterField:
    """`usual` names, separated by spaces, are preselected in the dialog and nowhere else."""
    parameter = QgsProcessingParameterField(
        name, label, parentLayerParameterName=of, optional=optional
    )
    if usual:
        parameter.setMetadata({"usual_names": usual.split()})
    return helped(parameter, help)


def crs(name: str, label: str, help: str) -> QgsProcessingParameterCrs:
    return helped(QgsProcessingParameterCrs(name, label, optional=True), help)


def sink(
    name: str, label: str, help: str, kind: Qgis.ProcessingSourceType, by_default: bool = True
) -> QgsProcessingParameterFeatureSink:
    """Every output but OUTPUT is optional."""
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, optional=name != "OUTPUT", createByDefault=by_default
    )
    return helped(parameter, help)


def html_file(name: str, label: str, help: str) -> QgsProcessingParameterFileDestination:
    parameter = QgsProcessingParameterFileDestination(
        name, label, "HTML (*.html)", optional=True, createByDefault=False
    )
    return helped(parameter, help)
