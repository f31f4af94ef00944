"""A file for each kind of observation, and their registry."""
