"""Turns the text files into HTML when the site is built, and proofreads them."""
