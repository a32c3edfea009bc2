"""The prose, figures and flow diagram that dryers share."""
