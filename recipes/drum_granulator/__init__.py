"""A drum granulator for mineral fertiliser, with recycle and a liquid binder."""
