import json
import random
import subprocess
from fractions import Fraction
from urllib.parse import quote

import pytest
from daemon import catalogue

BLACK = "#000000"


def box(left, bottom, right, top, **style):
    corners = [[left, bottom], [right, bottom], [right, top], [left, top]]
    return {"op": "fill-polygon", "points": corners, **style}


def pixels_of(result):
    spans = result.get("spans") or []
    return {tuple(p) for p in result.get("pixels") or []} | {
        (x, y) for y, first, last in spans for x in range(first, last + 1)
    }


@pytest.fixture(scope="module")
def items(daemon):
    """An example of each algorithm that can be a scene item and needs no grid."""
    ops = [op for op in catalogue(daemon) if op["scene_item"]]
    examples = [op["by_algorithm"][name]["example"] for op in ops for name in op["algorithms"]]
    return [example for example in examples if "grid" not in example]


def test_a_plain_item_sets_the_pixels_of_its_operation(daemon, items):
    compared = 0
    for item in items:
        if wanted := pixels_of(daemon.op(item["op"], item)["result"]):
            painted = daemon.paint(item, width=300, height=300, background="#123")
            assert set(painted) == {
                (x, y) for x, y in wanted if 0 <= min(x, y) and max(x, y) < 300
            }, item
            compared += 1
    assert compared > 20


def inside(window, x, y):
    turns = [
        (bx - ax) * (y - ay) - (by - ay) * (x - ax)
        for (ax, ay), (bx, by) in zip(window, window[1:] + window[:1])
    ]
    return min(turns) >= 0 or max(turns) <= 0


STYLES = [
    {},
    {"dash": "dashed", "fill": "#0a08"},
    {"stroke_width": 5, "dash": "dotted", "color": "#00f8"},
    {"stroke_width": 2.5, "antialias": True, "fill": "gold"},
]


@pytest.mark.parametrize("style", STYLES)
def test_a_clipped_scene_is_the_unclipped_one_masked(daemon, items, style):
    chance = random.Random(json.dumps(style))
    cut = 0
    for item in items:
        steps = [
            {"scale": chance.choice([1, 2])},
            {"rotate": chance.choice([0, 30])},
            {"translate": [24, 24]},
        ]
        moved = {**item, **style, "transform": steps}
        corners = [
            [chance.randint(0, 40), -3],
            [67, chance.randint(0, 60)],
            [Fraction(chance.randint(0, 90), 3), 66],
        ]
        if chance.random() < 0.4:
            corners = [[25, 26], [41, 26], [41, 40], [25, 40]]
        clip = [[str(x), y] for x, y in corners]
        whole = daemon.paint(moved)
        wanted = {at: color for at, color in whole.items() if inside(corners, *at)}
        assert daemon.paint({**moved, "clip": clip}) == wanted, moved
        cut += 0 < len(wanted) < len(whole)
    assert cut > 20


@pytest.mark.parametrize("seed", [[4, 15], [10, 4]])
def test_a_clip_masks_a_seed_fill_whose_region_it_cuts_in_two(daemon, seed):
    cup = {
        "op": "polygon",
        "points": [[2, 2], [20, 2], [20, 20], [14, 20], [14, 8], [8, 8], [8, 20], [2, 20]],
    }
    fill = {"op": "fill-seed", "seed": seed, "color": "red"}
    clip = [[0, 12], [30, 10], [30, 30], [0, 30]]
    whole = daemon.paint(cup, fill)
    masked = {at: color for at, color in whole.items() if inside(clip, *at)}
    assert masked[17, 15] == "#ff0000"
    assert daemon.paint({"clip": clip, "items": [cup, {"items": [fill]}]}) == masked
    assert daemon.paint(cup, {**fill, "clip": clip}) == {**daemon.paint(cup), **masked}


def test_a_translucent_shape_blends_each_pixel_once(daemon, items):
    blended = 0
    for item in items:
        if (
            item["op"] != "mesh"
            and item["algorithm"] != "wu"
            and not {"colors", "texture"} & set(item)
        ):
            for width in (1, 4):
                moved = {
                    **item,
                    "color": "#0008",
                    "stroke_width": width,
                    "transform": {"translate": [9, 9]},
                }
                # A rejected point paints nothing.
                if painted := daemon.paint(moved):
                    assert set(painted.values()) == {"#777777"}, moved
                    blended += 1
    assert blended > len(items)


def test_groups_compose_transforms_clip_in_the_parent_and_hand_down_style(daemon):
    inner = {
        "op": "group",
        "transform": [{"scale": 2}],
        "clip": [[0, 0], [2, 9]],
        "items": [box(0, 0, 2, 1)],
    }
    outer = {
        "op": "group",
        "color": "red",
        "transform": [{"translate": [10, 20]}],
        "items": [inner],
    }
    wanted = {(x, y): "#ff0000" for x in (10, 11, 12) for y in (20, 21)}
    assert daemon.paint(outer, box(0, 0, 1, 1)) == {**wanted, (0, 0): BLACK}


def test_a_fractional_coordinate_rounds_half_up(daemon):
    assert daemon.paint({"op": "line", "from": [0.5, 2.49], "to": [1.5, 1.5]}) == {
        (1, 2): BLACK,
        (2, 2): BLACK,
    }


def test_spans_come_by_y_then_x_and_later_items_cover_earlier(daemon):
    scene = {
        "width": 8,
        "height": 2,
        "items": [box(0, 0, 6, 2, color="Navy"), box(2, 0, 4, 1, color="#fff")],
    }
    spans = [[0, 0, 1, "#000080"], [0, 4, 5, "#000080"], [1, 0, 5, "#000080"]]
    assert daemon.post("/v1/render.json", scene).json() == {"width": 8, "height": 2, "spans": spans}


@pytest.mark.parametrize("compression", ["fast", "small"])
@pytest.mark.parametrize("background", ["white", "transparent"])
@pytest.mark.parametrize("colors, kind", [(1, 1), (3, 2), (15, 4), (16, 8), (255, 8), (256, 24)])
def test_every_kind_of_png_is_sound_and_decodes_to_the_canvas(
    daemon, tmp_path, colors, kind, background, compression
):
    marks = [
        box(i % 37, i // 37, i % 37 + 1, i // 37 + 1, color=f"#{i:02x}2040") for i in range(colors)
    ]
    origin = "top-left" if colors % 2 else "bottom-left"
    scene = {"width": 37, "height": 9, "background": background, "origin": origin, "items": marks}
    reply = daemon.post("/v1/render", {**scene, "compression": compression})
    (tmp_path / "a.png").write_bytes(reply.body)
    report = subprocess.run(
        ["pngcheck", tmp_path / "a.png"], check=True, capture_output=True, text=True
    )
    opaque = background == "white"
    assert (
        f" {kind}-bit palette" if kind < 24 else "24-bit RGB" if opaque else "32-bit RGB+alpha"
    ) in report.stdout
    picture = reply.image().convert("RGBA")
    for i in range(37 * 9):
        at = (i % 37, i // 37 if origin == "top-left" else 8 - i // 37)
        assert picture.getpixel(at) == ((i, 32, 64, 255) if i < colors else (255 * opaque,) * 4)


def test_colours_that_were_painted_over_leave_room_for_a_palette(daemon):
    many = [box(0, 0, 4, 4, color=f"#{i:06x}") for i in range(300)]
    picture = daemon.post("/v1/render", {"width": 8, "height": 8, "items": many}).image()
    assert picture.mode == "P" and picture.convert("RGB").getpixel((0, 7)) == (0, 1, 43)


def test_a_scene_in_a_url(daemon):
    scene = {"width": 9, "height": 9, "items": [{"op": "circle", "center": [4, 4], "radius": 3}]}
    got = daemon.get("/v1/render.png?scene=" + quote(json.dumps(scene)))
    assert got.image().size == (9, 9) and got.body == daemon.post("/v1/render", scene).body


@pytest.mark.parametrize(
    "scene, pointer, words",
    [
        ({"width": 16385}, "/width", "16384"),
        ({"width": 6000, "height": 7000}, "/height", "40000000"),
        ({"width": 0}, "/width", "from 1"),
        ({"items": {}}, "/items", "a list"),
        ({"items": [3]}, "/items/0", "an object"),
        (
            {"items": [{"op": "group", "items": [box(0, 0, 1, 1, color="blu")]}]},
            "/items/0/items/0/color",
            "CSS",
        ),
        ({"items": [box(0, 0, 1, 1, colour="red")]}, "/items/0/colour", 'mean "color"'),
        (
            {"items": [{"op": "color", "from": "rgb", "to": "hsv", "value": [0, 0, 0]}]},
            "/items/0/op",
            "no shape",
        ),
        ({"items": [box(0, 0, 1, 1, clip=[[0, 0]])]}, "/items/0/clip", "two opposite corners"),
        (
            {"items": [box(0, 0, 1, 1, transform=[{"translate": [1, 2, 3]}])]},
            "/items/0/transform",
            "D",
        ),
        (
            {"items": [{"op": "line", "from": [0, 0], "to": [5, 5], "dash": [0, 0]}]},
            "/items/0/dash",
            "add up",
        ),
    ],
)
def test_a_bad_scene_names_its_field(daemon, scene, pointer, words):
    problem = daemon.post("/v1/render", scene).problem()
    assert problem["pointer"].startswith(pointer) and words in problem["detail"]


TRIANGLE = [[8, 9], [55, 20], [25, 52]]
FILLED = [
    {"op": "circle", "center": [30, 31], "radius": 20},
    {"op": "ellipse", "center": [30, 31], "rx": 50, "ry": 12},
    {"op": "polygon", "points": TRIANGLE},
    {"op": "marker", "points": TRIANGLE, "shape": "diamond", "radius": 9},
    {"op": "clip-polygon", "points": TRIANGLE, "window": [[12, 0], [50, 45]]},
    {"op": "fractal", "algorithm": "snowflake", "level": 1, "from": [12, 18], "to": [50, 18]},
]


@pytest.mark.parametrize("shape", FILLED, ids=lambda shape: shape["op"])
@pytest.mark.parametrize(
    "style",
    [
        {},
        {"stroke_width": 5},
        {"stroke_width": 4, "dash": "dashed", "clip": [[9, 3], [60, 14], [20, 50]]},
        {"transform": [{"shear": [0.3, 0], "about": [30, 30]}]},
    ],
)
def test_a_fill_does_not_show_through_its_outline(daemon, shape, style):
    outline = daemon.paint({**shape, **style, "color": "#ff000080"})
    both = daemon.paint({**shape, **style, "color": "#ff000080", "fill": "#0000ff80"})
    assert outline and {at: both[at] for at in outline} == outline
    assert {both[at] for at in both.keys() - outline.keys()} == {"#7f7fff"}


@pytest.mark.parametrize("background", ["white", "transparent"])
def test_an_antialiased_outline_meets_its_fill_without_a_seam(daemon, background):
    circle = {**FILLED[0], "stroke_width": 5, "antialias": True}
    painted = daemon.paint({**circle, "color": "#0008", "fill": "#0008"}, background=background)
    wanted = 0xFF - 0x88 if background == "white" else 0x88
    inner = [color for (x, y), color in painted.items() if (x - 30) ** 2 + (y - 31) ** 2 < 21**2]
    assert len(inner) > 1300
    assert all(abs(int(color[-2:], 16) - wanted) <= 2 for color in inner)


@pytest.mark.parametrize("side", ["width", "height"])
@pytest.mark.parametrize("size", [0, -5, 16385, 10**7, 10**12])
def test_a_side_out_of_range_is_told_the_real_limit(daemon, side, size):
    problem = daemon.post("/v1/render", {side: size, "items": []}).problem()
    assert problem["pointer"] == f"/{side}" and " 16384" in problem["detail"]
