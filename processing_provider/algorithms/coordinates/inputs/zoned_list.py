"""A coordinate list whose rows name their zones: in the easting, or in a column."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .....core.grids import zone_labels
from .....core.grids.gauss import GaussGrid, GridPoints
from .....core.grids.zone_labels import SOUTHERN_FALSE_NORTHING
from .....core.grids.zones import PREFIX_STEP, UTM, Zones
from .....core.notation.names import name_of
from .....core.notation.number_notation import parse_number
from .....core.support.arrays import Array
from .....core.support.interruption import checkpoint
from .....core.support.messages import GeodesyError, quoted, tr
from ....crs.datum_shift import Area, inside
from ....reading.sources import Source
from ....run.compat import plain_value
from .plausibility import Inverse, Rows

_BAND_MARGIN = 0.5  # degrees
_NEIGHBOURING_ZONES = 20.0  # degrees from a CRS's area, within which its hemisphere goes unsaid


@dataclass(frozen=True)
class ZonedList:
    source: Source
    zones: Zones
    model: GaussGrid  # what the zones share
    home: Area | None  # where the CRS of the model is used

    def within(self, area: Area) -> ZonedList:
        """On a datum with this area of use. One that keeps to a hemisphere tells UTM's."""
        _, south, _, north = area
        if self.zones != UTM or south < 0 < north:
            return self
        axes = replace(self.model.axes, false_northing=SOUTHERN_FALSE_NORTHING * (south < 0))
        return replace(self, model=replace(self.model, axes=axes), home=area)

    def by_prefix(self, easting: Array, northing: Array) -> GridPoints:
        return self.zones.inverse(self.model, easting, northing)

    def inverse_of(self, rows: Rows) -> Inverse:
        """For just these rows, which a column may give their zones."""
        if "ZONE_FIELD" not in self.source.columns:
            self._note_hemisphere(rows, self.by_prefix, rows.batch.ok)
            return self.by_prefix
        is_list = rows.batch.source is self.source
        zone, letters = self._labels(rows) if is_list else self._of_control_points(rows)
        south, north = (
            np.array([zone_labels.latitudes_of(each) for each in letters]).reshape(-1, 2).T
        )
        is_told = (south >= 0) | (north <= 0)
        added = np.zeros(len(zone))  # to a northing, to make it one of the model
        if self.zones == UTM:
            own = np.where((north <= 0) & (rows.northing > 0), SOUTHERN_FALSE_NORTHING, 0)
            added[is_told] = self.model.axes.false_northing - own[is_told]

        def inverse(easting: Array, northing: Array) -> GridPoints:
            prefixed = np.where(easting < PREFIX_STEP, easting + zone * PREFIX_STEP, easting)
            found = self.zones.inverse(self.model, prefixed, northing + added, zone)
            return replace(found, easting=easting, northing=northing)

        prefix = rows.easting // PREFIX_STEP
        message = tr("The easting does not belong to the zone {zone}. Are the columns swapped?")
        rows.batch.reject(
            (prefix >= 1) & (prefix != zone),
            lambda row: f"{rows.described(row)} {message.format(zone=zone[row])}",
        )
        if is_list:
            latitude = inverse(rows.easting, rows.northing).latitude
            misfit = tr("The latitude {latitude:.1f}° contradicts the letter of the zone.")
            rows.batch.reject(
                (latitude < south - _BAND_MARGIN) | (latitude > north + _BAND_MARGIN),
                lambda row: f"{rows.described(row)} {misfit.format(latitude=latitude[row])}",
            )
        self._note_hemisphere(rows, inverse, ~is_told & rows.batch.ok)
        return inverse

    @property
    def _hemisphere(self) -> str:
        return "south" if self.model.axes.false_northing else "north"

    def _labels(self, rows: Rows) -> tuple[Array, list[str]]:
        """By row: the zone, and its letter, where S is left only for the band."""
        batch, written = rows.batch, rows.batch.names("ZONE_FIELD")
        labels, faults = {}, {}
        for text in set(written):
            try:
                labels[text] = zone_labels.parse_zone(text)
                if not self.zones.has(np.array(labels[text][0])):
                    faults[text] = tr("There is no zone {zone}.").format(zone=quoted(text))
            except GeodesyError as error:
                labels[text], faults[text] = (0, ""), str(error)
        field = batch.field_name("ZONE_FIELD")
        batch.reject(
            [text in faults for text in written], lambda row: f"{field}: {faults[written[row]]}"
        )
        letters = [labels[text][1] for text in written]
        for row in (row for row, letter in enumerate(letters) if letter == "S"):
            is_open = self.zones == UTM and zone_labels.fits_band_s(rows.northing[row])
            letters[row] = self._meaning_of_s if is_open else "south"
        return np.array([labels[text][0] for text in written], dtype=int), letters

    @cached_property
    def _meaning_of_s(self) -> str:
        meaning, log = zone_labels.meaning_of_s(self._whole_column()), self.source.log
        names = {"S": tr("the band at 32–40° north"), "south": tr("the southern hemisphere")}
        if meaning:
            message = tr("The other rows show that the S of a zone means {meaning}.")
            log.info(message.format(meaning=names[meaning]))
            return meaning
        meaning = "south" if self._hemisphere == "south" else "S"
        log.warn(
            tr(
                "The S of a zone may be the southern hemisphere or the band at 32–40° north, and "
                "the list does not tell which. It is read as {meaning}. For the other, choose a "
                "CRS of the other hemisphere in GRID_CRS."
            ).format(meaning=names[meaning])
        )
        return meaning

    def _whole_column(self) -> Iterator[tuple[str, float]]:
        source = self.source
        for feature in source.reader.features():
            checkpoint()
            zone, northing = (
                plain_value(feature[source.columns[field]])
                for field in ("ZONE_FIELD", "NORTHING_FIELD")
            )
            try:
                yield (
                    zone_labels.parse_zone(name_of(zone))[1],
                    parse_number(northing, source.separators),
                )
            except GeodesyError:  # Its batch rejects it.
                continue

    def _of_control_points(self, rows: Rows) -> tuple[Array, list[str]]:
        """They have no such column: of the zones about its modern position, the one that fits."""
        longitude, latitude = np.nan_to_num(rows.batch.single_points()[:, :2]).T
        zones = []
        for east, north, easting in zip(longitude, latitude, rows.easting % PREFIX_STEP):
            near = [self.zones.zone_at(east + step * self.zones.width) for step in (0, -1, 1)]
            grids = (self.zones.like(self.model, zone) for zone in near)
            apart = [
                abs(grid.forward(north, east).easting % PREFIX_STEP - easting) for grid in grids
            ]
            zones.append(near[int(np.argmin(apart))])
        return np.array(zones, dtype=int), ["south" if each < 0 else "north" for each in latitude]

    def _note_hemisphere(self, rows: Rows, inverse: Inverse, untold: Array) -> None:
        """UTM has the same numbers in both hemispheres."""
        if self.zones != UTM or self.source.settings.differs_from_default("FALSE_NORTHING"):
            return
        untold = untold & (rows.northing > 0)
        if self.home and untold.any():
            found = inverse(rows.easting, rows.northing)
            untold &= ~inside(self.home, found.longitude, found.latitude, _NEIGHBOURING_ZONES)
            untold &= ~np.isnan(found.latitude)
        if untold.any():
            names = {"north": tr("the northern hemisphere"), "south": tr("the southern hemisphere")}
            rows.batch.warn(
                tr(
                    "UTM zones without a letter are read in {hemisphere}. For the other one, give "
                    "the letters in ZONE_FIELD, or choose a CRS of that hemisphere in GRID_CRS."
                ).format(hemisphere=names[self._hemisphere])
            )
