"""A double-pipe cooler of one liquid by another."""
