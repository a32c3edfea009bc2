"""What the two filter recipes share: drawing tools, sheet texts, figures and prose."""
