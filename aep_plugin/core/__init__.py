"""What every subject is built from: fields, tables, criteria, problems and steps."""
