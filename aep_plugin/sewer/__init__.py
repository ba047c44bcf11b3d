"""Gravity sewers: manholes, layout, flows, sizes and inverts, and the check of existing ones."""
