"""Layers, runs and outside programs for the tests."""
