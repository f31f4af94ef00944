"""The last line of a run's log: what it has written and found, and whether it has warned."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.support.messages import tr


def outcome(
    counts: Mapping[str, int],
    numbers: Mapping[str, str],
    results: Mapping[str, object],
    warnings: int,
) -> str:
    """`counts` are the features of each output by its label, `numbers` the labels of results."""
    parts = [f"{label}: {count}" for label, count in counts.items()]
    # Without a misclosure there is no Ferrero's error, and "0 failed" would claim a check.
    if results.get("FERRERO", 0) is not None:
        found = {name: label for name, label in numbers.items() if results[name] is not None}
        parts += [_phrase(name, label, results[name]) for name, label in found.items()]
    parts.append(tr("Warnings: {count}").format(count=warnings) if warnings else tr("No warnings"))
    return tr("Result. {parts}.").format(parts=". ".join(parts))


def _phrase(name: str, label: str, value: object) -> str:
    if name == "GLOBAL_TEST":
        return tr("Global test: passed") if value else tr("Global test: failed")
    figure = f"{value:.3f}" if isinstance(value, float) else value
    return f"σ₀ = {figure}" if name == "SIGMA0" else f"{label}: {figure}"
