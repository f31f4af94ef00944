"""The ellipsoid, and the lines and triangles on it."""
