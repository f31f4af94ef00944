"""Simulated field work, which shares no code and no model with the adjustment.

`site` is the ground, `plans` say what a crew is sent to do, `crew` does it and writes the book,
`slips` spoil the book, and `judge` holds the adjustment's result against the ground.
"""
