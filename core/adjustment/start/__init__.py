"""Start values from the observations alone."""
