"""Misclosures of traverses, levelling lines and loops of vectors, before any adjustment."""
