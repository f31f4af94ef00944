"""Some features of an input, as arrays with one row each."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np
from qgis.core import QgsExpression, QgsFeature, QgsProcessingParameters, QgsProperty

from ...core.geometry.shapes import Shapes
from ...core.notation.angle_notation import AngleFormat, parse_angle, parse_azimuth
from ...core.notation.length_notation import parse_length, split_unit
from ...core.notation.names import name_of
from ...core.notation.number_notation import parse_number
from ...core.notation.units import ANGLE_FORMATS, Quantity, quantity_of
from ...core.support.arrays import Array, ArrayLike, any_by, rank_in_run
from ...core.support.interruption import checkpoint
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.compat import plain_value
from ..run.rejects import RejectedFeature
from .input_layer import InputLayer
from .length_units import unit_in_title, warn_of_ending, warn_of_mixed_units
from .wkb import Decoder, geometry_of

_AZIMUTH_FIELD = "AZIMUTH_FIELD"  # It is so called in every algorithm, and takes bearings.


class Batch:
    """A rejected feature keeps its row, so that all arrays stay aligned; sinks pass it over.

    Values are asked for by the name of the parameter that chooses their field.
    """

    decoder: Decoder
    drawn: Shapes  # in the layer's coordinates
    located: Shapes  # the same vertices, in longitude and latitude
    unshifted: Shapes | None = None  # those before the datum shift, if there is one

    def __init__(
        self, source: InputLayer, ids: list[int], attributes: list[list[object]], blobs: list[bytes]
    ) -> None:
        self.source, self.ids, self.attributes, self.blobs = source, ids, attributes, blobs
        self.stored_blobs = blobs  # with their arcs, which `blobs` loses
        self.ok = np.ones(len(ids), dtype=bool)
        self.rows = np.arange(len(ids))
        self.lines: dict[int, int] = {}  # by row: where it stood in an instrument's file
        self.is_first = source.features_read == len(ids)

    def feature(self, row: int) -> QgsFeature:
        """Made on demand, since keeping QGIS's features costs more than all the geodesy."""
        feature = QgsFeature(self.source.fields, self.ids[row])
        feature.setAttributes(self.attributes[row])
        feature.setGeometry(geometry_of(self.blobs[row]))
        return feature

    def shapes(self) -> Shapes:
        """Longitudes and latitudes, with the features rejected so far made empty."""
        return self.located.emptied(~self.ok)

    def on_own_datum(self) -> Shapes:
        """`located` without the datum shift, for results that are drawn in the layer's own CRS."""
        return self.located if self.unshifted is None else self.unshifted

    def segments(self) -> tuple[Array, Array, Array]:
        """Row, first vertex and number (from 1) of each segment; repeated vertices make none."""
        located, edge = self.located, self.located.edges
        moves = (self.drawn.vertices[edge, :2] != self.drawn.vertices[edge + 1, :2]).any(axis=1)
        edge = edge[moves]
        rows = located.owner_of_vertex[edge]
        self.reject(~np.isin(self.rows, rows), tr("It has no length."))
        rows, edge = rows[self.ok[rows]], edge[self.ok[rows]]
        return rows, edge, rank_in_run(rows) + 1

    def points(self) -> tuple[Array, Array]:
        """Row and (longitude, latitude, extras) of each usable point, part by part."""
        shapes = self.shapes()
        return shapes.owner_of_vertex, shapes.vertices

    def single_points(self) -> Array:
        """(longitude, latitude, extras) for every row, NaN for the rejected ones."""
        self.reject(np.diff(self.located.first_vertex) > 1, tr("It has several points, not one."))
        rows, vertices = self.points()
        points = np.full((len(self.rows), vertices.shape[1]), np.nan)
        points[rows] = vertices
        return points

    def reject(self, mask: ArrayLike, reason: str | Callable[[int], str]) -> None:
        """The first reason that is found for a feature is the one it gets."""
        for row in np.flatnonzero(np.asarray(mask, dtype=bool) & self.ok).tolist():
            self.reject_row(row, reason if isinstance(reason, str) else reason(row))

    def reject_any(self, rows: Array, flags: Array, reason: str) -> None:
        """Reject the features that have a flagged part; `rows` says whose each part is."""
        self.reject(any_by(rows, flags, len(self.rows)), reason)

    def reject_row(self, row: int, reason: str) -> None:
        if self.ok[row]:
            self.ok[row] = False
            self.source.features_rejected += 1
            self.reject_result(row, reason)

    def reject_result(self, row: int, reason: str) -> None:
        """Give up one result of a feature, whose other results stand."""
        source, reader = self.source, self.source.reader
        feature = RejectedFeature(
            source.name,
            reader.title,
            self.lines.get(row, self.ids[row]),
            row in self.lines or not reader.native,
            self.attributes[row],
            self.blobs[row],
        )
        source.rejects.add(reason, feature)
        source.rejects.has_lost_results |= bool(self.ok[row])

    def warn(self, message: str) -> None:
        """Of features that are doubtful, but usable."""
        self.source.log.warn(message)

    def title(self, row: int) -> str:
        """How to find the feature again: its id, and its first text if it has one."""
        texts = [value for value in self.attributes[row] if isinstance(value, str) and value]
        return " ".join([f"#{self.ids[row]}", *texts[:1]])

    def values(self, parameter: str) -> list[object]:
        index = self.source.columns[parameter]
        self.source.settings.mark_used(parameter)
        return [plain_value(row[index]) for row in self.attributes]

    def field_name(self, parameter: str) -> str:
        return quoted(self.source.field_title(parameter))

    def checked_unit(self, parameter: str, quantity: Quantity) -> str:
        """The unit that the table gives for a column; an error if it is of another quantity."""
        unit = self.source.unit_of(parameter)
        if quantity_of(unit) not in (quantity, None):
            raise self.wrong_unit(parameter, quantity)
        return unit

    def wrong_unit(self, parameter: str, needed: Quantity) -> GeodesyError:
        if needed is Quantity.ANGLE:
            message = tr(
                "The column {field} is read for angles, but {unit} is a unit of length. Correct "
                "its title, or choose another column."
            )
        else:
            message = tr(
                "The column {field} is read for lengths, but {unit} is a unit of angle. Correct "
                "its title, or choose another column."
            )
        unit = quoted(self.source.unit_of(parameter))
        return GeodesyError(message.format(field=self.field_name(parameter), unit=unit))

    def names(self, parameter: str, required: bool = True) -> list[str]:
        values = self.values(parameter)
        if set(map(type, values)) == {str}:  # A field book repeats few names.
            names = list(map({value: name_of(value) for value in set(values)}.__getitem__, values))
        else:
            names = list(map(name_of, values))
        if required:
            self.reject([not name for name in names], _empty(self.field_name(parameter)))
        if "\ufffd" in "".join(names):
            self.warn(
                tr("Names in {field} have unreadable characters. Set the layer's encoding.").format(
                    field=self.field_name(parameter)
                )
            )
        return names

    def numbers(self, parameter: str, required: bool = True) -> Array:
        """NaN where a feature is rejected, or has no value and needs none."""
        return self._as_numbers(self._signed(parameter), self.field_name(parameter), required)

    def lengths(
        self, parameter: str, required: bool = True, unit: float = 1.0, foot: float = 0.0
    ) -> Array:
        """In a `unit` of so many metres, which is also theirs unless the title or a cell has one.

        `foot` says which foot `ft` is, where that is known.
        """
        self.checked_unit(parameter, Quantity.LENGTH)
        values, label = self._signed(parameter), self.field_name(parameter)
        bare = self._bare_unit(self.source.columns[parameter], values, unit, foot)
        return self._as_lengths(values, label, required, bare, foot) * (bare / unit)

    def angles(self, parameter: str, required: bool = True, hemispheres: str = "") -> Array:
        """Degrees, read in the job's angle format."""
        values, label = self.angle_values(parameter, hemispheres), self.field_name(parameter)
        if parameter != _AZIMUTH_FIELD:
            return self._as_angles(
                values, label, required, partial(parse_angle, hemispheres=hemispheres)
            )
        self.source.adjacent_columns.warn_of_quadrants(self.source.columns[parameter])
        return self._as_angles(values, label, required, parse_azimuth)

    def angle_values(self, parameter: str, hemispheres: str = "") -> list[object]:
        """As written, with the minutes, seconds and hemisphere from columns of their own."""
        source = self.source
        source.settings.mark_used(parameter)
        in_gon = source.settings.angle_format == AngleFormat.GON
        if split := source.adjacent_columns.split_angle(
            source.columns[parameter], in_gon, hemispheres
        ):
            return [split.joined(list(map(plain_value, row))) for row in self.attributes]
        unit = self.checked_unit(parameter, Quantity.ANGLE)
        if quantity_of(unit) and unit not in ANGLE_FORMATS:
            raise GeodesyError(
                tr("The table gives {field} in {unit}. Convert it to degrees or gon.").format(
                    field=self.field_name(parameter), unit=quoted(unit)
                )
            )
        if ANGLE_FORMATS.get(unit, source.settings.angle_format) != source.settings.angle_format:
            self.warn(
                tr("The table gives {field} in {unit}. Check {parameter}.").format(
                    field=self.field_name(parameter),
                    unit=quoted(unit),
                    parameter=source.settings.label("ANGLE_FORMAT"),
                )
            )
        return self.values(parameter)

    def learn_separators(self, *parameters: str) -> None:
        """Let fields that are written alike vouch for each other's decimal marks."""
        for parameter in parameters:
            self.source.separators = self.source.separators.learn(self.values(parameter))

    def per_feature(self, parameter: str) -> Array:
        """An azimuth or a length: from `parameter`_FIELD, else data-defined, else constant."""
        settings, field = self.source.settings, f"{parameter}_FIELD"
        is_angle = settings.definition(parameter).metadata().get("angle")
        if field in self.source.columns:
            return self.angles(field) if is_angle else self.lengths(field)
        if QgsProcessingParameters.isDynamic(settings.given, parameter):
            values, label = self._evaluated(parameter), settings.label(parameter)
            if is_angle:
                return self._as_angles(values, label, True, parse_azimuth)
            column = self._field_behind(parameter)
            bare = 1.0 if column < 0 else self._bare_unit(column, values)
            return self._as_lengths(values, label, True, bare) * bare
        if settings.definition(parameter).defaultValue() is None:
            settings.require(parameter)
        if is_angle and settings.angle_format:
            message = tr("The angle format applies to fields; {parameter} is read in degrees.")
            self.warn(message.format(parameter=settings.label(parameter)))
        return np.full(len(self.rows), settings.number(parameter))

    def _bare_unit(
        self, column: int, values: list[object], usual: float = 1.0, foot: float = 0.0
    ) -> float:
        """The metres in a bare number of a column of lengths."""
        source, title = self.source, self.source.fields.at(column).name()
        bare = unit_in_title(source.log, title, source.unit_in(column), usual, foot)
        warn_of_ending(source.log, title, values, bare)
        source.adjacent_columns.warn_of_units(column, bare)
        return bare

    def _field_behind(self, parameter: str) -> int:
        """The column that a data-defined parameter takes as it is; -1 if it computes."""
        expression = QgsExpression(self.source.settings.given[parameter].asExpression())
        names = expression.referencedColumns() if expression.isField() else ()
        return max(map(self.source.fields.lookupField, names), default=-1)

    def _signed(self, parameter: str) -> list[object]:
        column, values = self.source.columns[parameter], self.values(parameter)
        return self.source.adjacent_columns.signed(column, values, self.attributes)

    def _evaluated(self, parameter: str) -> list[object]:
        settings = self.source.settings
        definition: QgsProperty = settings.given[parameter]
        context = settings.algorithm.createExpressionContext(
            settings.given, settings.context, self.source.reader.native
        )
        context.setFields(self.source.fields)
        expression = QgsExpression(definition.asExpression())
        if expression.hasParserError() or not expression.prepare(context):
            raise GeodesyError(
                tr("{parameter}: the expression {text} is not valid. {cause}").format(
                    parameter=settings.label(parameter),
                    text=quoted(expression.expression()),
                    cause=(expression.parserErrorString() or expression.evalErrorString()).strip(),
                )
            )
        definition.prepare(context)  # noqa: QGS201 (checked above)
        values = []
        for row in self.rows.tolist():
            context.setFeature(self.feature(row))
            values.append(plain_value(definition.value(context)[0]))
            if values[-1] is None:  # The property hides why.
                expression.evaluate(context)
                if expression.hasEvalError():
                    message = tr("{parameter}: the expression fails. {cause}")
                    cause = expression.evalErrorString()
                    self.reject_row(
                        row, message.format(parameter=settings.label(parameter), cause=cause)
                    )
        return values

    def _as_numbers(self, values: list[object], label: str, required: bool) -> Array:
        if (numbers := _plain_numbers(values)) is not None:
            return numbers
        separators = self.source.separators = self.source.separators.learn(values)
        return self._parsed(values, label, required, lambda value: parse_number(value, separators))

    def _as_lengths(
        self, values: list[object], label: str, required: bool, bare: float = 1.0, foot: float = 0.0
    ) -> Array:
        """In the unit of the bare numbers, which is `bare` metres."""
        if not any(type(value) is str and not value[-1:].isdigit() for value in values):
            return self._as_numbers(values, label, required)
        source = self.source
        warn_of_mixed_units(source.log, label, values, bare)
        source.separators = source.separators.learn(split_unit(value)[0] for value in values)
        parse = partial(parse_length, separators=source.separators, bare=bare, foot=foot)
        return self._parsed(values, label, required, parse) / bare

    def _as_angles(
        self,
        values: list[object],
        label: str,
        required: bool,
        parse: Callable[[object, AngleFormat], float],
    ) -> Array:
        style = self.source.settings.angle_format
        if style == AngleFormat.DEGREES and (degrees := _plain_numbers(values)) is not None:
            return degrees
        return self._parsed(values, label, required, lambda value: parse(value, style))

    def _parsed(
        self, values: list[object], label: str, required: bool, parse: Callable[[object], float]
    ) -> Array:
        numbers = np.full(len(values), np.nan)
        for row, value in enumerate(values):
            if not row % 10_000:
                checkpoint()
            if value is None or (isinstance(value, str) and not value.strip()):
                if required:
                    self.reject_row(row, _empty(label))
                continue
            try:
                numbers[row] = parse(value)
            except GeodesyError as error:
                self.reject_row(row, f"{label}: {error}")
        return numbers


def _plain_numbers(values: list[object]) -> Array | None:
    """A short cut for a numeric field without gaps."""
    if not set(map(type, values)) <= {float, int}:
        return None
    numbers = np.array(values, dtype=float)
    return numbers if np.isfinite(numbers).all() else None


def _empty(label: str) -> str:
    return tr("{field} has no value.").format(field=label)
