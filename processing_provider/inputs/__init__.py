"""Groups of parameters that several algorithms share, each with the code that reads it."""
