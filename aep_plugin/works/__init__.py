"""The earthworks, the estimate, the schedule and the tank's structure, for a tender."""
