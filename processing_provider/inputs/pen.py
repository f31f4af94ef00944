"""How finely curves are drawn."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.geometry.drawing import Pen
from ...core.support.messages import GeodesyError, tr
from ..run.settings import Settings
from . import declare
from .declare import Parameter

_FINEST_DEVIATION = 1e-5


def pen_parameters(rare: bool = False, deviation: str = "") -> Iterator[Parameter]:
    """`rare` where the drawing is not the point of the algorithm; `deviation` is other help."""
    spacing = declare.metres(
        "SPACING",
        tr("Vertex spacing"),
        tr("The longest step between vertices, in metres. 0 sets no limit."),
        10_000,
    )
    yield declare.advanced(spacing) if rare else spacing
    yield declare.advanced(
        declare.metres(
            "DEVIATION",
            tr("Drawing tolerance"),
            deviation
            or tr(
                "Adds vertices until the drawn line stays within this many metres of the true "
                "curve."
            ),
            None,
        )
    )


def chosen_pen(settings: Settings) -> Pen:
    deviation = settings.number("DEVIATION")
    if 0 < deviation < _FINEST_DEVIATION:
        raise GeodesyError(
            tr("{parameter} must be at least 0.00001 m.").format(
                parameter=settings.label("DEVIATION")
            )
        )
    return Pen(settings.number("SPACING"), deviation)
