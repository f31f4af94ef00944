"""How a network is adjusted: its surface and datum, its weights and its tests."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from .....core.adjustment.inputs import Dimension, Observations, Options, Stations
from .....core.adjustment.kinds import VERTICAL_ANGLE, Kind
from .....core.support.messages import tr
from ....crs.site import Site
from ....inputs import declare
from ....inputs.declare import Parameter
from ....inputs.geoid import chosen_geoid, geoid_raster_parameter
from ....inputs.ground_heights import geoid_parameter
from ....run.log import Log
from ....run.settings import Settings

_OF_THE_ADJUSTMENT = "DIMENSION", "DATUM", "OUTLIERS", "VARIANCE"


def parameters() -> Iterator[Parameter]:
    yield geoid_raster_parameter()
    yield from map(declare.advanced, _rare_parameters())


def reduction_parameters() -> Iterator[Parameter]:
    """Those that reduce and weight the readings."""
    return (each for each in parameters() if each.name() not in _OF_THE_ADJUSTMENT)


def _rare_parameters() -> Iterator[Parameter]:
    yield declare.choice(
        "SURFACE",
        tr("Surface"),
        tr(
            "Curved: on the ellipsoid of the CRS, or without a CRS in a site grid that is true to "
            "scale at its mean height. Flat: the coordinates as they are, with no reduction."
        ),
        tr("Curved"),
        tr("Flat"),
    )
    yield declare.choice(
        "DIMENSION",
        tr("What to adjust"),
        tr("Observations that do not contribute to this are not used."),
        tr("What the observations determine"),
        tr("Heights"),
        tr("Positions"),
        tr("Positions and heights"),
    )
    yield declare.choice(
        "DATUM",
        tr("Datum"),
        tr(
            "A free network is placed so that the shifts of the datum stations are smallest. If no "
            "station has the role datum, all listed stations are used."
        ),
        tr("The fixed and weighted stations"),
        tr("Free"),
    )
    yield declare.choice(
        "OUTLIERS",
        tr("Outliers"),
        tr(
            "A very large blunder, of several degrees or of a large part of a side, is always "
            "excluded."
        ),
        tr("Mark them"),
        tr("Exclude them, worst first"),
    )
    one = tr(
        "Of one reading, or of the mean of two faces, where the table gives no standard deviation."
    )
    yield _number("SIGMA_DIRECTION", tr("Standard deviation of a direction (″)"), one)
    yield _number("SIGMA_ZENITH", tr("Standard deviation of a zenith angle (″)"), one)
    yield _number("SIGMA_DISTANCE", tr("Standard deviation of a distance (mm)"), one)
    help = tr("Added to the standard deviation of a distance.")
    yield _number("SIGMA_PPM", tr("Standard deviation of a distance (ppm)"), help)
    help = tr("It grows with the square root of the line's length.")
    yield _number("SIGMA_LEVEL", tr("Standard deviation of levelling (mm/√km)"), help)
    help = tr(
        "Used where the table gives none. It applies to the east and to the north, and is doubled "
        "for the height."
    )
    yield declare.optional(_number("SIGMA_VECTOR", tr("Standard deviation of a vector (mm)"), help))
    help = tr("Added to the standard deviation of a vector.")
    yield declare.optional(
        _number("SIGMA_VECTOR_PPM", tr("Standard deviation of a vector (ppm)"), help)
    )
    help = tr(
        "Multiplies the standard deviations that the table of vectors gives. The log suggests a "
        "value."
    )
    yield declare.optional(_number("VECTOR_FACTOR", tr("Factor for the vectors"), help))
    help = tr(
        "The standard deviation of centring, for the instrument and for the target, in position "
        "and in height. All rounds of a set-up share the same centring error."
    )
    yield _number("CENTERING", tr("Centring (mm)"), help)
    help = tr("Corrects the zenith angles for the bending of the line of sight.")
    yield _number("REFRACTION", tr("Refraction coefficient"), help, least=-10, most=10)
    yield geoid_parameter()
    help = tr("It acts on zenith angles, steep directions and astronomic azimuths.")
    yield declare.switch("DEFLECTION", tr("Deflection of the vertical from the geoid"), help)
    yield declare.choice(
        "VARIANCE",
        tr("Standard deviations of the results"),
        tr(
            "With little redundancy, the estimate of σ₀ is itself uncertain. For sights without a "
            "standard deviation of their own, a σ₀ below 1 is used only if there are at least 50 "
            "degrees of freedom and each sight is redundant."
        ),
        tr("Scaled by the estimated σ₀"),
        tr("A priori"),
    )
    help = tr(
        "The probability that a good observation is marked as an outlier, or that a good route "
        "fails."
    )
    yield _number("SIGNIFICANCE", tr("Significance"), help, least=1e-9, most=0.5, decimals=9)


def chosen_options(
    settings: Settings,
    log: Log,
    site: Site,
    stations: Stations,
    book: Observations,
    observed: set[Kind],
) -> Options:
    return replace(
        reduction_options(settings, log, site, stations, book, observed),
        dimension=Dimension(settings.choice("DIMENSION")),
        free=bool(settings.choice("DATUM")),
        a_priori=bool(settings.choice("VARIANCE")),
        exclude_outliers=bool(settings.choice("OUTLIERS")),
    )


def reduction_options(
    settings: Settings,
    log: Log,
    site: Site,
    stations: Stations,
    book: Observations,
    observed: set[Kind],
) -> Options:
    """A parameter that has no effect on this site or these kinds is left unread."""
    numbers = [option.upper() for kind in observed for option in kind.rule.weighted_by]
    if (has_vector := book.has_vector()).any():
        assumed = np.isnan(book.covariances()[has_vector, 0, 0])
        numbers += ["SIGMA_VECTOR", "SIGMA_VECTOR_PPM"] * bool(assumed.any())
        numbers += ["VECTOR_FACTOR"] * (not assumed.all())
    numbers += ["CENTERING"] * any(kind.rule.centred for kind in observed)
    numbers += ["REFRACTION"] * (not site.flat and any(VERTICAL_ANGLE[kind] for kind in observed))
    geoid = chosen_geoid(settings, log, site.ellipsoid) if site.ellipsoid else None
    numbers += ["GEOID_HEIGHT"] * bool(
        site.ellipsoid and not geoid and np.isnan(stations.geoid).all()
    )
    given: dict[str, Any] = {name.lower(): settings.number(name) for name in numbers}
    return Options(
        site.ellipsoid,
        site.flat,
        significance=settings.number("SIGNIFICANCE"),
        geoid=geoid,
        deflection=geoid is not None and settings.flag("DEFLECTION"),
        grid=site.to_grid if site.ellipsoid and site.has_grid else None,
        ellipsoidal_heights=bool(site.frame and site.frame.has_ellipsoidal_heights),
        **given,
    )


def _number(
    name: str, label: str, help: str, least: float = 0, most: float = 1e6, decimals: int = 3
) -> Parameter:
    return declare.number(name, label, help, getattr(Options, name.lower()), least, most, decimals)
