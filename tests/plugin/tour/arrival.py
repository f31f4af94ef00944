"""Installing, the example project, the toolbox, and leaving again."""

import json

from qgis import utils
from qgis.PyQt.QtCore import QModelIndex
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QLineEdit, QTreeView

from . import hands
from .hands import project, registry, window


def _toolbox():
    return window.findChild(QDockWidget, "ProcessingToolbox")


def installed():
    provider = registry.providerById("geodesy")
    names = (action.objectName() for action in window.findChildren(QAction))
    entries = sum(name.startswith("classicalGeodesy") for name in names)
    return [len(provider.algorithms()) if provider else 0, entries]


def examples():
    window.setGeometry(0, 0, 1400, 900)
    _toolbox().hide()
    hands.open_examples()
    hands.wait()
    hands.shoot(window, "example_project")
    return {
        "layers": {layer.name(): layer.featureCount() for layer in project.mapLayers().values()},
        "toolbox": _toolbox().isVisible(),
    }


def searches():
    """By search term: the algorithms that the toolbox then lists."""
    box, model = _toolbox().findChild(QLineEdit), _toolbox().findChild(QTreeView).model()
    names, seen = {each.displayName(): each.name() for each in hands.algorithms()}, {}

    def listed(parent):
        for row in range(model.rowCount(parent)):
            yield model.index(row, 0, parent).data()
            yield from listed(model.index(row, 0, parent))

    for term in json.loads((hands.FOLDER / "searches.json").read_text()):
        box.setText(term)
        hands.wait()
        seen[term] = [names[title] for title in listed(QModelIndex()) if title in names]
    box.clear()
    return seen


def reloading():
    hands.open_examples()
    hands.choose_in_menu("Manual")
    utils.unloadPlugin("classical_geodesy")
    hands.wait()
    unloaded = installed()
    utils.loadPlugin("classical_geodesy")
    utils.startPlugin("classical_geodesy")
    layers, _ = hands.press_run(hands.open_dialog("geodesy:triangleexcess"))
    return {"unloaded": unloaded, "reloaded": installed(), "results": len(layers)}
