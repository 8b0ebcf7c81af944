"""Fractals against their definitions, and as scene items."""
import cmath
import math

import numpy as np
import pytest


def koch(a, b, level):
    if level == 0:
        return [a]
    third = (b - a) / 3
    stops = [a, a + third, a + third * (1 + cmath.rect(1, math.pi / 3)), b - third, b]
    return [p for i in range(4) for p in koch(stops[i], stops[i + 1], level - 1)]


def polygon_area(points):
    x, y = np.array(points).T
    return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2


def test_koch_curves_follow_the_recursive_definition(daemon):
    a, b = 1 + 2j, 4 + 6j
    apex = a + (b - a) * cmath.rect(1, math.pi / 3)
    request = {"level": 3, "from": [1, 2], "to": [4, 6]}
    curve = daemon.op("fractal", request)["result"]
    assert np.allclose([complex(*p) for p in curve["points"]], koch(a, b, 3) + [b])
    assert curve["length"] == pytest.approx(5 * (4 / 3) ** 3)
    assert curve["dimension"] == pytest.approx(math.log(4, 3))
    flake = daemon.op("fractal", {**request, "algorithm": "snowflake"})["result"]
    expected = koch(a, apex, 3) + koch(apex, b, 3) + koch(b, a, 3)
    assert np.allclose([complex(*p) for p in flake["points"]], expected)
    assert flake["area"] == pytest.approx(polygon_area(flake["points"]))


def test_a_hilbert_curve_visits_each_cell_once(daemon):
    result = daemon.op("fractal", {"algorithm": "hilbert", "level": 4})["result"]
    points = result["points"]
    assert sorted(points) == [[x, y] for x in range(16) for y in range(16)]
    assert set(np.abs(np.diff(points, axis=0)).sum(axis=1)) == {1}
    assert points[:4] + points[-1:] == [[0, 0], [1, 0], [1, 1], [0, 1], [15, 0]]
    assert (result["length"], result["dimension"]) == (255, 2)
    centred = {"algorithm": "hilbert", "level": 1, "conventions": {"hilbert_fit": "centers"}}
    assert daemon.op("fractal", centred)["result"]["points"][:2] == [[0.25, 0.25], [0.25, 0.75]]


def test_sierpinski_triangles_are_the_odd_binomials(daemon):
    result = daemon.op("fractal", {"algorithm": "sierpinski", "level": 3, "to": [8, 0]})["result"]
    rise = math.sqrt(3) / 2
    corners = {(round(x - y / rise / 2), round(y / rise)) for x, y in result["points"][::3]}
    assert corners == {(i, j) for i in range(8) for j in range(8 - i) if math.comb(i + j, i) % 2}
    assert result["area"] == pytest.approx(27 * polygon_area(result["points"][:3]))


@pytest.mark.parametrize("algorithm", ["koch", "snowflake", "hilbert", "sierpinski"])
def test_skipping_hidden_parts_of_a_fractal_moves_no_pixel(daemon, algorithm):
    item = {"op": "fractal", "algorithm": algorithm, "level": 5, "fill": "gold"}
    item |= {"from": [20, 150], "to": [480, 171]}
    whole = daemon.paint(item, width=250, height=300)
    clipped = daemon.paint({**item, "clip": [[130, 140], [210, 230]]}, width=250, height=300)
    assert clipped
    assert clipped == {
        (x, y): c for (x, y), c in whole.items() if 130 <= x <= 210 and 140 <= y <= 230
    }


@pytest.mark.parametrize(
    "body, pointer, words",
    [
        ({"level": 11}, "/level", "limit"),
        ({"algorithm": "hilbert", "level": 0}, "/level", "from 1"),
        ({"to": [0, 0]}, "/to", "needs a length"),
    ],
)
def test_bad_input_is_explained(daemon, body, pointer, words):
    problem = daemon.post("/v1/ops/fractal", body).problem()
    assert problem["pointer"] == pointer and words in problem["detail"], problem
