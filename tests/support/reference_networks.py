"""The outside networks with known results, as input of the core."""

import json

import numpy as np

from classical_geodesy.core.adjustment.inputs import Observations, Options, Role, Stations
from classical_geodesy.core.adjustment.kinds import OBSERVED
from support.outside import reference, reference_rows


def names():
    return sorted(path.name for path in reference("networks").iterdir() if path.is_dir())


def table(network, file):
    """Columns of text."""
    rows = reference_rows(f"networks/{network}/{file}.csv")
    return {column: [row[column] for row in rows] for column in rows[0]}


def numbers(texts):
    return np.array([float(text or "nan") for text in texts])


def load(network, blank=False):
    """Stations, observations, options and the summary. `blank` clears the new stations."""
    summary = json.loads(reference(f"networks/{network}/summary.json").read_text("utf-8"))
    listed, book = table(network, "stations"), table(network, "observations")
    role = np.array([Role[text.upper()] for text in listed["role"]])
    free = summary["datum"] == "free"
    x, y, height = (
        np.where(blank & (role == Role.NEW), np.nan, numbers(listed[column]))
        for column in ("easting", "northing", "height")
    )
    columns = [kind.column for kind in OBSERVED] + ["hi", "ht", "sd"]
    return (
        Stations(
            listed["name"], x, y, height, role, *(numbers(listed[c]) for c in ("sd_xy", "sd_h"))
        ),
        Observations(
            *(book[column] for column in ("from", "to", "back", "set")),
            **{column: numbers(book[column]) for column in columns},
        ),
        Options(flat=True, free=free, a_priori=not summary["sd_scaled_by_aposteriori_sigma0"]),
        summary,
    )
