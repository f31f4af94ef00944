"""The spelling of SQL."""

from __future__ import annotations


def identifier(*names: str) -> str:
    """Any name stays a name."""
    return ".".join('"' + name.replace('"', '""') + '"' for name in names)


def text(value: str) -> str:
    """For SQLite only: PostgreSQL may read a backslash as an escape."""
    return "'" + value.replace("'", "''") + "'"


def select(values: str, source: str, where: str = "") -> str:
    """The parts are SQL already: a user's text must have been quoted."""
    return f"SELECT {values} FROM {source}" + f" WHERE {where}" * bool(where)  # nosec B608
