"""The toolbox group Triangles."""
