"""The Processing provider: the list of algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.messages import tr
from .algorithm import ICONS
from .coordinates.from_gauss import FromGauss
from .coordinates.from_soldner import FromSoldner
from .coordinates.gauss_conformal import GaussConformal
from .coordinates.gauss_reductions import GaussReductions
from .coordinates.to_soldner import ToSoldner
from .geodesics.curvature import Curvature
from .geodesics.geodesic_circles import GeodesicCircles
from .geodesics.geodesic_densify import GeodesicDensify
from .geodesics.geodesic_direct import GeodesicDirect
from .geodesics.geodesic_lines import GeodesicLines
from .geodesics.geodesic_parallels import GeodesicParallels
from .geodesics.normal_sections import NormalSections
from .triangles.network_closures import NetworkClosures
from .triangles.reduce_observations import ReduceObservations
from .triangles.solve_triangles import SolveTriangles
from .triangles.triangle_chain import TriangleChain
from .triangles.triangle_excess import TriangleExcess

ALGORITHMS = (
    TriangleExcess,
    NetworkClosures,
    SolveTriangles,
    TriangleChain,
    ReduceObservations,
    GeodesicLines,
    GeodesicDirect,
    GeodesicDensify,
    GeodesicCircles,
    GeodesicParallels,
    NormalSections,
    Curvature,
    GaussConformal,
    GaussReductions,
    FromGauss,
    FromSoldner,
    ToSoldner,
)


class GeodesyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geodesy"

    def name(self) -> str:
        return tr("Classical Geodesy")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "plugin.svg")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
