"""The note through the embedded Typst, and as a Word file."""
