"""What the three evaporator recipes share: the drawn body, the plant, figures and prose."""
