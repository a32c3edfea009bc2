"""Continuous vacuum filters: drum, disc and belt."""
