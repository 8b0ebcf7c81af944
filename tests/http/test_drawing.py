"""The drawing operations over HTTP, and as scene items."""
import math
import random

import pytest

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


def pixels(daemon, item):
    return {tuple(at) for at in daemon.op(item["op"], item)["result"]["pixels"]}


def column(reply, key):
    return [row[key] for row in reply["trace"]["rows"]]


def enclosed(outline, side=64):
    """The pixels that a 4-connected fill from the canvas's corner does not reach."""
    left = {(x, y) for x in range(side) for y in range(side)} - set(outline)
    waiting = [(0, 0)]
    while waiting:
        x, y = waiting.pop()
        if (x, y) in left:
            left.remove((x, y))
            waiting += [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]
    return left


@pytest.fixture(scope="module")
def examples(daemon):
    return [
        algorithm["example"]
        for op in daemon.get("/v1/ops").json()["ops"]
        if op["op"] in OPS
        for algorithm in op["by_algorithm"].values()
    ]


def test_every_row_has_its_columns_and_a_sentence(daemon, examples):
    assert {example["op"] for example in examples} == set(OPS)
    for example in examples:
        trace = daemon.op(example["op"], {**example, "explain": True})["trace"]
        keys = [column["key"] for column in trace["columns"]]
        assert trace["rows"] or example["op"] == "point"
        for row in trace["rows"]:
            assert list(row) == keys + ["explain"], example
            assert row["explain"].endswith("."), example


def test_an_item_sets_its_operations_pixels(daemon, examples):
    for example in examples:
        painted = daemon.paint({**example, "transform": [{"translate": [25, 30]}]})
        assert set(painted) == {(x + 25, y + 30) for x, y in pixels(daemon, example)}, example
        visible = {at for at in pixels(daemon, example) if min(at) >= 0}
        assert set(daemon.paint(example)) == visible, example


def test_the_midpoint_line_shows_its_zone(daemon):
    reply = daemon.op("line", {"algorithm": "midpoint", "from": [-10, 20], "to": [-20, 70]})
    setup = reply["trace"]["setup"]
    assert (setup["zone"], setup["zone_from"], setup["zone_to"]) == (2, [20, 10], [70, 20])
    assert column(reply, "p")[:3] == [-30, -10, 10]
    assert reply["trace"]["rows"][2] == dict(
        k=2, p=10, move="NW", x=-11, y=23, zone_move="NE", zone_x=23, zone_y=11
    )


def test_a_circle_shows_its_eight_mirrors(daemon):
    reply = daemon.op("circle", {"center": [100, 200], "radius": 10, "explain": True})
    row = reply["trace"]["rows"][3]
    offsets = [(4, 9), (9, 4), (9, -4), (4, -9), (-4, -9), (-9, -4), (-9, 4), (-4, 9)]
    assert row["mirrors"] == [[100 + x, 200 + y] for x, y in offsets]
    assert row["explain"] == (
        "p = 6 is above 0, so move SE to (4, 9). The next p is 6 + 2 × 3 - 2 × 10 + 5 = -3."
    )


def test_circle_conventions_change_the_table(daemon):
    def run(radius, **conventions):
        return daemon.op("circle", {"radius": radius, "conventions": conventions})

    assert column(run(10, start="5/4-r"), "p")[:4] == [-8.75, -5.75, -0.75, 6.25]
    assert run(10, octant="right")["result"]["octant"][:5] == [
        [10, 0],
        [10, 1],
        [10, 2],
        [10, 3],
        [9, 4],
    ]
    # For r = 4, p runs −3, 0.
    assert column(run(4), "move")[:2] == ["E", "SE"]
    assert column(run(4, tie="straight"), "move")[:2] == ["E", "E"]


def test_wu_gives_exact_coverage(daemon):
    request = {"algorithm": "wu", "from": [0, 0], "to": [3, 1], "numbers": "exact"}
    assert daemon.op("line", request)["result"] == {
        "pixels": [[0, 0], [1, 0], [1, 1], [2, 0], [2, 1], [3, 1]],
        "coverage": [1, "2/3", "1/3", "1/3", "2/3", 1],
    }


def test_a_vertical_line_has_no_slope(daemon):
    reply = daemon.op("line", {"algorithm": "slope-intercept", "from": [2, 3], "to": [2, 1]})
    assert reply["trace"]["setup"]["slope"] is None
    assert reply["result"]["pixels"] == [[2, 3], [2, 2], [2, 1]]


def test_conics_give_their_foci(daemon):
    parabola = daemon.op("conic", {"vertex": [1, 2], "focal_length": -3, "axis": "x"})["result"]
    assert (parabola["foci"], parabola["directrix"]) == ([[-2, 2]], {"a": 1, "b": 0, "c": -4})
    assert [-2, 8] in parabola["pixels"]  # an end of the latus rectum
    request = {"algorithm": "hyperbola", "center": [4, 1], "rx": 4, "ry": 3}
    hyperbola = daemon.op("conic", request)["result"]
    assert (hyperbola["foci"], hyperbola["eccentricity"]) == ([[-1, 1], [9, 1]], 1.25)
    assert hyperbola["asymptotes"] == [
        {"slope": 0.75, "intercept": -2},
        {"slope": -0.75, "intercept": 4},
    ]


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


@pytest.mark.parametrize(
    "op, fields, pointer, words",
    [
        ("line", {"from": [0, 0.5], "to": [4, 4]}, "/from", "whole"),
        ("circle", {"radius": 2.5}, "/radius", "whole"),
        ("circle", {"radius": -1}, "/radius", "from 0"),
        ("circle", {"radius": 5, "angle_step": 9}, "/angle_step", "polar"),
        ("polygon", {"points": [[0, 0], [1, 1]]}, "/points", "at least 3"),
        ("conic", {"focal_length": 0}, "/focal_length", "either sign"),
        ("conic", {"algorithm": "hyperbola", "rx": 9, "ry": 2, "extent": 8}, "/extent", "9"),
        ("line", {"algorithm": "dda", "from": [0, 0], "to": [10**9, 1]}, "/to", "limit"),
        ("circle", {"radius": 10**9}, "/radius", "limit"),
        ("ellipse", {"rx": 3, "ry": 10**9}, "/ry", "limit"),
        ("arc", {"radius": 10**9, "start": 0, "end": 1}, "/radius", "limit"),
        ("conic", {"focal_length": 1, "extent": 10**9}, "/extent", "limit"),
        ("rectangle", {"from": [0, 0], "to": [10**9, 1]}, "/to", "limit"),
    ],
)
def test_bad_input_names_its_field(daemon, op, fields, pointer, words):
    problem = daemon.post(f"/v1/ops/{op}", fields).problem()
    assert problem["pointer"].startswith(pointer) and words in problem["detail"], problem


def test_a_scene_rounds_halves_up(daemon):
    rough = daemon.paint({"op": "circle", "center": [20.5, 19.49], "radius": 6.5})
    assert set(rough) == pixels(daemon, {"op": "circle", "center": [21, 19], "radius": 7})
    rough = daemon.paint({"op": "line", "from": [-0.5, 2.5], "to": [9.4, 7]})
    assert set(rough) == pixels(daemon, {"op": "line", "from": [0, 3], "to": [9, 7]})


@pytest.mark.parametrize(
    "item, steps, moved",
    [
        ({"op": "circle", "radius": 9}, [{"rotate": 37}, {"scale": 2}], {"radius": 18}),
        (
            {"op": "ellipse", "rx": 9, "ry": 4},
            [{"scale": [2, 3]}, {"rotate": 90}],
            {"rx": 12, "ry": 18},
        ),
        (
            {"op": "arc", "radius": 20, "start": 10, "end": 80},
            [{"reflect": "y-axis"}, {"rotate": 30}],
            {"start": 130, "end": 200},
        ),
    ],
)
def test_a_shape_that_keeps_its_kind_keeps_its_algorithm(daemon, item, steps, moved):
    painted = daemon.paint({**item, "transform": steps + [{"translate": [30, 30]}]})
    assert set(painted) == pixels(daemon, {**item, **moved, "center": [30, 30]})


def test_a_sheared_circle_is_closed(daemon):
    steps = [{"shear": [1, 0]}, {"translate": [31, 31]}]
    outline = daemon.paint({"op": "circle", "radius": 15, "transform": steps})
    assert all(abs(math.hypot(x - y, y - 31) - 15) < 1.5 for x, y in outline)
    assert len(enclosed(outline)) > 600


@pytest.mark.parametrize("algorithm", ["parabola", "hyperbola"])
def test_a_turned_conic_follows_its_pixels(daemon, algorithm):
    sizes = {"focal_length": 3} if algorithm == "parabola" else {"rx": 9, "ry": 6}
    item = {"op": "conic", "algorithm": algorithm, "extent": 25, **sizes}
    painted = daemon.paint({**item, "transform": [{"rotate": 90}, {"translate": [30, 30]}]})
    expected = {(30 - y, 30 + x) for x, y in pixels(daemon, item)}
    for some, others in [(painted, expected), (expected, painted)]:
        assert all(min(math.dist(at, other) for other in others) < 1.5 for at in some)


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


@pytest.mark.extra
def test_lines_are_scikit_images_but_for_the_tie_rule(daemon):
    """scikit-image's ties go diagonally."""
    from skimage import draw

    chance = random.Random(1)
    for _ in range(60):
        x0, y0, x1, y1 = (chance.randint(-12, 12) for _ in range(4))
        theirs = set(zip(*draw.line(x0, y0, x1, y1)))
        line = {"op": "line", "from": [x0, y0], "to": [x1, y1]}
        assert pixels(daemon, line) == theirs
        for algorithm in ["midpoint", "dda", "slope-intercept"]:
            for x, y in pixels(daemon, {**line, "algorithm": algorithm}) ^ theirs:
                cross = (x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)
                assert 2 * abs(cross) == max(abs(x1 - x0), abs(y1 - y0))  # exactly half way


@pytest.mark.parametrize("algorithm", ["midpoint", "bresenham", "direct"])
@pytest.mark.extra
def test_circles_are_scikit_images(daemon, algorithm):
    from skimage import draw

    for radius in [*range(30), 99, 256]:
        circle = {"op": "circle", "algorithm": algorithm, "radius": radius, "trace": False}
        assert pixels(daemon, circle) == set(zip(*draw.circle_perimeter(0, 0, radius)))
