"""The toolbox group Geodesics."""
