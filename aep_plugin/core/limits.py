"""Sizes past which a run is refused at once, before the memory is taken."""

MAX_FEATURES = 2_000_000
MAX_GROUND_SAMPLES = 20_000_000
MAX_TABLE_BYTES = 50_000_000
