"""A CRS of each projection and each arrangement of axes, against PROJ's own factors."""

import numpy as np
import pytest
from pyproj import Proj

from classical_geodesy.processing_provider.crs.distortion import measured_grid
from classical_geodesy.processing_provider.crs.frames import Frame
from support.outside import turn
from support.runs import close

CONFORMAL = (
    "2046 2065 2180 2193 2263 3031 3032 3078 3375 3460 3832 3994 5482 6201 8441 21781 23700 "
    "27200 27572 29873 31251 31300 31700 32661 32761"
)
OTHERS = "2163 2314 3035 3068 3857 4087 5070 5880 6247 6933 8044 8857"


@pytest.mark.filterwarnings("ignore:You will likely lose")
@pytest.mark.parametrize("code", [*CONFORMAL.split(), *OTHERS.split()])
def test_against_proj(code):
    frame = Frame.of_code(f"EPSG:{code}")
    box, part = frame.crs.bounds(), np.array([0.3, 0.55, 0.8])
    lon = turn(box.xMinimum() + ((box.xMaximum() - box.xMinimum()) % 360 or 360) * part)
    lat = box.yMinimum() + (box.yMaximum() - box.yMinimum()) * part[::-1]
    grid = measured_grid(frame)
    assert grid.is_conformal_near(lat, lon) == (code in CONFORMAL.split())
    found = grid.distortion(lat, lon)
    theirs = Proj(f"EPSG:{code}").get_factors(lon - frame.prime_meridian, lat)
    close(turn(found.convergence - theirs.meridian_convergence) * 3600, 0, 1e-3)
    if code not in ("3857", "4087"):  # PROJ gives their scales on a sphere.
        # Its axes are roots of a difference, which leaves them eight digits.
        close(found.greatest_scale, theirs.tissot_semimajor, 3e-8)
        close(found.least_scale, theirs.tissot_semiminor, 3e-8)
