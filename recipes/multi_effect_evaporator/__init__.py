"""A forward-feed evaporating plant of one to nine effects."""
