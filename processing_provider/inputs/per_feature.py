"""Points, and quantities that may differ between features, which `Batch.per_feature` reads."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.support.messages import tr
from . import declare
from .angle_formats import angle_format_parameter
from .declare import Parameter


def points_input() -> Parameter:
    return declare.source(
        "INPUT", tr("Points"), tr("Each part of a multipoint counts."), declare.POINTS
    )


def azimuth_parameters(help: str) -> Iterator[Parameter]:
    label = tr("Azimuth (degrees)")
    yield declare.data_definable(declare.angle("AZIMUTH", label, help, None))
    notation = tr("It may be a quadrant bearing, such as N45-00-00W.")
    yield _in_place_of("AZIMUTH", tr("Azimuth"), notation)
    yield angle_format_parameter()


def length_parameters(
    name: str, label: str, help: str, default: float | None, least: float = 0
) -> Iterator[Parameter]:
    yield declare.data_definable(declare.metres(name, label, help, default, least))
    notation = tr("In metres, or with a unit, such as 5 km, 12 NM or 2277 usft.")
    yield _in_place_of(name, label, notation)


def _in_place_of(name: str, label: str, notation: str) -> Parameter:
    help = tr("A value for each feature, in place of the one above.")
    label = tr("{quantity} from a field").format(quantity=label)
    return declare.field(f"{name}_FIELD", label, f"{help} {notation}", optional=True)
