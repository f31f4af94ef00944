"""The styles of the points of an instrument's file."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from .....core.support.messages import tr
from ....styles.symbols import BLUE, DARK, TRIANGLE, add_labels, categorize, column_ref, marker


def stored_point_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    categorize(
        layer,
        f"if({column_ref(fields['role'])} = 'new', 'new', 'control')",
        ("control", marker(TRIANGLE, DARK, 5.5), tr("keyed in or uploaded")),
        ("new", marker("circle", BLUE, 2), tr("computed by the instrument")),
    )
    add_labels(layer, column_ref(fields["name"]), "OrderedPositionsAroundPoint")


def job_point_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    role = column_ref(fields["role"])
    categorize(
        layer,
        f"if({role} IN ('new', 'stored'), {role}, 'known')",
        ("known", marker(TRIANGLE, DARK, 5.5), tr("known")),
        ("new", marker("circle", BLUE, 2.4), tr("new")),
        ("stored", marker("square", DARK, 2), tr("copied from the file")),
    )
    add_labels(layer, column_ref(fields["name"]), "OrderedPositionsAroundPoint")
