"""."""

PLACES = {}
