"""Long profiles as lines and text in millimetres, and the base of every chart."""
