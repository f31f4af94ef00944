"""The HTML report on triangle closures."""
