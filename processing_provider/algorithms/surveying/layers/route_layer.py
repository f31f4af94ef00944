"""The closed routes as a layer."""

from __future__ import annotations

from itertools import repeat

import numpy as np
from qgis.core import QgsVectorLayer

from .....core.loops.limits import ANGULAR, LINEAR, VERTICAL
from .....core.loops.remarks import error_in_words, suspect_in_words
from .....core.loops.results import RouteClosures, RouteKind, route_lines
from .....core.support.messages import tr
from ....crs.site import Site
from ....run.log import Log
from ....styles.symbols import (
    BLUE,
    RED,
    WINE,
    add_labels,
    categorize,
    column_ref,
    line_symbol,
    stack_classes,
)
from ....writing.column import Column
from ....writing.sinks import Sink
from .adjusted_layers import add_rows, as_words, drawn


def route_columns() -> list[Column]:
    return [
        Column("kind", tr("Kind: traverse, levelling or vectors"), str),
        Column("route", tr("Stations along the route"), str),
        Column("length", tr("Length"), unit="m", decimals=2),
        Column("angular", tr("Angular misclosure"), unit="″", decimals=1),
        Column("linear", tr("Linear misclosure"), unit="m"),
        Column("ratio", tr("Length ÷ linear misclosure"), decimals=0),
        Column("vertical", tr("Vertical misclosure"), unit="m"),
        Column("status", tr("Status: ok or fail"), str),
        Column("ang_limit", tr("Limit of the angular misclosure"), unit="″", decimals=1),
        Column("lin_limit", tr("Limit of the linear misclosure"), unit="m"),
        Column("ver_limit", tr("Limit of the vertical misclosure"), unit="m"),
        Column("suspect", tr("Error that would explain the failure"), str),
    ]


def write_routes(sink: Sink, log: Log, site: Site, closures: RouteClosures) -> None:
    suspect: list[object] = [None] * len(closures)
    for route, named in closures.suspects.items():
        suspect[route] = f"; {tr('or')} ".join(
            f"{suspect_in_words(each, closures.names)}: {error_in_words(each)}" for each in named
        )
    values = {
        "kind": as_words(RouteKind, closures.kind),
        "route": list(map(" – ".join, closures.routes())),
        **{n: getattr(closures, n) for n in ("length", "angular", "linear", "ratio", "vertical")},
        "status": np.where(closures.failed, "fail", "ok"),
        "ang_limit": closures.limit[:, ANGULAR],
        "lin_limit": closures.limit[:, LINEAR],
        "ver_limit": closures.limit[:, VERTICAL],
        "suspect": suspect,
    }
    add_rows(sink, repeat([]), values, drawn(log, site, route_lines(closures), sink.kind))


def route_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    categorize(
        layer,
        column_ref(fields["status"]),
        ("ok", line_symbol(BLUE, 0.5), tr("passes")),
        ("fail", line_symbol(RED, 1.3), tr("fails")),
    )
    stack_classes(layer)  # Routes share legs, and a failed one must lie on top.
    add_labels(layer, column_ref(fields["suspect"]), "Line", WINE)
