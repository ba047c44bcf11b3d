"""Empty input layers with their forms."""
