"""The one path that all data takes: layer → batch → arrays on the ellipsoid → … → sink."""
