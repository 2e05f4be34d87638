"""Any text as TeX that prints it and does nothing else."""

import re
import unicodedata

_SIGNS = {
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}",
    "<": "$<$", ">": "$>$", "|": "$|$", '"': "''", "′": "$'$", "ℓ": r"$\ell$", "√": r"$\surd$",
    "×": r"$\times$", "✗": r"$\times$", "≤": r"$\le$", "≥": r"$\ge$", "≈": r"$\approx$",
    "−": "$-$", "–": "--", "“": "``", "”": "''", "’": "'", "…": r"\dots{}", "·": r"$\cdot$",
    "″": "$''$", "°": r"$^\circ$", "Ω": r"$\Omega$", "→": r"$\to$", "↑": r"$\uparrow$",
    "↔": r"$\leftrightarrow$", "ő": r"\H{o}",
}  # fmt: skip
_LOW, _HIGH = "₀₁₂₃₄₅₆₇₈₉ᵢ", "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SCRIPTS = re.compile(f"([{_LOW}]+)|[{_HIGH}]+")
# Plain pdfLaTeX has these accented letters, and stops at most other characters.
_LETTERS = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"


def tex_text(text: str) -> str:
    escaped = "".join(map(_character, text))
    return _SCRIPTS.sub(_script, escaped)


def _script(found: re.Match[str]) -> str:
    return f"${'_' if found[1] else '^'}{{{unicodedata.normalize('NFKC', found[0])}}}$"


def _character(c: str) -> str:
    if c in _SIGNS:
        return _SIGNS[c]
    if c in "#$%&_{}":
        return "\\" + c
    return c if " " <= c <= "~" or c in _LETTERS + _LOW + _HIGH else " " if c.isspace() else "?"
