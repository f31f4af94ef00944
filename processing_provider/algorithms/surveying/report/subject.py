"""What the sections of an adjustment's report are made from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from .....core.adjustment.digest.sides import AdjustedSides
from .....core.adjustment.inputs import Observations, Options
from .....core.adjustment.results import Adjustment
from .....core.notation.printed_angles import PrintedAngles
from .....core.support.arrays import Array
from .....core.support.messages import tr
from ....crs.site import Site
from ....report.page import paragraph, table

MOST_ROWS = 2000  # of a table: 40 pages


@dataclass(frozen=True)
class Subject:
    site: Site
    options: Options
    adjustment: Adjustment
    stations: Mapping[str, Array]  # the columns of OUTPUT, as `only_results` leaves them
    sides: AdjustedSides
    angles: PrintedAngles
    book: Observations

    def cite(self, *rows: int) -> str:
        """Rows of the book by the numbers that EXCLUDE takes. The row −1 is none."""
        cited = sorted(int(row) for row in rows if row >= 0)
        return self.adjustment.findings.cite(cited) if cited else ""


def only_results(stations: Mapping[str, Array]) -> dict[str, Array]:
    """The columns of OUTPUT, blank where no position or no height was adjusted."""
    adjusted = "".join(set(filter(None, stations["adjusted"])))
    columns = {
        "xy": "easting northing longitude latitude sd_east sd_north semi_major semi_minor major_az",
        "h": "height sd_height h_ellips",
    }
    # Where all stations are held, as in a check of the control, they are all there is to show.
    blank = " ".join(names for part, names in columns.items() if adjusted and part not in adjusted)
    return {**stations, **dict.fromkeys(blank.split(), np.full(len(stations["name"]), np.nan))}


def capped_table(
    head: Sequence[str], rows: Iterable[Sequence[str]], count: int, texts: int = 1
) -> Iterator[str]:
    """Columns without any value are left out, and so are the rows beyond `MOST_ROWS`."""
    columns = list(zip(*islice(rows, MOST_ROWS)))
    kept = [at for at, cells in enumerate(columns) if set(cells) - {"", "–"}]
    left = sum(at < texts for at in kept)
    yield table([head[at] for at in kept], zip(*(columns[at] for at in kept)), left)
    if count > MOST_ROWS:
        more = tr("The first {shown} of {count} are listed.")
        yield paragraph(more.format(shown=MOST_ROWS, count=count))
