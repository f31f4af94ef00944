"""How results are shown: symbols, styles, aliases and post-processing."""
