"""The functions' arguments and help."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.support.messages import tr
from . import values
from .function import CRS, Argument, Example, Function

_BERLIN, _TOKYO = "make_point(13.4, 52.5)", "make_point(139.7, 35.7)"
_IN_UTM = "make_point(700000, 5540000), 'EPSG:25832'"


def functions() -> Iterator[Function]:
    crs = Argument(
        CRS,
        tr(
            "The CRS that the coordinates are in, such as 'EPSG:25832'. Without it: the layer's. "
            "Its ellipsoid is used, never the project's."
        ),
        default="",
    )
    ends = (
        Argument("a", tr("A point, line or polygon."), is_geometry=True),
        Argument("b", tr("A second geometry, in the same CRS."), is_geometry=True),
    )
    point = Argument("point", tr("A single point."), is_geometry=True)
    yield Function(
        values.geodesic_distance,
        tr(
            "The shortest distance between two geometries on the ellipsoid, in metres. Heights do "
            "not count. Geometries that touch or contain one another give 0."
        ),
        [*ends, crs],
        Example(f"round(geodesic_distance({_BERLIN}, {_TOKYO}, 'EPSG:4326'), 3)", "8939594.558"),
    )
    yield Function(
        values.geodesic_azimuth,
        tr(
            "The azimuth in which the shortest geodesic leaves a for b, in degrees clockwise from "
            "true north, from 0 to under 360. Geometries that touch give NULL."
        ),
        [*ends, crs],
        Example(f"round(geodesic_azimuth({_BERLIN}, {_TOKYO}, 'EPSG:4326'), 6)", "41.577118"),
    )
    yield Function(
        values.geodesic_project,
        tr("The point at the end of a geodesic, in the same CRS, with the start's Z and M."),
        [
            point,
            Argument(
                "distance",
                tr("Metres on the ellipsoid, or a text such as '12 NM'. It may be negative."),
            ),
            Argument(
                "azimuth",
                tr(
                    "Clockwise from true north: degrees, not the radians of project(), or a text "
                    "such as '45°30′', '50 gon' or 'N45W'."
                ),
            ),
            crs,
        ],
        Example(
            f"geom_to_wkt(geodesic_project({_BERLIN}, 100000, 45, 'EPSG:4326'), 6)",
            "'Point (14.456437 53.130754)'",
        ),
    )
    yield Function(
        values.spherical_excess,
        tr(
            "By how much the angles of a geodesic triangle on the ellipsoid exceed 180°, in "
            "arcseconds."
        ),
        [
            Argument(
                "triangle", tr("A polygon or closed line of three corners."), is_geometry=True
            ),
            crs,
        ],
        Example(
            "round(spherical_excess(geom_from_wkt('Polygon((0 0, 90 0, 0 90, 0 0))'), "
            "'EPSG:4326') / 3600, 6)",
            "90",
        ),
    )
    yield Function(
        values.grid_convergence,
        tr(
            "The meridian convergence of a projected CRS at a point, in degrees: grid bearing = "
            "azimuth − convergence. In the northern hemisphere it is positive east of the central "
            "meridian."
        ),
        [point, crs],
        Example(f"round(grid_convergence({_IN_UTM}), 6)", "2.13703"),
    )
    yield Function(
        values.grid_scale,
        tr(
            "The scale factor of a projected CRS at a point: a short length in the grid ÷ that on "
            "the ellipsoid. In a grid that is not conformal it is the geometric mean of the "
            "largest and the smallest scale, which is valid only for areas."
        ),
        [point, crs],
        Example(f"round(grid_scale({_IN_UTM}), 8)", "1.0000913"),
    )
    yield Function(
        values.parse_angle,
        tr("Decimal degrees from an angle as people write it. South and west are negative."),
        [
            Argument(
                "text",
                tr("Degrees, minutes and seconds; gon; or a number, with a point or a comma."),
            ),
            Argument(
                "format",
                tr(
                    "The unit of a plain number: 'degrees' (the default), 'gon' or 'packed' "
                    "(DDD.MMSS)."
                ),
                default="degrees",
            ),
        ],
        Example("parse_angle('48°30′36″ S')", "-48.51"),
        Example("parse_angle('S 47°15′ W')", "227.25"),
        Example("parse_angle('50 gon')", "45"),
        Example("parse_angle(10.3, 'packed')", "10.5"),
    )
