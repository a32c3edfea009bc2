"""A unit for the continuous sterilization of a culture medium."""
