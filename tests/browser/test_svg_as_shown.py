"""Chromium judges the SVG reader: by the ink that it puts down, and by its own matrices."""

import numpy as np
import pytest
import shapely
from playwright.sync_api import expect

from circumscribe.formats.files import read_file

L = '<line x1="10" y1="10" x2="30" y2="20"/>'
CROSS = '<path d="M5 50L95 45M50 5L45 95M10 10L90 85"/>'


def line(extra):
    return L.replace("<line", f"<line {extra}")


def rows(*extras):
    """Lines apart from each other, with these attributes."""
    return "".join(
        f'<line x1="40" y1="{6 + 7 * k}" x2="80" y2="{9 + 7 * k}" {extra}/>'
        for k, extra in enumerate(extras)
    )


def styled(sheet, *extras):
    return f"<style>{sheet}</style>{rows(*extras)}"


def clipped(clip, extra="", body=CROSS):
    return f'<clipPath id="c" {extra}>{clip}</clipPath><g clip-path="url(#c)">{body}</g>'


def nested(extra, body=CROSS):
    return f'<svg x="10" y="20" width="60" height="30" {extra}>{body}</svg>'


def css(style, attributes=""):
    return f'<line x1="40" y1="40" x2="60" y2="50" style="{style}" {attributes}/>'


CASES = {
    "path commands": '<path d="m10 10 20 5h10v20L5 60zm50 0l9 30-20 9M70 70H90V90Z"/>',
    "flat arc": '<path d="M10 10a0 5 0 0120 30L60 20"/>',
    "shapes": '<rect x="5" y="5" width="30" height="20"/><polygon points="50,5 90,9 70,40"/>'
    '<polyline points="5 50 40 60 10 90"/><rect x="60" y="60" width="0" height="9"/>',
    "one radius zero": '<rect x="5" y="5" width="30" height="20" rx="5" ry="0"/>',
    "units": '<line x1="10%" y1="1pc" x2="20mm" y2=".5in"/><line x1="9pt" y1="2cm" x2="50%" y2="95%"/>',
    "attribute transforms": '<g transform="translate(30,5) rotate(30) skewX(10)">'
    + line('transform="rotate(20 5 9),scale(1.5 2)skewY(-9)"')
    + "</g>",
    "hidden": rows(
        "", 'display="none"', 'visibility="hidden"', 'opacity="0"', 'stroke="none"',
        'stroke-opacity="0"', 'stroke-width="0"', 'stroke="transparent"', 'stroke="#0000"',
        'stroke="rgba(0,0,0,0)"', 'stroke="url(#lost)"', 'transform="scale(1 0)"', 'stroke="#fff"',
    ),
    "still shown": rows(
        'stroke="url(#lost) black"', 'stroke="blak"', 'stroke="currentColor"', 'opacity="x"',
        'style="stroke:inherit"', 'display="none" style="display:inline"', 'stroke="navy"',
        'style="stroke:none;stroke:hsl(0 0% 0%)"', 'stroke-width="-1"',
    ),
    "inline styles": rows(
        "", 'style="DISPLAY : NONE"', 'style="/* x */ opacity: 0%"', 'style="stroke:initial"',
        'style="stroke:none!important;stroke:black"', "style=\"font-family:'a;display:none'\"",
        'color="transparent" stroke="currentcolor"', 'style="stroke-width:0px"',
        "style=\"font-family:'a';display:none\"",
    ),
    "visibility comes back": '<g visibility="hidden">' + rows("", 'visibility="visible"') + "</g>",
    "display does not": L + '<g display="none">' + rows('display="inline"') + "</g>",
    "specificity": styled(
        "#a{stroke:black} .b{stroke:none} line.c{stroke:black} .d{stroke:none} .e{stroke:black}",
        'id="a" class="b"', 'class="b" stroke="black"', 'class="c d"', 'class="e d"',
        'class="b" style="stroke:black"',
    ),
    "importance": styled(
        ".a{display:none!important} .b{stroke:none!important}",
        "", 'class="a" style="display:inline"', 'class="b" style="stroke:black!important"',
    ),
    "selectors": styled(
        "line:nth-of-type(2), g > .x + line, [data-k^=n], .y ~ :not(.z):last-child{opacity:0}"
        "line:hover, line::before, rect line{display:none}",
        "", "", 'class="x"', "", 'data-k="no"', 'class="y"', "", "",
    ),
    "media": styled(
        "<![CDATA[@media print{.a{display:none}} @media screen{.b{display:none}}"
        "@media (prefers-color-scheme: dark){line{stroke:white}}]]>",
        'class="a"', 'class="b"',
    ) + '<style media="print">line{display:none}</style>',
    "variables": styled(
        ":root{--ink:black;--no:none;--by:5px} .a{stroke:var(--no)} .b{stroke:var(--lost,none)}"
        ".c{stroke:var(--ink);transform:translateX(var(--by))} .d{stroke:var(--lost,var(--no))}",
        'class="a"', 'class="b"', 'class="c"', 'class="d"',
    ),
    "geometry in styles": "<style>rect{x:20px;width:30px} path{d:path('M5 60L70 90')}</style>"
    '<rect x="1" y="5" width="9" height="20"/><path d="M0 0L9 9"/>',
    "css units": css("transform: translate(10%, -3mm) rotate(.02turn) scale(110%, .9)"),
    "css wins": css("transform: skew(10deg, 5deg) translateY(9px)", 'transform="scale(.2)"'),
    "css none": css("transform: none", 'transform="scale(.2)"'),
    "css without units": css("transform: translate(9, 9)", 'transform="scale(.5)"'),
    "css matrix": css("transform: matrix(1,.2,0,1,3,4) translate3d(5px,0,0) rotateZ(-.1rad)"),
    "origin": css("transform: rotate(70deg); transform-origin: 30px 50%"),
    "origin words": css("transform: scale(.5); transform-origin: bottom right"),
    "origin attribute": css("", 'transform="rotate(90)" transform-origin="center"'),
    "fill box": css("transform: rotate(90deg) translate(50%); transform-box: fill-box; transform-origin: top"),
    "fill box of a group": '<g style="transform:scale(1.2);transform-box:fill-box;transform-origin:center">'
    + line('transform="translate(5 30)"') + rows("", "") + "</g>",
    "single properties": css("scale: .5 .7; rotate: 20deg; translate: 30px 5%", 'transform="translate(9)"'),
    "use": f'<defs><g id="a">{L}</g></defs><use href="#a" x="9" y="30" transform="scale(1.5)"/>'
    '<use xlink:href="#a"/><use href="#lost"/>',
    "use of a use": line('id="a"') + '<use id="b" href="#a" y="20"/><use href="#b" x="40"/>',
    "use inherits": '<defs stroke="none">' + line('id="a"') + '</defs><use href="#a"/>'
    '<use href="#a" y="30" stroke="none"/><use href="#a" y="60" visibility="hidden"/>',
    "use out of a hidden layer": '<g display="none">' + line('id="a"') + '</g><use href="#a" y="9"/>'
    + line('id="b" display="none"') + '<use href="#b" y="50"/>',
    "use and classes": "<style>.a{stroke:none} use.b{opacity:0}</style><defs>" + line('id="a" class="a"')
    + line('id="b"') + '</defs><use href="#a"/><use href="#b" y="30"/><use href="#b" y="60" class="b"/>',
    "use and ancestors": "<style>.layer line{stroke:none}</style>" + rows("") + '<g class="layer">'
    + line('id="a"') + '</g><use href="#a" y="40"/>',
    "use and selectors within": '<style>.k > line{stroke:none}</style><defs><g id="a" class="k">'
    + L + '<path d="M5 5H30"/></g></defs><use href="#a" y="40"/>',
    "symbol": f'<symbol id="s" viewBox="0 0 50 50">{CROSS}</symbol>'
    '<use href="#s" x="5" y="9" width="60" height="30"/>',
    "symbol without a size": f'<symbol id="s" viewBox="0 0 200 200">{CROSS}</symbol><use href="#s" x="5"/>',
    "symbol that overflows": '<symbol id="s" overflow="visible"><path d="M-9-9L9 5"/></symbol>'
    '<symbol id="t"><path d="M-9-9L9 5"/></symbol><use href="#s" x="30" y="30"/><use href="#t" x="60" y="60"/>',
    "use sizes an svg": f'<defs><svg id="s" x="9" width="9" height="9" viewBox="0 0 99 99">{CROSS}</svg></defs>'
    '<use href="#s" y="9" width="70" height="60"/>',
    "nested": nested(""),
    "nested overflow": nested('overflow="visible"', L + '<path d="M0 0L70 60"/>'),
    "nested meet": nested('viewBox="5 5 100 100"'),
    "nested corner": nested('viewBox="0 0 100 100" preserveAspectRatio="xMaxYMin"'),
    "nested slice": nested('viewBox="0 0 100 100" preserveAspectRatio="xMinYMid slice"'),
    "nested none": nested('viewBox="0 0 100 100" preserveAspectRatio="none"'),
    "nested shares": nested('viewBox="0 0 40 20"', '<line x1="10%" y1="10%" x2="90%" y2="50%"/>'),
    "nested transform": nested('transform="rotate(10)"'),
    "switch": "<switch>"
    + rows('requiredExtensions="http://ns.adobe.com/AdobeIllustrator/10.0/"', 'systemLanguage="xx"', "", "")
    + "</switch>",
    "not drawn": f"{rows('')}<defs>{L}</defs><marker>{L}</marker><pattern>{L}</pattern><mask>{L}</mask>"
    f'<odd>{L}</odd><g xmlns="urn:other">{L}</g>',
    "off the page": '<path d="M-50 20L50 30M120 5L150 9M70 60L130 140"/>',
    "clip": clipped('<rect x="20" y="20" width="50" height="40"/>'),
    "clip of two": clipped('<rect width="30" height="99"/><polygon points="60 0 99 50 60 99 80 50"/>'),
    "clip with a hole": clipped('<path clip-rule="evenodd" d="M9 9H90V90H9zM30 30H70V70H30z"/>'),
    "clip wound twice": clipped('<path d="M20 20H80V80H20zM30 30H70V70H30z"/>'),
    "clip moved": clipped('<rect width="40" height="40" transform="rotate(20)"/>', 'transform="translate(35 20)"'),
    "clip by bounds": clipped('<rect x=".2" width=".5" height=".7"/>', 'clipPathUnits="objectBoundingBox" transform="translate(9)"'),
    "clip in a clip": '<clipPath id="d"><rect y="30" width="99" height="40"/></clipPath>'
    + clipped('<rect x="30" width="40" height="99"/>', 'clip-path="url(#d)"'),
    "clip by use": '<defs><rect id="r" x="20" y="20" width="50" height="40"/></defs>' + clipped('<use href="#r" x="9"/>'),
    "clip follows its user": '<clipPath id="c"><rect width="25" height="99"/></clipPath>'
    + line('id="a" clip-path="url(#c)" transform="scale(2)"') + '<use href="#a" x="20" y="40"/>',
    "empty clip": rows("") + clipped('<rect width="99" height="99" display="none"/>'),
    "backgrounds": '<rect width="100%" height="100%" fill="#eee" stroke="none"/>'
    '<path d="M0 0H100V100H0z" fill="#ffd" stroke="#ffd"/>'
    '<rect x="5" y="5" width="60" height="60" fill="#dde" stroke="none"/>' + L,
    "painted over": L + '<rect x="5" y="5" width="30" height="30" fill="white" stroke="none"/>' + rows(""),
}  # fmt: skip

_ZOOM = 3
_LOOK = """async ([files, side]) => {
  const pen = new OffscreenCanvas(side, side).getContext("2d", { willReadFrequently: true });
  const seen = {};
  for (const [name, text] of Object.entries(files)) {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
    await image.decode();
    pen.fillStyle = "white";
    pen.fillRect(0, 0, side, side);
    pen.drawImage(image, 0, 0, side, side);
    const { data } = pen.getImageData(0, 0, side, side);
    const ink = [];
    for (let k = 0; k < side * side; k++) if (data[4 * k] < 200) ink.push(k);

    const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    document.body.replaceChildren(root);
    const back = root.getScreenCTM().inverse();
    const ends = [...root.querySelectorAll("line")].filter((l) => l.getScreenCTM).flatMap((l) =>
      [1, 2].map((k) => new DOMPoint(l[`x${k}`].baseVal.value, l[`y${k}`].baseVal.value)
        .matrixTransform(back.multiply(l.getScreenCTM()))).map((p) => [p.x, p.y]));
    seen[name] = { ink: ink.join(" "), ends };
  }
  return seen;
}"""


def file_of(body):
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        'width="300" height="300" viewBox="0 0 100 100">'
        f'<g stroke="black" fill="none" stroke-width=".8">{body}</g></svg>'
    )


@pytest.fixture(scope="module")
def seen(browser):
    page = browser.new_page()
    yield page.evaluate(_LOOK, [{name: file_of(body) for name, body in CASES.items()}, 100 * _ZOOM])
    page.close()


def segments(name):
    instance = read_file(file_of(CASES[name]).encode()).instance
    return [[(float(x), float(-y)) for x, y in segment] for segment in instance.segments]


def differences(lines, pixels):
    y, x = np.divmod(np.array(pixels.split(), dtype=int), 100 * _ZOOM)
    ink = shapely.points((x + 0.5) / _ZOOM, (y + 0.5) / _ZOOM)
    ours = shapely.MultiLineString(lines)
    along = shapely.points(shapely.get_coordinates(ours.segmentize(1)))
    unread = shapely.distance(ink, ours).max() > 1.2
    unseen = shapely.distance(along, shapely.multipoints(ink)).max() > 1.2
    return ["unread ink"] * int(unread) + ["unseen segment"] * int(unseen)


@pytest.mark.parametrize("name", CASES)
def test_what_is_read_is_what_chromium_shows(name, seen):
    lines = segments(name)
    assert differences(lines, seen[name]["ink"]) == []
    if not any(tag in CASES[name] for tag in ("<use", "<path", "<rect")):
        ends = shapely.MultiPoint(seen[name]["ends"])
        assert max(ends.distance(shapely.Point(p)) for s in lines for p in s) < 1e-3


def test_the_judge_sees_a_line_too_many_or_too_few(seen):
    lines, ink = segments("clip"), seen["clip"]["ink"]
    assert differences(lines[1:], ink) == ["unread ink"]
    assert differences([*lines, [(1, 1), (4, 1)]], ink) == ["unseen segment"]


def test_a_styled_svg_opens_on_the_page(visitor):
    visitor.open("#/subset?s=")
    body = styled(".a{display:none} line:last-child{transform:translate(1px)}", "", 'class="a"', "")
    file = {"name": "a.svg", "mimeType": "image/svg+xml", "buffer": file_of(body).encode()}
    visitor.page.locator("#file").set_input_files(file)
    expect(visitor.page.locator("#notice")).to_contain_text("1 hidden object")
    assert visitor.drawing == "40,-6,80,-9;41,-20,81,-23"
