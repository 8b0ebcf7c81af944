"""Polygons and rectangles over HTTP. tests/http/test_drawing.py has what all outlines share."""
import pytest


@pytest.mark.parametrize(
    "op, fields, pointer, words",
    [
        ("polygon", {"points": [[0, 0], [1, 1]]}, "/points", "at least 3"),
        ("rectangle", {"from": [0, 0], "to": [10**9, 1]}, "/to", "limit"),
    ],
)
def test_bad_input_names_its_field(daemon, op, fields, pointer, words):
    problem = daemon.post(f"/v1/ops/{op}", fields).problem()
    assert problem["pointer"].startswith(pointer) and words in problem["detail"], problem
