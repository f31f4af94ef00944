"""A folder for each toolbox group, and in it a file for each algorithm."""
