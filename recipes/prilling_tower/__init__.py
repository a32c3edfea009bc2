"""A tower in which drops of a melt freeze as they fall through rising air."""
