"""From design to tender: earthworks, the estimate, the schedule and the tank's structure."""
