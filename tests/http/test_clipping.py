import itertools
import random

import pytest

WINDOW = [[4, 4], [10, 10]]
LINE = {"from": [6, 3], "to": [12, 11], "window": WINDOW, "numbers": "exact"}
TRIANGLE = {"points": [[2, 6], [8, 6], [8, 9]], "window": WINDOW}


def column(reply, key):
    return [row[key] for row in reply["trace"]["rows"]]


def table(reply):
    return [tuple(row.values()) for row in reply["trace"]["rows"]]


def random_window(rng):
    """A convex polygon on a small grid, either way round."""
    from shapely.geometry import MultiPoint

    while True:
        hull = MultiPoint([(rng.randint(1, 7), rng.randint(1, 7)) for _ in range(5)]).convex_hull
        if hull.area:
            window = rng.choice([hull, hull.envelope])
            return window, list(window.exterior.coords)[:: rng.choice([1, -1])]


def random_polygon(rng):
    """Squares and half squares joined, so that vertices and edges lie on a window's border."""
    from shapely.geometry import Polygon, box
    from shapely.ops import unary_union

    cells = []
    for x, y in itertools.product(range(0, 8, 2), repeat=2):
        corners = list(box(x, y, x + 2, y + 2).exterior.coords)[:4]
        if rng.random() < 0.75:
            cells.append(Polygon(rng.choice([corners, corners, corners[:3], corners[1:]])))
    union = unary_union(cells)
    return Polygon(max(getattr(union, "geoms", [union]), key=lambda part: part.area).exterior)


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


@pytest.mark.extra
def test_polygons_match_shapely(daemon):
    from shapely.geometry import Polygon

    rng = random.Random(2)
    split = 0
    for _ in range(500):
        window, corners = random_window(rng)
        polygon = random_polygon(rng)
        overlap = polygon.intersection(window)
        expected = [part for part in getattr(overlap, "geoms", [overlap]) if part.area > 1e-9]
        request = {
            "points": list(polygon.exterior.coords)[:: rng.choice([1, -1])],
            "window": corners,
        }
        joined = daemon.op("clip-polygon", request)["result"]["polygons"]
        assert sum(Polygon(part).area for part in joined) == pytest.approx(overlap.area), request
        reply = daemon.op("clip-polygon", {**request, "algorithm": "weiler-atherton"})
        pieces = [Polygon(part) for part in reply["result"]["polygons"]]
        assert len(pieces) == len(expected), request
        for part in expected:
            assert min(part.symmetric_difference(piece).area for piece in pieces) < 1e-9, request
        assert len(reply["trace"]["rows"]) == sum(map(len, reply["result"]["polygons"]))
        split += len(pieces) > 1
    assert split > 20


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


def test_sutherland_hodgman_stages(daemon):
    reply = daemon.op("clip-polygon", TRIANGLE)
    assert table(reply)[:3] == [
        ("left", [2, 6], [8, 6], "out-in", [[4, 6], [8, 6]]),
        ("left", [8, 6], [8, 9], "in-in", [[8, 9]]),
        ("left", [8, 9], [2, 6], "in-out", [[4, 7]]),
    ]
    assert reply["trace"]["setup"]["stages"][:2] == [
        [[4, 6], [8, 6], [8, 9], [4, 7]],
        [[8, 6], [8, 9], [4, 7], [4, 6]],
    ]
    other = daemon.op("clip-polygon", {**TRIANGLE, "conventions": {"first_edge": "last-first"}})
    assert other["result"]["polygons"] == [[[4, 7], [4, 6], [8, 6], [8, 9]]]


def test_a_figure_of_eight_is_kept_though_its_signed_area_is_zero(daemon):
    eight = [[5, 5], [9, 9], [9, 5], [5, 9]]
    request = {"points": eight, "window": WINDOW}
    assert daemon.op("clip-polygon", request)["result"]["polygons"] == [eight]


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


DART = [[0, 0], [9, 0], [3, 3], [0, 9]]
ROUND = [[x, x * x] for x in range(1001)]
EIGHT = [[5, 5], [12, 9], [12, 5], [5, 9]]


@pytest.mark.parametrize(
    "op, change, pointer, words",
    [
        ("clip-line", {"algorithm": "cyrus-beck", "window": DART}, "/window", "concave at (3, 3)"),
        ("clip-polygon", {"window": DART}, "/window", "concave at (3, 3)"),
        ("clip-line", {"window": DART[:3]}, "/window", "cyrus-beck"),
        ("clip-line", {"algorithm": "midpoint-subdivision", "tolerance": 0}, "/tolerance", "0"),
        ("clip-polygon", {"window": ROUND}, "/window", "at most 1000"),
        ("clip-polygon", {"window": ROUND[1:], "points": ROUND * 10}, "/points", "at most 10000"),
        ("clip-polygon", {"algorithm": "weiler-atherton", "points": EIGHT}, "/points", "crosses"),
    ],
)
def test_refusals(daemon, op, change, pointer, words):
    request = {**(LINE if op == "clip-line" else TRIANGLE), **change}
    problem = daemon.post(f"/v1/ops/{op}", request).problem()
    assert problem["pointer"] == pointer
    assert words in problem["detail"]


def test_scene_items(daemon):
    line = {"op": "clip-line", "from": [0, 5], "to": [20, 5], "window": WINDOW}
    assert set(daemon.paint(line)) == {(x, 5) for x in range(4, 11)}
    assert daemon.paint({**line, "from": [20, 20]}) == {}
    dots = [{"op": "clip-point", "point": [x, 5], "window": WINDOW} for x in (3, 4)]
    assert set(daemon.paint(*dots)) == {(4, 5)}
    cover = {"op": "clip-polygon", "points": [[0, 0], [40, 0], [0, 40]], "window": WINDOW}
    square = set(itertools.product(range(4, 11), repeat=2))
    assert set(daemon.paint(cover)) == square - set(itertools.product(range(5, 10), repeat=2))
    assert set(daemon.paint({**cover, "fill": "red"})) == square


@pytest.mark.parametrize("window", ["1,1,5,5", "(1,%201,%205,%205)", "[1,1,5,5]", "5,1,1,10/2"])
def test_a_window_may_be_four_numbers(daemon, window):
    reply = daemon.get(f"/v1/ops/clip-line?from=0,3&to=9,3&window={window}").json()
    assert reply["result"]["segment"] == [[1, 3], [5, 3]]
