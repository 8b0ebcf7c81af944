"""The DDA and Wu's line work in real numbers, so their ends may be fractions."""
import math
import random
from collections import Counter
from fractions import Fraction

import pytest
from replies import run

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


@pytest.mark.parametrize("problem", [DDA, WU])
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


def test_what_works_in_whole_pixels_still_says_so(daemon):
    refusal = daemon.post("/v1/ops/line", {**DDA, "algorithm": "bresenham"}).problem()
    assert refusal["pointer"] == "/from/0" and "whole" in refusal["detail"]
