"""The ellipsoid that a run computes on."""

from __future__ import annotations

from qgis.core import QgsEllipsoidUtils

from ...core.earth.ellipsoid import FULL_ACCURACY_FLATTENING, Ellipsoid
from ...core.support.messages import tr
from ..run.log import Log
from ..run.settings import Settings


def reference_ellipsoid(settings: Settings) -> Ellipsoid | None:
    text = settings.text("REFERENCE_ELLIPSOID").strip()
    if not text:
        return None
    for code in (text, text.upper()) if ":" in text and len(text) < 200 else ():
        known = QgsEllipsoidUtils.ellipsoidParameters(code)
        if known.valid and known.semiMajor > 0:
            return Ellipsoid(known.semiMajor, 1 - known.semiMinor / known.semiMajor, code)
    return Ellipsoid.parse(text)


def announced(log: Log, ellipsoid: Ellipsoid) -> Ellipsoid:
    log.info(tr("Ellipsoid: {ellipsoid}").format(ellipsoid=ellipsoid))
    if ellipsoid.flattening > FULL_ACCURACY_FLATTENING:
        log.warn(tr("The flattening is over 1/50, so the stated accuracies do not hold."))
    return ellipsoid
