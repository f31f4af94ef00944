"""The inputs that only the algorithms on coordinates have."""
