"""The inputs of an observed network: stations and pointings, for the triangle algorithms."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.geometry.shapes import POINT
from ...core.notation import usual_titles
from ...core.notation.names import Names
from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, listed, quoted, tr
from ...core.survey.network import Network, ObservedTriangles, sighted_triangles
from ..reading.batches import Batch
from ..reading.sources import Inputs, Source
from . import declare
from .angle_formats import angle_format_parameter, check_format
from .declare import Parameter
from .field_book import Pointings, end_fields, name_field, not_found, set_field, station_rows

# Collimation error alone sets the two faces apart, and their mean removes it.
_SPREAD_BETWEEN_FACES = 6


def parameters(stations_help: str, needs_directions: bool = True) -> Iterator[Parameter]:
    yield declare.source("STATIONS", tr("Stations"), stations_help, declare.POINTS)
    yield declare.advanced(name_field())
    help = tr("A table with a row for each pointing.")
    yield declare.source("OBSERVATIONS", tr("Observations"), help, declare.TABLE)
    yield from map(declare.advanced, end_fields())
    help = tr("The clockwise circle reading, in either face of the telescope.")
    usual = usual_titles.DIRECTION
    yield declare.field(
        "DIRECTION_FIELD", tr("Direction"), help, "OBSERVATIONS", usual, not needs_directions
    )
    yield declare.advanced(declare.carried_down(set_field()))
    yield angle_format_parameter()


def spread_parameter() -> Parameter:
    help = tr("Warn if repeated pointings, or the same angle in different sets, differ by more.")
    label = tr("Greatest spread (arcseconds)")
    return declare.advanced(declare.number("SPREAD", label, help, 10, least=0))


def sources(inputs: Inputs) -> tuple[Source, Source]:
    return inputs.open("STATIONS", [POINT]), inputs.open("OBSERVATIONS")


@dataclass(frozen=True)
class ObservedNetwork:
    """Stations are numbered as in `names`; pointings are the rows of `observations`."""

    names: Names
    stations: Batch
    station_row: Array  # by station; -1 if it has no usable feature
    points: Array  # by station: longitude, latitude and extras; NaN without a feature
    observations: Batch
    station: Array
    target: Array
    set_number: Array

    @classmethod
    def read(
        cls,
        stations: Batch,
        observations: Batch,
        all_known: bool = True,
        heights: Array | None = None,
    ) -> ObservedNetwork:
        """Unless `all_known`, the observations may bring new stations. `heights` is by row."""
        points, own = stations.single_points(), stations.names("NAME_FIELD")
        values = points if heights is None else np.column_stack([points, heights])
        rows = station_rows(stations, own, values)
        book = Pointings.read(observations, own, all_known)
        names, station, target = book.names, book.station, book.target
        station_row = np.full(len(names.names), -1)
        for row in rows.tolist():
            station_row[names.find(own[row])] = row
        points = np.vstack([points, np.full(points.shape[1], np.nan)])[station_row]
        if all_known:
            for end in (station, target):
                _reject_sights(observations, names, end, np.flatnonzero(station_row < 0))
        observations.reject(
            station == target,
            lambda row: tr("The station {name} is its own target.").format(
                name=quoted(names.names[station[row]])
            ),
        )
        sets = np.unique(book.set_label, return_inverse=True)[1]
        return cls(names, stations, station_row, points, observations, station, target, sets)

    @cached_property
    def reading(self) -> Array:
        """By pointing, in degrees. Asking for it rejects the rows that cannot be read."""
        return _readings(self.observations, self.station, self.target, self.set_number)

    def triangles(self) -> ObservedTriangles:
        """The observed triangles, after a warning of any large spread."""
        source, named = self.observations.source, self.observations.ok
        log, allowed = source.log, source.settings.number("SPREAD")
        # The names alone show a network that is too large, before its angles are parsed.
        sighted_triangles(self.station[named], self.target[named])
        reading, rows = self.reading, self.observations.ok
        source.refuse_if_nothing_left()
        network = Network(
            self.station[rows], self.target[rows], self.set_number[rows], reading[rows]
        )
        directions, triangles, name = network.directions, network.triangles, self.names.names
        spread = np.maximum(directions.spread, directions.between_faces / _SPREAD_BETWEEN_FACES)
        wide = np.flatnonzero(spread > allowed)
        if len(wide):
            pairs = zip(directions.station[wide], directions.target[wide])
            log.warn(
                tr("Repeated pointings spread by up to {spread:.1f}″ in: {sights}.").format(
                    spread=np.maximum(directions.spread, directions.between_faces)[wide].max(),
                    sights=listed([f"{name[a]} → {name[b]}" for a, b in pairs]),
                )
            )
        wide = np.unique(triangles.stations[triangles.spread > allowed])
        if len(wide):
            log.warn(
                tr("Angles spread by up to {spread:.1f}″ between the sets at: {stations}.").format(
                    spread=triangles.spread.max(), stations=listed([name[s] for s in wide])
                )
            )
        if rows.any() and not len(triangles.stations):
            log.warn(tr("No triangle has all three of its angles observed, each within one set."))
        return triangles

    def reject_degenerate(self, corners: Array) -> None:
        for stations in corners.tolist():
            self.stations.source.rejects.add(
                tr("The triangle {stations} is degenerate: its stations lie in one line.").format(
                    stations=listed([self.names.names[station] for station in stations])
                )
            )

    def number_of(self, parameter: str) -> int:
        """The station that a text parameter names."""
        settings = self.stations.source.settings
        name = settings.name(parameter)
        if (number := self.names.find(name)) < 0:
            raise GeodesyError(f"{settings.label(parameter)}: {not_found(name, number)}")
        return number


def _reject_sights(observations: Batch, names: Names, end: Array, rejected: Array) -> None:
    message = tr("The station {name} was rejected.")
    observations.reject(
        np.isin(end, rejected), lambda row: message.format(name=quoted(names.names[end[row]]))
    )


def _readings(observations: Batch, station: Array, target: Array, sets: Array) -> Array:
    source, named = observations.source, observations.ok.copy()
    if "DIRECTION_FIELD" not in source.columns:
        return np.full(len(station), np.nan)
    if source.field_title("DIRECTION_FIELD").lower() == "dir_grid":
        observations.warn(
            tr(
                "The column dir_grid holds directions in the grid, but they are read as directions "
                "on the ellipsoid. Choose dir_ell, or the observed ones."
            )
        )
    reading = observations.angles("DIRECTION_FIELD", "DISTANCE_FIELD" not in source.columns)

    def misclosure(degrees: Array) -> float:
        rows = named & ~np.isnan(degrees[:, 0])
        return Network(
            station[rows], target[rows], sets[rows], degrees[rows, 0]
        ).typical_misclosure()

    check_format(observations, ["DIRECTION_FIELD"], reading[:, np.newaxis], misclosure)
    written = observations.angle_values("DIRECTION_FIELD")
    message = tr("The reading {reading} is more than a full turn. Are the readings in gon?")
    observations.reject(
        np.abs(reading) > 360, lambda row: message.format(reading=quoted(written[row]))
    )
    return reading
