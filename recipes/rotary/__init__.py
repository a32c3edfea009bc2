"""The rotary drum on tyres that the drum dryer and the drum granulator share."""
