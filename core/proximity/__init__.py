"""Closest points, nearest neighbours, intersections and offsets on the ellipsoid."""
