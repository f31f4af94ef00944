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
    return _registered(text) or Ellipsoid.parse(text)


def _registered(name: str) -> Ellipsoid | None:
    """By the name that a CRS gives its ellipsoid. Where registers differ, EPSG's counts."""

    def plain(text: str) -> str:
        return text.replace("_", " ").casefold()

    known = sorted(QgsEllipsoidUtils.definitions(), key=lambda each: each.acronym[:4] != "EPSG")
    for each in known:
        own = each.description.replace(f" ({each.acronym})", "")
        if plain(name) in (plain(own), plain(each.description)):
            figure = each.parameters
            return Ellipsoid(figure.semiMajor, 1 - figure.semiMinor / figure.semiMajor, own)
    return None


def announced(log: Log, ellipsoid: Ellipsoid) -> Ellipsoid:
    log.info(tr("Ellipsoid: {ellipsoid}").format(ellipsoid=ellipsoid))
    if ellipsoid.flattening > FULL_ACCURACY_FLATTENING:
        log.warn(tr("The flattening is over 1/50, so the stated accuracies do not hold."))
    return ellipsoid
