"""Runs each examples.jsonl: problems from textbooks and coursework.

Their numbers were recomputed in exact arithmetic, and the verdicts on answers are model-labelled.
"""
from fractions import Fraction

import pytest


def close_to(wanted):
    if isinstance(wanted, list):
        return [close_to(item) for item in wanted]
    if wanted is None or isinstance(wanted, bool) or str(wanted).isalpha():
        return wanted
    return pytest.approx(float(Fraction(wanted)), rel=1e-9, abs=1e-9)


def true_corners(polygon):
    """Each with its two neighbours, so that neither the first vertex nor the direction matters."""
    ring = [tuple(round(float(Fraction(value)), 7) for value in point) for point in polygon]
    ring = [point for point, before in zip(ring, ring[-1:] + ring) if point != before]

    def triples():
        return zip(ring[-1:] + ring, ring, ring[1:] + ring[:1])

    ring = [
        b for a, b, c in triples() if (b[0] - a[0]) * (c[1] - b[1]) != (b[1] - a[1]) * (c[0] - b[0])
    ]
    return {(b, frozenset((a, c))) for a, b, c in triples()}


def check(reply, key, wanted):
    assert wanted != {}, "it expects nothing"
    if key in ("result", "first_error"):
        for part, value in wanted.items():
            assert reply[key][part] == close_to(value), part
    elif key == "columns":
        for column, values in wanted.items():
            assert [row[column] for row in reply["trace"]["rows"]] == close_to(values), column
    elif key == "pixel_set":
        assert sorted(reply["result"]["pixels"]) == sorted(wanted)
    elif key == "outline":
        assert list(map(true_corners, reply["result"]["polygons"])) == [true_corners(wanted)]
    elif key == "mistake":
        assert wanted in [mistake["id"] for mistake in reply["mistakes"]]
    elif key == "wrong_cells":
        assert [mark["status"] for mark in reply["marks"]].count("wrong") == wanted
    elif key == "score_between":
        assert wanted[0] <= reply["score"] <= wanted[1]
    else:
        assert reply[key] == wanted


def test_worked_example(daemon, case):
    request, expect = case["request"], case["expect"]
    path = "/v1/grade" if "problem" in request else f"/v1/ops/{request['op']}"
    reply = daemon.post(path, request).json(expect.get("status", 200))
    assert expect
    for key, wanted in expect.items():
        check(reply, key, wanted)
