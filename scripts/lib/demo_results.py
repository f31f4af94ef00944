"""Prints a few results from the demo's GeoPackage."""

import sqlite3
import sys

LINES = {
    "SELECT * FROM excess": (
        "Gauss's triangle {name} (corners derived from Jordan's figures)\n"
        "  excess {excess:.2f}″, misclosure {misclosure:+.2f}″: {status}"
    ),
    "SELECT * FROM nearest WHERE no = 22": (
        "The Prussian Soldner origin nearest to {name}\n"
        "  {to_name}, {distance:.3f} m away in azimuth {azimuth1:.6f}°"
    ),
    "SELECT * FROM conformal WHERE no = 38": (
        "{name} in Gauss–Krüger zone 4\n"
        "  easting {easting:.3f}, northing {northing:.3f}\n"
        "  second order {corr_2:+.4f} m, fourth order {corr_4:+.4f} m, residual {residual:.4f} m"
    ),
    "SELECT * FROM reductions WHERE name = 'Brocken–Inselsberg'": (
        "The side {name} in zone 3\n"
        "  {ell_dist:.4f} m on the ellipsoid, {grid_dist:.4f} m in the grid\n"
        "  δ exact {delta1:+.5f}″, fourth order {delta1_o4:+.5f}″, second order {delta1_o2:+.5f}″"
    ),
    "SELECT * FROM adjusted WHERE name = 'N3'": (
        "The new station {name} of the simulated total-station survey\n"
        "  easting {easting:.4f}, northing {northing:.4f}, height {height:.4f}\n"
        "  standard deviations {sd_east:.1f}, {sd_north:.1f} and {sd_height:.1f} mm"
    ),
    "SELECT * FROM residuals WHERE status = 'excluded'": (
        "Its blunder: {kind} {station_a} → {station_b}, residual {residual:+.1f} mm, {status}"
    ),
}

if __name__ == "__main__":
    package = sqlite3.connect(sys.argv[1])
    package.row_factory = sqlite3.Row
    for query, text in LINES.items():
        print("\n" + text.format_map(package.execute(query).fetchone()))
    print(f"\nAll layers are in {sys.argv[1]}, and the adjustment's report is beside it.")
