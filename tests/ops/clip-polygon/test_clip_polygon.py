"""Clipping polygons."""
import itertools
import random

import pytest
from replies import table
from windows import DART, WINDOW, random_window

TRIANGLE = {"points": [[2, 6], [8, 6], [8, 9]], "window": WINDOW}
ROUND = [[x, x * x] for x in range(1001)]
EIGHT = [[5, 5], [12, 9], [12, 5], [5, 9]]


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
    "change, pointer, words",
    [
        ({"window": DART}, "/window", "concave at (3, 3)"),
        ({"window": ROUND}, "/window", "at most 1000"),
        ({"window": ROUND[1:], "points": ROUND * 10}, "/points", "at most 10000"),
        ({"algorithm": "weiler-atherton", "points": EIGHT}, "/points", "crosses"),
    ],
)
def test_refusals(daemon, change, pointer, words):
    request = {**TRIANGLE, **change}
    problem = daemon.post("/v1/ops/clip-polygon", request).problem()
    assert problem["pointer"] == pointer
    assert words in problem["detail"]


def test_scene_item(daemon):
    cover = {"op": "clip-polygon", "points": [[0, 0], [40, 0], [0, 40]], "window": WINDOW}
    square = set(itertools.product(range(4, 11), repeat=2))
    assert set(daemon.paint(cover)) == square - set(itertools.product(range(5, 10), repeat=2))
    assert set(daemon.paint({**cover, "fill": "red"})) == square
