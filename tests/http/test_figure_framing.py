"""A figure's centre, zoom, height and caption, and what the catalogue says can be dragged on it."""
import pytest
from daemon import catalogue
from figures import LINE, draw, pixels_of, place_of, svg_of, texts_of, views_of

PIXEL = [0x7F, 0xC0, 0xEA, 255]
CLIP = {"op": "clip-line", "from": [-500, -300], "to": [500, 300], "window": [[0, 0], [1, 1]]}


def box_of(svg, plot=0):
    return [int(each) for each in svg.findall("*[@data-box]")[plot].attrib["data-box"].split()]


def frame_of(svg):
    left, top, width, height = box_of(svg)
    (x, y), (next_x, _) = place_of(svg, 0, 0), place_of(svg, 1, 0)
    zoom = next_x - x
    return {"center": [(left + width / 2 - x) / zoom, (y - top - height / 2) / zoom], "zoom": zoom}


def is_movable(svg):
    return svg.find("*[@data-movable]") is not None


def test_the_centre_is_in_the_middle_and_a_unit_is_the_zoom(daemon):
    svg = svg_of(daemon, CLIP, center=["1/2", 0.5], zoom=200, plot_height=300)
    left, top, width, height = box_of(svg)
    assert height == 301
    assert place_of(svg, 0.5, 0.5) == pytest.approx((left + width / 2, top + height / 2))
    assert place_of(svg, 1.5, 1.5) == pytest.approx(
        (left + width / 2 + 200, top + height / 2 - 200)
    )
    assert "(1, 0.6)" in texts_of(svg)


def test_a_zoomed_figure_lights_the_same_pixels(daemon):
    call = {"op": "line", "from": [0, 0], "to": [3000, 1000]}
    view = {"center": [1500, 500], "zoom": 30}
    svg, image = svg_of(daemon, call, **view), pixels_of(daemon, call, **view)
    lit = {
        (x, y)
        for x in range(1497, 1504)
        for y in range(498, 503)
        for across, down in [place_of(svg, x - 0.4, y + 0.42)]
        if image[int(down), int(across)].tolist() == PIXEL
    }
    assert lit == {(x, round(x / 3)) for x in range(1497, 1504)}


def test_a_figure_given_its_own_frame_stays_where_it_was(daemon):
    movable = 0
    for call, view in views_of(daemon):
        fitted = svg_of(daemon, call, plot_height=350, **view)
        if is_movable(fitted):
            movable += 1
            frame = frame_of(fitted)
            held = svg_of(daemon, call, plot_height=350, **view, **frame)
            # The room for the numbers on the upright axis may differ by two characters.
            assert place_of(held, *frame["center"]) == pytest.approx(
                place_of(fitted, *frame["center"]), abs=8
            ), call
            assert frame_of(held)["zoom"] == pytest.approx(frame["zoom"]), call
        else:
            moved = draw(daemon, call, "svg", center=[9, 9], zoom=3, **view)
            assert moved.text() == draw(daemon, call, "svg", **view).text(), call
    assert movable > 100


@pytest.mark.parametrize(
    "frame",
    [
        {"zoom": 1e9, "plot_height": 160},
        {"zoom": 1e-9, "center": [1e9, -1e9], "width": 240},
        {"zoom": 1e9, "center": [-1e9, 1e9], "plot_height": 1600},
    ],
)
def test_any_frame_gives_a_small_figure_on_its_page(daemon, frame):
    for call, view in views_of(daemon)[::3]:
        svg = svg_of(daemon, call, **view, **frame)
        if is_movable(svg):
            left, top, width, height = box_of(svg)
            assert 0 < left < left + width <= int(svg.attrib["width"]), call
            assert 0 < top < top + height <= int(svg.attrib["height"]), call
            assert len(list(svg.iter())) < 1000, call


def test_only_the_first_of_two_plots_moves(daemon):
    pair = {"op": "viewport", "window": [[0, 0], [1, 1]], "viewport": [[0, 0], [640, 480]]}
    fitted, moved = svg_of(daemon, pair), svg_of(daemon, pair, center=[0, 0], zoom=20)
    assert [each.get("data-field") for each in moved.findall("*[@data-box]")] == [None, "viewport"]
    assert frame_of(moved)["zoom"] == pytest.approx(20)
    assert place_of(moved, 640, 480, 1) == place_of(fitted, 640, 480, 1)


def test_a_step_with_no_caption_has_the_height_of_the_result(daemon):
    whole, bare = svg_of(daemon, LINE), svg_of(daemon, LINE, step=2, caption=False)
    assert bare.attrib["height"] == whole.attrib["height"]
    assert any("Step 2" in text for text in texts_of(svg_of(daemon, LINE, step=2)))
    assert not any("Step 2" in text for text in texts_of(bare))


@pytest.mark.parametrize(
    "name, value", [("center", [1, 2, 3]), ("zoom", 0), ("zoom", -2), ("plot_height", 5000)]
)
def test_a_bad_frame_is_refused_by_name(daemon, name, value):
    problem = draw(daemon, LINE, "svg", **{name: value}).problem()
    assert problem["pointer"].startswith(f"/figure/{name}")


def flat_points(value):
    if isinstance(value, dict):
        return flat_points(value.get("about", []))
    if value and all(isinstance(each, (int, float)) for each in value):
        return [value] if len(value) == 2 else []
    return [point for each in value for point in flat_points(each)]


def test_each_place_that_can_be_dragged_lies_on_the_plot(daemon):
    seen = 0
    for op in catalogue(daemon):
        places = [field["name"] for field in op["fields"] if field.get("drag") == "place"]
        for call in (each["example"] for each in op["by_algorithm"].values()):
            points = [point for name in places for point in flat_points(call.get(name, []))]
            svg = svg_of(daemon, call)
            for point in points:
                left, top, width, height = box_of(svg)
                x, y = place_of(svg, *point)
                assert is_movable(svg) and 0 < x - left < width and 0 < y - top < height, call
                seen += 1
    assert seen > 150
