"""Water hammer. Units are m, m³/s and s."""
