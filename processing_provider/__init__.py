"""The Processing provider: its algorithms, and the path from layers to the core and back."""
