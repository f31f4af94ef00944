"""Writes the derived and simulated data of examples/. Run it with the Python of QGIS."""

from __future__ import annotations

import csv
import json
from collections.abc import Iterable, Mapping, Sequence
from importlib import import_module
from typing import TYPE_CHECKING

import numpy as np
from lib.headless import ROOT, import_package
from lib.simulation import BESSEL, Triangulation
from pyproj import Proj, Transformer

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

EXAMPLES = ROOT / "examples"
import_package()
core = import_module("classical_geodesy.core")  # for its data, and to read and print angles

# Jordan § 40
ANGLES = {"Inselsberg": "40°39′30″", "Hohehagen": "86°13′59″", "Brocken": "53°06′46″"}
INSELSBERG_BROCKEN, INSELSBERG_HOHEHAGEN = 105_972.85, 84_941.16


def write_layer(
    name: str, epsg: int, kind: str, features: Iterable[tuple[Mapping[str, object], ArrayLike]]
) -> None:
    lines = [
        json.dumps(
            {
                "type": "Feature",
                "properties": properties,
                "geometry": {"type": kind, "coordinates": np.asarray(points).round(11).tolist()},
            },
            ensure_ascii=False,
        )
        for properties, points in features
    ]
    crs = json.dumps({"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{epsg}"}})
    body = ",\n".join(lines)
    text = f'{{"type": "FeatureCollection", "crs": {crs}, "features": [\n{body}\n]}}\n'
    (EXAMPLES / f"{name}.geojson").write_text(text, encoding="utf-8")


def write_table(name: str, header: str, rows: Iterable[Sequence[object]]) -> None:
    with (EXAMPLES / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def gauss_triangle() -> None:
    inselsberg = (core.PRUSSIAN[21].system.central_meridian, core.parse_angle("50 51 09"))
    low, high = 0.0, 30.0
    for _ in range(60):  # The azimuth in which the known side arrives at the Brocken's latitude.
        azimuth = (low + high) / 2
        brocken = BESSEL.fwd(*inselsberg, azimuth, INSELSBERG_BROCKEN)[:2]
        low, high = (azimuth, high) if brocken[1] > core.parse_angle("51 48 02") else (low, azimuth)
    angle = core.parse_angle(ANGLES["Inselsberg"]) - 0.05 / 3600  # minus a third of the misclosure
    hohehagen = BESSEL.fwd(*inselsberg, azimuth - angle, INSELSBERG_HOHEHAGEN)[:2]
    ring, names = [inselsberg, hohehagen, brocken, inselsberg], [*ANGLES, "Inselsberg"]
    observed = dict(zip(("angle_a", "angle_b", "angle_c"), ANGLES.values()))
    write_layer(
        "gauss_triangle", 4314, "Polygon", [({"name": "–".join(ANGLES), **observed}, [ring])]
    )
    sides = [({"name": "–".join(names[i : i + 2])}, ring[i : i + 2]) for i in range(3)]
    write_layer("gauss_sides", 4314, "LineString", sides)
    facing_first = [ANGLES[name] for name in ("Hohehagen", "Inselsberg", "Brocken")]
    row = ["Hohehagen–Inselsberg–Brocken", INSELSBERG_BROCKEN, *facing_first, "51°22′34″"]
    write_table("gauss_triangle_table", "name side angle_a angle_b angle_c latitude", [row])


def network() -> None:
    net = Triangulation.lattice(4, 5, highest=900, seed=4)
    zone = Proj(proj="tmerc", lon_0=9, x_0=3_500_000, ellps="bessel")
    points = np.round(np.stack(zone(net.longitude, net.latitude), axis=-1), 3)
    stations = [
        ({"name": name, "height": round(height, 2)}, point)
        for name, height, point in zip(net.names, net.height, points)
    ]
    write_layer("stations", 31467, "Point", stations)
    write_layer("known_stations", 31467, "Point", [stations[0], stations[-1]])
    azimuth, slope = net.in_space()
    azimuth[net.sights.tolist().index([7, 12])] += 20 / 3600
    rows = [
        (station, target, number, core.format_dms(reading, 2), f"{distance:.3f}" * (number == 1))
        for (station, target, number, reading), distance in zip(
            net.readings(azimuth, sets=2, noise=0.5), np.tile(slope, 2)
        )
    ]
    write_table("observations", "from to set direction slope", rows)


def old_coordinates() -> None:
    origins = [
        (p.origin, p.system.central_meridian, p.system.origin_latitude) for p in core.PRUSSIAN
    ]
    features = [({"no": no, "name": name}, point) for no, (name, *point) in enumerate(origins, 1)]
    write_layer("prussian_origins", 4314, "Point", features)
    rows = []
    for name, longitude, latitude in origins[17:28:2]:
        zone = round(longitude / 3)
        grid = Proj(proj="tmerc", lon_0=3 * zone, x_0=zone * 1e6 + 5e5, ellps="bessel")
        rows.append([name, *(f"{value:.3f}" for value in grid(longitude, latitude))])
    write_table("gauss_krueger_list", "name easting northing", rows)
    rows = [["Tübingen, origin", "0.00", "0.00"], ["Hall, St Michael's", "230940.76", "175063.57"]]
    write_table("wuerttemberg_list", "name x y", rows)

    random, (_, longitude, latitude) = np.random.default_rng(7), origins[21]
    x, y = np.round(random.uniform(-12_000, 12_000, (2, 20)), 2)
    names = [f"P{number}" for number in range(1, 21)]
    write_table(
        "soldner_list", "name x y", [(n, f"{a:.2f}", f"{b:.2f}") for n, a, b in zip(names, x, y)]
    )
    # A made-up datum shift of the usual size, 2 cm of noise, and one mark that has been moved.
    old = f"+proj=cass +lat_0={latitude} +lon_0={longitude} +ellps=bessel +towgs84=630,20,450"
    utm = Transformer.from_crs(old, "+proj=utm +zone=32 +datum=WGS84").transform(y, x)
    modern = np.stack(utm, axis=-1) + random.normal(0, 0.02, (20, 2))
    modern[4] += (0.9, -1.2)
    control = [({"name": names[i], "x": x[i], "y": y[i]}, modern[i].round(3)) for i in range(8)]
    write_layer("control_points", 25832, "Point", control)


if __name__ == "__main__":
    gauss_triangle()
    network()
    old_coordinates()
