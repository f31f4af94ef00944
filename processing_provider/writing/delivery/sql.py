"""What SQLite and PostgreSQL spell alike."""

from __future__ import annotations


def identifier(*names: str) -> str:
    """Any name stays a name."""
    return ".".join('"' + name.replace('"', '""') + '"' for name in names)


def select(values: str, source: str, where: str = "") -> str:
    """The parts are SQL already: a user's text must have been quoted."""
    return f"SELECT {values} FROM {source}" + f" WHERE {where}" * bool(where)  # nosec B608
