"""A vertical vessel with a mechanical stirrer or a sparger."""
