"""The inputs that only the surveying algorithms have."""
