"""The four-effect evaporating station of a beet-sugar factory."""
