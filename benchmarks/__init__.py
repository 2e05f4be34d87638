"""Speed targets. Run them with `python build.py bench`."""
