"""Demand, the pressure-network solver, sizing, fire flow and storage."""
