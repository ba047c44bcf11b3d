"""The structures on a sewer: lift stations, drops, overflows, basins and gullies."""
