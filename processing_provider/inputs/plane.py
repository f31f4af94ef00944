"""The parameters of a plane system of one's own: its origin, its axes, its columns in a list."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...core.grids.grid_axes import GridAxes
from ...core.notation import usual_titles
from ...core.support.messages import tr
from ..run.settings import Settings
from . import declare
from .declare import Parameter


def central_meridian(help: str) -> Parameter:
    return declare.angle(
        "CENTRAL_MERIDIAN",
        tr("Central meridian (degrees from Greenwich)"),
        help,
        None,
        hemispheres="EW",
    )


def origin_latitude(default: float | None) -> Parameter:
    help = tr("Where the northings of a system of your own begin.")
    return declare.angle(
        "ORIGIN_LATITUDE",
        tr("Latitude of the origin (degrees)"),
        help,
        default,
        most=90,
        hemispheres="NS",
    )


def false_origin() -> Iterator[Parameter]:
    help = tr("The value at the origin of a system of your own, in its unit.")
    yield declare.number("FALSE_EASTING", tr("False easting"), help, 0)
    yield declare.number("FALSE_NORTHING", tr("False northing"), help, 0)


def plane_fields(
    northing: str, easting: str, of: str, optional: bool = False
) -> Iterator[Parameter]:
    is_list = of == "INPUT"
    label = tr("Northing (abscissa)") if is_list else tr("Old northing of the control points")
    help = tr("The coordinate along the meridian, which old lists call x.")
    yield declare.field(northing, label, help, of, usual_titles.PLANE_NORTHING, optional)
    label = tr("Easting (ordinate)") if is_list else tr("Old easting of the control points")
    help = tr("The coordinate across the meridian, which old lists call y.")
    yield declare.field(easting, label, help, of, usual_titles.PLANE_EASTING, optional)


def axes_parameter() -> Parameter:
    help = tr(
        "Gauss's survey of Hanover and that of Baden counted south and west. If the CRS itself has "
        "such axes, no choice is needed here."
    )
    return declare.choice("AXES", tr("Axes"), help, tr("North and east"), tr("South and west"))


def chosen_axes(settings: Settings, own: GridAxes) -> GridAxes:
    return replace(own, counts_west=True, counts_south=True) if settings.choice("AXES") else own
