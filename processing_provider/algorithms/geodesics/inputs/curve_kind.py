"""Whether lines are geodesics or rhumb lines."""

from __future__ import annotations

from .....core.figures.routes import CurveKind
from .....core.support.messages import tr
from ....inputs import declare
from ....inputs.declare import Parameter
from ....run.settings import Settings


def curve_parameter() -> Parameter:
    help = tr(
        "The geodesic is the shortest line. The rhumb line (loxodrome) keeps its azimuth, and is "
        "straight on Mercator's map."
    )
    parameter = declare.choice("CURVE", tr("Kind of line"), help, tr("Geodesic"), tr("Rhumb line"))
    return declare.optional(parameter)


def chosen_curve(settings: Settings) -> CurveKind:
    return CurveKind(settings.choice("CURVE") if settings.is_set("CURVE") else 0)
