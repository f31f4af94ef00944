"""The ellipsoid that a run computes on."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from pyproj import get_ellps_map
from qgis.core import QgsEllipsoidUtils, QgsProjUtils

from ...core.earth.ellipsoid import FULL_ACCURACY_FLATTENING, Ellipsoid
from ...core.support.messages import tr
from ..run.log import Log
from ..run.settings import Settings

_ELLIPSOIDS = """
    SELECT e.name, semi_major_axis, inv_flattening, semi_minor_axis, conv_factor
    FROM ellipsoid e JOIN unit_of_measure u ON u.auth_name = uom_auth_name AND u.code = uom_code
    ORDER BY e.auth_name != 'EPSG', e.deprecated
"""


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
    """By the name that a CRS gives its ellipsoid. QGIS's own list lacks the deprecated ones."""
    files = (Path(folder, "proj.db") for folder in QgsProjUtils.searchPaths())
    register = next((file for file in files if file.is_file()), None)
    if register is None:
        return None
    with closing(sqlite3.connect(f"{register.resolve().as_uri()}?mode=ro", uri=True)) as database:
        rows = database.execute(_ELLIPSOIDS).fetchall()
    found = [row for row in rows if row[0] == name]
    # PROJ's "sphere" and "walbeck" are not EPSG's "Sphere" and "Walbeck".
    if not found and name.lower() not in get_ellps_map():
        found = [row for row in rows if _loose(row[0]) == _loose(name)]
    if not found:
        return None
    title, axis, inverse, minor, unit = found[0]
    if minor:
        return Ellipsoid(axis * unit, 1 - minor / axis, title)
    return Ellipsoid.from_inverse_flattening(axis * unit, inverse, title)


def _loose(name: str) -> str:
    return name.replace("_", " ").casefold()


def announced(log: Log, ellipsoid: Ellipsoid) -> Ellipsoid:
    log.info(tr("Ellipsoid: {ellipsoid}").format(ellipsoid=ellipsoid))
    if ellipsoid.flattening > FULL_ACCURACY_FLATTENING:
        log.warn(tr("The flattening is over 1/50, so the stated accuracies are not guaranteed."))
    return ellipsoid
