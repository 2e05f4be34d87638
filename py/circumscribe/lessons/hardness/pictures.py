"""Lesson `hardness`: the three theorems, what is reduced to what, and what a reduction owes.

order           which order of the ends is tried
ring, pick      the polygon that the reader has spoilt, as letters, and the corner clicked last
path            which Hamiltonian path is shown
larger, nested  which further graphs are measured
"""

from ...story.request import Request
from ...story.storyboard import Storyboard
from .checking import tell_checking
from .debts import Debts
from .map import tell_cited, tell_map
from .sizes import tell_sizes


def tell(request: Request) -> Storyboard:
    board = Storyboard(request, (0, 0, 60, 52))
    board.fixed = True
    tell_checking(board)
    tell_map(board)
    Debts(board).tell()
    tell_sizes(board)
    tell_cited(board)
    return board
