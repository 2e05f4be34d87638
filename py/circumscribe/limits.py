"""Sizes past which input is refused before any work is done on it."""

MAX_BYTES = 32 * 2**20
MAX_SEGMENTS = 200_000
MAX_PAGE_SEGMENTS = 20_000
MAX_NUMBER_LENGTH = 700
# Squares of coordinates must still fit a float when they are drawn.
MAX_EXPONENT = 150
MAX_DENOMINATOR_DIGITS = 300
MAX_LINK_BYTES = 4 * 2**20
MAX_SOLVER_SEGMENTS = 2_000
MAX_PAGE_SOLVER_SEGMENTS = 300
