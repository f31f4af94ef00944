"""Observed networks: their triangles, closures, chains and reductions."""
