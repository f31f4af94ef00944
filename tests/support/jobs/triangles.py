"""Jobs on triangles and networks."""

from ..runs import example, layer, points

NETWORK_FIELDS = {
    "NAME_FIELD": "name",
    "FROM_FIELD": "from",
    "TO_FIELD": "to",
    "DIRECTION_FIELD": "direction",
    "SET_FIELD": "set",
}
ANGLES = {"ANGLE_A": "angle_a", "ANGLE_B": "angle_b", "ANGLE_C": "angle_c"}
_NETWORK = {
    "STATIONS": example("stations"),
    "OBSERVATIONS": example("observations"),
    **NETWORK_FIELDS,
}

JOBS = {
    "triangleexcess": ({"INPUT": example("gauss_triangle"), **ANGLES}, 1),
    # Twelve quadrilaterals; four of them have both diagonals, and so four triangles.
    "networkclosures": (_NETWORK, 32),
    "solvetriangles": (
        {
            "INPUT": example("gauss_triangle_table"),
            "SIDE_FIELD": "side",
            "LATITUDE_FIELD": "latitude",
            "REFERENCE_ELLIPSOID": "bessel",
            **ANGLES,
        },
        1,
    ),
    "trianglechain": ({**_NETWORK, "STATIONS": example("known_stations")}, 20),
    "reduceobservations": ({**_NETWORK, "DISTANCE_FIELD": "slope", "HEIGHT_FIELD": "height"}, 188),
}


def network_inputs(net, readings, known=None, **more_columns):
    """The parameters for a simulated triangulation; `known` are the stations with a position."""
    known = range(len(net.names)) if known is None else known
    names = [net.names[station] for station in known]
    known = list(known)
    stations = points(
        net.longitude[known], net.latitude[known], name=names, height=net.height[known]
    )
    return {"STATIONS": stations, **field_book(readings, **more_columns)}


def field_book(readings, **more_columns):
    columns = dict(zip(("from", "to", "set", "direction"), map(list, zip(*readings))))
    return {"OBSERVATIONS": layer(**columns, **more_columns), **NETWORK_FIELDS}
