"""Reading for an `ask` costs in proportion to the answer, and keeps an eye on the deadline."""
import pytest
from metering import FACTOR, LONGEST_ANSWER, LONGEST_GAP
from test_typed_text import BARSKY, BUFFER, CLIP, CURVE, DDA, FILL, LINE, SIZE, VECTOR

P = {"for": "rows", "columns": ["p"]}
SHAPES = {
    "bare cells": (LINE, [P], "1, -3, "),
    "numbered cells": (LINE, [{**P, "at": [2]}], "p2 = 3, p999 = 1\n"),
    "steps": (LINE, [P, "pixels"], "Step 2: p = 5\n"),
    "moves": (LINE, [{"for": "rows", "columns": ["move"]}], "E NE "),
    "labels": (LINE, [P, "pixels"], "(a) 1 (b) (1, 1) "),
    "numbered lines": (LINE, [P, "pixels"], "1. 5\n2. 6\n"),
    "points": (DDA, [{"for": "rows", "columns": ["x", "y"]}], "(1, 0.4) "),
    "codes": (CLIP, ["outcode_from", "outcode_and"], "0001 AND 1000 = 0000\n"),
    "verdicts": (CLIP, ["verdict"], "not accepted, so clip "),
    "one long verdict": (CLIP, ["verdict"], "clip "),
    "edges": (BARSKY, ["rows"], "left: p = 1, q = 2\n"),
    "records": (FILL, ["edge_table"], "(0, 1, 0, 8)\n"),
    "quantities": (VECTOR, ["rows"], "|a| = 7, b = 2\n"),
    "sizes": (BUFFER, ["size_bytes", "color_count"], "12 bytes, 4\n"),
    "levels": (CURVE, ["rows"], "(1, 2) "),
    "equations": (CURVE, ["polynomial"], "x(t) = 3t(1-t)^2 + t^2\n"),
    "one long sum": (CURVE, ["polynomial"], "t^2 + "),
    "high powers": (CURVE, ["polynomial"], "x = (1+t)^255\n"),
    "one long chain": (CURVE, ["polynomial"], "x(t) = "),
    "open brackets": (CURVE, ["polynomial"], "(t, ("),
    "formulas": (CURVE, ["polynomial"], "P(t) = t P0 + "),
}


@pytest.mark.parametrize("name", SHAPES)
def test_long_answer(meter, name):
    problem, ask, piece = SHAPES[name]

    def request_of(size):
        answer = piece * (size // len(piece))
        return "/v1/grade", {"problem": {**problem, "ask": ask}, "answer": answer}

    cost = meter.assert_linear(request_of, SIZE // FACTOR)
    assert b"/problem" not in cost.body[:300]
    assert cost.gap < LONGEST_GAP * SIZE / LONGEST_ANSWER
