"""The files of surveying instruments: a reader for each format, and the records that they share."""
