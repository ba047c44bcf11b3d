"""Lines to a network, ground sampling and bisector cells."""
