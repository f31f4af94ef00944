"""Curves that are constructed on the ellipsoid: circles, parallels and normal sections."""
