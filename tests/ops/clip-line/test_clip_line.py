"""Clipping lines and points."""
import itertools
import random

import pytest
from replies import column, table
from windows import DART, WINDOW, random_window

LINE = {"from": [6, 3], "to": [12, 11], "window": WINDOW, "numbers": "exact"}


@pytest.mark.extra
def test_lines_match_shapely(daemon):
    from shapely.geometry import LineString, MultiPoint

    rng = random.Random(1)
    for _ in range(200):
        window, corners = random_window(rng)
        start, end = rng.sample(list(itertools.product(range(9), repeat=2)), 2)
        expected = LineString([start, end]).intersection(window)
        upright = ["cohen-sutherland", "liang-barsky"] if window.equals(window.envelope) else []
        for algorithm in ["cyrus-beck", *upright]:
            request = {"algorithm": algorithm, "from": start, "to": end, "window": corners}
            result = daemon.op("clip-line", request)["result"]
            assert result["visible"] != expected.is_empty, request
            if result["visible"]:
                ends = MultiPoint(list(expected.coords))
                assert MultiPoint(result["segment"]).hausdorff_distance(ends) < 1e-9, request


def test_cohen_sutherland_table(daemon):
    reply = daemon.op("clip-line", LINE)
    setup = reply["trace"]["setup"]
    assert (setup["outcode_from"], setup["outcode_to"], setup["slope"]) == ("0100", "1010", "4/3")
    assert table(reply) == [
        (0, "from", "bottom", "27/4", 4, "0000"),
        (1, "to", "right", 10, "25/3", "0000"),
    ]


def test_cohen_sutherland_conventions(daemon):
    conventions = {"bits": "LRBT", "edge_order": "TBRL", "first_end": "to"}
    assert table(daemon.op("clip-line", {**LINE, "conventions": conventions})) == [
        (0, "to", "top", "45/4", 10, "0100"),
        (1, "to", "right", 10, "25/3", "0000"),
        (2, "from", "bottom", "27/4", 4, "0000"),
    ]
    larger = daemon.op("clip-line", {**LINE, "conventions": {"first_end": "larger-outcode"}})
    assert column(larger, "end") == ["to", "from"]


def test_every_edge_order_is_followed(daemon):
    for order in map("".join, itertools.permutations("LRBT")):
        request = {**LINE, "algorithm": "liang-barsky", "conventions": {"edge_order": order}}
        edges = column(daemon.op("clip-line", request), "edge")
        assert "".join(edge[0].upper() for edge in edges) == order


def test_parametric_tables(daemon):
    assert table(daemon.op("clip-line", {**LINE, "algorithm": "liang-barsky"})) == [
        ("left", -6, 2, "-1/3"),
        ("right", 6, 4, "2/3"),
        ("bottom", -8, -1, "1/8"),
        ("top", 8, 7, "7/8"),
    ]
    level = {**LINE, "algorithm": "cyrus-beck", "to": [12, 3]}
    assert table(daemon.op("clip-line", level))[1:3] == [
        ("right", -4, -6, "2/3", "leaving"),
        ("bottom", 1, 0, None, "parallel"),
    ]
    inward = daemon.op("clip-line", {**level, "conventions": {"normals": "inward"}})
    assert table(inward)[1] == ("right", 4, 6, "2/3", "leaving")


def test_midpoint_subdivision_stops_at_its_tolerance(daemon):
    request = {"algorithm": "midpoint-subdivision", "from": [5, 5], "to": [21, 5], "window": WINDOW}
    assert column(daemon.op("clip-line", request), "x") == [13, 9, 11, 10]
    coarse = daemon.op("clip-line", {**request, "tolerance": 4})
    assert coarse["result"]["segment"] == [[5, 5], [9, 5]]


@pytest.mark.parametrize(
    "point, visible, outcode", [([4, 10], True, "0000"), ([2, 11], False, "1001")]
)
def test_point(daemon, point, visible, outcode):
    result = daemon.op("clip-point", {"point": point, "window": WINDOW})["result"]
    assert result == {"visible": visible, "outcode": outcode}


def test_point_in_a_triangle(daemon):
    request = {"point": [6, 5], "window": [[0, 0], [10, 0], [0, 10]]}
    reply = daemon.op("clip-point", request)
    assert reply["result"] == {"visible": False, "outcode": None}
    assert table(reply)[1] == ("(10, 0) to (0, 10)", False)


def test_explanations_show_the_sums(daemon):
    first, last = column(daemon.op("clip-line", {**LINE, "explain": True}), "explain")
    assert "x = 6 + (4 - 3) / (4/3) = 6.75" in first
    assert "accept" in last
    steep = {"from": [0, 0], "to": [5e-324, 2], "window": [[5e-324, -1], [1, 2]], "explain": True}
    assert "the vertical line" in column(daemon.op("clip-line", steep), "explain")[0]


@pytest.mark.parametrize(
    "change, pointer, words",
    [
        ({"algorithm": "cyrus-beck", "window": DART}, "/window", "concave at (3, 3)"),
        ({"window": DART[:3]}, "/window", "cyrus-beck"),
        ({"algorithm": "midpoint-subdivision", "tolerance": 0}, "/tolerance", "0"),
    ],
)
def test_refusals(daemon, change, pointer, words):
    request = {**LINE, **change}
    problem = daemon.post("/v1/ops/clip-line", request).problem()
    assert problem["pointer"] == pointer
    assert words in problem["detail"]


def test_scene_items(daemon):
    line = {"op": "clip-line", "from": [0, 5], "to": [20, 5], "window": WINDOW}
    assert set(daemon.paint(line)) == {(x, 5) for x in range(4, 11)}
    assert daemon.paint({**line, "from": [20, 20]}) == {}
    dots = [{"op": "clip-point", "point": [x, 5], "window": WINDOW} for x in (3, 4)]
    assert set(daemon.paint(*dots)) == {(4, 5)}


@pytest.mark.parametrize("window", ["1,1,5,5", "(1,%201,%205,%205)", "[1,1,5,5]", "5,1,1,10/2"])
def test_a_window_may_be_four_numbers(daemon, window):
    reply = daemon.get(f"/v1/ops/clip-line?from=0,3&to=9,3&window={window}").json()
    assert reply["result"]["segment"] == [[1, 3], [5, 3]]
