"""A town's future demand, and the tank that evens out its day."""
