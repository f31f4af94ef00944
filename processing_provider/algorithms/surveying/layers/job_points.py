"""Every point of an instrument's job: the adjusted ones, those that it stores, and the rest."""

from __future__ import annotations

import numpy as np

from .....core.adjustment.results import Adjustment
from .....core.computation.comparison import Comparison
from .....core.support.arrays import Array
from .....core.support.messages import tr
from ....crs.site import Site
from ....writing.column import Column
from .station_layer import StationRows


def difference_columns() -> list[Column]:
    return [
        Column("file_diff", tr("Distance from the coordinates in the file"), unit="mm"),
        Column("file_dh", tr("Height minus that in the file"), unit="mm"),
    ]


def with_differences(rows: StationRows, found: Adjustment, comparison: Comparison) -> StationRows:
    used = found.stations.used
    more = {"file_diff": comparison.distance[used], "file_dh": comparison.height[used]}
    return rows._replace(values={**rows.values, **more})


def unadjusted_rows(
    comparison: Comparison, site: Site, columns: list[Column], codes: dict[str, str]
) -> StationRows:
    """The points that pass through, and those without any coordinates."""
    points = comparison.passed
    values: dict[str, Array] = {
        column.name: np.full(len(points), np.nan if column.kind is float else None)
        for column in columns
    }
    stored = np.array([(p.easting, p.northing, p.height) for p in points], float).reshape(-1, 3)
    grid = stored[:, :2] / site.unit
    on_map, degrees = site.easting_first(grid), np.full_like(grid, np.nan)
    if (placed := np.isfinite(grid[:, 0])).any():
        degrees[placed] = site.degrees(site.from_map(on_map[placed]))
    values.update(
        name=np.array([point.name for point in points], dtype=object),
        role=np.where(np.isnan(stored).all(axis=1), "new", "stored").astype(object),
        easting=grid[:, 0],
        northing=grid[:, 1],
        longitude=degrees[:, 0],
        latitude=degrees[:, 1],
        height=stored[:, 2],
        code=np.array([p.code or codes.get(p.name) for p in points], dtype=object),
    )
    return StationRows(values, on_map, np.full(len(points), -1))


def appended(first: StationRows, second: StationRows) -> StationRows:
    return StationRows(
        {name: np.append(column, second.values[name]) for name, column in first.values.items()},
        np.vstack([first.on_map, second.on_map]),
        np.append(first.mark_row, second.mark_row),
    )
