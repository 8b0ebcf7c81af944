"""The algorithms that work in real numbers take fractions: the DDA, Wu's and the polar ones."""
import math
import random
from collections import Counter
from fractions import Fraction

import pytest

DDA = {"op": "line", "algorithm": "dda", "from": [0.5, 1.2], "to": [4, 3.2]}
# By hand: 3.5 rounds up to 4 steps, of 0.875 and 0.5.
DDA_ROWS = [
    (0.5, 1.2, 1, 1),
    (1.375, 1.7, 1, 2),
    (2.25, 2.2, 2, 2),
    (3.125, 2.7, 3, 3),
    (4, 3.2, 4, 3),
]
WU = {"op": "line", "algorithm": "wu", "from": [0.25, 1.125], "to": [2.5, 2.25]}
CIRCLE = {"op": "circle", "algorithm": "polar", "radius": 4.6, "angle_step": 15}
ELLIPSE = {"op": "ellipse", "algorithm": "polar", "rx": 5.4, "ry": 2.6, "angle_step": 30}
ARC = {"op": "arc", "algorithm": "polar", "radius": 6.4, "start": 0, "end": 90, "angle_step": 30}


def run(daemon, problem, **more):
    return daemon.op(problem["op"], {**problem, **more})


def random_lines():
    rng = random.Random(1)
    for _ in range(150):
        reach = rng.choice([12, 90])
        ends = [[Fraction(rng.randint(-reach, reach), 10) for _ in "xy"] for _ in "ab"]
        yield ends, {key: list(map(str, end)) for key, end in zip(["from", "to"], ends)}


def test_the_dda_table(daemon):
    reply = run(daemon, DDA)
    assert [(r["x"], r["y"], r["px"], r["py"]) for r in reply["trace"]["rows"]] == DDA_ROWS
    assert (reply["trace"]["setup"]["start"], reply["trace"]["setup"]["dx"]) == ([0.5, 1.2], 3.5)


def test_the_dda_joins_the_ends_with_no_gap_and_no_repeat(daemon):
    for ends, line in random_lines():
        pixels = run(daemon, DDA, **line)["result"]["pixels"]
        rounded = [[math.floor(part + Fraction(1, 2)) for part in end] for end in ends]
        assert [pixels[0], pixels[-1]] == rounded, line
        assert all(max(abs(a - c), abs(b - d)) == 1 for (a, b), (c, d) in zip(pixels, pixels[1:]))


def test_wus_ends_share_their_ink(daemon):
    # By hand: y = 1 + x/2. The column x = 0 has 3/4 of the ink, and x = 3 has 1/2.
    result = run(daemon, WU)["result"]
    assert result["pixels"] == [[0, 1], [1, 1], [1, 2], [2, 2], [3, 2], [3, 3]]
    assert result["coverage"] == [0.75, 0.5, 0.5, 1, 0.25, 0.25]


def test_wus_ink_is_the_length_and_a_pixel_whichever_way_it_runs(daemon):
    def ink(line, direction):
        result = run(daemon, WU, **line, numbers="exact", conventions={"direction": direction})
        pixels, coverage = result["result"]["pixels"], result["result"]["coverage"]
        return Counter({tuple(pixel): Fraction(share) for pixel, share in zip(pixels, coverage)})

    for (start, end), line in random_lines():
        forward = ink(line, "as-given")
        assert forward == ink(line, "reversed"), line
        assert sum(forward.values()) == max(abs(b - a) for a, b in zip(start, end)) + 1, line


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


@pytest.mark.parametrize("problem", [DDA, WU, CIRCLE, ELLIPSE, ARC, {**ARC, "algorithm": "dda"}])
def test_the_working_earns_full_marks_and_has_a_figure(daemon, problem):
    table = daemon.post(f"/v1/ops/{problem['op']}.csv", problem).text()
    assert daemon.post("/v1/grade", {"problem": problem, "answer": table}).json()["score"] == 1
    assert daemon.post(f"/v1/ops/{problem['op']}.apng", problem).image().n_frames > 3


def test_a_slip_in_a_dda_table_follows_through(daemon):
    table = "x y px py\n0.5 1.2 1 1\n1.375 1.9 1 2\n2.25 2.4 2 2\n3.125 2.9 3 3\n4 3.4 4 3"
    marks = daemon.post("/v1/grade", {"problem": DDA, "answer": table}).json()["marks"]
    statuses = Counter(mark["status"] for mark in marks)
    assert (statuses["wrong"], statuses["follow-through"]) == (1, 3)


def test_the_start_that_goes_unsaid_is_a_pixel(daemon):
    answer = "Next pixels: (1,2) (2,2) (3,3) (4,3)"
    assert daemon.post("/v1/grade", {"problem": DDA, "answer": answer}).json()["correct"]


@pytest.mark.parametrize(
    "problem, pointer",
    [
        ({**DDA, "algorithm": "bresenham"}, "/from/0"),
        ({**CIRCLE, "center": [0, 0.5]}, "/center/1"),
        ({**ARC, "algorithm": "midpoint", "angle_step": None}, "/radius"),
    ],
)
def test_what_works_in_whole_pixels_still_says_so(daemon, problem, pointer):
    refusal = daemon.post(f"/v1/ops/{problem['op']}", problem).problem()
    assert refusal["pointer"] == pointer and "whole" in refusal["detail"]
