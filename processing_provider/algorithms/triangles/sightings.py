"""What a total station adds to a direction: slope distance, zenith angle, and the two set-ups."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ....core.notation import usual_titles
from ....core.support.arrays import Array
from ....core.support.messages import listed, tr
from ....core.survey.terrain import REFRACTION, reciprocal_differences
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.field_book import height_fields, optional_field
from ...inputs.lengths import lengths
from ...inputs.network import ObservedNetwork
from ...inputs.unused_columns import warn_of_unused
from ...reading.batches import Batch

_FIELDS = ("DISTANCE_FIELD", "ZENITH_FIELD", "INSTRUMENT_HEIGHT_FIELD", "TARGET_HEIGHT_FIELD")
_RECIPROCAL = 0.01, 10e-6  # metres, and part of the distance: beyond what instruments scatter
_HEIGHT_MISFIT = 1.0, 0.01  # likewise, for approximate heights


def parameters() -> Iterator[Parameter]:
    help = tr("In metres, from the instrument to the target.")
    usual = f"{usual_titles.SLOPE_DISTANCE} {usual_titles.ANY_DISTANCE}"
    yield optional_field("DISTANCE_FIELD", tr("Slope distance"), help, usual)
    help = tr("In either face. It reduces the slope distance in place of the target's height.")
    zenith = optional_field("ZENITH_FIELD", tr("Zenith angle"), help, usual_titles.ZENITH)
    yield from map(declare.advanced, [zenith, *height_fields()])
    help = tr("Corrects the zenith angles for the bending of the line of sight.")
    refraction = declare.number(
        "REFRACTION", tr("Refraction coefficient"), help, REFRACTION, -10, 10
    )
    yield declare.advanced(declare.optional(refraction))


@dataclass(frozen=True)
class Sightings:
    """By row of the observations: metres and degrees. NaN for what was not measured."""

    slope: Array
    zenith: Array
    instrument_height: Array
    target_height: Array

    @classmethod
    def read(cls, batch: Batch, reading: Array) -> Sightings:
        source, settings = batch.source, batch.source.settings
        warn_of_unused(source, "DIRECTION_FIELD", *_FIELDS)
        slope = zenith = np.full(len(batch.rows), np.nan)
        if "DISTANCE_FIELD" in source.columns:
            slope = lengths(batch, "DISTANCE_FIELD", "m")
            neither = np.isnan(slope) & np.isnan(reading)
            batch.reject(neither, tr("It has neither direction nor distance."))
            batch.reject(slope <= 0, tr("The distance must be longer than zero."))
        needs = tr("{parameter} has no effect without {other}.")
        if "ZENITH_FIELD" in source.columns:
            zenith = batch.angles("ZENITH_FIELD", required=False)
            batch.reject(
                (zenith <= 0) | (zenith >= 360),
                tr("A zenith angle must lie between zero and a full turn."),
            )
            if "DISTANCE_FIELD" not in source.columns:
                labels = settings.label("ZENITH_FIELD"), settings.label("DISTANCE_FIELD")
                batch.warn(needs.format(parameter=labels[0], other=labels[1]))
        elif settings.differs_from_default("REFRACTION"):
            labels = settings.label("REFRACTION"), settings.label("ZENITH_FIELD")
            batch.warn(needs.format(parameter=labels[0], other=labels[1]))
        return cls(slope, zenith, *(_above_mark(batch, field, slope) for field in _FIELDS[2:]))


def check_reciprocals(book: ObservedNetwork, rows: Array, distance: Array) -> None:
    """`distance` is on the ellipsoid, for these rows of the observations."""
    which, apart = reciprocal_differences(book.station[rows], book.target[rows], distance)
    apart = np.abs(apart)
    wide = apart > _RECIPROCAL[0] + _RECIPROCAL[1] * distance[which]
    message = tr(
        "Reciprocal distances disagree by up to {worst:.3f} m in: {sights}. Check the heights of "
        "the stations, instruments and targets, and the zenith angles."
    )
    _warn(book, rows[which[wide]], apart[wide], message)


def check_zeniths(book: ObservedNetwork, rows: Array, misfit: Array, slope: Array) -> None:
    """`misfit` is between the height that a zenith angle gives and the one that is listed."""
    misfit = np.abs(misfit)
    wide = misfit > _HEIGHT_MISFIT[0] + _HEIGHT_MISFIT[1] * slope
    message = tr(
        "Zenith angles contradict the stations' heights by up to {worst:.3f} m in: {sights}. "
        "Check the heights and the angle format."
    )
    _warn(book, rows[wide], misfit[wide], message)


def _warn(book: ObservedNetwork, rows: Array, size: Array, message: str) -> None:
    if len(rows):
        name, worst_first = book.names.names, rows[np.argsort(-size)]
        sights = [f"{name[book.station[row]]} → {name[book.target[row]]}" for row in worst_first]
        book.observations.warn(
            message.format(worst=size.max(), sights=listed(list(dict.fromkeys(sights))))
        )


def _above_mark(batch: Batch, field: str, slope: Array) -> Array:
    if field not in batch.source.columns:
        return np.zeros(len(batch.rows))
    height = lengths(batch, field, "m")
    if (np.isnan(height) & ~np.isnan(slope) & batch.ok).any():
        message = tr("{field} is blank for some distances, and is taken as 0 there.")
        batch.warn(message.format(field=batch.field_name(field)))
    return np.nan_to_num(height)
