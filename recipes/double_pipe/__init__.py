"""What every double-pipe exchanger has: its battery of elements, their hydraulics and strength, and their views."""
