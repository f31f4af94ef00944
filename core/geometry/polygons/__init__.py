"""What a polygon on a map of the world means on the globe."""
