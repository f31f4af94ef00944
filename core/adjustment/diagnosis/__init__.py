"""Slips in the book and misfits of the control, as findings."""
