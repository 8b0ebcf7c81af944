"""Lines over HTTP."""
import random

import pytest
from replies import column, pixels


def test_the_midpoint_line_shows_its_zone(daemon):
    reply = daemon.op("line", {"algorithm": "midpoint", "from": [-10, 20], "to": [-20, 70]})
    setup = reply["trace"]["setup"]
    assert (setup["zone"], setup["zone_from"], setup["zone_to"]) == (2, [20, 10], [70, 20])
    assert column(reply, "p")[:3] == [-30, -10, 10]
    assert reply["trace"]["rows"][2] == dict(
        k=2, p=10, move="NW", x=-11, y=23, zone_move="NE", zone_x=23, zone_y=11
    )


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


@pytest.mark.parametrize(
    "fields, pointer, words",
    [
        ({"from": [0, 0.5], "to": [4, 4]}, "/from", "whole"),
        ({"algorithm": "dda", "from": [0, 0], "to": [10**9, 1]}, "/to", "limit"),
    ],
)
def test_bad_input_names_its_field(daemon, fields, pointer, words):
    problem = daemon.post("/v1/ops/line", fields).problem()
    assert problem["pointer"].startswith(pointer) and words in problem["detail"], problem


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
