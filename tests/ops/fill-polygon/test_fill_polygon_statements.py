"""Polygons filled from crossing to crossing, as their statements say."""
import math
from fractions import Fraction

import pytest
from generating import SEEDS, gaps_of, make, quiz
from marking import grade, rows


def scan(points):
    """(y, crossings, spans) a line. A span holds both its ends, and an edge its lower one."""
    edges = [sorted(edge, key=lambda end: end[1]) for edge in zip(points, points[1:] + points[:1])]
    for y in range(min(y for _, y in points), max(y for _, y in points)):
        xs = sorted(
            x0 + Fraction((y - y0) * (x1 - x0), y1 - y0)
            for (x0, y0), (x1, y1) in edges
            if y0 <= y < y1
        )
        spans = [[y, math.ceil(a), math.floor(b)] for a, b in zip(xs[::2], xs[1::2])]
        yield y, [*map(str, xs)], [span for span in spans if span[1] <= span[2]]


def joined(spans):
    whole = []
    for y, first, last in spans:
        if whole and whole[-1][0] == y and whole[-1][2] + 1 >= first:
            first = whole.pop()[1]
        whole.append([y, first, last])
    return whole


@pytest.mark.parametrize("algorithm", ["scanline", "edge", "fence"])
def test_spans_that_touch_may_stand_apart_or_be_joined(daemon, algorithm):
    recipe = {"op": "fill-polygon", "algorithm": algorithm, "difficulty": "hard"}
    recipe["profile"] = "msbte"
    seeds = ["2", *SEEDS[:8]]
    for made, (_, text) in zip(make(daemon, recipe, seeds), quiz(daemon, recipe, seeds)):
        problem = made["problem"]
        table = [*scan(problem["points"])]
        spans = [span for *_, some in table for span in some]
        assert joined(spans) != spans
        typed = "\n".join(
            f"y = {y}: " + ", ".join(f"{first}..{last}" for _, first, last in some)
            for y, _, some in table
            if some
        )
        answers = [{"spans": spans}, {"spans": joined(spans)}, typed]
        if algorithm == "scanline":
            answers += [rows("y crossings spans", *table)]
            answers += [rows("y crossings spans", *((*row[:2], joined(row[2])) for row in table))]
        else:
            assert "touch as one" in text
            assert gaps_of(text) == [x for span in joined(spans) for x in span[1:]]
        for answer in answers:
            marked = grade(daemon, problem, answer)
            assert marked.is_right, (problem, answer, marked)
        spans[1][2] += 3
        marked = grade(daemon, problem, {"spans": spans})
        assert marked.places("wrong") == [("spans", 1, "last")], (problem, marked)
        assert not marked.places("extra") + marked.places("missing"), (problem, marked)
