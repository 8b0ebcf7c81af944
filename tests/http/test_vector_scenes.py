"""In vector mode every operation draws the shape that SVG would."""
import numpy
import pytest
from daemon import catalogue

STYLE = {"color": "#00000080", "fill": "#ff000080", "stroke_width": 2.5}
STAR = [[20, 3], [30.5, 35], [3.25, 15], [37, 15], [9.5, 35]]
THROUGH_STAR = "M" + " ".join(f"{x} {y}" for x, y in STAR)
SAME_AS_PATH = {
    "M3.5 4.25L30 33": {"op": "line", "from": [3.5, 4.25], "to": [30, 33]},
    THROUGH_STAR: {"op": "polyline", "points": STAR},
    THROUGH_STAR + "Z": {"op": "polygon", "points": STAR},
    "M4.5 6.25H33V30H4.5Z": {"op": "rectangle", "from": [4.5, 6.25], "to": [33, 30]},
    "M32.5 20A12.5 12.5 0 0 1 7.5 20A12.5 12.5 0 0 1 32.5 20Z": {
        "op": "circle",
        "center": [20, 20],
        "radius": 12.5,
    },
    "M35 20A15 8.5 0 0 1 5 20A15 8.5 0 0 1 35 20Z": {
        "op": "ellipse",
        "center": [20, 20],
        "rx": 15,
        "ry": 8.5,
    },
    "M32 20A12 12 0 1 1 20 8": {
        "op": "arc",
        "center": [20, 20],
        "radius": 12,
        "start": 0,
        "end": 270,
    },
    "M3 30C10 0 30 0 37 33": {"op": "bezier", "points": [[3, 30], [10, 0], [30, 0], [37, 33]]},
    "M14.5 20H26.5M20.5 14V26": {"op": "marker", "points": [[20.5, 20]], "radius": 6},
}


def picture(daemon, *items, side=40, **scene):
    request = {"mode": "vector", "width": side, "height": side, "items": items, **scene}
    return numpy.asarray(daemon.post("/v1/render", request).image().convert("RGB"), dtype=int)


def ink(daemon, *items, **scene):
    return 255 - picture(daemon, *items, **scene)[:, :, 1]


def test_a_pixel_covers_0_to_1_from_the_top_left(daemon):
    square = {"op": "fill-polygon", "points": [[0, 0], [1.5, 0], [1.5, 1], [0, 1]]}
    assert ink(daemon, square, side=2).tolist() == [[255, 128], [0, 0]]
    assert ink(daemon, square, side=2, origin="bottom-left").tolist() == [[0, 0], [255, 128]]
    assert ink(daemon, square | {"antialias": False}, side=2).tolist() == [[255, 0], [0, 0]]


@pytest.mark.parametrize("d", SAME_AS_PATH)
@pytest.mark.parametrize("transform", [[], [{"scale": [1.2, 0.6]}, {"rotate": 9}]])
def test_an_operation_is_its_path(daemon, d, transform):
    style = STYLE | {"transform": transform}
    own = picture(daemon, SAME_AS_PATH[d] | style)
    assert own.min() < 140
    assert abs(own - picture(daemon, {"op": "path", "d": d} | style)).max() <= 8


def test_a_fill_is_nonzero_unless_it_says_otherwise(daemon):
    star = {"op": "fill-polygon", "points": STAR}
    assert ink(daemon, star)[20, 20] == 255
    assert ink(daemon, star | {"rule": "even-odd"})[20, 20] == 0


@pytest.mark.parametrize("op", ["fill-polygon", "triangle"])
@pytest.mark.parametrize("fill", ["gold", "none"])
def test_a_fill_has_an_outline_once_it_is_given_a_width(daemon, op, fill):
    shape = {"points": STAR[:3], "fill": fill, "dash": [6, 2]}
    for width in {}, {"stroke_width": 1}, {"stroke_width": 3}:
        wanted = picture(daemon, {"op": "polygon", "stroke_width": 0, **shape, **width})
        assert (picture(daemon, {"op": op, **shape, **width}) == wanted).all()
        assert (picture(daemon, {"items": [{"op": op, **shape}], **width}) == wanted).all()


@pytest.mark.parametrize(
    "item",
    [
        {"op": "fill-polygon", "points": STAR},
        {"op": "triangle", "points": STAR[:3]},
        {"op": "fill-seed", "seed": [20, 20]},
        {"op": "text", "algorithm": "outline", "text": "H", "at": [5, 30], "size": 20},
    ],
)
@pytest.mark.parametrize("fill", ["none", "rgba(255, 0, 0, 0)"])
def test_a_clear_fill_paints_nothing(daemon, item, fill):
    assert ink(daemon, item).any() and ink(daemon, item | {"fill": None}).any()
    assert not ink(daemon, item | {"fill": fill}).any()
    assert not ink(daemon, {"fill": fill, "items": [item]}).any()
    in_pixel_mode = daemon.paint(item, width=40, height=40)
    assert daemon.paint(item | {"fill": fill}, width=40, height=40) == in_pixel_mode


def test_a_stroke_is_blended_over_its_fill(daemon):
    box = {"op": "rectangle", "from": [10, 10], "to": [30, 30], **STYLE, "stroke_width": 4}
    row = picture(daemon, box)[20].tolist()
    assert (row[8], row[11], row[20]) == ([127, 127, 127], [127, 63, 63], [255, 127, 127])


@pytest.mark.parametrize("cap, area", [("butt", 0), ("round", 78.5), ("square", 100)])
def test_a_line_of_no_length_is_its_caps(daemon, cap, area):
    dot = {"op": "line", "from": [20, 20], "to": [20, 20], "stroke_width": 10, "cap": cap}
    assert ink(daemon, dot).sum() / 255 == pytest.approx(area, rel=0.02)


@pytest.mark.parametrize("join", ["miter", "round"])
@pytest.mark.parametrize("straight", ["H30", "C10 18 20 18 30 18"])
def test_a_dash_ends_square_on_the_straight_before_a_bend(daemon, straight, join):
    path = {"op": "path", "d": f"M0 18{straight}A6 6 0 0 1 36 24", "stroke_width": 8, "join": join}
    drawn = ink(daemon, path | {"dash": [27, 999]})
    assert drawn[14:22, :27].min() == 255 and drawn.sum() == 255 * 8 * 27


@pytest.mark.parametrize("op", ["text", "clip-text"])
def test_dots_of_text_stand_on_the_anchor_unrounded(daemon, op):
    text = {"op": op, "text": "L", "at": [3, 10]}
    if op == "clip-text":
        text |= {"algorithm": "partial", "window": [[0, 0], [40, 40]]}
    whole = ink(daemon, text)
    assert set(whole.flat) == {0, 255} and list(numpy.nonzero(whole[:, 3])[0]) == [*range(3, 10)]
    assert ink(daemon, text | {"at": [3.25, 10]})[5, 3:5].tolist() == [191, 64]


def test_scale_gives_every_operation_the_same_picture_finer(daemon):
    """The example of the first lies outside its window, and the second reads pixels."""
    ops = [op for op in catalogue(daemon) if op["op"] not in ("clip-point", "fill-seed")]
    scene = {"side": 64, "origin": "bottom-left"}
    for op in (op for op in ops if op["scene_item"]):
        for name in op["algorithms"]:
            item = op["by_algorithm"][name]["example"] | {"transform": [{"translate": [9.3, 20]}]}
            coarse = ink(daemon, item, **scene)
            fine = ink(daemon, item, scale=3, **scene).reshape(64, 3, 64, 3).mean(axis=(1, 3))
            assert coarse.any() and abs(coarse - fine).max() < 64, item


def test_a_pen_too_wide_on_the_canvas_is_refused(daemon):
    item = {"op": "path", "d": "M0 0H1", "stroke_width": 4000, "transform": [{"scale": 100}]}
    error = daemon.post("/v1/render", {"mode": "vector", "items": [item]}).problem()
    assert error["pointer"] == "/items/0/stroke_width" and "on the canvas" in error["detail"]


@pytest.mark.parametrize("unit", [0.25, 0.001])
@pytest.mark.parametrize("cap, share", [("butt", 0.25), ("square", 1)])
def test_dashes_too_fine_to_see_make_a_paler_line(daemon, unit, cap, share):
    line = {"op": "path", "d": "M0 20H40", "stroke_width": 4, "cap": cap, "dash": [unit, 3 * unit]}
    assert set(ink(daemon, line)[18:22].flat) == {round(255 * share)}


def test_a_dot_in_a_gap_between_dashes_is_left_out(daemon):
    dot = {"op": "path", "d": "M20 20l0 0", "stroke_width": 6, "cap": "round", "dash": [3, 9]}
    assert ink(daemon, dot | {"dash_offset": 2}).any()
    assert not ink(daemon, dot | {"dash_offset": 5}).any()


def test_dashes_that_end_on_corners_do_so_however_the_shape_is_turned(daemon):
    square = {"op": "path", "d": "M-10-10h20v20h-20z", "stroke_width": 6, "dash": [10, 10]}
    for angle in range(0, 90, 7):
        turned = square | {"transform": [{"rotate": angle}, {"translate": [20, 20]}]}
        assert ink(daemon, turned).sum() / 255 == pytest.approx(4 * 10 * 6, abs=0.5)


@pytest.mark.parametrize(
    "habit, advice",
    [
        ({"stroke": "red"}, 'Did you mean "color"?'),
        ({"stroke-linecap": "round"}, 'Did you mean "cap"?'),
        ({"fill-rule": "evenodd"}, 'Did you mean "rule"?'),
        ({"op": "rect"}, 'Did you mean "rectangle"?'),
        ({"clip": {"center": [5, 5], "radius": 3}}, '{"d": "M …"}'),
        ({"op": "text", "d": None, "text": "é"}, "`outline`"),
    ],
)
def test_a_habit_from_svg_is_told_our_word(daemon, habit, advice):
    item = {key: value for key, value in ({"op": "path", "d": "M0 0H9"} | habit).items() if value}
    error = daemon.post("/v1/render", {"mode": "vector", "items": [item]}).problem()
    assert advice in error["detail"]
