"""Shapes in flat arrays, exact curves, and how they are drawn and cut."""
