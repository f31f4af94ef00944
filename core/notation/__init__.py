"""Angles, numbers and names as people write them."""
