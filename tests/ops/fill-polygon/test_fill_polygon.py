"""Polygon and triangle fills, and the inside tests."""
import pytest
from replies import box, column

STAR = [[30, 58], [12, 4], [58, 38], [2, 38], [48, 4]]
SQUARE = [[0, 0], [8, 0], [8, 8], [0, 8]]


def covered(spans):
    return {(x, y) for y, first, last in spans for x in range(first, last + 1)}


def fill(daemon, op="fill-polygon", **request):
    return covered(daemon.op(op, request)["result"]["spans"])


def test_crossings_are_exact_for_fractional_vertices(daemon):
    reply = daemon.op("fill-polygon", {"points": "0.1,0.5;22/3,0.5;0.1,3.5", "numbers": "exact"})
    # The sloping edge loses (22/3 - 1/10) / 3 = 217/90 a row.
    assert column(reply, "crossings")[0] == ["1/10", "1103/180"]
    assert reply["result"]["spans"] == [[1, 1, 6], [2, 1, 3], [3, 1, 1]]


@pytest.mark.parametrize("algorithm", ["scanline", "convex"])
def test_edges_that_meet_at_a_vertex_are_listed_from_the_left(daemon, algorithm):
    diamond = {"points": "1,0;2,1;1,2;0,1", "conventions": {"top_row": "fill"}}
    reply = daemon.op("fill-polygon", {**diamond, "algorithm": algorithm})
    assert column(reply, "active") == [[3, 0], [2, 1], [2, 1]]


@pytest.mark.parametrize("algorithm", ["scanline", "edge", "fence"])
def test_holes_under_both_rules(daemon, algorithm):
    hole = [[2, 2], [5, 2], [5, 5], [2, 5]]
    shape = {"algorithm": algorithm, "points": SQUARE}
    pierced = box(0, 0, 7, 7) - box(2, 2, 4, 4)
    assert fill(daemon, **shape, holes=[hole]) == pierced
    assert fill(daemon, **shape, holes=[hole[::-1]], rule="nonzero") == pierced
    assert fill(daemon, **shape, holes=[hole], rule="nonzero") == box(0, 0, 7, 7)


def test_the_fence_fill_flips_only_as_far_as_its_fence(daemon):
    shape = {"points": [[0, 0], [6, 0], [6, 1], [0, 1]]}
    edge = daemon.op("fill-polygon", {**shape, "algorithm": "edge"})
    fence = daemon.op("fill-polygon", {**shape, "algorithm": "fence", "fence": 2})
    assert column(edge, "flipped") == [[[0, 0, 6]], [[0, 6, 6]]]
    assert column(fence, "flipped") == [[[0, 0, 1]], [[0, 2, 5]]]


def test_the_inside_tests_differ_at_the_heart_of_a_star(daemon):
    request = {"points": STAR, "point": [30, 30]}
    facts = {"count": 2, "on_border": False, "class": "complex"}
    assert daemon.op("inside", request)["result"] == {"inside": False, **facts}
    request["algorithm"] = "winding"
    assert daemon.op("inside", request)["result"] == {"inside": True, **facts}


@pytest.mark.parametrize(
    "border, left, right", [("half-open", True, False), ("inside", True, True), ("outside", 0, 0)]
)
def test_a_point_on_the_border(daemon, border, left, right):
    for point, inside in ([0, 3], left), ([8, 3], right):
        request = {"points": SQUARE, "point": point, "conventions": {"border": border}}
        result = daemon.op("inside", request)["result"]
        assert (result["inside"], result["on_border"], result["class"]) == (inside, True, "convex")


@pytest.mark.parametrize(
    "op, request_, pointer, words",
    [
        ("fill-polygon", {"points": STAR, "algorithm": "convex"}, "/points", "more than once"),
        ("fill-polygon", {"points": SQUARE, "holes": SQUARE}, "/holes", "list of polygons"),
        ("fill-polygon", {"points": "0,0;1e9,0;0,1e9"}, "/points", "limit"),
        ("triangle", {"points": SQUARE}, "/points", "exactly 3"),
        ("triangle", {"points": SQUARE[:3], "colors": ["red"]}, "/colors", "exactly 3"),
        ("triangle", {"points": SQUARE[:3], "texture": "red,tan;red"}, "/texture/1", "exactly 2"),
    ],
)
def test_bad_input_is_named(daemon, op, request_, pointer, words):
    problem = daemon.post(f"/v1/ops/{op}", request_).problem()
    assert problem["pointer"] == pointer and words in problem["detail"]


@pytest.mark.parametrize("span", ["half-open", "closed", "rounded"])
@pytest.mark.parametrize("op, points", [("fill-polygon", STAR), ("triangle", "1.5,2;60,9;7,50.2")])
def test_a_scene_item_sets_its_operations_pixels_once_each(daemon, op, points, span):
    shape = {"points": points, "conventions": {"span": span, "top_row": "fill"}}
    painted = daemon.paint({"op": op, **shape, "color": "blue", "fill": "#ff000080"})
    assert painted and painted == dict.fromkeys(fill(daemon, op, **shape), "#ff7f7f")


@pytest.mark.parametrize(
    "shading",
    [{"colors": "red,lime,blue"}, {"texture": "red,navy;teal,black", "sampling": "bilinear"}],
)
def test_a_shaded_triangle_has_its_operations_colours_and_turns_with_them(daemon, shading):
    shape = {"op": "triangle", "points": [[1, 2], [30, 5], [9, 28]], **shading}
    result = daemon.op("triangle", shape)["result"]
    pixels = [(x, y) for y, first, last in result["spans"] for x in range(first, last + 1)]
    colors = dict(zip(pixels, result["colors"], strict=True))
    assert daemon.paint(shape) == colors
    turned = daemon.paint({**shape, "transform": [{"rotate": 90}, {"translate": [40, 0]}]})
    assert turned[40 - 10, 12] == colors[12, 10]
    smooth = daemon.paint({**shape, "antialias": True})
    assert smooth[12, 10] == colors[12, 10] and set(smooth) > set(colors)


def test_a_transform_moves_the_vertices_and_a_far_polygon_is_cheap(daemon):
    moved = {"op": "fill-polygon", "points": SQUARE, "transform": [{"scale": [2, 0.5]}]}
    assert set(daemon.paint(moved)) == box(0, 0, 15, 3)
    far = {"op": "fill-polygon", "algorithm": "edge", "points": "-1e9,-1e9;1e9,-1e9;1e9,1e9"}
    for item in far, {**far, "transform": [{"scale": 1000}]}:
        assert set(daemon.paint(item)) == {(x, y) for x, y in box(0, 0, 63, 63) if x >= y}
