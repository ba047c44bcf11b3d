"""Between layers and the design of mains and pumping stations."""
