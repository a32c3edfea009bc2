"""A co-current rotary dryer for sand, heated by flue gas."""
