"""The parameters that every algorithm has."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsProcessingParameterFeatureSource

from ...core.support.messages import tr
from . import declare
from .declare import Parameter


def with_universal(parameters: Iterable[Parameter]) -> list[Parameter]:
    """An algorithm's own parameters, and these after them."""
    own = list(parameters)
    reads_a_table = any(
        isinstance(each, QgsProcessingParameterFeatureSource) and declare.TABLE in each.dataTypes()
        for each in own
    )
    has_encoding = any(each.name() == "ENCODING" for each in own)
    encoding = [encoding_parameter()] if reads_a_table and not has_encoding else []
    return [*own, *encoding, ellipsoid_parameter(), rejected_parameter()]


def encoding_parameter() -> Parameter:
    help = tr(
        "For a text file whose accented letters come out wrong: windows-1250, cp850, UTF-8 and so "
        "on. If left empty, it is recognised from the file."
    )
    return declare.advanced(declare.text("ENCODING", tr("Encoding of text files"), help))


def ellipsoid_parameter() -> Parameter:
    return declare.advanced(
        declare.text(
            "REFERENCE_ELLIPSOID",
            tr("Ellipsoid, if not that of the CRS"),
            tr(
                "Reads the same latitudes and longitudes on another ellipsoid, or gives the "
                "ellipsoid of an input without a CRS. A name (Bessel 1841), a code (EPSG:7004), or "
                "semi-major axis and inverse flattening (6377397.155,299.1528128; 0 for a sphere)."
            ),
        )
    )


def rejected_parameter() -> Parameter:
    help = tr("The features that could not be used, each with its reason.")
    return declare.sink(
        "REJECTED", tr("Rejected features"), help, declare.ANY_GEOMETRY, by_default=False
    )
