"""What was done and what deserves a look, in words."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from ...support.messages import tr
from ..control import HEIGHT, POSITION
from ..estimation.fit import Fit
from ..estimation.free_datum import FreeDatum
from ..estimation.problem import Problem
from ..estimation.scope import Scope
from ..estimation.solving import Outcome
from ..kinds import COORDINATE, DISTANCE, IN_SPACE, LEVELLED, NEEDS_POSITION
from ..observations.rule import Motion
from ..results import Adjustment
from ..statistics.summary import NIL
from ..surfaces import SiteGrid
from .findings import Finding, Findings, Topic

_FEW = 10  # degrees of freedom, with which σ₀ is uncertain by more than a fifth


def remark(adjustment: Adjustment, outcome: Outcome, scope: Scope, findings: Findings) -> None:
    fit = outcome.fit
    _on_lost_stations(adjustment.stations.used, fit.model.problem.adjusted, scope, findings)
    _on_datum(fit.model.datum, scope, adjustment.stations.used, findings)
    if adjustment.networks > 1:
        findings.note(
            Topic.DATUM,
            tr("The observations form {count} separate networks, which share one σ₀."),
            count=adjustment.networks,
        )
    _on_surface(fit, findings)
    _on_scaling(adjustment, fit, findings)
    _on_heights(fit, scope, findings)
    findings.warn_of(
        Topic.AMBIGUOUS,
        outcome.guessed & adjustment.stations.used,
        tr(
            "Other positions, such as mirrored ones, may fit the observations of {names} as well. "
            "Give them approximate coordinates to be sure of the right ones."
        ),
    )


def _on_lost_stations(used: Array, adjusted: Array, scope: Scope, findings: Findings) -> None:
    control = scope.control
    by_reason: dict[Finding, list[int]] = {}
    for part, reasons in enumerate(scope.reasons):
        for station, reason in reasons.items():
            if part == POSITION or station not in scope.reasons[POSITION]:
                by_reason.setdefault(reason, []).append(station)
                if not used[station] and not control.fixed[station].all():
                    findings.undetermined[station] = reason.about(station)
    for reason, stations in by_reason.items():
        findings.add(reason.about(stations))
    if scope.reasons[HEIGHT] and not adjusted[:, HEIGHT].any():
        findings.warn(Topic.UNDETERMINED, tr("Only positions were adjusted."))
    idle = ~used & ~control.known.any(axis=1) & ~scope.marks
    idle[list(findings.undetermined)] = False
    reason = Finding(Topic.UNDETERMINED, tr("No usable observation leads to {names}."))
    findings.undetermined.update({s: reason.about(s) for s in np.flatnonzero(idle).tolist()})
    if idle.any():
        findings.add(reason.about(idle))
    if scope.marks.any():
        findings.note(
            Topic.UNDETERMINED,
            tr("These targets only give an orientation by their azimuth: {names}."),
            scope.marks,
        )


def _on_datum(datum: FreeDatum | None, scope: Scope, used: Array, findings: Findings) -> None:
    control = scope.control
    if datum is None:
        findings.note(
            Topic.DATUM,
            tr("The datum is given by {fixed} fixed and {weighted} weighted stations."),
            fixed=(control.fixed.any(axis=1) & used).sum(),
            weighted=(np.isfinite(control.sd).any(axis=1) & used).sum(),
        )
        if 0 < (control.known[:, POSITION] & used & ~scope.levelling).sum() < 3:
            sentence = tr(
                "With fewer than three known stations, the residuals may not show a mark that has "
                "moved, a wrong north or a wrong scale."
            )
            findings.note(Topic.DATUM, sentence)
        return
    words = {
        Motion.NORTH: tr("position"),
        Motion.UP: tr("height"),
        Motion.ROTATION: tr("rotation"),
        Motion.SCALE: tr("scale"),
        Motion.TILT_NORTH: tr("tilt"),
    }
    motions = {freedom.motion for freedom in datum.freedoms}
    in_datum = np.zeros(len(used), dtype=bool)
    listed_ones = control.listed[:, POSITION] | control.listed[:, HEIGHT]
    for freedom in datum.freedoms:
        in_datum[freedom.station[freedom.in_datum]] = True
    findings.note(
        Topic.DATUM,
        tr(
            "The network is free, with a datum defect of {defect} ({motions}). The datum minimises "
            "the shifts of {count} stations."
        ),
        defect=len(datum.freedoms),
        motions=", ".join(word for motion, word in words.items() if motion in motions),
        count=(in_datum & used & (listed_ones | ~listed_ones.any())).sum(),
    )
    if not control.listed.any():
        findings.note(
            Topic.DATUM, tr("No station has coordinates, so those of the result are local.")
        )
    anchors = control.listed[used, POSITION].sum()
    if Motion.ROTATION in motions and anchors == 1:
        findings.warn(
            Topic.DATUM, tr("Nothing gives the network a direction, so its rotation is arbitrary.")
        )
    if Motion.SCALE in motions and anchors < 2:
        findings.warn(
            Topic.DATUM, tr("Nothing gives the network a size, so its scale is arbitrary.")
        )
    if datum.widened:
        findings.warn(
            Topic.DATUM,
            tr(
                "The datum stations are too few to fix the network, so other stations are used as "
                "well."
            ),
        )


def _on_surface(fit: Fit, findings: Findings) -> None:
    problem, measured = fit.model.problem, fit.model.measured
    options, surface = problem.options, problem.surface
    in_space = IN_SPACE[measured.kind] | (LEVELLED[measured.kind] & (measured.setup >= 0))
    if (in_space & ((measured.hi != 0) | (measured.ht != 0))).any():
        findings.note(Topic.REDUCTIONS, tr("Instrument and target heights were applied."))
    if options.flat:
        findings.note(
            Topic.REDUCTIONS,
            tr("The surface is flat: nothing was reduced for curvature, refraction or projection."),
        )
        return
    sights = (NEEDS_POSITION & ~COORDINATE)[measured.kind]
    if isinstance(surface, SiteGrid) and sights.any():
        findings.note(
            Topic.REDUCTIONS,
            tr(
                "The coordinates are a site grid on the curved Earth, true to scale at the height "
                "{height} m."
            ),
            height=f"{surface.mean_height(fit.points):.1f}",
        )
    elif sights.any():
        _on_geoid(problem, findings)
    if np.isfinite(measured.zenith).any():
        findings.note(
            Topic.REDUCTIONS,
            tr("Zenith angles were corrected for refraction with k = {k}."),
            k=f"{options.refraction:g}",
        )


def _on_geoid(problem: Problem, findings: Findings) -> None:
    options, geoid = problem.options, problem.control.geoid
    sentences = [tr("Sights were computed in three dimensions, on {ellipsoid}.")]
    if not geoid.varies:
        sentences.append(tr("The geoid was taken to lie {height:g} m above it."))
    elif options.geoid is None:
        sentences.append(tr("Each station has its own geoid height."))
    else:
        sentences.append(tr("The geoid was read at the adjusted place of each station."))
    if geoid.is_deflected:
        sentences.append(tr("The deflection of the vertical was applied."))
    else:
        sentences.append(tr("No deflection of the vertical was applied."))
    findings.note(
        Topic.REDUCTIONS,
        " ".join(sentences),
        ellipsoid=str(options.ellipsoid),
        height=options.geoid_height,
    )


def _on_heights(fit: Fit, scope: Scope, findings: Findings) -> None:
    """Of those that reduce distances."""
    problem, measured, heights = fit.model.problem, fit.model.measured, scope.heights
    distances = DISTANCE[measured.kind] & (measured.row >= 0)
    ranged = measured.stations(len(fit.points), distances) & ~problem.adjusted[:, HEIGHT]
    findings.warn_of(
        Topic.REDUCTIONS,
        ranged & heights.doubtful,
        tr(
            "Distances were reduced with the approximate heights of {names}, which nothing checks. "
            "If those are right, give the stations the role fixed_h."
        ),
    )
    if not problem.options.ellipsoid:
        return
    listed = problem.control.listed[:, HEIGHT]
    if distances.any() and not listed.any():
        findings.warn(
            Topic.REDUCTIONS,
            tr(
                "No station has a height, so distances were reduced as if measured at height 0. "
                "Each 100 m of true height makes them 16 ppm too long."
            ),
        )
    elif (estimated := ranged & (~listed | heights.dismissed)).any():
        sentence = tr("To reduce their distances, heights were estimated for {names}.")
        findings.note(Topic.REDUCTIONS, sentence, estimated)


def _on_scaling(adjustment: Adjustment, fit: Fit, findings: Findings) -> None:
    centring = fit.model.problem.options.centering
    if centring and fit.model.measured.centred.any():
        findings.note(
            Topic.WEIGHTS,
            tr(
                "Observations without a standard deviation of their own get a centring error of "
                "{centring} mm at each end, which the readings of one set-up share."
            ),
            centring=f"{centring:g}",
        )
    if adjustment.scaled:
        findings.note(
            Topic.WEIGHTS,
            tr("Standard deviations and ellipses are scaled by the a posteriori σ₀ = {sigma0}."),
            sigma0=f"{adjustment.sigma0:.3f}",
        )
    else:
        findings.note(
            Topic.WEIGHTS,
            tr("Standard deviations and ellipses are a priori: they are not scaled by σ₀."),
        )
    if adjustment.dof and not adjustment.scaled and not fit.model.problem.options.a_priori:
        sentence = tr(
            "σ₀ is below 1, but too little was checked to trust it, so it does not make the "
            "standard deviations smaller."
        )
        if adjustment.sigma0 <= NIL:
            sentence = tr(
                "The observations agree exactly, as copied or computed ones do, so σ₀ says nothing "
                "of their precision."
            )
        findings.note(Topic.WEIGHTS, sentence)
    if adjustment.scaled and adjustment.dof < _FEW and adjustment.sigma0 < 1:
        sentence = tr(
            "With {dof} degrees of freedom σ₀ may be small by chance, and so may the standard "
            "deviations. The 95 % ellipses allow for that."
        )
        findings.note(Topic.WEIGHTS, sentence, dof=adjustment.dof)
    if not adjustment.dof:
        findings.warn(Topic.WEIGHTS, tr("No observation is redundant, so none could be checked."))
