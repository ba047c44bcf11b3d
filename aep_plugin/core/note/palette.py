"""The colours of charts and sheets. They stay distinct for colour-blind readers."""

INK = "#1a1a1a"
GREY = "#707070"
PALE = "#d9d9d9"
BLUE = "#0066b3"
SKY = "#56b4e9"
RED = "#cc2a1e"
ORANGE = "#e08a00"
GREEN = "#008a63"
PURPLE = "#a0509a"
BROWN = "#85582b"

SERIES = (BLUE, ORANGE, GREEN, PURPLE, SKY, BROWN, GREY)
