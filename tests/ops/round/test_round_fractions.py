"""The polar algorithms work in real numbers, so their radii may be fractions."""
import math

import pytest
from replies import run

CIRCLE = {"op": "circle", "algorithm": "polar", "radius": 4.6, "angle_step": 15}
ELLIPSE = {"op": "ellipse", "algorithm": "polar", "rx": 5.4, "ry": 2.6, "angle_step": 30}
ARC = {"op": "arc", "algorithm": "polar", "radius": 6.4, "start": 0, "end": 90, "angle_step": 30}


@pytest.mark.parametrize(
    "problem, rx, ry", [(CIRCLE, 4.6, 4.6), (ELLIPSE, 5.4, 2.6), (ARC, 6.4, 6.4)]
)
def test_polar_points_lie_on_the_true_curve(daemon, problem, rx, ry):
    reply = run(daemon, problem)
    assert len(reply["trace"]["rows"]) == 4
    for row in reply["trace"]["rows"]:
        angle = math.radians(row["angle"])
        point = rx * math.cos(angle), ry * math.sin(angle)
        assert (row["x"], row["y"]) == pytest.approx(point, abs=1e-6)
        assert [round(part) for part in point] in reply["result"]["pixels"]


@pytest.mark.parametrize("algorithm", ["polar", "dda"])
@pytest.mark.parametrize("start, end", [(167, 96), (-20, 20)])
def test_an_arc_that_grazes_a_pixel_lists_each_once(daemon, algorithm, start, end):
    arc = {"algorithm": algorithm, "radius": 7.505, "start": start, "end": end, "angle_step": 0.05}
    pixels = run(daemon, ARC, **arc, trace=False)["result"]["pixels"]
    assert [8, 0] in pixels and len(set(map(tuple, pixels))) == len(pixels)


@pytest.mark.parametrize("problem", [CIRCLE, ELLIPSE, ARC, {**ARC, "algorithm": "dda"}])
def test_the_working_earns_full_marks_and_has_a_figure(daemon, problem):
    table = daemon.post(f"/v1/ops/{problem['op']}.csv", problem).text()
    assert daemon.post("/v1/grade", {"problem": problem, "answer": table}).json()["score"] == 1
    assert daemon.post(f"/v1/ops/{problem['op']}.apng", problem).image().n_frames > 3


@pytest.mark.parametrize(
    "problem, pointer",
    [
        ({**CIRCLE, "center": [0, 0.5]}, "/center/1"),
        ({**ARC, "algorithm": "midpoint", "angle_step": None}, "/radius"),
    ],
)
def test_what_works_in_whole_pixels_still_says_so(daemon, problem, pointer):
    refusal = daemon.post(f"/v1/ops/{problem['op']}", problem).problem()
    assert refusal["pointer"] == pointer and "whole" in refusal["detail"]
