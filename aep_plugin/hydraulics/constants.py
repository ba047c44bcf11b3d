"""Fresh water at 20 °C, unless a calculation is told otherwise."""

GRAVITY = 9.81  # m/s²
VISCOSITY = 1e-6  # m²/s
DENSITY = 1000.0  # kg/m³
METRES_PER_BAR = 1e5 / (DENSITY * GRAVITY)
