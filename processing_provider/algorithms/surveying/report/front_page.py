"""The first page of an adjustment's report: the job, the verdict and the warnings."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .....core.adjustment.diagnosis import verdicts
from .....core.adjustment.diagnosis.findings import Topic
from .....core.adjustment.results import GlobalTest, Status
from .....core.notation.printed_angles import printed
from .....core.support.messages import tr
from ....report.page import file_name
from ....run.settings import Settings
from .subject import Subject
from .tolerance import tolerance_in_words

_NAMED_OUTLIERS = 3  # A table further on has them all.


def facts(settings: Settings, subject: Subject) -> Iterator[tuple[str, str]]:
    site = subject.site
    for name in "SURVEYOR", "INSTRUMENT":
        if text := settings.text(name):
            yield settings.definition(name).description(), text
    crs = tr("local")
    if site.crs.isValid():
        crs = " – ".join(filter(None, [site.crs.authid(), site.crs.description()])) or tr("custom")
    yield tr("CRS"), crs
    if site.ellipsoid:
        yield tr("Geoid"), _geoid(settings, subject)


def _geoid(settings: Settings, subject: Subject) -> str:
    if settings.is_set("GEOID"):
        return file_name(settings, "GEOID")
    if np.isfinite(subject.adjustment.stations.geoid).any():
        return tr("a geoid height for each station")
    if height := subject.options.geoid_height:
        return tr("{height} m above the ellipsoid").format(height=printed(height, 3))
    return tr("none")


def verdict(subject: Subject, has_warnings: bool) -> str:
    """Two sentences: the global test; then the outliers and the tolerance."""
    adjustment, sides = subject.adjustment, subject.sides
    residuals = adjustment.residuals
    found = residuals.status[residuals.worst()]
    counts = {
        tr("outliers that still count in the result: {count}"): (found == Status.OUTLIER).sum(),
        tr("outliers that a test excluded: {count}"): (found == Status.EXCLUDED).sum(),
        tr("readings that the user excluded: {count}"): len(
            np.setdiff1d([residuals.row[residuals.by_user]], -1)
        ),
        tr("observations that nothing checks: {count}"): (
            residuals.status == Status.UNCHECKED
        ).sum(),
    }
    clauses = [tr("no outlier was found")] * bool(adjustment.dof and not len(found))
    clauses += [clause.format(count=count) for clause, count in counts.items() if count]
    if sides.tolerance:
        clause = tr("all sides meet the tolerance of {tolerance}")
        if sides.fails.any():
            clause = tr("sides beyond the tolerance of {tolerance}: {count}")
        tolerance = tolerance_in_words(sides.tolerance)
        clauses.append(clause.format(tolerance=tolerance, count=sides.fails.sum()))
    clauses += [tr("see the warnings below")] * has_warnings
    second = "; ".join(clauses)
    return f"{_on_global_test(adjustment.global_test)} {second[:1].upper()}{second[1:]}."


def _on_global_test(test: GlobalTest) -> str:
    if test.in_doubt:
        return tr("The global test fails: too many observations had to be excluded.")
    if test.passed is None:
        return tr("Without redundancy there is no σ₀, and no global test.")
    sentence = tr("The observations fit better than assumed, which is not a fault ({figures}).")
    if test.passed:
        sentence = tr("The global test passes: the observations fit as assumed ({figures}).")
    elif test.sigma0 > test.upper:
        sentence = tr("The global test fails: the observations fit worse than assumed ({figures}).")
    figures = tr("σ₀ = {sigma0:.3f}, expected {lower:.3f} to {upper:.3f}")
    return sentence.format(
        figures=figures.format(sigma0=test.sigma0, lower=test.lower, upper=test.upper)
    )


def warnings(subject: Subject) -> Iterator[str]:
    """Those of the adjustment that the verdict has not told."""
    adjustment, findings = subject.adjustment, subject.adjustment.findings
    told = Topic.GLOBAL_TEST, Topic.OUTLIERS, Topic.OUTLIER
    yield from (findings.text(f) for f in findings if f.is_warning and f.topic not in told)
    for observation in adjustment.residuals.worst()[:_NAMED_OUTLIERS].tolist():
        finding = verdicts.outlier_finding(
            adjustment, subject.site.ellipsoid, observation, subject.angles.amount
        )
        if finding.is_warning:
            yield findings.text(finding)
