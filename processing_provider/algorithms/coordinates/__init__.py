"""The toolbox group Conformal and Soldner coordinates."""
