"""What the algorithms that adjust a network share: the run, and its outputs."""
