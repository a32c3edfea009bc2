"""ESKD sheets: geometry, standard parts, annotation, layout, and export to DXF and PDF. Sizes are in millimetres."""
