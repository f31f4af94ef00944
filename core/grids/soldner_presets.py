"""Historic Soldner systems, as data with their sources."""

from __future__ import annotations

from dataclasses import dataclass

from ..earth.ellipsoid import BOHNENBERGER, Ellipsoid
from .grid_axes import GridAxes
from .soldner import SoldnerSystem


@dataclass(frozen=True)
class SoldnerPreset:
    """A historic Soldner system, with the name of its origin and the CRS of its datum."""

    origin: str
    system: SoldnerSystem
    geographic_crs: str  # an authority code, or empty where no register has the datum
    source: str


_FERRO = -(17 + 40 / 60)
# One survey foot on the ellipsoid, as it follows from Kohler's Table II. The legal foot,
# 0.286490 m, would put Hall 23 m off.
_WUERTTEMBERG_FOOT = 0.28641035

WUERTTEMBERG = SoldnerPreset(
    "Tübingen",
    SoldnerSystem(
        BOHNENBERGER,
        origin_latitude=48 + 31 / 60 + 12.4 / 3600,
        central_meridian=26 + 42 / 60 + 51 / 3600 + _FERRO,
        axes=GridAxes(unit=_WUERTTEMBERG_FOOT),
    ),
    geographic_crs="",
    source="Kohler, Landesvermessung (Württemberg), §§ 121–123",
)

# Name, latitude and longitude from Greenwich of systems 1 to 40. Only no. 18 has been checked
# against a second source, EPSG:3068.
_PRUSSIAN_ORIGINS = (
    ("Kucklinsberg", 54.46022375, 21.95509736),
    ("Paulinen", 54.28921067, 20.73315431),
    ("Markushof I", 54.05881333, 19.37343583),
    ("Thurmberg", 54.22552092, 18.12569375),
    ("Kauernick I", 53.38933197, 19.59810438),
    ("Thorn, Rathausturm", 53.01181586, 18.60725428),
    ("Heinrichsthal", 53.71289217, 17.49676781),
    ("Gollenberg, Denkmal", 54.20857178, 16.22956781),
    ("Gnesen", 52.53820406, 17.59450500),
    ("Josefsberg", 51.98768806, 16.20044389),
    ("Schroda", 52.23137372, 17.27795372),
    ("Pschow", 50.04206544, 18.39610692),
    ("Rummelsberg", 50.70352314, 17.11233917),
    ("Gröditzberg I", 51.17819342, 15.76127086),
    ("Kaltenborn", 51.92903708, 14.66212942),
    ("Bahn I", 53.10184583, 14.70144539),
    ("Greifswald, Nikolaikirche", 54.09698872, 13.37880703),
    ("Müggelberg 600", 52.41864827777778, 13.62720366666667),
    ("Götzer Berg 650", 52.43725961111112, 12.72882972222223),
    ("Torgau, Stadtkirche", 51.56136217, 13.00760264),
    ("Burkersroda, Kirchturm", 51.17656322, 11.64139367),
    ("Inselsberg", 50.85237983, 10.46776506),
    ("Magdeburg", 52.12625311, 11.63550325),
    ("Ostenfeld I", 54.47018733, 9.23411097),
    ("Rathkrügen", 53.81839364, 10.04220189),
    ("Bungsberg, Aussichtsturm", 54.21110653, 10.72636431),
    ("Celle, Stadtkirche", 52.62574192, 10.08190214),
    ("Kaltenborn", 51.79646722, 10.27322494),
    ("Silberberg", 53.73123461, 9.05774925),
    ("Windberg", 52.88088372, 7.53062114),
    ("Hermannsdenkmal", 51.91301647, 8.84051853),
    ("Münster", 51.96547642, 7.62334994),
    ("Bochum, Peter-Paul-Kirche", 51.48373533, 7.22115822),
    ("Homert", 51.26480147, 8.10687050),
    ("Kassel, Martinskirche", 51.31846489, 9.50203072),
    ("Schaumburg, Schloßturm", 50.34048964, 7.97808156),
    ("Fleckert", 50.18762544, 7.60594289),
    ("Cöln, Dom", 50.94257242, 6.95897600),
    ("Langschoß", 50.66738711, 6.28935703),
    ("Rissenthal", 49.47801819, 6.75864339),
)
_BESSEL = Ellipsoid.from_inverse_flattening(6377397.155, 299.1528128, "Bessel 1841")

PRUSSIAN = tuple(
    SoldnerPreset(
        origin,
        SoldnerSystem(_BESSEL, latitude, longitude),
        geographic_crs="EPSG:4314",
        source=f"SpatiaLite 5.0.1, SRID {187900 + number} (mj10777.de)",
    )
    for number, (origin, latitude, longitude) in enumerate(_PRUSSIAN_ORIGINS, 1)
)
