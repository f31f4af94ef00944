"""A reader for each format, and what only one of them needs."""
