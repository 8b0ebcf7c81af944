"""A figure as SVG: safe in any page, and the same picture as the PNG."""
import base64
import io
import subprocess
from xml.etree import ElementTree

import numpy
import pytest
from daemon import Daemon
from figures import LINE, SVG, Call, draw, pixels_of, place_of, rgba, svg_of, texts_of, views_of
from PIL import Image, ImageFilter

ELEMENTS = {SVG + name for name in "title desc g rect path text image".split()}
PIXEL = [0x7F, 0xC0, 0xEA, 255]


def rendered(svg: bytes) -> Image.Image:
    done = subprocess.run(["rsvg-convert"], input=svg, capture_output=True, check=True)
    return Image.open(io.BytesIO(done.stdout))


def test_every_figure_is_a_self_contained_svg_of_the_pngs_size(daemon: Daemon) -> None:
    for call, view in views_of(daemon):
        svg = svg_of(daemon, call, **view)
        width, height = draw(daemon, call, "png", **view).image().size
        assert svg.attrib == {
            "width": str(width),
            "height": str(height),
            "viewBox": f"0 0 {width} {height}",
            "role": "img",
        }
        assert svg.findtext(SVG + "title") and svg.findtext(SVG + "desc") and texts_of(svg), call
        for element in svg.iterfind(".//*"):
            assert element.tag in ELEMENTS and not {"id", "class", "style"} & set(element.attrib)
            assert element.get("href", "data:").startswith("data:")


@pytest.mark.extra
@pytest.mark.parametrize("theme", ["light", "dark"])
def test_librsvg_draws_what_the_png_shows(daemon: Daemon, theme: str) -> None:
    for call, view in views_of(daemon):
        ours = draw(daemon, call, "png", theme=theme, **view).image().convert("RGB")
        svg = svg_of(daemon, call, theme=theme, **view)
        theirs = rendered(ElementTree.tostring(svg)).convert("RGB")
        shapes = abs(rgba(ours) - rgba(theirs)).max(axis=2)
        for text in svg.iter(SVG + "text"):
            x, y, size = (float(text.attrib[name]) for name in ("x", "y", "font-size"))
            width = float(text.attrib["textLength"]) * 1.06 + 4  # librsvg ignores textLength
            x -= (width - 4) * {"middle": 0.5, "end": 1}.get(text.get("text-anchor", ""), 0) + 2
            box = tuple(round(max(v, 0)) for v in (x, y - size, x + width, y + size / 3))
            shapes[box[1] : box[3], box[0] : box[2]] = 0
            # Its glyphs drift along the line, so only the ink in each row is compared.
            a, b = (rgba(i.crop(box).filter(ImageFilter.BoxBlur(1))) for i in (ours, theirs))
            assert abs(a.mean(axis=1) - b.mean(axis=1)).max() < 24, (call, view, text.text)
        assert (shapes > 96).sum() < 20, (call, view)


def test_the_headers_keep_it_a_picture(daemon: Daemon) -> None:
    url = "/v1/ops/line.svg?from=0,0&to=8,5"
    reply = daemon.get(url)
    assert reply.body == draw(daemon, LINE, "svg").body
    assert reply.headers["Content-Type"] == "image/svg+xml; charset=utf-8"
    assert reply.headers["Content-Security-Policy"] == "default-src 'none'; img-src data:"
    assert reply.headers["X-Content-Type-Options"] == "nosniff"
    assert daemon.get(url, {"If-None-Match": reply.headers["ETag"]}).status == 304


@pytest.mark.parametrize(
    "typed, kept",
    [
        ('<b>a</b> & "b" ]]> &lt; %s', '<b>a</b> & "b" ]]> &lt; %s'),
        ("a\x01b\nc\x85d\uffffe", "a b c d\ufffde"),
        ("直線 😀", "直線 😀"),
    ],
)
def test_a_title_stays_text(daemon: Daemon, typed: str, kept: str) -> None:
    svg = svg_of(daemon, LINE, title=typed)
    assert svg.findtext(SVG + "title") == kept and kept in texts_of(svg)


def test_only_text_of_a_known_width_is_held_to_it(daemon: Daemon) -> None:
    for title, held in ("Line", True), ("直線", False):
        [text] = (
            t for t in svg_of(daemon, LINE, title=title).iter(SVG + "text") if t.text == title
        )
        assert ("textLength" in text.attrib) == held


@pytest.mark.parametrize("far", [0, 10**9 - 9])
def test_the_matrix_leads_to_the_pixels(daemon: Daemon, far: int) -> None:
    call = {"op": "line", "from": [far, -far], "to": [far + 8, 5 - far]}
    svg, image = svg_of(daemon, call), pixels_of(daemon, call)
    lit = {
        (x, y)
        for x in range(far, far + 9)
        for y in range(-far, 6 - far)
        for across, down in [place_of(svg, x - 0.42, y + 0.42)]
        if image[int(down), int(across)].tolist() == PIXEL
    }
    assert lit == set(map(tuple, daemon.op("line", call)["result"]["pixels"]))
    left, top, width, height = map(int, svg.findall("*[@data-box]")[0].attrib["data-box"].split())
    frame = image[top : top + height, left : left + width]
    assert all((side == frame[0, 0]).all() for side in (frame[0], frame[-1], frame[:, -1]))


def test_each_flat_plot_has_a_matrix_and_no_other(daemon: Daemon) -> None:
    pair = {"op": "viewport", "window": [[0, 0], [100, 100]], "viewport": [[0, 0], [1, 1]]}
    solid = {"op": "transform", "points": [[1, 2, 3]], "steps": [{"scale": 2}]}
    assert len(svg_of(daemon, pair).findall("*[@data-matrix]")) == 2
    assert not svg_of(daemon, solid).findall("*[@data-matrix]")


@pytest.mark.parametrize(
    "call",
    [
        {"op": "circle", "radius": 150000},
        {
            "op": "triangle",
            "points": [[0, 0], [1400, 0], [0, 1400]],
            "colors": ["red", "lime", "blue"],
        },
        {"op": "mesh", "algorithm": "back-face", "shape": "sphere", "bands": 128},
        {"op": "fractal", "algorithm": "hilbert", "level": 8},
    ],
    ids=lambda call: call["op"],
)
def test_a_flood_of_shapes_becomes_one_picture(daemon: Daemon, call: Call) -> None:
    reply = draw(daemon, call, "svg")
    assert len(reply.body) < 200000
    [image] = ElementTree.fromstring(reply.text()).iter(SVG + "image")
    data = base64.b64decode(image.attrib["href"].split(",")[1], validate=True)
    embedded = rgba(Image.open(io.BytesIO(data)))
    opaque = embedded[..., 3] == 255
    assert (embedded == pixels_of(daemon, call)).all(axis=2)[opaque].mean() > 0.98


@pytest.mark.extra
def test_the_plain_view_is_its_pixels(daemon: Daemon) -> None:
    for call in {"op": "circle", "radius": 9}, {**LINE, "algorithm": "wu"}:
        theirs = rendered(draw(daemon, call, "svg", view="plain").body)
        assert numpy.array_equal(rgba(theirs), pixels_of(daemon, call, view="plain"))


def test_a_marked_answer_has_its_feedback_as_text(daemon: Daemon) -> None:
    request = {"problem": LINE, "answer": "(0,0) (1,1) (8,5)"}
    texts = texts_of(ElementTree.fromstring(daemon.post("/v1/grade.svg", request).text()))
    assert {"right: 3", "missing: 6", "extra: 0"} <= set(texts)
    hidden = daemon.post("/v1/grade.svg", {**request, "marking": {"feedback": "hint"}})
    assert hidden.problem()["pointer"] == "/marking/feedback"
