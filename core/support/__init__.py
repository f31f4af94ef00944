"""Arrays, angle arithmetic, roots, interpolation, messages and interruption."""
