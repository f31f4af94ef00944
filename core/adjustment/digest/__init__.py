"""What a report lists beside the coordinates: sides, set-ups, and residuals by sight."""
