"""Outputs are drafted beside their destinations, and swapped in together when the run is done."""
