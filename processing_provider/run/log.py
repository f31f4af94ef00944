"""What one run tells its user, and whether the user has cancelled it."""

from __future__ import annotations

import re

from qgis.core import QgsProcessingFeedback

from ...core.support.messages import quoted, tr
from .compat import ProcessingError

# As a key of a connection, with or without quotes, and in a URL.
_PASSWORD = re.compile(
    r"""(\b(?:password|pwd) ?= ?)(?:'(?:\\.|[^'\\])*'?|"[^"]*"?|[^\s”]*)|(://[^\s/:@]*:)[^\s/]*(?=@)""",
    re.IGNORECASE,
)


def without_passwords(message: str) -> str:
    return _PASSWORD.sub(lambda found: f"{found[1] or found[2]}…", message)


class Log:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self.warnings: list[str] = []
        self._said: set[str] = set()
        self._columns: dict[str, list[str]] = {}  # by table

    def info(self, message: str) -> None:
        """Log a message, once however often it comes up."""
        if message not in self._said:
            self._said.add(message)
            self._feedback.pushInfo(without_passwords(message))

    def warn(self, message: str) -> None:
        message = without_passwords(message)
        if message not in self.warnings:
            self.warnings.append(message)
            self._feedback.pushWarning(message)

    def note_column(self, table: str, meaning: str, title: str) -> None:
        """One that was found by its title. `tell_columns` says them all in one line."""
        self._columns.setdefault(table, []).append(f"{meaning} = {quoted(title)}")

    def tell_columns(self) -> None:
        if self._columns:
            tables = (
                tr("in {table}, {columns}").format(table=quoted(table), columns=", ".join(columns))
                for table, columns in self._columns.items()
            )
            self.info(tr("Columns found: {tables}.").format(tables="; ".join(tables)))
            self._columns = {}

    def progress(self, done: float, total: float) -> None:
        self.stop_if_cancelled()
        if total > 0:
            self._feedback.setProgress(min(100 * done / total, 100))

    def stop_if_cancelled(self) -> None:
        if self._feedback.isCanceled():
            raise ProcessingError(tr("Cancelled. The destinations are unchanged."))
