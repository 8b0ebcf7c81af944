"""Circles, ellipses and arcs over HTTP, and as scene items."""
import math

import pytest
from replies import column, enclosed, pixels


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


@pytest.mark.parametrize(
    "op, fields, pointer, words",
    [
        ("circle", {"radius": 2.5}, "/radius", "whole"),
        ("circle", {"radius": -1}, "/radius", "from 0"),
        ("circle", {"radius": 5, "angle_step": 9}, "/angle_step", "polar"),
        ("circle", {"radius": 10**9}, "/radius", "limit"),
        ("ellipse", {"rx": 3, "ry": 10**9}, "/ry", "limit"),
        ("arc", {"radius": 10**9, "start": 0, "end": 1}, "/radius", "limit"),
    ],
)
def test_bad_input_names_its_field(daemon, op, fields, pointer, words):
    problem = daemon.post(f"/v1/ops/{op}", fields).problem()
    assert problem["pointer"].startswith(pointer) and words in problem["detail"], problem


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


@pytest.mark.parametrize("algorithm", ["midpoint", "bresenham", "direct"])
@pytest.mark.extra
def test_circles_are_scikit_images(daemon, algorithm):
    from skimage import draw

    for radius in [*range(30), 99, 256]:
        circle = {"op": "circle", "algorithm": algorithm, "radius": radius, "trace": False}
        assert pixels(daemon, circle) == set(zip(*draw.circle_perimeter(0, 0, radius)))
