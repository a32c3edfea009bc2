"""The shell-and-tube jet-injection fermenter for baker's yeast."""
