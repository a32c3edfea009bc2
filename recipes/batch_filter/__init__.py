"""Batch filters: ФПАКМ, leaf filter, frame press, nutsche and pressure nutsche."""
