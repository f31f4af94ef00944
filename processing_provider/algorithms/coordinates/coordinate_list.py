"""Puts a table of plane coordinates on the map: on its own datum, or fitted to control points."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.geometry.shapes import POINT
from ....core.grids.control_fit import FittedPoints
from ....core.support import angles
from ....core.support.messages import quoted, tr
from ...crs.datum_shift import DatumShift
from ...crs.frames import Frame
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.plane import axes_parameter, plane_fields
from ...job import Job
from ...reading.sources import Source
from ...reading.wkb import FLAT
from ...writing.column import Column
from ...writing.point_columns import convergence_column, position_columns
from . import control
from .inputs.list_system import ListSystem
from .inputs.plausibility import Found


def parameters() -> Iterator[Parameter]:
    help = tr("A table with a row for each point. A geometry is not needed, and not used.")
    yield declare.source("INPUT", tr("Coordinate list"), help, declare.TABLE)
    yield from plane_fields("NORTHING_FIELD", "EASTING_FIELD", "INPUT")
    yield axes_parameter()


def outputs() -> Iterator[Parameter]:
    yield from control.parameters()
    help = tr("In the geographic CRS of the list's datum, or in the CRS of the control points.")
    yield declare.sink("OUTPUT", tr("Points"), help, declare.POINTS)
    yield control.residuals_parameter()


def columns(*more: Column) -> dict[str, list[Column]]:
    added = [*position_columns(), convergence_column(), *more]
    return {"OUTPUT": added, "RESIDUALS": control.columns()}


def place(job: Job, source: Source, system: ListSystem) -> None:
    fit, frame = None, system.datum.on_chosen_ellipsoid().geographic
    if job.settings.is_set("CONTROL"):
        fit, frame = control.fitted(job, system)
    sink = job.outputs.open("OUTPUT", [source], FLAT.for_role(POINT), frame.crs, one_each=True)
    context, modern = job.settings.context.transformContext(), Frame.of_code("EPSG:4326")
    to_modern = None if fit else DatumShift(job.log, context, frame, modern, probing=True)
    told = False
    for batch in source.batches():
        old = system.read(batch, "EASTING_FIELD", "NORTHING_FIELD")
        values = {
            "converg": old.convergence,
            "scale": getattr(old, "scale", old.convergence * np.nan),
        }
        found: Found | FittedPoints = old
        if fit:
            found = fit.apply(old.latitude, old.longitude)
            batch.reject(np.isnan(found.latitude), tr("It lies too far from the control points."))
            values = {
                "converg": values["converg"] + found.turn,
                "scale": values["scale"] / found.stretch,
            }
        latitude, longitude = found.latitude[batch.ok], found.longitude[batch.ok]
        if to_modern and not to_modern.is_known(longitude, latitude):
            job.log.warn(
                tr(
                    "No transformation is known here from the datum {datum} to modern ones. On a "
                    "modern map the points may be wrong by hundreds of metres. Give control points "
                    "(CONTROL) to correct that."
                ).format(datum=quoted(frame.datum))
            )
        if len(latitude) and not told:
            told = True
            job.log.info(
                tr(
                    "The points lie near latitude {latitude:.2f}°, longitude {longitude:.2f}°."
                ).format(latitude=np.median(latitude), longitude=angles.middle_longitude(longitude))
            )
        values.update(latitude=found.latitude, longitude=found.longitude)
        points = np.stack([found.longitude, found.latitude], axis=-1)
        sink.write_points([(batch, batch.rows)], values, frame, points)
