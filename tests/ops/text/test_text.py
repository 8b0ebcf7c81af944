"""Text in the three fonts, and its clipping."""
import string

import pytest

PRINTABLE = "".join(map(chr, range(33, 127)))
FONTS = {
    "bitmap": PRINTABLE,
    "stroke": PRINTABLE,
    "starburst": string.ascii_uppercase + string.digits + "+-*/\\<>=_|",
}
each_font = pytest.mark.parametrize("font", FONTS)


def pixels(daemon, op="text", **request):
    listed = [tuple(at) for at in daemon.op(op, request)["result"]["pixels"]]
    assert len(listed) == len(set(listed))
    return set(listed)


def extent(points):
    xs, ys = zip(*points)
    return min(xs), min(ys), max(xs), max(ys)


@each_font
@pytest.mark.parametrize("size, width, pitch, descent", [(7, 5, 6, 2), (20, 14, 17, 6)])
def test_every_character_has_its_own_glyph_inside_its_cell(
    daemon, font, size, width, pitch, descent
):
    glyphs = [set() for _ in FONTS[font]]
    for x, y in pixels(daemon, algorithm=font, text=FONTS[font], size=size):
        assert x % pitch < width and -descent <= y < size
        glyphs[x // pitch].add((x % pitch, y))
    assert all(glyphs) and len(set(map(frozenset, glyphs))) == len(glyphs)


@each_font
def test_an_l_stands_the_right_way_up_at_either_origin(daemon, font):
    item = {"op": "text", "algorithm": font, "text": "L", "at": [3, 20], "size": 7}
    foot = {(x, 20) for x in range(3, 8)}
    assert set(daemon.paint(item)) == foot | {(3, y) for y in range(20, 27)}
    assert set(daemon.paint(item, origin="top-left")) == foot | {(3, y) for y in range(14, 21)}


def test_the_trace_holds_what_the_font_does(daemon):
    def row(font, text):
        return daemon.op("text", {"algorithm": font, "text": text, "size": 7})["trace"]["rows"][0]

    assert row("bitmap", "T")["bits"] == ["11111"] + ["00100"] * 6 + ["00000"] * 2
    assert row("stroke", "T")["strokes"] == [[[0, 6], [4, 6]], [[2, 6], [2, 0]]]
    assert row("starburst", "e")["code"] == "110000000000111100001111"  # as textbooks print it


@pytest.mark.parametrize(
    "options, expected",
    [
        ({}, (0, 0, 16, 6)),
        ({"size": 14, "spacing": 3}, (0, 0, 39, 13)),
        ({"align": "center", "vertical_align": "middle"}, (-8, -3, 8, 3)),
        ({"align": "right", "vertical_align": "top"}, (-16, -6, 0, 0)),
        ({"vertical_align": "bottom"}, (0, 2, 16, 8)),
        ({"direction": "down"}, (0, -20, 4, 6)),
        ({"direction": "up"}, (0, 0, 4, 26)),
        ({"text": "HHH\r\nH", "align": "right"}, (-16, -10, 0, 6)),
    ],
)
def test_layout(daemon, options, expected):
    assert extent(pixels(daemon, **{"text": "HHH", **options})) == expected


def test_text_that_runs_left_is_the_reversed_text(daemon):
    assert pixels(daemon, text="abc", direction="left") == pixels(daemon, text="cba") != set()


@each_font
def test_a_scene_item_sets_its_operations_pixels_and_moves_with_a_transform(daemon, font):
    item = {"op": "text", "algorithm": font, "text": "HI 7\nEL", "at": [2, 30], "size": 14}
    expected = pixels(daemon, **item)
    assert daemon.paint({**item, "color": "#00000080"}) == dict.fromkeys(expected, "#7f7f7f")
    moved = daemon.paint({**item, "transform": [{"translate": [3, 1]}]})
    assert moved and set(moved) == {(x + 3, y + 1) for x, y in expected}


@each_font
@pytest.mark.parametrize("size", [7, 21])
def test_no_letter_changes_when_moved_by_whole_pixels(daemon, font, size):
    text = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    item = {"op": "text", "algorithm": font, "text": text, "at": [0, 9], "size": size}
    moved = daemon.paint({**item, "transform": [{"translate": [1, -2]}]}, width=600)
    assert moved and set(moved) == {(x + 1, y - 2) for x, y in pixels(daemon, **item)}


@each_font
@pytest.mark.parametrize(
    "method, window, kept",
    [
        ("string", [[2, 2], [24, 8]], "CLIP"),
        ("string", [[2, 2], [23, 8]], ""),
        ("character", [[4, 0], [22, 10]], "LI"),
        ("partial", [[4, 0], [22, 10]], "CLIP"),
        ("partial", [[0, 0], [19, 0], [0, 9]], "CLI"),
    ],
)
def test_clipping(daemon, font, method, window, kept):
    text = {"at": [2, 2], "size": 7}
    item = {"op": "clip-text", "algorithm": method, "font": font, "text": "CLIP", **text}
    item["window"] = window
    shown = "".join(letter if letter in kept else " " for letter in "CLIP")
    expected = daemon.paint(
        {"op": "text", "algorithm": font, "text": shown, "clip": window, **text}
    )
    assert daemon.op("clip-text", item)["result"]["kept"] == kept and bool(expected) == bool(kept)
    assert pixels(daemon, **item) == set(daemon.paint(item)) == set(expected)


@pytest.mark.parametrize(
    "request_, words",
    [
        ({"text": "café"}, 'character 4 is "é"'),
        ({"text": "a\tb"}, "character 2 is a tab"),
        ({"text": "A?", "algorithm": "starburst"}, 'character 2 is "?"'),
        ({"text": "far", "at": [1e9, 0]}, "limit"),
    ],
)
def test_what_cannot_be_drawn_is_named(daemon, request_, words):
    problem = daemon.post("/v1/ops/text", request_).problem()
    assert problem["pointer"] == "/text" and words in problem["detail"]
