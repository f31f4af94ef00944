"""All that differs between the QGIS versions from 3.22 to 4."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis import core
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsProcessingFeatureSource,
)
from qgis.PyQt import QtCore

_QT: Any = QtCore
# The type stubs lack these exceptions, and the enum members' old names, which work in all versions.
_CORE: Any = core
ProcessingError = _CORE.QgsProcessingException
TransformError = _CORE.QgsCsException
DatabaseError = _CORE.QgsProviderConnectionException
SourceType = _CORE.QgsProcessing.SourceType
GeometryKind = _CORE.QgsWkbTypes.GeometryType
InvalidGeometryCheck = _CORE.QgsFeatureRequest.InvalidGeometryCheck
ADVANCED = _CORE.QgsProcessingParameterDefinition.Flag.FlagAdvanced
OPTIONAL = _CORE.QgsProcessingParameterDefinition.Flag.FlagOptional
OWN_GEOMETRY_CHECK = (
    _CORE.QgsProcessingFeatureSourceDefinition.Flag.FlagOverrideDefaultGeometryCheck
)
METRES = _CORE.QgsUnitTypes.DistanceUnit.DistanceMeters
NAUTICAL_MILES = _CORE.QgsUnitTypes.DistanceUnit.DistanceNauticalMiles
# Whether temporary layers take fields of maps. Some earlier versions do too.
MEMORY_HOLDS_MAPS = _CORE.Qgis.QGIS_VERSION_INT >= 34000


def make_field(name: str, kind: type) -> QgsField:
    modern = _CORE.Qgis.QGIS_VERSION_INT >= 33800
    types = {float: "Double", int: "Int", bool: "Bool", str: "QString" if modern else "String"}
    return QgsField(name, getattr(_QT.QMetaType.Type if modern else _QT.QVariant, types[kind]))


def is_text(field: QgsField) -> bool:
    return _type_id(field) == 10


def is_list(field: QgsField) -> bool:
    return _type_id(field) in (9, 11)


def is_map(field: QgsField) -> bool:
    return _type_id(field) == 8


def _type_id(field: QgsField) -> int:
    """Qt's number for the type, which QVariant and QMetaType share."""
    return int(getattr(field.type(), "value", field.type()))


def wkb_type(code: int) -> Qgis.WkbType:
    """The geometry type with this ISO code."""
    holder = getattr(Qgis, "WkbType", None) or _CORE.QgsWkbTypes.Type
    return holder(code)


def wkb_code(geometry_type: Qgis.WkbType | int) -> int:
    """The ISO code of a geometry type, also of the old "25D" ones."""
    code = int(getattr(geometry_type, "value", geometry_type)) & 0xFFFFFFFF
    return code - 0x80000000 + 1000 if code & 0x80000000 else code


def plain_value(value: object) -> object:
    """An attribute as Python has it: None for a null, ISO text for a date or time."""
    if type(value) in (str, float, int):
        return value
    if value is None or (hasattr(value, "isNull") and value.isNull()):
        return None
    if isinstance(value, (QtCore.QDate, QtCore.QDateTime, QtCore.QTime)):
        return value.toString(QtCore.Qt.DateFormat.ISODateWithMs)
    return value


def unchecked_features(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest
) -> Iterator[QgsFeature]:
    """One feature object, filled again and again.

    QGIS's own check would drop invalid features unseen; the batches check them instead.
    """
    flags = _CORE.QgsProcessingFeatureSource.Flag
    fetch = source.getFeatures(request, flags.FlagSkipGeometryValidityChecks).nextFeature
    feature = QgsFeature()
    while fetch(feature):
        yield feature


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(_CORE.QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)
