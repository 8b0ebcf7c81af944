"""What holds for every outline, over HTTP and as a scene item."""
import pytest
from daemon import catalogue
from replies import enclosed, pixels

OPS = "line circle ellipse arc conic point marker polyline polygon rectangle".split()
CLOSED = [
    {"op": "circle", "center": [30, 31], "radius": 17},
    {"op": "circle", "center": [30, 31], "radius": 17, "conventions": {"update": "new"}},
    {"op": "circle", "algorithm": "polar", "center": [30, 31], "radius": 17},
    {"op": "ellipse", "center": [30, 31], "rx": 25, "ry": 7},
    {"op": "polygon", "points": [[3, 4], [58, 9], [30, 24], [30, 24], [49, 60], [8, 41]]},
    {"op": "rectangle", "from": [50, 8], "to": [11, 40]},
    {"op": "marker", "points": [[30, 31]], "shape": "diamond", "radius": 9},
    {"op": "marker", "points": [[30, 31]], "shape": "square", "radius": 9},
    {"op": "marker", "points": [[30, 31]], "shape": "circle", "radius": 9},
]


@pytest.fixture(scope="module")
def examples(daemon):
    found = [
        algorithm["example"]
        for op in catalogue(daemon)
        if op["op"] in OPS
        for algorithm in op["by_algorithm"].values()
    ]
    assert {example["op"] for example in found} == set(OPS)
    return found


def test_an_item_sets_its_operations_pixels(daemon, examples):
    for example in examples:
        painted = daemon.paint({**example, "transform": [{"translate": [25, 30]}]})
        assert set(painted) == {(x + 25, y + 30) for x, y in pixels(daemon, example)}, example
        visible = {at for at in pixels(daemon, example) if min(at) >= 0}
        assert set(daemon.paint(example)) == visible, example


def test_a_shape_of_no_size_is_one_pixel(daemon, examples):
    at = [5, 7]
    nothing = {"from": at, "to": at, "center": at, "points": [at] * 3, "point": at}
    nothing |= {"radius": 0, "rx": 0, "ry": 0}
    for example in examples:
        if example["op"] != "conic":
            item = {key: nothing.get(key, value) for key, value in example.items()}
            item |= {"center": at} if example["op"] == "arc" else {}
            assert daemon.op(item["op"], item)["result"]["pixels"] == [at], item
            assert set(daemon.paint(item)) == {(5, 7)}, item


def test_a_scene_rounds_halves_up(daemon):
    rough = daemon.paint({"op": "circle", "center": [20.5, 19.49], "radius": 6.5})
    assert set(rough) == pixels(daemon, {"op": "circle", "center": [21, 19], "radius": 7})
    rough = daemon.paint({"op": "line", "from": [-0.5, 2.5], "to": [9.4, 7]})
    assert set(rough) == pixels(daemon, {"op": "line", "from": [0, 3], "to": [9, 7]})


@pytest.mark.parametrize("item", CLOSED)
def test_a_fill_meets_its_outline_and_no_pixel_is_blended_twice(daemon, item):
    painted = daemon.paint({**item, "color": "#ff000080", "fill": "#0000ff80"})
    outline = pixels(daemon, item)
    assert painted == {at: "#ff7f7f" for at in outline} | {
        at: "#7f7fff" for at in enclosed(outline) - outline
    }


def test_a_far_end_or_huge_radius_is_drawn_where_it_is_visible(daemon):
    row = {(x, 20) for x in range(64)}
    far = {"op": "line", "algorithm": "dda", "from": [-(10**9), 19], "to": [10**9, 21]}
    assert set(daemon.paint(far)) == row
    assert set(daemon.paint({**far, "transform": [{"scale": [4, 1]}]})) == row
    assert (
        set(daemon.paint({"op": "circle", "center": [9, 20 - 10**9], "radius": 10**9})) == row
    )
