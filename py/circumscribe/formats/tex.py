"""Any text as TeX that prints it and does nothing else."""

import re
import unicodedata

_SIGNS = {
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}",
    "<": "$<$", ">": "$>$", "|": "$|$", '"': "''", "′": "$'$", "ℓ": r"$\ell$", "√": r"$\surd$",
    "×": r"$\times$", "✗": r"$\times$", "≤": r"$\le$", "≥": r"$\ge$", "≈": r"$\approx$",
    "−": "$-$", "–": "--", "“": "``", "”": "''", "’": "'", "…": r"\dots{}", "·": r"$\cdot$",
}  # fmt: skip
_SUBSCRIPTS = re.compile("[₀-₉]+")
# Plain pdfLaTeX has these accented letters, and stops at most other characters.
_LETTERS = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"


def tex_text(text: str) -> str:
    escaped = "".join(map(_character, text))
    return _SUBSCRIPTS.sub(lambda m: f"$_{{{unicodedata.normalize('NFKC', m[0])}}}$", escaped)


def _character(c: str) -> str:
    if c in _SIGNS:
        return _SIGNS[c]
    if c in "#$%&_{}":
        return "\\" + c
    return c if " " <= c <= "~" or c in _LETTERS or "₀" <= c <= "₉" else " " if c.isspace() else "?"
