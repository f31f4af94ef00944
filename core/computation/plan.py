"""From a field book to the stations and observations of its adjustment."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ..adjustment.inputs import Dimension, North, Observations, Options, Role, Stations
from ..instruments.records import FieldBook, Point, Reading, Vector
from ..support.arrays import Array
from ..support.messages import tr
from .contradictions import contradicted_azimuths, mixed_systems
from .file_geoid import FileGeoid
from .holds import Holds
from .localisation import with_localised_bases
from .reasons import Reason, in_words
from .spellings import with_one_spelling
from .stored import with_own_names, without_copies
from .systems import FileGrid, known_of
from .table import excluded, missing_heights, observations_of, without

_FIX_SD_XY, _FIX_SD_H = 0.01, 0.02  # metres: those of RTK, for a fix that records none


@dataclass
class Plan:
    """The observations' rows are `readings`, then `vectors`. The user's stations come first."""

    stations: Stations
    observations: Observations
    options: Options
    readings: list[Reading]  # those of the file, then the azimuths that orient it
    vectors: list[Vector]
    points: list[Point]  # all of the job, with what the file stores for them
    grid: FileGrid
    shares_system: bool  # whether the result lies in the file's system, as far as is known yet
    unchecked: set[str]  # points whose stored coordinates are held, or are dummies
    notes: list[str]
    warnings: list[str]

    @property
    def lines(self) -> list[int]:
        """In the file, for each row of the observations."""
        return [reading.line for reading in self.readings] + [v.line for v in self.vectors]


def plan_survey(
    book: FieldBook, control: Stations | None, options: Options, grid: FileGrid, exclude: str = ""
) -> Plan:
    """Without `control`, the result lies in the file's own system. `exclude` lists lines."""
    listed = list(control.name if control else ())
    book = with_one_spelling(replace(book, notes=[], warnings=[]), listed)
    book = with_own_names(without_copies(book), set(listed))
    if options.ellipsoid and grid.is_the_files:
        book = with_localised_bases(book, options.ellipsoid, grid)
    has_geoid = options.geoid or options.geoid_height or (control and _lists_geoid(control))
    geoid = FileGeoid(book) if options.ellipsoid and not has_geoid else None
    if book.vectors and (obstacle := _obstacle_to_vectors(book, control, options, geoid)):
        book.vectors = []
        book.warnings.append(obstacle)

    known = known_of(control, book, options.free, grid) if control else None
    masks = excluded(book, exclude)
    holds = Holds(without(book, masks), known, is_local=options.ellipsoid is None)
    for sentence, is_warning in in_words(holds.reasons):
        (book.warnings if is_warning else book.notes).append(sentence)
    book.warnings += contradicted_azimuths(book)
    if known and known.shares_system:
        book.warnings += mixed_systems(known, holds.reasons)
    readings = book.readings + holds.azimuths
    observations = observations_of(readings, book.vectors, len(holds.azimuths), options)
    between = [len(book.readings)] * len(holds.azimuths)
    observations = replace(
        observations,
        azimuth=(
            observations.column(observations.azimuth) + (0 if options.ellipsoid else grid.turn())
        )
        % 360,
        north=North.GRID if grid.is_the_files else North.GEODETIC,
        exclude={kind: np.insert(mask, between, False) for kind, mask in masks.items()},
    )
    stations = _stations(holds, book, options, grid)
    stations = _after(control, stations) if control else stations
    book.warnings += missing_heights(book.readings, set(stations.name))

    shares_system = not known or known.shares_system
    if book.scale != 1 and not (shares_system or options.ellipsoid):
        warning = tr("Check that the job's scale factor is valid in the system of your stations.")
        book.warnings.append(warning)
    if geoid and geoid.at_fixes and not geoid.is_absurd and shares_system:
        stations = _with_all_named(stations, observations)
        stations = replace(stations, geoid=np.array(geoid.heights(list(stations.name))))
        book.notes.append(geoid.note())
        book.warnings += geoid.warnings()
    has_grid = grid.is_the_files and (options.ellipsoid or book.scale != 1)
    return Plan(
        stations,
        observations,
        replace(options, grid=grid.from_stations) if has_grid else options,
        readings,
        book.vectors,
        book.points + _without_coordinates(book),
        grid,
        shares_system,
        unchecked={*holds.places, *holds.reasons.get(Reason.DUMMY, ())} - holds.weighted,
        notes=book.notes,
        warnings=book.warnings,
    )


def _without_coordinates(book: FieldBook) -> list[Point]:
    stored, named = {point.name for point in book.points}, [*book.unplaced]
    named += [name for reading in book.readings for name in reading[:2]]
    named += [name for vector in book.vectors for name in vector[:2]]
    return [
        Point(name, "new", None, None, None, "", 0)
        for name in dict.fromkeys(named)
        if name not in stored
    ]


def _lists_geoid(stations: Stations) -> bool:
    return bool(np.isfinite(stations.geoid).any())


def _obstacle_to_vectors(
    book: FieldBook, control: Stations | None, options: Options, geoid: FileGeoid | None
) -> str:
    if not (control or book.points):
        return tr("The vectors are not used, since none of their ends has coordinates.")
    if not options.ellipsoid or options.dimension in (Dimension.HEIGHTS, Dimension.POSITIONS):
        return tr(
            "The vectors are not used: they need the job's CRS (STATIONS_CRS), the curved surface, "
            "and both positions and heights. The stored coordinates of the GNSS positions are used "
            "instead."
        )
    if geoid and geoid.is_absurd:
        return tr(
            "The vectors are not used, since the file's heights are local ones, far from the "
            "geoid. The stored coordinates of the GNSS positions are used instead."
        )
    return ""


def _stations(holds: Holds, book: FieldBook, options: Options, grid: FileGrid) -> Stations:
    names = list(dict.fromkeys([*holds.places, *holds.heights]))
    place = np.array([holds.places.get(name, complex(np.nan, np.nan)) for name in names], complex)
    height = np.array([holds.heights.get(name, np.nan) for name in names], dtype=float)
    position, has_place = np.full((len(names), 2), np.nan), np.isfinite(place)
    if has_place.any():
        position[has_place] = grid.to_stations(np.column_stack([place.imag, place.real])[has_place])
    role = np.select([~has_place, np.isnan(height)], [Role.FIXED_H, Role.FIXED_XY], Role.FIXED)
    stored, sd = {point.name: point for point in book.points}, np.full((len(names), 2), np.nan)
    for at, name in enumerate(names):
        if name in holds.weighted:
            role[at] = Role.WEIGHTED
            sd[at] = stored[name].sd_xy or _FIX_SD_XY, stored[name].sd_h or _FIX_SD_H
    role[:] = Role.DATUM if options.free else role
    (x, y), (sd_xy, sd_h) = position.T, 1000 * sd.T
    return Stations(names, x, y, height, role, sd_xy, sd_h)


def _after(first: Stations, second: Stations) -> Stations:
    def column(stations: Stations, name: str) -> Array:
        return np.broadcast_to(getattr(stations, name), len(stations.name))

    columns = {
        each.name: np.append(column(first, each.name), column(second, each.name))
        for each in fields(Stations)
        if each.name != "name"
    }
    return Stations([*first.name, *second.name], **columns)


def _with_all_named(stations: Stations, observations: Observations) -> Stations:
    named = (name for pair in zip(observations.station, observations.target) for name in pair)
    listed = set(stations.name)
    others = [name for name in dict.fromkeys(named) if name not in listed]
    return _after(stations, Stations(others, role=Role.NEW))
