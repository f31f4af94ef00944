"""Coordinate reference systems, and the shifts between their datums."""
