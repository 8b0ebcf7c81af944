"""Reading a typed answer costs in proportion to its length, and keeps an eye on the deadline."""
import random

import pytest
from metering import FACTOR, LONGEST_GAP

LONGEST_ANSWER = 2 << 20
SIZE = 64 << 10

LINE = {"op": "line", "from": [0, 0], "to": [5, 2]}
DDA = {**LINE, "algorithm": "dda"}
CLIP = {"op": "clip-line", "from": [0, 0], "to": [9, 5], "window": [[1, 1], [6, 6]]}
BARSKY = {**CLIP, "algorithm": "liang-barsky"}
TRIANGLE = [[0, 0], [8, 1], [3, 6]]
FILL = {"op": "fill-polygon", "points": TRIANGLE}
TURN = {"op": "transform", "points": TRIANGLE, "steps": [{"rotate": 90}]}
CURVE = {"op": "bezier", "points": TRIANGLE, "t": [0.5]}
COLOR = {"op": "color", "from": "rgb", "to": "hsv", "value": [0.2, 0.8, 0.6]}
VECTOR = {"op": "vector", "algorithm": "length", "a": [2, 3, 6]}

# The parts alternate: one that stands once, then one that is repeated to fill the answer.
SHAPES = {
    "points on one line": (LINE, "", "(1,1) "),
    "plots with no equals sign": (LINE, "", "(1,1), plot "),
    "matrices between bars": (TURN, "", "|1|"),
    "a long line that runs on": (LINE, "", "!", "=1\n", "=1\n"),
    "brackets after quotes": (LINE, "", '"a,"(",'),
    "white space after the last line": (LINE, "", "a\n", "", " "),
    "many tables under a long header": (LINE, "x|y|", "!", "\n", "1|1\na\n"),
    "short rows under an indented header": (
        LINE,
        "",
        " ",
        "k  p  x  y  a\n",
        "(1,1) region  (1,1)\n",
    ),
    "a padded first cell": (BARSKY, "k|p|q\n'", " ", "1|1|1\n", "1|1|1\n"),
    "roundings of a long point": (CURVE, "(", "1,", "1.5)", "≈(1,1)"),
    "spans on a long scan line": (FILL, "y|spans\n1→", "a", "|", "1-2,"),
    "words": (CLIP, "", "e "),
    "sentences": (VECTOR, "", ". "),
    "numbers on one line": (VECTOR, "", "1 "),
    "pairs on one line": (LINE, "", "1,2 "),
    "a wide row": (LINE, "k,p,x,y\n", "1,"),
    "columns that may be rounded": (DDA, "x,y,a,b,c,d\n", "1,1,1,1,1,1\n"),
    "assignments": (BARSKY, "", "t=1\n"),
    "lone crossings": (FILL, "y = 4: ", "1,"),
    "nested brackets": (LINE, "((((((((", "1+", "))))))))"),
    "a wide matrix of points": (TURN, "[", "1 ", ";", "1 ", ";", "1 ", "]"),
}

FRAGMENTS = [*"([)]{},;|=:-.\"'<~a1xE \t\n≈→−½", "(1,1)", "1.5", "1 2\n", "x = 1", "p0 = 1\n", "A'"]
FRAGMENTS += ["Pixels: ", "and ", "cos 45", "\\frac{", "\\\\", "**", "<br>", "[1 0; 0 1]", "2-7"]
STARTS = ["", "", "(", "x = ", "Answer: ", "y = 4: ", "k p x y\n", "| x | y |\n", "M = ["]


def sample(count):
    chance = random.Random(1)
    for i in range(count):
        problem = chance.choice([LINE, DDA, CLIP, BARSKY, FILL, TURN, CURVE, COLOR, VECTOR])
        fragment = "".join(chance.choices(FRAGMENTS, k=2))
        yield f"sample {i}", (problem, chance.choice(STARTS), fragment, chance.choice(")\n="))


CASES = {**SHAPES, **dict(sample(12))}


@pytest.mark.parametrize("name", CASES)
def test_long_answer(meter, name):
    problem, *parts = CASES[name]

    def request_of(size):
        share = size // (len(parts) // 2)
        answer = "".join(
            part * (share // len(part.encode()) if i % 2 else 1) for i, part in enumerate(parts)
        )
        return "/v1/grade", {"problem": problem, "answer": answer}

    cost = meter.assert_linear(request_of, SIZE // FACTOR)
    assert b"/problem" not in cost.body[:300]
    # A pass with no look at the deadline grows with the answer, so a short one shows it too.
    assert cost.gap < LONGEST_GAP * SIZE / LONGEST_ANSWER
