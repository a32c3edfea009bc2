"""A column with bubble-cap, valve, sieve or grid trays."""
