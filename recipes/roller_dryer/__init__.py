"""A single steam-heated roller that dries a paste as a film."""
