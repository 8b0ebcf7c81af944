"""Parabolas and hyperbolas over HTTP, and as scene items."""
import math

import pytest
from replies import pixels


def test_conics_give_their_foci(daemon):
    parabola = daemon.op("conic", {"vertex": [1, 2], "focal_length": -3, "axis": "x"})["result"]
    assert (parabola["foci"], parabola["directrix"]) == ([[-2, 2]], {"a": 1, "b": 0, "c": -4})
    assert [-2, 8] in parabola["pixels"]  # an end of the latus rectum
    request = {"algorithm": "hyperbola", "center": [4, 1], "rx": 4, "ry": 3}
    hyperbola = daemon.op("conic", request)["result"]
    assert (hyperbola["foci"], hyperbola["eccentricity"]) == ([[-1, 1], [9, 1]], 1.25)
    assert hyperbola["asymptotes"] == [
        {"slope": 0.75, "intercept": -2},
        {"slope": -0.75, "intercept": 4},
    ]


@pytest.mark.parametrize(
    "fields, pointer, words",
    [
        ({"focal_length": 0}, "/focal_length", "either sign"),
        ({"algorithm": "hyperbola", "rx": 9, "ry": 2, "extent": 8}, "/extent", "9"),
        ({"focal_length": 1, "extent": 10**9}, "/extent", "limit"),
    ],
)
def test_bad_input_names_its_field(daemon, fields, pointer, words):
    problem = daemon.post("/v1/ops/conic", fields).problem()
    assert problem["pointer"].startswith(pointer) and words in problem["detail"], problem


@pytest.mark.parametrize("algorithm", ["parabola", "hyperbola"])
def test_a_turned_conic_follows_its_pixels(daemon, algorithm):
    sizes = {"focal_length": 3} if algorithm == "parabola" else {"rx": 9, "ry": 6}
    item = {"op": "conic", "algorithm": algorithm, "extent": 25, **sizes}
    painted = daemon.paint({**item, "transform": [{"rotate": 90}, {"translate": [30, 30]}]})
    expected = {(30 - y, 30 + x) for x, y in pixels(daemon, item)}
    for some, others in [(painted, expected), (expected, painted)]:
        assert all(min(math.dist(at, other) for other in others) < 1.5 for at in some)
