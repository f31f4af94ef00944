"""The parameters that every algorithm has."""

from __future__ import annotations

from ...core.support.messages import tr
from . import declare
from .declare import Parameter


def ellipsoid_parameter() -> Parameter:
    return declare.advanced(
        declare.text(
            "REFERENCE_ELLIPSOID",
            tr("Ellipsoid, if not that of the CRS"),
            tr(
                "Reads the same latitudes and longitudes on another ellipsoid, and serves input "
                "without a CRS. A PROJ name (bessel), a code (EPSG:7004), or semi-major axis and "
                "inverse flattening (6377397.155,299.1528128; 0 for a sphere)."
            ),
        )
    )


def rejected_parameter() -> Parameter:
    help = tr("The features that could not be used, each with its reason.")
    return declare.sink(
        "REJECTED", tr("Rejected features"), help, declare.ANY_GEOMETRY, by_default=False
    )
