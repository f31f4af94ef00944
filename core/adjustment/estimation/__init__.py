"""Which unknowns take part, the datum, the iteration, and the search for gross blunders."""
