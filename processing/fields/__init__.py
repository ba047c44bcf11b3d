"""The field schema, which drives reading, aliases, forms and the reference."""
