"""Section 3: extending segments to rays."""
