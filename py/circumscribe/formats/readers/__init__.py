"""One module to a format. Each hands what it finds to a Collector."""
