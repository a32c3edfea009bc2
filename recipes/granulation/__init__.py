"""The prose that the granulators share."""
