"""The commands, by topic. cli.py gathers them."""
