"""An outline costs as much as its edges, however often they cross and wherever they lie."""
import math

import pytest


def scene(item, mode="vector"):
    return "/v1/render", {"mode": mode, "width": 200, "height": 40, "items": [item]}


def scribble(count):
    return [[i * 7919 % 199, i * i % 41 + i % 7 / 7] for i in range(count)]


def through_one_point(count):
    turns = [math.pi * (i % 2 + i // 2 / count) for i in range(count)]
    return [[round(100 + 99 * math.cos(t), 4), round(20 + 99 * math.sin(t), 4)] for t in turns]


def loops(count, x=0):
    return f"M{x} 20" + "c9 9 -9 9 .001 0" * count


SHAPES = {
    "a filled scribble": lambda n: {"op": "fill-polygon", "points": scribble(n)},
    "a stroked scribble": lambda n: {"op": "polyline", "points": scribble(n), "join": "round"},
    "edges through one point": lambda n: {"op": "fill-polygon", "points": through_one_point(n)},
    "one edge over and over": lambda n: {"op": "polygon", "points": [[0, 0], [199, 39]] * n},
    "tight loops": lambda n: {"op": "path", "d": loops(n // 4, 100), "stroke_width": 30},
    "dashes": lambda n: {"op": "polyline", "points": scribble(n // 4), "dash": [1, 2]},
}


@pytest.mark.parametrize("shape", SHAPES)
def test_crossings_cost_no_more_than_edges(meter, shape):
    """Up to a few edges to a pixel, crossings are followed one by one. That too is bounded."""
    large = meter.assert_linear(lambda n: scene(SHAPES[shape](n)), 2000)
    assert large.status == 200
    for size in 30, 120, 500:
        assert meter.cost(*scene(SHAPES[shape](size))).steps < large.steps / 4


@pytest.mark.parametrize("mode", ["pixel", "vector"])
def test_dashes_and_curves_far_off_the_canvas_cost_next_to_nothing(meter, mode):
    def cost(reach):
        d = f"M-{reach} 20H{reach}A{reach} {reach} 0 0 1 -{reach} 20"
        item = {"op": "path", "d": d, "fill": "red", "stroke_width": 3, "dash": [1, 1]}
        found = meter.cost(*scene(item | {"cap": "round", "miter_limit": 1000}, mode))
        assert found.status == 200
        return found.steps

    assert cost(1_000_000) < 1.2 * cost(1000)


def test_dashes_outside_the_clip_cost_next_to_nothing(meter):
    item = {"op": "path", "d": "M30 20H199", "cap": "round", "clip": [[0, 0], [5, 40]]}
    solid, dashed = (meter.cost(*scene(item | {"dash": dash})) for dash in ("solid", [0.1, 0.1]))
    assert dashed.steps < 1.1 * solid.steps
