"""Water hammer in mains. The units are m, m³/s and s."""
