"""Classical higher geodesy on numpy arrays. It needs numpy and pyproj, and no QGIS.

Angles are in degrees and lengths in metres; small angles are in arcseconds where a docstring says
so. The names exported here are the public interface.
"""

from .adjustment.adjust import adjust_network
from .adjustment.inputs import Dimension, HdistKind, North, Observations, Options, Role, Stations
from .adjustment.kinds import Kind
from .adjustment.results import Status
from .computation.compute import compute_survey
from .earth.ellipsoid import Ellipsoid
from .earth.geodesic import (
    clairaut_constant,
    direct,
    footpoint_latitude,
    inverse,
    meridian_arc,
    vertex_latitude,
)
from .earth.geoid import Geoid, GeoidGrid
from .earth.rhumb import direct as rhumb_direct
from .earth.rhumb import inverse as rhumb_inverse
from .earth.triangles import ferrero, measure_triangles, misclosure, solve_triangles, triangle_areas
from .figures.normal_sections import sight_corrections
from .grids.control_fit import fit_control
from .grids.gauss import GaussGrid
from .grids.gauss_series import Series, forward_by_series, reduce_lines
from .grids.grid_axes import GridAxes
from .grids.soldner import SoldnerSystem
from .grids.soldner_presets import PRUSSIAN, WUERTTEMBERG
from .instruments.formats import InstrumentFormat, read_field_book
from .loops.close import close_routes
from .loops.limits import ClosureLimits
from .moved import answer_to_old_names
from .notation.angle_notation import AngleFormat, format_dms, parse_angle
from .notation.number_notation import parse_number
from .support.messages import GeodesyError
from .survey.chain import compute_chain
from .survey.closures import close_triangles
from .survey.ground import elevation_factor
from .survey.network import Network
from .survey.suspects import find_suspects
from .survey.terrain import Marks, reduce_observations

__all__ = [
    "PRUSSIAN",
    "WUERTTEMBERG",
    "AngleFormat",
    "ClosureLimits",
    "Dimension",
    "Ellipsoid",
    "GaussGrid",
    "GeodesyError",
    "Geoid",
    "GeoidGrid",
    "GridAxes",
    "HdistKind",
    "InstrumentFormat",
    "Kind",
    "Marks",
    "Network",
    "North",
    "Observations",
    "Options",
    "Role",
    "Series",
    "SoldnerSystem",
    "Stations",
    "Status",
    "adjust_network",
    "clairaut_constant",
    "close_routes",
    "close_triangles",
    "compute_chain",
    "compute_survey",
    "direct",
    "elevation_factor",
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
    "read_field_book",
    "reduce_lines",
    "reduce_observations",
    "rhumb_direct",
    "rhumb_inverse",
    "sight_corrections",
    "solve_triangles",
    "triangle_areas",
    "vertex_latitude",
]

answer_to_old_names(__name__)
