"""Plane coordinates: Gauss conformal and Soldner systems, zones, and the fit to control points."""
