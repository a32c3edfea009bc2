"""The note as LaTeX, and running XeLaTeX on it."""
