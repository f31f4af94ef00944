"""Text tables and spreadsheets, as people save them."""
