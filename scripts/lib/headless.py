"""The plugin in a QGIS without a window, for the scripts, the tests and the benchmarks."""

from __future__ import annotations

import importlib.util
import sys
from pathlib import Path
from types import ModuleType

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = "classical_geodesy"
_alive: list[object] = []


def import_package() -> ModuleType:
    """Under its fixed name, whatever the clone is called."""
    if PACKAGE not in sys.modules:
        spec = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")
        assert spec is not None and spec.loader is not None
        sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[PACKAGE])
    return sys.modules[PACKAGE]


def start_qgis() -> ModuleType:
    """Returns the module `processing`, with QGIS's algorithms and ours."""
    from qgis.core import QgsApplication

    if QgsApplication.instance() is None:
        _alive.append(QgsApplication([], True))
        QgsApplication.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    import processing
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = import_package().classFactory(None)
    _alive.append(plugin)
    plugin.initProcessing()
    return processing
