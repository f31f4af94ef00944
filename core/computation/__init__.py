"""From an instrument's field book to coordinates: what is held, what orients, and the check."""
