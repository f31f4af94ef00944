"""The global test, data snooping, precision and ellipses."""
