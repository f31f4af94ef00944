"""From the rows of a field book to single measurements."""
