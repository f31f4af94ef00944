"""Classical higher geodesy on numpy arrays. It needs numpy and pyproj, and no QGIS.

Angles are in degrees and lengths in metres; small angles are in arcseconds where a docstring says
so. The names exported here are the public interface.
"""

from .angle_notation import AngleFormat, format_dms, parse_angle
from .chain import compute_chain
from .closures import close_triangles
from .control_fit import fit_control
from .ellipsoid import Ellipsoid
from .gauss import GaussGrid
from .gauss_series import forward_by_series, reduce_lines
from .geodesic import (
    clairaut_constant,
    direct,
    footpoint_latitude,
    inverse,
    meridian_arc,
    vertex_latitude,
)
from .grid_axes import GridAxes
from .messages import GeodesyError
from .network import Network
from .normal_sections import sight_corrections
from .number_notation import parse_number
from .soldner import SoldnerSystem
from .soldner_presets import PRUSSIAN, WUERTTEMBERG
from .suspects import find_suspects
from .terrain import Marks, reduce_observations
from .triangles import ferrero, measure_triangles, misclosure, solve_triangles, triangle_areas

__all__ = [
    "PRUSSIAN",
    "WUERTTEMBERG",
    "AngleFormat",
    "Ellipsoid",
    "GaussGrid",
    "GeodesyError",
    "GridAxes",
    "Marks",
    "Network",
    "SoldnerSystem",
    "clairaut_constant",
    "close_triangles",
    "compute_chain",
    "direct",
    "ferrero",
    "find_suspects",
    "fit_control",
    "footpoint_latitude",
    "format_dms",
    "forward_by_series",
    "inverse",
    "measure_triangles",
    "meridian_arc",
    "misclosure",
    "parse_angle",
    "parse_number",
    "reduce_lines",
    "reduce_observations",
    "sight_corrections",
    "solve_triangles",
    "triangle_areas",
    "vertex_latitude",
]
