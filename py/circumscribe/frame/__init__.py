"""Frames and their four operations (Section 2.2)."""
