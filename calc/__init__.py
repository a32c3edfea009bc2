"""Formulas, units and the worksheet; properties, catalogues and the procedures that recipes share."""
