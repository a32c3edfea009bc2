"""Thermal insulation of a shell-and-tube exchanger."""
