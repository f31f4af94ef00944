"""The toolbox group Field books and adjustment."""
