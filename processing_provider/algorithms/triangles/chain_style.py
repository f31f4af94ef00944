"""The style of a chain's stations: the larger the misfit, the larger and redder the point."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....core.support.messages import tr
from ...styles.symbols import BLUE, DARK, RED, TRIANGLE, add_labels, categorize, column_ref, marker


def chain_style(layer: QgsVectorLayer, fields: dict[str, str]) -> None:
    name, known, misfit = (column_ref(fields[each]) for each in ("name", "known", "misfit"))
    categorize(
        layer,
        f"CASE WHEN {misfit} >= 1 THEN 'large' WHEN {misfit} >= 0.1 THEN 'medium' "
        f"WHEN {known} THEN 'known' WHEN {misfit} IS NULL THEN 'unchecked' ELSE 'small' END",
        ("known", marker(TRIANGLE, DARK, 5.5), tr("known")),
        ("unchecked", marker("circle", "white", 2.4, DARK), tr("reached once, unchecked")),
        ("small", marker("circle", BLUE, 2.6), tr("misfit below 0.1 m")),
        ("medium", marker("circle", "#e69f00", 3.4), tr("misfit 0.1 m to 1 m")),
        ("large", marker("circle", RED, 4.4), tr("misfit of 1 m or more")),
    )
    label = f"{name} || if({misfit} IS NULL, '', '\\n' || format_number({misfit}, 3) || ' m')"
    add_labels(layer, label, "OrderedPositionsAroundPoint")
