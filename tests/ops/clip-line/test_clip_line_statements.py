"""Clipped lines, worked by plain loops as their statements allow."""
import itertools
import math
import re
from fractions import Fraction

import pytest
from generating import DIFFICULTIES, SEEDS, gaps_of, problems_of, quiz
from marking import grade, rows


def outcode(problem, point):
    (left, bottom), (right, top) = problem["window"]
    x, y = point
    return 8 * (y > top) + 4 * (y < bottom) + 2 * (x > right) + (x < left)


def ends_of(problem):
    return [tuple(map(Fraction, problem[key])) for key in ("from", "to")]


def along_each_axis(a, b):
    return max(abs(a[0] - b[0]), abs(a[1] - b[1]))


def search(problem, outer, inner, length=math.dist):
    """The midpoints, and the end that they find."""
    (left, bottom), (right, top) = problem["window"]
    found = []
    while outcode(problem, outer) and length(outer, inner) > 1:
        x, y = middle = tuple((a + b) / 2 for a, b in zip(outer, inner))
        found.append(middle)
        if outcode(problem, middle) & outcode(problem, outer):
            outer = middle
            continue
        inner = middle
        on = 8 * (y == top) + 4 * (y == bottom) + 2 * (x == right) + (x == left)
        if on & outcode(problem, outer) and not outcode(problem, middle):
            break
    return found, inner if outcode(problem, outer) else outer


def answer(problem, points, segment):
    table = [(str(x), str(y), f"{outcode(problem, (x, y)):04b}") for x, y in points]
    return {**rows("x y outcode", *table), "segment": [[str(x), str(y)] for x, y in segment]}


@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_each_reading_of_midpoint_subdivision_is_right(daemon, difficulty):
    recipe = {"op": "clip-line", "algorithm": "midpoint-subdivision", "difficulty": difficulty}
    for problem in problems_of(daemon, recipe, 16):
        ends = ends_of(problem)
        for length, order in itertools.product((math.dist, along_each_axis), (1, -1)):
            searches = [search(problem, *way, length) for way in (ends, ends[::-1])]
            points = [point for found, _ in searches[::order] for point in found]
            segment = [end for _, end in searches]
            for listed in (points, [*dict.fromkeys(points)]):
                marked = grade(daemon, problem, answer(problem, listed, segment))
                assert marked.is_right, (problem, listed, marked)
                short = grade(daemon, problem, answer(problem, listed[:1] + listed[2:], segment))
                assert not short["correct"] or len(listed) <= 2, (problem, listed, short)


def cuts(problem):
    (left, bottom), (right, top) = problem["window"]
    ends = ends_of(problem)
    (x0, y0), (x1, y1) = ends
    slope = (y1 - y0) / (x1 - x0)
    found = []
    for i in (0, 1):
        while code := outcode(problem, ends[i]):
            x, y = left if code & 1 else right, bottom if code & 4 else top
            ends[i] = (x, y0 + slope * (x - x0)) if code & 3 else (x0 + (y - y0) / slope, y)
            found.append(ends[i])
    return found, ends


def halvings(problem):
    ends = ends_of(problem)
    (first, start), (second, end) = search(problem, *ends), search(problem, *ends[::-1])
    return first + second, [start, end]


@pytest.mark.parametrize(
    "algorithm, work", [("cohen-sutherland", cuts), ("midpoint-subdivision", halvings)]
)
def test_a_quiz_has_gaps_for_each_point_and_its_outcode(daemon, algorithm, work):
    for difficulty in DIFFICULTIES:
        recipe = {"op": "clip-line", "algorithm": algorithm, "difficulty": difficulty}
        for (_, text), problem in zip(quiz(daemon, recipe, SEEDS[:8]), problems_of(daemon, recipe)):
            points, segment = work(problem)
            numbers = [float(value) for point in points + segment for value in point]
            assert gaps_of(text) == pytest.approx(numbers, abs=1e-4), problem
            codes = [f"{outcode(problem, point):04b}" for point in ends_of(problem) + points]
            assert re.findall(r"SHORTANSWER:=(\d+)", text) == codes
