"""The diode, turn and connection gadgets: their points, their properties, and placing them."""
