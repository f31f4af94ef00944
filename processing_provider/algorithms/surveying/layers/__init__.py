"""The layers of the surveying algorithms, and their styles."""
