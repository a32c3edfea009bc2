"""What the recipes of a shell-and-tube exchanger share: its catalogue, body and drawing."""
