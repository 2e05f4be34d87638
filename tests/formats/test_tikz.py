"""The TikZ reader, with pdfLaTeX for its judge."""

import re
import shutil
import subprocess
from fractions import Fraction

import numpy as np
import pytest

from circumscribe import InputError, Instance
from circumscribe.formats.files import read_file
from circumscribe.formats.writers import write_file
from drawings import grid_drawing, segments_of

PREAMBLE = r"""\documentclass{article}
\usepackage{tikz}\usetikzlibrary{calc}
\tikzset{up/.style={yshift=#1}, seen/.style={draw, thick}}
\tikzstyle{twice}=[scale=2]
\newcommand{\stick}[2]{\draw (#1) -- ++(#2);}
\def\k{1.5}
\begin{document}
"""
PICTURES = [
    r"\draw[red, dashed] (0,0) -- (4,1) -- (3,2) -- cycle (5,5) -- (6,7); % \draw (9,9) -- (1,1);",
    r"\coordinate (a) at (1,2); \path (3,1) coordinate (b); \draw (a) -- (b) to (a |- 0,4);",
    r"\draw (1,1) -- ++(1,2) -- +(2,0) -- +(0,1) -- ++(-3,1);",
    r"\draw (0,0) -| (1,2) |- (3,4); \draw (4,1) rectangle (5,3) -- (6,1);",
    r"[scale=.5, xshift=1cm] \draw (1cm,2) -- (30pt,1in) -- (3mm+4,{2*(1+\k)});",
    r"[x=2cm, y=5mm] \draw (1,2) -- (1cm,3) -- (30:2) -- (100:2cm);",
    r"[x={(1cm,5mm)}, y={(-3mm,1cm)}] \draw (1,2) -- (3,1);",
    r"""\begin{scope}[shift={(1,2)}, rotate=30, xscale=2] \coordinate (a) at (1,1);
        \draw[yslant=.5] (0,0) -- (1,2); \end{scope} \draw[scale=3] (a) -- (1,0);""",
    r"\draw[rotate around={90:(1,1)}, cm={1,.5,0,1,(1,0)}] (0,0) -- (2,1);",
    r"\coordinate (a) at (1,2); \draw[scale=2, shift={(a)}] (0,0) -- (1,0) -- ++(0,1);",
    r"\draw (0,0) -- (1,1) [xshift=2cm] -- (1,2);",
    r"\path[seen, up=1cm, twice] (0,0) -- (1,1); \path (0,0) -- (5,1); \draw[draw=none] (1,0) -- (2,2);",
    r"[every path/.style={draw}] \path (0,0) -- (1,3);",
    r"[draw=red] \path (0,0) -- (1,3); \draw (1,0) -- (2,3);",
    r"\foreach \x/\y in {0/1, 2/3} \foreach \d [count=\i] in {1,1.5,...,2.2} \draw (\x,\d) -- (\i,\y+4);",
    r"\foreach \i in {3,...,1} {\pgfmathsetmacro{\h}{\i^2/4} \coordinate (p\i) at (\i,\h);} \draw (p1) -- (p3);",
    r"\stick{1,1}{2,1} {\def\k{3} \stick{0,\k}{1,0}} \stick{0,\k}{1,0}",
    r"""\coordinate (a) at (1,2); \coordinate (b) at (5,1);
        \draw[scale=.5, xshift=9mm] ($(a)!.25!(b)$) -- ($2*(a) - (1,0) + .5*(b)$);""",
    r"\draw (0,0) .. controls (1,1) and (2,1) .. (3,0) -- (4,2) arc (0:90:1) -- (0,4) to[bend left] (0,1) -- (1,2);",
    r"\draw (0,0) edge (1,2) edge[bend left] (3,3) -- (4,1); \path (5,0) edge (6,2);",
    r"\draw plot coordinates {(0,0) (1,2) (3,1)}; \draw (4,0) -- plot coordinates {(5,2) (6,1)};",
    r"\draw (0,0) node[left] {a;b} -- node {$(1,2)$} (2,1) circle (2pt) -- (3,3);",
    r"\node (a) at (1,2) {}; \draw (a.center) -- ({sqrt(2)},{cos(60)});",
]  # fmt: skip


def picture(body):
    return f"\\begin{{tikzpicture}}{body}\n\\end{{tikzpicture}}\n"


def read(text):
    return read_file(text.encode())


def stroked(page):
    """The straight strokes in a page of PDF, in cm. pgf transforms each point itself."""
    lines, path = [], []
    for numbers, operator in re.findall(r"((?:-?[\d.]+\s+)*)([A-Za-z]+\*?)\s", page):
        values = [float(n) * 2.54 / 72 for n in numbers.split()]
        if operator == "m":
            start = here = values
        elif operator in ("l", "c", "h"):
            there = values[-2:] or start
            path += [(here, there)] * (operator != "c" and here != there)
            here = there
        elif operator in ("S", "n", "f"):
            lines, path = lines + path * (operator == "S"), []
    return lines


def in_order(lines):
    return np.array(
        sorted(np.array(lines, dtype=float).tolist(), key=lambda s: np.round(s, 2).tolist())
    )


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    if not shutil.which("pdflatex"):
        pytest.skip("needs pdfLaTeX")
    folder = tmp_path_factory.mktemp("tikz")
    body = "\\newpage\n".join(map(picture, PICTURES))
    (folder / "a.tex").write_text(f"\\pdfcompresslevel=0 {PREAMBLE}{body}\\end{{document}}")
    subprocess.run(["pdflatex", "-halt-on-error", "a.tex"], cwd=folder, check=True)
    streams = re.findall(
        r"\nstream\n(.*?)endstream", (folder / "a.pdf").read_text("latin-1"), re.DOTALL
    )
    return streams[: len(PICTURES)]


@pytest.mark.parametrize("k", range(len(PICTURES)))
def test_what_is_read_is_what_pdflatex_draws(k, pages):
    instance, notice = read(PREAMBLE + picture(PICTURES[k]))
    assert not re.search("unread|ignored", notice)
    np.testing.assert_allclose(in_order(instance.segments), in_order(stroked(pages[k])), atol=2e-3)


def test_coordinates_stay_exact_and_as_written():
    third = ((0, 0), (Fraction(1, 3), Fraction(1, 10)))
    assert read(r"\draw (0,0) -- (1/3, 1mm);").instance.segments == (third,)
    flipped = picture(r"[x=0.75pt, y=0.75pt, yscale=-1] \draw (100,20) -- (300,40);")
    assert [*read(flipped).instance.segments] == segments_of("100,-20,300,-40")


@pytest.mark.parametrize(
    ("body", "notice"),
    [
        (r"\fill (1,1) circle (2pt); \draw (0,0) grid (3,3);", "skipped 1 curve, 1 grid"),
        (r"\draw[opacity=0] (0,1) -- (1,2);", "skipped 1 unpainted shape"),
        (r"\draw[white] (0,1) -- (1,2);", "skipped 1 white-on-white shape"),
        (r"\fill[blue!10] (-1,-1) rectangle (9,9);", "skipped 1 background"),
        (r"\draw[decorate] (0,1) -- (1,2);", "skipped 1 decorated path"),
        (r"\draw[rounded corners] (0,1) rectangle (1,2);", "skipped 1 rounded path"),
        (r"\clip (0,0) rectangle (5,5); \draw (6,6) -- (7,9);", "skipped 1 clipped segment"),
        (r"\draw plot (\x, \x);", "skipped 1 unread path; line 1: cannot read “plot"),
        (r"\draw (0,0,1) -- (1,1,1);", "skipped 1 unread path; line 1: cannot read “(0,0,1)”"),
        (r"\draw[transform canvas={scale=2}] (0,1) -- (1,2);", "skipped 1 unread path"),
        (r"\node (a) {}; \draw (a.north) -- (1,2);", "skipped 1 node, 1 unread path"),
        (r"\node[above] (a) at (1,1) {}; \draw (a) -- (1,2);", "skipped 1 node, 1 unread path"),
        (r"\coordinate (a); \path (rnd,1) coordinate (a); \draw (a) -- (1,2);", "skipped 2 unread"),
        (r"\path[mine] (0,0);", "ignored the option “mine”"),
    ],
)
def test_what_is_left_out_is_named(body, notice):
    instance, said = read(picture(body + r"\draw (0,0) -- (4,1);"))
    assert [*instance.segments] == segments_of("0,0,4,1")
    assert said.startswith(notice)


def test_nodes_are_joined_at_their_centres():
    instance, notice = read(
        r"\tikz{\node (a) at (0,0) {}; \node (b) at (4,1) {}; \draw[->] (a) -- (b);}"
    )
    assert [*instance.segments] == segments_of("0,0,4,1")
    assert notice == "skipped 2 nodes, 1 arrowhead; joined nodes at their centres"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (picture("\n\n\\pgftransformscale{2}"), "line 3: the command “.pgftransformscale”"),
        (picture(r"\begin{axis}\end{axis}"), "environment “axis”"),
        (picture(r"\begin{scope}[scale=\unknown]\end{scope}"), "cannot read “.unknown”"),
        (picture(r"\draw (0,0) -- (1,1)"), "there is no “;”"),
        (r"\begin{tikzpicture}\draw (0,0) -- (1,1);", "has no .end"),
        (picture(r"\def\a{\a}\a"), "nested more than"),
        (picture(r"[a/.style={a}, a]"), "made of itself"),
        (picture(r"\foreach \i in {1,...,999999999} {}"), "past the limit"),
        (
            picture(r"\foreach \i in {1,...,999} \foreach \j in {1,...,999} \draw (\i,\j);"),
            "past the limit",
        ),
        (picture(r"\draw (0,0)" + "--(1,1)" * 200_001), "more segments than the limit"),
        (r"\documentclass{article}\input{other}", "has no TikZ picture"),
    ],
    ids=range(11),
)
def test_what_cannot_be_followed_is_an_error(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("start", "part", "times"),
    [
        (r"\draw (0,0)", "rectangle (1,1)", 50_001),
        (r"\draw (0,0)", "-| (1,1) |- (2,2)", 50_001),
        (r"\draw (0,0)", " to (1,1) edge (2,2)", 100_001),
        (r"\draw plot coordinates {", "(0,0) (1,1)", 100_001),
    ],
)
def test_too_many_segments_are_refused_before_they_are_parsed(start, part, times):
    # The path has no end, which a parser would report first.
    with pytest.raises(InputError, match="more segments than the limit"):
        read(picture(start + part * times))


def test_our_export_reads_back_up_to_its_scale():
    instance = Instance(grid_drawing(0, 12, 100), {"a;}%": (0, 0)})
    back = read(write_file(instance, "tikz")[0]).instance

    def normal(segments):
        points = np.array(segments, dtype=float).reshape(-1, 2)
        return (points - points[0]) / np.ptp(points[:, 0])

    np.testing.assert_allclose(normal(back.segments), normal(instance.segments), atol=1e-4)
