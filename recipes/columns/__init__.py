"""The body on the sheet, the figures and the text that tray and packed columns share."""
