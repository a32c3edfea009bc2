"""The chamber that the fluid-bed dryer and granulator share."""
