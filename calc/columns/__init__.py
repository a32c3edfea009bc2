"""What tray and packed columns share: their data, diameter series, body and perforated decks."""
