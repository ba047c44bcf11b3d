"""Fires at one hydrant at a time, on top of the demand."""
