"""Gathers the layers of a run in a group, and hides what an earlier run of that job has left."""

from __future__ import annotations

import json
from collections.abc import Iterator
from itertools import count
from typing import Callable, ClassVar, NamedTuple, cast

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsVectorLayer,
)

from ..run.compat import GeometryKind

# Properties of nodes, which are saved with the project.
_ALGORITHM, _INPUTS = "classical_geodesy/algorithm", "classical_geodesy/inputs"
_IS_RESULT = "classical_geodesy/result"
_TOP_DOWN = [GeometryKind.PointGeometry, GeometryKind.LineGeometry, GeometryKind.PolygonGeometry]


class RunOrigin(NamedTuple):
    """Two runs are of one job if they have the algorithm and an input in common."""

    algorithm: str  # its id, or the name of a model
    title: str
    inputs: frozenset[str]


class RunGroup:
    """`before` are the ids of the layers that the project had, `refilled` those written anew."""

    # Set by the plugin where there is a GUI: a layer that is moved stops being the active one.
    activate: ClassVar[Callable[[QgsMapLayer], object] | None] = None

    def __init__(
        self, root: QgsLayerTreeGroup, origin: RunOrigin, before: set[str], refilled: set[str]
    ) -> None:
        self._root, self._origin, self._before, self._refilled = root, origin, before, refilled
        self._group: QgsLayerTreeGroup | None = None

    def take(self, layer: QgsVectorLayer) -> None:
        node = self._root.findLayer(layer)
        if node is None or (layer.id() in self._before and not _is_in_run_group(node)):
            return  # It stays where the user has put it.
        if self._group is None:
            self._group = self._refilled_group() or self._new_group(node)
            self._group.setCustomProperty(_INPUTS, json.dumps(sorted(self._origin.inputs)))
            self._group.setItemVisibilityChecked(True)
            for earlier in self._groups_of_algorithm():
                inputs = json.loads(earlier.customProperty(_INPUTS, "[]"))
                if earlier is not self._group and self._origin.inputs.intersection(inputs):
                    self._hide(earlier)
        moved = cast(QgsLayerTreeLayer, node.clone())
        moved.setCustomProperty(_IS_RESULT, True)
        moved.setItemVisibilityChecked(True)
        moved.setExpanded(False)
        above = [each for each in self._group.children() if _depth(each) <= _depth(node)]
        self._group.insertChildNode(len(above), moved)  # First, or QGIS would drop the layer.
        moved.setExpanded(True)  # The panel heeds only a change.
        _parent(node).removeChildNode(node)
        if RunGroup.activate and (top := self._group.findLayers()[0].layer()):
            RunGroup.activate(top)

    def _groups_of_algorithm(self) -> list[QgsLayerTreeGroup]:
        groups = _groups_below(self._root)
        return [
            each for each in groups if each.customProperty(_ALGORITHM) == self._origin.algorithm
        ]

    def _refilled_group(self) -> QgsLayerTreeGroup | None:
        """An earlier one that has nothing of its own left, as when the same files are written."""
        groups = self._groups_of_algorithm()
        return next((g for g in groups if set(g.findLayerIds()) <= self._refilled), None)

    def _new_group(self, node: QgsLayerTreeNode) -> QgsLayerTreeGroup:
        """Where QGIS has put the layer, but above any group of an earlier run."""
        while _is_in_run_group(node):
            node = _parent(node)
        title, taken = self._origin.title, {each.name() for each in _groups_below(self._root)}
        names = (f"{title} ({number})" if number > 1 else title for number in count(1))
        group = QgsLayerTreeGroup(next(name for name in names if name not in taken))
        group.setCustomProperty(_ALGORITHM, self._origin.algorithm)
        _parent(node).insertChildNode(_parent(node).children().index(node), group)
        return group

    def _hide(self, group: QgsLayerTreeGroup) -> None:
        """QGIS adds any layer beside the active one, so the user's own may be among ours."""
        nodes = [node for node in group.findLayers() if node.layerId() in self._before]
        ours = [node for node in nodes if node.customProperty(_IS_RESULT)]
        for node in [group] if len(ours) == len(nodes) else ours:
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)


def _parent(node: QgsLayerTreeNode) -> QgsLayerTreeGroup:
    return cast(QgsLayerTreeGroup, node.parent())


def _is_in_run_group(node: QgsLayerTreeNode) -> bool:
    return bool(_parent(node).customProperty(_ALGORITHM))


def _groups_below(group: QgsLayerTreeGroup) -> Iterator[QgsLayerTreeGroup]:
    for child in group.findGroups():
        yield child
        yield from _groups_below(child)


def _depth(node: QgsLayerTreeNode) -> int:
    """Points lie above lines, and lines above areas. Tables come last."""
    layer = node.layer() if isinstance(node, QgsLayerTreeLayer) else None
    kind = layer.geometryType() if isinstance(layer, QgsVectorLayer) else None
    return _TOP_DOWN.index(kind) if kind in _TOP_DOWN else len(_TOP_DOWN)
