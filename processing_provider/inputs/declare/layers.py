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

from ....core.support.messages import tr
from ...run.compat import SourceType
from .traits import with_help

POINTS = SourceType.TypeVectorPoint
LINES = SourceType.TypeVectorLine
POLYGONS = SourceType.TypeVectorPolygon
ANY_GEOMETRY = SourceType.TypeVectorAnyGeometry
TABLE = SourceType.TypeVector


def source(
    name: str, label: str, help: str, *types: Qgis.ProcessingSourceType, optional: bool = False
) -> QgsProcessingParameterFeatureSource:
    return with_help(
        QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional), help
    )


def field(
    name: str,
    label: str,
    help: str,
    of: str = "INPUT",
    usual: str = "",
    optional: bool = False,
    by_name: bool = False,
) -> QgsProcessingParameterField:
    """`usual` names, separated by spaces and the likeliest first, are preselected in the dialog.

    A needed field that is left empty takes the column of such a name, so QGIS is told that it is
    optional. An `optional` field does so only `by_name`, which a released one must not become.
    """
    parameter = QgsProcessingParameterField(
        name, label, parentLayerParameterName=of, optional=optional or bool(usual)
    )
    if usual:
        traits = {"usual_names": usual.split(), "needed": not optional, "by_name": by_name}
        parameter.setMetadata(traits)
        if by_name or not optional:
            default = tr("If left empty, the column called {names}.")
            help = f"{help} {default.format(names=' / '.join(usual.split()))}"
    return with_help(parameter, help)


def carried_down(
    parameter: QgsProcessingParameterField, within: str = ""
) -> QgsProcessingParameterField:
    """A field that books write once, and leave blank or dittoed in the rows below.

    A blank does not reach back beyond a change in the field of the parameter `within`.
    """
    parameter.setMetadata({**parameter.metadata(), "carried_within": within})
    return parameter


def crs(name: str, label: str, help: str) -> QgsProcessingParameterCrs:
    return with_help(QgsProcessingParameterCrs(name, label, optional=True), help)


def sink(
    name: str, label: str, help: str, kind: Qgis.ProcessingSourceType, by_default: bool = True
) -> QgsProcessingParameterFeatureSink:
    """Every output but OUTPUT is optional."""
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, optional=name != "OUTPUT", createByDefault=by_default
    )
    return with_help(parameter, help)


def html_file(name: str, label: str, help: str) -> QgsProcessingParameterFileDestination:
    return _file(name, label, help, "HTML (*.html)")


def csv_file(name: str, label: str, help: str) -> QgsProcessingParameterFileDestination:
    return _file(name, label, help, "CSV (*.csv)")


def _file(name: str, label: str, help: str, types: str) -> QgsProcessingParameterFileDestination:
    parameter = QgsProcessingParameterFileDestination(
        name, label, types, optional=True, createByDefault=False
    )
    return with_help(parameter, help)
