"""Results, written whole or not at all."""
