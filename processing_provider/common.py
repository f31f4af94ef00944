"""The parameters that several algorithms have."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..core.grids.grid_axes import GridAxes
from ..core.support.messages import tr
from .inputs import declare
from .job import Job


def reference_ellipsoid() -> Any:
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


def rejected() -> Any:
    help = tr("The features that could not be used, each with its reason.")
    return declare.sink(
        "REJECTED", tr("Rejected features"), help, declare.ANY_GEOMETRY, by_default=False
    )


def angle_format() -> Any:
    return declare.choice(
        "ANGLE_FORMAT",
        tr("Format of the angle fields"),
        tr(
            "What a bare number means. Text with marks, such as 40°39′30″ or 45.17g, is read as "
            "marked."
        ),
        tr("Degrees (decimal, or degrees, minutes and seconds as text)"),
        tr("Gon"),
        tr("Packed DDD.MMSS"),
    )


def central_meridian(help: str) -> Any:
    return declare.angle(
        "CENTRAL_MERIDIAN", tr("Central meridian (degrees from Greenwich)"), help, None
    )


def origin_latitude(default: float | None) -> Any:
    help = tr("Where the northings of a system of your own begin.")
    return declare.angle(
        "ORIGIN_LATITUDE", tr("Latitude of the origin (degrees)"), help, default, most=90
    )


def false_origin() -> Iterator[Any]:
    help = tr("The value at the origin of a system of your own, in its unit.")
    yield declare.number("FALSE_EASTING", tr("False easting"), help, 0)
    yield declare.number("FALSE_NORTHING", tr("False northing"), help, 0)


def plane_fields(northing: str, easting: str, of: str, optional: bool = False) -> Iterator[Any]:
    is_list = of == "INPUT"
    label = tr("Northing (abscissa)") if is_list else tr("Old northing of the control points")
    help = tr("The coordinate along the meridian, which old lists call x.")
    yield declare.field(
        northing, label, help, of, "northing north hochwert hoch abscissa x", optional
    )
    label = tr("Easting (ordinate)") if is_list else tr("Old easting of the control points")
    help = tr("The coordinate across the meridian, which old lists call y.")
    yield declare.field(
        easting, label, help, of, "easting east rechtswert rechts ordinate y", optional
    )


def axes() -> Any:
    help = tr(
        "Gauss's survey of Hanover and that of Baden counted south and west. "
        "A CRS that counts so needs no choice here."
    )
    return declare.choice("AXES", tr("Axes"), help, tr("North and east"), tr("South and west"))


def chosen_axes(job: Job, own: GridAxes) -> GridAxes:
    return replace(own, counts_west=True, counts_south=True) if job.choice("AXES") else own


def tolerance() -> Any:
    help = tr("A triangle fails if its misclosure is larger than this.")
    return declare.number("TOLERANCE", tr("Tolerance (arcseconds)"), help, 3, least=0)


def report() -> Any:
    help = tr("One self-contained page on the closures, to file with the survey.")
    return declare.html_file("REPORT", tr("Report"), help)


def pen(rare: bool = False) -> Iterator[Any]:
    """`rare` where the drawing is not the point of the algorithm."""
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
            tr("Greatest deviation from the true curve"),
            tr(
                "Adds vertices until the drawn line stays within this many metres of the true "
                "curve."
            ),
            None,
        )
    )


def points_input() -> Any:
    return declare.source(
        "INPUT", tr("Points"), tr("Each part of a multipoint counts."), declare.POINTS
    )


def angle_fields(help: str, needed: int) -> Iterator[Any]:
    for number, (x, greek) in enumerate(zip("ABC", ("alpha", "beta", "gamma"))):
        label = tr("Observed angle {letter}").format(letter=x)
        usual = f"angle_{x} obs_{x} winkel_{x} angle{number + 1} {greek}".lower()
        yield declare.field(f"ANGLE_{x}", label, help, usual=usual, optional=number >= needed)
    yield angle_format()


def azimuth(help: str) -> Iterator[Any]:
    label = tr("Azimuth (degrees)")
    yield declare.data_definable(declare.angle("AZIMUTH", label, help, None))
    yield _in_place_of("AZIMUTH", tr("Azimuth"))
    yield angle_format()


def length(
    name: str, label: str, help: str, default: float | None, least: float = 0
) -> Iterator[Any]:
    yield declare.data_definable(declare.metres(name, label, help, default, least))
    yield _in_place_of(name, label)


def _in_place_of(name: str, label: str) -> Any:
    help = tr("A value for each feature, in place of the one above.")
    label = tr("{quantity} from a field").format(quantity=label)
    return declare.field(f"{name}_FIELD", label, help, optional=True)
