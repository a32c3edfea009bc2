"""Cake filtration: what batch and continuous filters have in common."""
