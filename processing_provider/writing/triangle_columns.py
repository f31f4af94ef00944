"""The output fields that describe a triangle, in several algorithms."""

from __future__ import annotations

from ...core.support.messages import tr
from .column import Column


def side_columns() -> list[Column]:
    return [Column(f"side_{x}", tr("Side {letter}").format(letter=x), unit="m") for x in "abc"]


def excess_column() -> Column:
    return Column("excess", tr("Spherical excess"), unit="″")


def misclosure_column() -> Column:
    return Column("misclosure", tr("Misclosure"), unit="″")


def station_columns() -> list[Column]:
    label = tr("Station {letter}")
    return [Column(f"station_{x}", label.format(letter=x.upper()), str) for x in "abc"]
