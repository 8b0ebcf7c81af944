"""A wrong first decision value, where the answer shows no decision values."""
import pytest
from marking import grade, rows, walk


@pytest.mark.parametrize("dx, dy", [(11, 4), (13, 5), (9, 7), (14, 3)])
def test_moves_alone_show_a_wrong_start(daemon, dx, dy):
    problem = {"op": "line", "from": [0, 0], "to": [dx, dy]}
    named = []
    for p in (2 * dy + dx, 2 * dx - dy, -2 * dx):
        table = walk((0, 0), p, (1, 0, 2 * dy), (1, 1, 2 * dy - 2 * dx), lambda x, y: x < dx)
        moved = [("NE" if p >= 0 else "E", x, y) for p, x, y in table]
        pixels = [(0, 0), *(row[1:] for row in table)]
        for answer in (rows("move x y", *moved), rows("x y", *pixels), {"pixels": pixels}):
            marked = grade(daemon, problem, answer)
            # A known wrong increment may give the very same moves, and then both are told of.
            assert "wrong first decision value" in marked["feedback"], (p, answer, marked)
            named.append(marked.named)
    assert named.count(["initial-decision"]) >= 6, named


def test_a_start_that_is_given_and_right_is_not_blamed(daemon):
    table = walk((0, 0), 19, (1, 0, 8), (1, 1, -14), lambda x, y: x < 11)
    answer = {"setup": {"p0": -3}, **rows("x y", *(row[1:] for row in table))}
    marked = grade(daemon, {"op": "line", "from": [0, 0], "to": [11, 4]}, answer)
    assert not marked["correct"] and "initial-decision" not in marked.named
