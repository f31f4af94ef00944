"""The Processing provider: the list of algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.support.messages import tr
from .algorithm import ICONS
from .algorithms.coordinates.from_gauss import FromGauss
from .algorithms.coordinates.from_soldner import FromSoldner
from .algorithms.coordinates.gauss_conformal import GaussConformal
from .algorithms.coordinates.gauss_reductions import GaussReductions
from .algorithms.coordinates.to_soldner import ToSoldner
from .algorithms.geodesics.curvature import Curvature
from .algorithms.geodesics.geodesic_circles import GeodesicCircles
from .algorithms.geodesics.geodesic_densify import GeodesicDensify
from .algorithms.geodesics.geodesic_direct import GeodesicDirect
from .algorithms.geodesics.geodesic_lines import GeodesicLines
from .algorithms.geodesics.geodesic_parallels import GeodesicParallels
from .algorithms.geodesics.normal_sections import NormalSections
from .algorithms.triangles.network_closures import NetworkClosures
from .algorithms.triangles.reduce_observations import ReduceObservations
from .algorithms.triangles.solve_triangles import SolveTriangles
from .algorithms.triangles.triangle_chain import TriangleChain
from .algorithms.triangles.triangle_excess import TriangleExcess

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
