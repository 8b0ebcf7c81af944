"""A figure's scale, title and background, and the picture of an error."""
from typing import Any
from xml.etree import ElementTree

import numpy
import pytest
from daemon import Daemon
from figures import LINE, SVG, draw, pixels_of, place_of, rgba, svg_of, texts_of, views_of
from PIL import ImageSequence

IMG = {"Accept": "image/avif,image/webp,image/svg+xml,image/*,*/*;q=0.8"}
WHITE, DARK, CREAM = [255] * 4, [0x14, 0x18, 0x1F, 255], [0xFD, 0xF6, 0xE3, 255]
GRID, PIXEL = (0xDF, 0xE3, 0xE9, 255), (0x7F, 0xC0, 0xEA, 255)
BOX = {"op": "clip-point", "point": [1, 1], "window": [[0.3, 0.3], [7.1, 5.2]]}


def test_scale_adds_pixels_and_moves_nothing(daemon: Daemon) -> None:
    for call, view in views_of(daemon)[::9]:
        small = draw(daemon, call, "png", **view).image().convert("RGB")
        large = draw(daemon, call, "png", scale=2, **view).image().convert("RGB")
        assert large.size == (2 * small.width, 2 * small.height)
        assert abs(rgba(large.reduce(16)) - rgba(small.reduce(8))).mean() < 1.5, call


@pytest.mark.parametrize("scale, thickness", [(1, 1), (1.25, 1), ("3/2", 2), (2, 2), (3, 3)])
def test_grid_lines_and_cells_are_crisp_and_even(
    daemon: Daemon, scale: Any, thickness: int
) -> None:
    call = {"op": "fill-polygon", "points": [[0, 0], [17, 0], [17, 9], [0, 9]]}
    svg, image = svg_of(daemon, call), pixels_of(daemon, call, scale=scale)
    density = image.shape[1] / 640
    (left, y), (right, _) = (place_of(svg, x, 4.2) for x in (1, 15))
    row = image[int(y * density), int(left * density) : int(right * density)]
    assert set(map(tuple, row)) == {GRID, PIXEL}
    edges = numpy.flatnonzero(numpy.diff(row[:, 0]))
    assert (edges[1::2] - edges[::2]).tolist() == [thickness] * 14


@pytest.mark.parametrize("scale", [1, 1.5, 2, 3])
def test_an_upright_line_is_crisp(daemon: Daemon, scale: float) -> None:
    x, y = (int(place * scale) for place in place_of(svg_of(daemon, BOX), 7.1, 3.6))
    row = pixels_of(daemon, BOX, scale=scale)[y, x - 4 : x + 5, 0]
    assert (row < 50).sum() == 2 * scale and not ((row >= 50) & (row < 200)).any()


def test_scale_is_held_to_the_limits(daemon: Daemon) -> None:
    circle = {"op": "circle", "radius": 2000}
    for reply in (
        draw(daemon, LINE, "png", width=2560, scale=8),
        draw(daemon, circle, "png", view="plain", scale=2),
    ):
        problem = reply.problem()
        assert (problem["code"], problem["pointer"]) == ("limit-exceeded", "/figure/scale")
    assert "0.5 to 8" in draw(daemon, LINE, "svg", scale=0).problem()["detail"]


def test_the_plain_view_takes_scale_and_background(daemon: Daemon) -> None:
    small = pixels_of(daemon, LINE, view="plain", background="transparent")
    assert set(map(tuple, small.reshape(-1, 4))) == {(0, 0, 0, 0), (0, 0, 0, 255)}
    large = pixels_of(daemon, LINE, view="plain", background="transparent", scale=3)
    assert numpy.array_equal(large, small.repeat(3, axis=0).repeat(3, axis=1))


def test_a_title_replaces_the_figures_own(daemon: Daemon) -> None:
    own = svg_of(daemon, LINE).findtext(SVG + "title")
    assert own not in texts_of(svg_of(daemon, LINE, title="Question 3"))
    assert svg_of(daemon, LINE, title="").findtext(SVG + "title") == own
    assert (pixels_of(daemon, LINE, title="")[:30] == 255).all()


def test_nothing_is_painted_in_paper_on_a_transparent_background(daemon: Daemon) -> None:
    for call, view in views_of(daemon):
        if call["op"] != "mesh":
            image = pixels_of(daemon, call, background="transparent", theme="dark", **view)
            assert image[0, 0, 3] == 0 and image[-1, 0, 3] < 64, call
            assert not (image == DARK).all(axis=2).any(), call


def test_an_animation_and_a_marked_answer_take_the_options(daemon: Daemon) -> None:
    options = {"scale": 1.5, "background": "transparent", "title": "Q"}
    frames = ImageSequence.Iterator(draw(daemon, LINE, "apng", **options).image())
    assert numpy.array_equal(rgba(frames[3]), pixels_of(daemon, LINE, step=3, **options))
    request = {"problem": LINE, "answer": "(0,0)", "figure": {**options, "background": "fdf6e3"}}
    image = rgba(daemon.post("/v1/grade.png", request).image())
    assert image.shape[1] == 960 and image[0, 0].tolist() == CREAM


@pytest.mark.parametrize(
    "url, status, width, paper",
    [
        ("line.png?from=0,0&figure.theme=dark&figure.width=320&figure.scale=2", 422, 640, DARK),
        ("line.apng?figure.width=9&figure.background=fdf6e3", 422, 640, CREAM),
        ("line.png?to=%ff&to=1&figure.theme=dark&figure.scale=x", 400, 640, DARK),
        ("lien.png?figure=%7B%22theme%22:%22dark%22%7D", 404, 640, DARK),
        ("line.png?figure=%7B&figure.width=300", 422, 300, WHITE),
        ("line.png?figure.width=2560&figure.scale=8", 422, 2560, WHITE),
    ],
)
def test_an_error_follows_the_options_that_can_be_read(
    daemon: Daemon, url: str, status: int, width: int, paper: list[int]
) -> None:
    image = rgba(daemon.get("/v1/ops/" + url, IMG).image(status))
    assert (image.shape[1], image[8, 8].tolist()) == (width, paper)


def test_an_error_reads_the_body_and_is_svg_for_an_svg_path(daemon: Daemon) -> None:
    reply = daemon.post("/v1/ops/line.svg", {"<to>": 1, "figure": {"theme": "dark"}}, IMG)
    assert reply.headers["Content-Type"].startswith("image/svg+xml")
    svg = ElementTree.fromstring(reply.text(422))
    assert next(svg.iter(SVG + "rect")).get("fill") == "#14181f"
    assert svg.findtext(SVG + "desc", "").startswith("<to>: there is no such field")
    assert daemon.get("/v1/ops/line.svg").problem()["code"] == "missing-field"


@pytest.mark.parametrize("view", ["textbook", "plain"])
def test_a_plainly_dark_or_light_background_picks_the_inks(daemon: Daemon, view: str) -> None:
    def themes_differ(background: str) -> bool:
        light, dark = (
            draw(daemon, LINE, "png", view=view, background=background, theme=theme).body
            for theme in ("light", "dark")
        )
        return bool(light != dark)

    assert not themes_differ("navy") and not themes_differ("ivory")
    assert themes_differ("gray") and themes_differ("transparent")
    assert pixels_of(daemon, LINE, view=view, background="navy")[..., 0].max() > 230
