"""The outputs of an adjustment: their parameters, layers, numbers and report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np
from qgis.core import QgsField

from .....core.adjustment.inputs import Options
from .....core.adjustment.results import Adjustment
from .....core.adjustment.statistics.outlines import Outlines
from .....core.geometry.shapes import LINE, SHELL
from .....core.support.messages import tr
from ....crs.datum_shift import area_of_use, inside
from ....crs.site import Site
from ....inputs import declare
from ....inputs.declare import Parameter
from ....job import Job
from ....reading.wkb import FLAT
from ....report.page import Record
from ....run.log import Log
from ....writing.column import Column
from ....writing.loading import Style
from ..inputs.cited_book import CitedBook
from ..layers import adjusted_layers
from ..layers.adjustment_styles import adjusted_station_style, ellipse_style, observation_style
from ..layers.station_layer import StationLayer, StationRows, station_columns
from ..report.adjustment_page import adjustment_page
from ..report.coordinate_list import coordinate_list
from ..report.parameters import chosen_angles, list_parameter, report_parameters
from ..report.subject import Subject, only_results
from ..report.tolerance import announce_tolerance, judged_sides

_BEYOND_AREA = 3  # degrees: a zone is often used well beyond its edge


def parameters() -> Iterator[Parameter]:
    help = tr(
        "How many times the ellipses are enlarged. Without it: a factor that suits the network."
    )
    yield declare.advanced(
        declare.number("EXAGGERATION", tr("Exaggeration"), help, None, 0, 1e9, 1)
    )
    yield from report_parameters()
    help = tr(
        "A point for each station. The standard deviations refer to the north of the stations' CRS."
    )
    yield declare.sink("OUTPUT", tr("Adjusted stations"), help, declare.POINTS)
    help = tr("A line for each observation; the two faces of a pointing count as one.")
    yield declare.sink("RESIDUALS", tr("Residuals of the observations"), help, declare.LINES)
    help = tr("95 % ellipses of the stations, and relative ones of the observed sides.")
    yield declare.sink("ELLIPSES", tr("Error ellipses"), help, declare.POLYGONS)
    help = tr("A report of the adjustment in one HTML file, to keep with the survey.")
    report = declare.html_file("REPORT", tr("Report"), help)
    report.setCreateByDefault(True)
    yield report
    yield list_parameter()


def columns() -> dict[str, list[Column]]:
    return {"OUTPUT": station_columns(), **adjusted_layers.adjustment_columns()}


def numbers() -> dict[str, str]:
    return {
        "SIGMA0": tr("σ₀: standard deviation a posteriori ÷ a priori"),
        "DOF": tr("Degrees of freedom"),
        "GLOBAL_TEST": tr("Global test: 1 if it passes, 0 if it fails"),
        "OUTLIER_COUNT": tr("Number of outliers, marked or excluded"),
    }


def styles() -> dict[str, Style]:
    return {
        "OUTPUT": adjusted_station_style,
        "RESIDUALS": observation_style,
        "ELLIPSES": ellipse_style,
    }


class AdjustmentOutputs:
    """They are opened before the adjustment, so that a run without features has them too."""

    def __init__(
        self, job: Job, site: Site, stations: StationLayer, book_fields: list[QgsField]
    ) -> None:
        """RESIDUALS inherits the `book_fields`."""
        self._job, self._site, self._stations = job, site, stations
        self._sinks = {
            name: job.outputs.open_with(
                name, fields, job.outputs.columns[name], FLAT.for_role(role), site.crs
            )
            for name, fields, role in (("RESIDUALS", book_fields, LINE), ("ELLIPSES", [], SHELL))
            if job.settings.is_set(name)
        }

    def write_stations(self, rows: StationRows) -> None:
        """All that needs no adjustment: an instrument's file may hold nothing but coordinates."""
        self._stations.write(rows)
        if self._job.settings.is_set("LIST"):
            decimals = int(self._job.settings.number("DECIMALS"))
            self._job.outputs.write_text("LIST", coordinate_list(self._site, rows.values, decimals))

    def write(
        self,
        record: Record,
        options: Options,
        found: Adjustment,
        book: CitedBook,
        rows: StationRows,
        inherited: Iterable[list[object]],
    ) -> None:
        """`record` lacks the adjustment's own warnings. `inherited` are the residuals' cells."""
        job, site, sinks = self._job, self._site, self._sinks
        settings, log, passed = job.settings, job.log, found.global_test.passed
        job.results.update(
            SIGMA0=found.sigma0 if found.dof else None,
            DOF=found.dof,
            GLOBAL_TEST=None if passed is None else int(passed),
            OUTLIER_COUNT=found.outlier_count,
        )
        sides, names = judged_sides(settings, found, options), found.stations.name
        announce_tolerance(log, sides, names)
        _check_area(log, site, found)
        self.write_stations(rows)
        if "RESIDUALS" in sinks:
            adjusted_layers.write_residuals(sinks["RESIDUALS"], log, site, found, inherited)
        if "ELLIPSES" in sinks or settings.is_set("REPORT"):
            outlines = Outlines.of(found, site.ellipsoid)
            times = settings.number("EXAGGERATION") or outlines.fitting_exaggeration
            if "ELLIPSES" in sinks:
                if len(outlines.station):
                    log.info(
                        tr("The ellipses are enlarged {times:.10g} times.").format(times=times)
                    )
                adjusted_layers.write_ellipses(
                    sinks["ELLIPSES"], log, site, outlines, sides, names, times
                )
            if settings.is_set("REPORT"):
                angles = chosen_angles(settings, book.observations)
                subject = Subject(
                    site,
                    options,
                    found,
                    only_results(rows.values),
                    sides,
                    angles,
                    book.observations,
                )
                page = adjustment_page(settings, record, subject, outlines, times)
                job.outputs.write_text("REPORT", page)


def _check_area(log: Log, site: Site, found: Adjustment) -> None:
    """Local coordinates in a map grid get the scale factor of a place where nobody surveyed."""
    area = area_of_use(site.frame) if site.frame and site.ellipsoid and site.has_grid else None
    x, y = found.stations.x[found.stations.used], found.stations.y[found.stations.used]
    if area and np.isfinite(x).any() and not inside(area, x, y, _BEYOND_AREA).any():
        log.warn(
            tr(
                "The stations lie far outside the area in which their CRS is used, so its scale "
                "factor may be wrong for them. Check the CRS, the unit and the order of the "
                "coordinates. For local coordinates, give no CRS."
            )
        )
