"""Every copy of an algorithm points to its provider, and crashes QGIS once that is deleted."""

from __future__ import annotations

import time
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingModelAlgorithm,
    QgsProcessingProvider,
    QgsProcessingRegistry,
)
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop

from .dialogs import open_dialogs

if TYPE_CHECKING:
    from qgis.gui import QgsProcessingAlgorithmDialogBase as Dialog

_CANCEL_WAIT = 30  # seconds; a run stops at once, unless it waits for a locked destination


def close_dialogs(provider: QgsProcessingProvider) -> None:
    """Those of its algorithms, single or batch, and of the models that use them."""
    for dialog in open_dialogs():
        if _depends_on(dialog.algorithm(), provider.id()):
            _cancel_run(dialog)
            dialog.close()


def remove_provider(registry: QgsProcessingRegistry, provider: QgsProcessingProvider) -> None:
    """Models that are read again know that their steps are missing."""
    with_models = [
        other
        for other in registry.providers()
        if other is not provider
        and any(_depends_on(each, provider.id()) for each in other.algorithms())
    ]
    registry.removeProvider(provider)  # noqa: QGS202 (gone either way)
    for other in with_models:
        other.refreshAlgorithms()


def _depends_on(algorithm: QgsProcessingAlgorithm | None, provider: str) -> bool:
    if isinstance(algorithm, QgsProcessingModelAlgorithm):
        steps = algorithm.childAlgorithms().values()
        return any(_depends_on(step.algorithm(), provider) for step in steps)
    return algorithm is not None and algorithm.id().startswith(f"{provider}:")


def _cancel_run(dialog: Dialog) -> None:
    """A run would go on behind the closed dialog."""
    run, cancel = dialog.runButton(), dialog.cancelButton()
    if run is None or cancel is None:
        return
    cancel.click()
    deadline = time.monotonic() + _CANCEL_WAIT
    while not run.isEnabled() and time.monotonic() < deadline:
        QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        time.sleep(0.01)
