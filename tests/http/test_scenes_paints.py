"""Colours as CSS writes them, and gradients."""
import colorsys
import math
import random
from urllib.parse import quote

import pytest
from daemon import catalogue

DOT = {"op": "point", "point": [0, 0]}
modes = pytest.mark.parametrize("mode", ["pixel", "vector"])


def channels(color):
    return list(bytes.fromhex(color[1:].ljust(8, "f")))


def read(daemon, color):
    return daemon.paint({**DOT, "color": color}, background="transparent").get((0, 0))


@pytest.mark.parametrize(
    "typed, wanted",
    [
        ("rgb(255, 128, 0)", "#ff8000"),
        ("  RGBA( 255 ,128,0 , .5 ) ", "#ff800080"),
        ("rgb(255 128 0/25%)", "#ff800040"),
        ("rgba(100%, 50%, 20%)", "#ff8033"),
        ("rgb (1e2\u00a0+12.6\n-3 / 7)", "#640d00"),
        ("rgb(300 none 127.49999999999999)", "#ff0080"),
        ("rgb(0 0 0 / 0)", None),
        ("hsl(120, 100%, 25%)", "#008000"),
        ("hsla(240deg 100 50 / 0.2)", "#0000ff33"),
        ("HSL(0.5TURN 100% 50%)", "#00ffff"),
        ("hsl(200grad, 100%, 50%)", "#00ffff"),
        ("hsl(3.14159265rad 100% 50%)", "#00ffff"),
        ("hsl(-330° 100% 50%)", "#ff8000"),
        ("hsl(780 150% 50%)", "#ffff00"),
        ("None", None),
    ],
)
def test_a_colour_is_read_as_css_reads_it(daemon, typed, wanted):
    assert read(daemon, typed) == wanted


def test_hsl_agrees_with_colorsys(daemon):
    chance = random.Random(1)
    values = [[chance.randint(0, most) for most in (360, 100, 100)] for _ in range(300)]
    dots = [
        {"op": "point", "point": [x, 0], "color": "hsl(%d %d%% %d%%)" % tuple(hsl)}
        for x, hsl in enumerate(values)
    ]
    painted = daemon.paint(*dots, width=300, background="transparent")
    for x, (hue, saturation, lightness) in enumerate(values):
        wanted = colorsys.hls_to_rgb(hue / 360, lightness / 100, saturation / 100)
        assert channels(painted[x, 0])[:3] == pytest.approx([255 * c for c in wanted], abs=0.501)


def test_a_list_in_a_query_keeps_its_functions_whole(daemon):
    def shaded(colors):
        query = f"points=0,0;9,0;0,9&colors={quote(colors)}"
        return daemon.get(f"/v1/ops/triangle?algorithm=barycentric&{query}").json()["trace"]

    assert shaded("rgb(255,0,0),hsl(120, 100%, 50%), blue") == shaded("red,lime,blue")
    assert shaded("rgb(255,0,0);lime;blue") == shaded("red,lime,blue") != shaded("red,red,blue")


ACROSS = {"from": [0, 0], "to": [9, 0]}


@pytest.mark.parametrize(
    "color, pointer, words",
    [
        *(
            (text, "", "rgb(red, green, blue)")
            for text in ["rgb(1, 2)", "rgb(1,2,3,4,5)", "rgb(1,2,3", "rgb(1px 2 3)", "rgb(1,,2,3)"]
            + ["hsl(1% 2% 3%)", "rgb(1 2 3 /)", "rgb(1e999 0 0)", "oklch(1 0 0)", "rgb()"]
        ),
        ("linear-gradient(to right, red, blue)", "", '{"from": [0, 0], "to"'),
        ("Repeating-Radial-Gradient(red, blue)", "", '{"center"'),
        ("url(#fade)", "", '"stops"'),
        (["red", "blue"], "", '"stops"'),
        (ACROSS, "/stops", "required"),
        ({**ACROSS, "stops": []}, "/stops", "one or more"),
        ({**ACROSS, "stops": ["red"] * 257}, "/stops", "at most 256"),
        ({**ACROSS, "stops": ["red", "bleu"]}, "/stops/1", "colour name"),
        ({**ACROSS, "stops": [["red", 0]]}, "/stops/0", "an offset and then a colour"),
        ({**ACROSS, "stops": [[50, "red"]]}, "/stops/0/0", "from 0 to 1"),
        ({**ACROSS, "stops": [[0.6, "red"], "red", [0.4, "red"]]}, "/stops/2", "in order"),
        ({**ACROSS, "stops": ["red"], "type": "conic"}, "/type", "linear, radial"),
        ({**ACROSS, "stops": ["red"], "type": "radial"}, "/from", "center, radius"),
        ({"center": [0, 0], "radius": -1, "stops": ["red"]}, "/radius", "from 0 up"),
    ],
)
def test_a_bad_paint_gets_its_cause(daemon, color, pointer, words):
    problem = daemon.post("/v1/render", {"items": [{**DOT, "fill": color}]}).problem()
    assert problem["pointer"] == "/items/0/fill" + pointer and words in problem["detail"]


def reds(daemon, stops, **more):
    """At x = 0 to 6, where the offset is (x − 1)/4."""
    gradient = {"from": [1, 0], "to": [5, 0], "stops": stops, **more}
    painted = daemon.paint(width=7, height=1, background=gradient)
    return [channels(painted[x, 0])[0] for x in range(7)]


@pytest.mark.parametrize(
    "stops, wanted",
    [
        (["#000", "#c80000"], [0, 0, 50, 100, 150, 200, 200]),
        (["#000", "#c80000", "#000"], [0, 0, 100, 200, 100, 0, 0]),
        ("#000,rgb(200,0,0)", [0, 0, 50, 100, 150, 200, 200]),
        ([[0.25, "#000"], ["75%", "#c80000"]], [0, 0, 0, 100, 200, 200, 200]),
        ([[0.5, "#000"], [0.5, "#c80000"]], [0, 0, 0, 200, 200, 200, 200]),
        (["#000", "#c80000", [0.5, "#000"], "#640000"], [0, 0, 200, 0, 50, 100, 100]),
        (["#c80000"], [200] * 7),
        (["#c80000", "#00000001"], [200, 200, 150, 100, 50, 0, 0]),
    ],
)
def test_stops_are_mixed_and_the_ends_padded(daemon, stops, wanted):
    assert reds(daemon, stops) == wanted == reds(daemon, stops, type="Linear")


def test_a_gradient_of_no_size_has_its_last_colour(daemon):
    assert reds(daemon, ["#000", "#c80000"], to=[1, 0]) == [200] * 7
    point = {"center": [0, 0], "radius": 0, "stops": ["red", "blue"]}
    assert read(daemon, point) == "#0000ff"
    flattened = {**DOT, "color": {**point, "radius": 9}, "transform": [{"scale": 0}]}
    assert daemon.paint(flattened) == {(0, 0): "#0000ff"}


def radial_offset(x, y, focus, center, radius):
    """Bisects for the circle, on the way from the focus to the last, that passes through (x, y)."""
    low, high = 0, 1
    for _ in range(20):
        t = (low + high) / 2
        middle = [f + t * (c - f) for f, c in zip(focus, center)]
        low, high = (t, high) if math.dist((x, y), middle) > t * radius else (low, t)
    return low


@modes
@pytest.mark.parametrize("focus", [None, [2, 7]])
def test_a_gradient_lies_in_the_coordinates_of_the_item(daemon, mode, focus):
    gradient = {"center": [4, 10], "radius": 6, "focus": focus, "stops": ["black", "red"]}
    sheet = {"op": "fill-polygon", "points": [[-99, -99], [99, -99], [0, 99]]}
    group = {"fill": gradient, "items": [{**sheet, "transform": [{"scale": [3, 1]}]}]}
    painted = daemon.paint(group, mode=mode, width=30, height=20)
    assert len(painted) == 600
    half = 0.5 if mode == "vector" else 0
    for (x, y), color in painted.items():
        offset = radial_offset((x + half) / 3, y + half, focus or [4, 10], [4, 10], 6)
        assert channels(color)[0] == pytest.approx(255 * offset, abs=0.51), (x, y)


def examples(daemon):
    """Each algorithm that can be a scene item, but for those with colours of their own."""
    ops = [op for op in catalogue(daemon) if op["scene_item"]]
    for op in ops:
        for name in op["algorithms"]:
            item = {k: v for k, v in op["by_algorithm"][name]["example"].items() if k != "grid"}
            if item.pop("boundary", None):
                item["boundary"] = "white"
            shaded = op["op"] == "mesh" and name not in ("wireframe", "back-face")
            if not shaded and "colors" not in item and "texture" not in item:
                yield item


@modes
@pytest.mark.parametrize("style", [{}, {"stroke_width": 3}, {"antialias": True, "stroke_width": 2}])
@pytest.mark.parametrize("alpha", ["", "80"])
def test_every_operation_paints_each_half_of_a_gradient_as_that_colour(daemon, mode, style, alpha):
    def halves(left, right):
        return {"from": [0, 0], "to": [1, 0], "stops": [[0.5, left], [0.5, right]]}

    def painted(item, color, fill):
        moved = {
            **item,
            **style,
            "color": color,
            "fill": fill,
            "transform": [{"translate": [9, 9]}],
        }
        return daemon.paint(moved, mode=mode, width=40, height=40, background="#444")

    colors, fills = [f"#ff0000{alpha}", "#00ff00"], ["#0000ff", f"#ffff00{alpha}"]
    edge = 10 if mode == "pixel" else 9
    compared = 0
    for item in examples(daemon):
        wanted = {
            at: color
            for side in (0, 1)
            for at, color in painted(item, colors[side], fills[side]).items()
            if (at[0] >= edge) == side
        }
        found = painted(item, halves(*colors), halves(*fills))
        for at in found.keys() | wanted.keys():
            got, want = (channels(each.get(at, "#444444")) for each in (found, wanted))
            assert got == pytest.approx(want, abs=1), (item, at)
        compared += bool(wanted)
    assert compared > 30


@modes
def test_a_shaded_triangle_keeps_its_own_colours(daemon, mode):
    item = {
        "op": "triangle",
        "points": [[0, 0], [20, 0], [0, 20]],
        "colors": ["red", "lime", "blue"],
    }
    gradient = {**ACROSS, "stops": ["gold", "navy"]}
    styled = {**item, "color": gradient, "fill": gradient}
    assert daemon.paint(styled, mode=mode) == daemon.paint(item, mode=mode)


def test_a_seed_fill_spreads_a_gradient_of_many_colours(daemon):
    gradient = {"from": [0, 0], "to": [63, 40], "stops": ["red", "white", "blue", "lime"]}
    ring = {"op": "circle", "center": [32, 32], "radius": 28}
    filled = daemon.paint(ring, {"op": "fill-seed", "seed": [32, 32], "color": gradient})
    assert len(set(filled.values())) > 256
    assert filled == daemon.paint({**ring, "fill": gradient})


def test_only_a_background_that_can_be_seen_through_gives_the_png_alpha(daemon):
    for last, mode in ("blue", "RGB"), ("#00f8", "RGBA"):
        gradient = {"from": [0, 0], "to": [640, 480], "stops": ["red", "lime", last]}
        assert daemon.post("/v1/render", {"background": gradient}).image().mode == mode
