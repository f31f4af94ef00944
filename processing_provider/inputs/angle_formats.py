"""Angle fields and their format; notices angles that close only in another format."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Callable

import numpy as np

from ...core.notation.angle_notation import AngleFormat, parse_angle
from ...core.support.arrays import Array
from ...core.support.interruption import checkpoint
from ...core.support.messages import GeodesyError, tr
from ..reading.batches import Batch
from . import declare
from .declare import Parameter

ANGLE_FIELDS = ("ANGLE_A", "ANGLE_B", "ANGLE_C")
_CLOSES, _FAR_OUT = 0.02, 0.5  # degrees


def angle_format_parameter() -> Parameter:
    return declare.choice(
        "ANGLE_FORMAT",
        tr("Format of the angle fields"),
        tr(
            "The unit of a plain number. A text with unit signs, such as 40°39′30″ or 45.17g, is "
            "read in its own unit."
        ),
        tr("Degrees (decimal, or degrees, minutes and seconds as text)"),
        tr("Gon"),
        tr("Packed DDD.MMSS"),
    )


def angle_fields(help: str, needed: int) -> Iterator[Parameter]:
    for number, (x, greek) in enumerate(zip("ABC", ("alpha", "beta", "gamma"))):
        label = tr("Observed angle {letter}").format(letter=x)
        usual = f"angle_{x} obs_{x} winkel_{x} angle{number + 1} {greek}".lower()
        yield declare.field(f"ANGLE_{x}", label, help, usual=usual, optional=number >= needed)
    yield angle_format_parameter()


def check_format(
    batch: Batch, fields: Sequence[str], degrees: Array, misclosure: Callable[[Array], float]
) -> None:
    """`misclosure` gives the typical one of (rows, fields) angles, in degrees, or NaN for none."""
    settings, typical = batch.source.settings, misclosure(degrees)
    if typical <= _CLOSES:
        return
    names = {
        AngleFormat.DEGREES: tr("degrees"),
        AngleFormat.GON: tr("gon"),
        AngleFormat.PACKED: tr("packed DDD.MMSS"),
    }
    for other in (other for other in names if other != settings.angle_format):
        reread = np.stack([_read_as(batch.angle_values(field), other) for field in fields], axis=-1)
        closes = misclosure(reread)
        if closes <= _CLOSES and not 20 * closes > typical:
            raise GeodesyError(
                tr(
                    "The angles look like {other}: in that format the triangles close, but as "
                    "{chosen} they do not. Change {parameter}."
                ).format(
                    other=names[other],
                    chosen=names[settings.angle_format],
                    parameter=settings.label("ANGLE_FORMAT"),
                )
            )
    if typical > _FAR_OUT:
        batch.warn(
            tr(
                "Most triangles have very large misclosures. Check the fields and the angle "
                "format: are the angles in gon, or in degrees?"
            )
        )


def triangle_angles(batch: Batch, needed: int, excess: Array | float = 0.0) -> Array:
    """(rows, 3) observed inner angles. Those after the `needed` ones are NaN where left out."""
    fields = [field for field in ANGLE_FIELDS if field in batch.source.columns]
    angles = np.full((len(batch.rows), 3), np.nan)
    for column, field in enumerate(fields):
        angles[:, column] = batch.angles(field, required=column < needed)

    def misclosure(degrees: Array) -> float:
        sizes = np.abs(degrees.sum(axis=-1) - 180 - excess / 3600)
        return float(np.nanmedian(sizes)) if np.isfinite(sizes).any() else np.nan

    if len(fields) == 3 and batch.is_first:
        check_format(batch, fields, angles, misclosure)
    batch.reject(
        ((angles <= 0) | (angles >= 180)).any(axis=-1),
        tr("An angle of a triangle must lie between 0° and 180°. Is the angle format right?"),
    )
    return angles


def _read_as(values: list[object], angle_format: AngleFormat) -> Array:
    angles = np.full(len(values), np.nan)
    for row, value in enumerate(values):
        checkpoint()
        try:
            angles[row] = parse_angle(value, angle_format, "")
        except GeodesyError:
            continue
    return angles
