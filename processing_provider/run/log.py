"""What one run tells its user, and the user's wish to stop it."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ...core.support.messages import tr
from .compat import ProcessingError


class Log:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self.warnings: list[str] = []
        self._said: set[str] = set()

    def info(self, message: str) -> None:
        """Log a message, once however often it comes up."""
        if message not in self._said:
            self._said.add(message)
            self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)
            self._feedback.pushWarning(message)

    def progress(self, done: float, total: float) -> None:
        self.stop_if_cancelled()
        if total > 0:
            self._feedback.setProgress(min(100 * done / total, 100))

    def stop_if_cancelled(self) -> None:
        if self._feedback.isCanceled():
            raise ProcessingError(tr("Cancelled. Whatever was written is incomplete."))
