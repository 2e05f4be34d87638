"""A figure as SVG."""

from html import escape

from .figure import Circle, Figure, Lines, Paint, Text, printable, short


def figure_svg(figure: Figure) -> str:
    w, h = short(figure.width), short(figure.height)
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{w}" height="{h}" viewBox="0 0 {w} {h}" '
        'stroke-linecap="round" stroke-linejoin="round" font-family="sans-serif" '
        'text-anchor="middle" style="background: #fff">'
    )
    title = f"<title>{escape(printable(figure.title))}</title>"
    return "\n".join([head, title, *map(_element, figure.marks), "</svg>\n"])


def _element(mark: Lines | Circle | Text) -> str:
    style = _style(mark.paint)
    if isinstance(mark, Lines):
        points = " ".join(f"{short(x)},{short(y)}" for x, y in mark.points)
        return f'<{"polygon" if mark.closed else "polyline"} points="{points}" {style}/>'
    x, y = map(short, mark.centre)
    if isinstance(mark, Circle):
        return f'<circle cx="{x}" cy="{y}" r="{short(mark.radius)}" {style}/>'
    size, words = short(mark.size), escape(printable(mark.text))
    return f'<text x="{x}" y="{y}" dy=".35em" font-size="{size}" {style}>{words}</text>'


def _style(paint: Paint) -> str:
    colour = "#{:02x}{:02x}{:02x}".format(*paint.rgb)
    style = (
        f'fill="none" stroke="{colour}" stroke-width="{short(paint.width)}"'
        if paint.width
        else f'fill="{colour}"'
    )
    if paint.dash:
        style += f' stroke-dasharray="{" ".join(map(short, paint.dash))}"'
    return style + (f' opacity="{short(paint.opacity)}"' if paint.opacity < 1 else "")
