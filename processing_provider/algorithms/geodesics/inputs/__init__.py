"""The inputs that only the algorithms on geodesics have."""
