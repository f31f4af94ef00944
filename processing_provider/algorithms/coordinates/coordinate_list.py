"""Puts a table of plane coordinates on the map: on its own datum, or fitted to control points."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ....core.geometry.shapes import POINT
from ....core.support import angles
from ....core.support.messages import GeodesyError, quoted, tr
from ... import common, fields
from ...crs.datum_shift import Area, DatumShift
from ...crs.frames import Frame
from ...inputs import declare
from ...inputs.plausibility import Inverse, Rows, check_area, check_titles
from ...job import Job
from ...reading.batches import Batch
from ...reading.sources import Source, reference_ellipsoid
from ...reading.wkb import FLAT
from ...writing.column import Column
from ...writing.sinks import Sink
from . import control


def parameters() -> Iterator[Any]:
    help = tr("A table with a row for each point. A geometry is not needed, and not used.")
    yield declare.source("INPUT", tr("Coordinate list"), help, declare.TABLE)
    yield from common.plane_fields("NORTHING_FIELD", "EASTING_FIELD", "INPUT")
    yield common.axes()


def outputs() -> Iterator[Any]:
    yield from control.parameters()
    help = tr("In the geographic CRS of the list's datum, or in the CRS of the control points.")
    yield declare.sink("OUTPUT", tr("Points"), help, declare.POINTS)
    yield control.residuals_parameter()


def columns(*more: Column) -> dict[str, list[Column]]:
    added = [*fields.position_columns(), fields.convergence_column(), *more]
    return {"OUTPUT": added, "RESIDUALS": control.columns()}


@dataclass(frozen=True)
class ListSystem:
    """What the numbers of a list mean."""

    datum: Frame
    inverse: Inverse
    area: Area | None
    check: Callable[[Rows, Any], None]

    def read(self, batch: Batch, easting_field: str, northing_field: str) -> Any:
        batch.learn_separators(easting_field, northing_field)
        northing, easting = batch.numbers(northing_field), batch.numbers(easting_field)
        rows, found = Rows(batch, easting, northing), self.inverse(easting, northing)
        check_titles(batch, easting_field, northing_field)
        if self.area:
            check_area(rows, found, self.inverse, self.area)
        self.check(rows, found)
        beyond = tr(
            "It lies beyond the system's range. Check the zone prefix, unit and false origin."
        )
        batch.reject(np.isnan(found.latitude), lambda row: f"{rows.described(row)} {beyond}")
        return found


def datum_of_table(source: Source) -> Frame:
    """For a system that brings no datum of its own."""
    job = source.job
    if not reference_ellipsoid(job):
        if not source.reader.crs.isValid():
            raise GeodesyError(
                tr(
                    "The list's ellipsoid is unknown. Name it in REFERENCE_ELLIPSOID, for example "
                    "bessel, or choose a CRS in GRID_CRS."
                )
            )
        job.warn(
            tr(
                "The list is read on the datum of its layer's CRS, {crs}. If it is older, name its "
                "ellipsoid in REFERENCE_ELLIPSOID."
            ).format(crs=quoted(source.frame.name))
        )
    return source.frame


def place(job: Job, source: Source, system: ListSystem) -> None:
    fit, frame = None, system.datum.on_chosen_ellipsoid().geographic
    if job.is_set("CONTROL"):
        fit, frame = control.fitted(job, system)
    sink = Sink.of(job, "OUTPUT", [source], FLAT.for_role(POINT), frame.crs, one_each=True)
    to_modern = None if fit else DatumShift(job, frame, Frame.of_code("EPSG:4326"), probing=True)
    told = False
    for batch in source.batches():
        found = system.read(batch, "EASTING_FIELD", "NORTHING_FIELD")
        values = {"converg": found.convergence, "scale": getattr(found, "scale", np.nan)}
        if fit:
            found = fit.apply(found.latitude, found.longitude)
            batch.reject(np.isnan(found.latitude), tr("It lies too far from the control points."))
            values = {
                "converg": values["converg"] + found.turn,
                "scale": values["scale"] / found.stretch,
            }
        latitude, longitude = found.latitude[batch.ok], found.longitude[batch.ok]
        if to_modern and not to_modern.is_known(longitude, latitude):
            job.warn(
                tr(
                    "No transformation is known here from the datum {datum} to modern ones. On a "
                    "modern map the points may be off by hundreds of metres; control points "
                    "(CONTROL) cure that."
                ).format(datum=quoted(frame.datum))
            )
        if len(latitude) and not told:
            told = True
            job.info(
                tr(
                    "The points lie about latitude {latitude:.2f}°, longitude {longitude:.2f}°."
                ).format(latitude=np.median(latitude), longitude=angles.middle_longitude(longitude))
            )
        values.update(latitude=found.latitude, longitude=found.longitude)
        points = np.stack([found.longitude, found.latitude], axis=-1)
        sink.write_points([(batch, batch.rows)], values, frame, points)
