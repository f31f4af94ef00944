"""The parameters of the algorithms that close triangles."""

from __future__ import annotations

from ....core.support.messages import tr
from ...inputs import declare
from ...inputs.declare import Parameter


def tolerance_parameter() -> Parameter:
    help = tr("A triangle fails if its misclosure is larger than this.")
    return declare.number("TOLERANCE", tr("Tolerance (arcseconds)"), help, 3, least=0)


def report_parameter() -> Parameter:
    help = tr("A report of the closures in one HTML file, to keep with the survey.")
    return declare.html_file("REPORT", tr("Report"), help)
