"""The log and the report of an adjustment."""
