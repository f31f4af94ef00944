"""Closest points and nearest neighbours on the ellipsoid."""
