"""Tables whose cells have only spaces between them, aligned or not."""
