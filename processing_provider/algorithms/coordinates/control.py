"""Control points: known both in an old coordinate list and on the modern map."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.geometry.curves import geodesic_edges
from ....core.geometry.drawing import Pen
from ....core.geometry.shapes import LINE, POINT, Shapes
from ....core.grids.control_fit import ControlFit, fit_control
from ....core.notation import usual_titles
from ....core.notation.names import name_of
from ....core.notation.titles import ColumnRequest, find_columns
from ....core.support.arrays import Array
from ....core.support.messages import GeodesyError, quoted, tr
from ...crs.frames import Frame
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.plane import plane_fields
from ...job import Job
from ...reading.batches import Batch
from ...reading.wkb import FLAT
from ...run.compat import plain_value
from ...run.log import Log
from ...writing.column import Column
from ...writing.plotter import Plotter
from .inputs.list_system import ListSystem
from .inputs.plausibility import Found, swapped_hint

# Old surveys are out by parts in ten thousand and by minutes of arc, not by this much.
_ODD_SCALE, _ODD_ROTATION = 0.01, 3600.0
_NAME_COLUMNS = tuple(usual_titles.CONTROL_POINT_NAME.split())


def parameters() -> Iterator[Parameter]:
    yield declare.source(
        "CONTROL",
        tr("Control points"),
        tr(
            "Two or more points at their modern positions, with their old coordinates in fields. "
            "The list is fitted to them by shift, rotation and scale. With four or more points, "
            "outliers are marked and left out."
        ),
        declare.POINTS,
        optional=True,
    )
    yield from plane_fields("CONTROL_NORTHING", "CONTROL_EASTING", "CONTROL", optional=True)


def residuals_parameter() -> Parameter:
    help = tr("A line from each control point's fitted position to its modern one.")
    return declare.sink("RESIDUALS", tr("Residuals"), help, declare.LINES, by_default=False)


def columns() -> list[Column]:
    return [
        Column("residual", tr("Length of the residual"), unit="m"),
        Column("d_north", tr("Residual to the north"), unit="m"),
        Column("d_east", tr("Residual to the east"), unit="m"),
        Column("outlier", tr("Left out as an outlier"), bool),
    ]


def numbers() -> dict[str, str]:
    return {"RMS": tr("Root mean square of the control residuals (m)")}


def fitted(job: Job, system: ListSystem) -> tuple[ControlFit, Frame]:
    """The fit, and the CRS of the control points. Logs the fit and writes RESIDUALS."""
    job.settings.require("CONTROL_NORTHING", "CONTROL_EASTING")
    source = job.inputs.open("CONTROL", [POINT], prefix="ctl_")
    if not source.reader.crs.isValid():
        raise GeodesyError(
            tr("{layer} has no CRS. Assign one.").format(layer=job.settings.label("CONTROL"))
        )
    batch = source.whole()
    modern = batch.single_points()[:, :2]
    old = system.read(batch, "CONTROL_EASTING", "CONTROL_NORTHING")
    source.refuse_if_nothing_left()
    rows = np.flatnonzero(batch.ok)

    def fit_of(points: Found) -> ControlFit:
        there = source.frame.own_ellipsoid, modern[rows, 1], modern[rows, 0]
        return fit_control(
            system.datum.ellipsoid, points.latitude[rows], points.longitude[rows], *there
        )

    fit = fit_of(old)
    mirrored = system.inverse(old.northing, old.easting)
    can_tell = len(rows) > 2 and fit.rms > 1 and np.isfinite(mirrored.latitude[rows]).all()
    if can_tell and 20 * fit_of(mirrored).rms < fit.rms:
        raise GeodesyError(
            f"{tr('The control points fit only as a mirror image.')} {swapped_hint()}"
        )
    job.results["RMS"] = fit.rms
    _announce(job.log, fit, _titles(batch, rows[fit.is_outlier]))
    if job.settings.is_set("RESIDUALS"):
        moved = fit.apply(old.latitude[rows], old.longitude[rows])
        lines = Shapes.segments(np.stack([moved.longitude, moved.latitude], axis=-1), modern[rows])
        sink = job.outputs.open("RESIDUALS", [source], FLAT.for_role(LINE), source.frame.crs)
        values = {
            "residual": np.abs(fit.residuals),
            "d_north": fit.residuals.real,
            "d_east": fit.residuals.imag,
            "outlier": fit.is_outlier,
        }
        curves = geodesic_edges(source.frame.own_ellipsoid, lines)
        Plotter(job.log, source.frame, Pen(0)).write(sink, [(batch, rows)], values, curves)
    return fit, source.frame


def _titles(batch: Batch, rows: Array) -> list[str]:
    """The points' names, which may be numbers, if a column has a usual title for them."""
    (column,) = find_columns(batch.source.fields.names(), [ColumnRequest(_NAME_COLUMNS)])
    return [
        (column is not None and name_of(plain_value(batch.attributes[row][column])))
        or batch.title(row)
        for row in rows
    ]


def _announce(log: Log, fit: ControlFit, outliers: list[str]) -> None:
    log.info(
        tr(
            "Fit to {count} control points: shift {north:+.3f} m north and {east:+.3f} m east, "
            "rotation {rotation:+.3f}″ clockwise, scale {scale:.9f} ({ppm:+.3f} ppm), "
            "RMS {rms:.4f} m"
        ).format(
            count=np.count_nonzero(~fit.is_outlier),
            north=fit.displacement.real,
            east=fit.displacement.imag,
            rotation=fit.rotation,
            scale=fit.scale,
            ppm=(fit.scale - 1) * 1e6,
            rms=fit.rms,
        )
    )
    if len(fit.residuals) == 2:
        log.warn(tr("With exactly two control points nothing is checked: they always fit."))
    if outliers:
        sizes = np.abs(fit.residuals[fit.is_outlier]).tolist()
        named = [f"{quoted(title)} ({size:.3f} m)" for size, title in sorted(zip(sizes, outliers))]
        log.warn(
            tr(
                "Control points left out as outliers: {count}. The largest residuals: {points}. "
                "The output RESIDUALS marks them."
            ).format(count=len(outliers), points=", ".join(named[::-1][:10]))
        )
    if abs(fit.scale - 1) > _ODD_SCALE or abs(fit.rotation) > _ODD_ROTATION:
        log.warn(
            tr(
                "The fit has a very large rotation or change of scale. Check the unit and the "
                "axes, and whether the columns are swapped."
            )
        )
