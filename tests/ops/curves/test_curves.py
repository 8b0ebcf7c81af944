"""Splines against SciPy, and as scene items."""
import random
from fractions import Fraction

import numpy as np
import pytest

POINTS = [[5, 5], [12, 58], [30, 10], [41, 50], [58, 8], [60, 40]]


def random_points(rng, count):
    return [[rng.randint(-50, 50) for _ in range(3)] for _ in range(count)]


@pytest.mark.extra
def test_bsplines_match_scipy_and_their_weights_sum_to_one(daemon):
    from scipy import interpolate

    rng = random.Random(1)
    for _ in range(40):
        degree = rng.randint(1, 5)
        points = random_points(rng, rng.randint(degree + 1, 9))
        knots = sorted(rng.randint(0, 9) for _ in range(len(points) + degree + 1))
        if knots[degree] == knots[len(points)]:
            continue
        request = {"points": points, "knots": knots, "samples": 7}
        result = daemon.op("bspline", request)["result"]
        t = np.array(result["t"], float)
        t[-1] -= 1e-11  # SciPy gives 0 on a repeated last knot
        expected = interpolate.BSpline(knots, points, degree)(t)
        assert np.allclose(result["points"], expected, atol=1e-7)
        rows = daemon.op("bspline", {**request, "numbers": "exact"})["trace"]["rows"]
        assert Fraction(rows[-1]["t"]) == knots[len(points)]
        assert all(sum(map(Fraction, row["weights"])) == 1 for row in rows)


@pytest.mark.parametrize(
    "more, knots",
    [
        ({"order": 4}, [0, 0, 0, 0, 1, 2, 3, 3, 3, 3]),
        ({"degree": 2, "knots": "Uniform"}, list(range(9))),
        ({"degree": 2, "conventions": {"knot_scale": "unit"}}, [0, 0, 0, 0.25, 0.5, 0.75, 1, 1, 1]),
    ],
)
def test_knots_are_made(daemon, more, knots):
    assert daemon.op("bspline", {"points": POINTS, **more})["result"]["knots"] == knots


@pytest.mark.extra
def test_interpolants_match_scipy(daemon):
    from scipy import interpolate

    rng = random.Random(2)
    for _ in range(15):
        points = random_points(rng, rng.randint(2, 8))
        tangents = random_points(rng, len(points))
        nodes = sorted(rng.sample(range(-5, 12), len(points)))
        peers = {
            "lagrange": interpolate.BarycentricInterpolator(nodes, points),
            "hermite": interpolate.CubicHermiteSpline(nodes, points, tangents),
            "natural-cubic": interpolate.CubicSpline(nodes, points, bc_type="natural"),
        }
        for algorithm, peer in peers.items():
            request = {"algorithm": algorithm, "points": points, "nodes": nodes}
            request["tangents"] = tangents if algorithm == "hermite" else None
            result = daemon.op("interpolate", request)["result"]
            assert np.allclose(result["points"], peer(result["t"]), atol=1e-7)


@pytest.mark.parametrize("tension", [0, 0.5, -1])
def test_a_cardinal_spline_follows_its_basis_matrix(daemon, tension):
    s = (1 - tension) / 2
    basis = [[-s, 2 - s, s - 2, s], [2 * s, s - 3, 3 - 2 * s, -s], [-s, 0, s, 0], [0, 1, 0, 0]]
    request = {"algorithm": "cardinal", "points": POINTS[:4], "tension": tension}
    middle = daemon.op("interpolate", {**request, "conventions": {"ends": "skip"}})["result"]
    powers = np.vander(middle["t"], 4)
    assert np.allclose(middle["points"], powers @ basis @ POINTS[:4])
    first = daemon.op("interpolate", {**request, "t": middle["t"]})["result"]
    assert np.allclose(first["points"], powers @ basis @ (POINTS[:1] + POINTS[:3]))


def test_lagrange_nodes_may_start_at_minus_one(daemon):
    request = {"points": POINTS[:4], "t": 0.5, "conventions": {"first_node": "minus-one"}}
    row = daemon.op("interpolate", request)["trace"]["rows"][0]
    assert row["weights"] == [-1 / 16, 9 / 16, 9 / 16, -1 / 16]


@pytest.mark.parametrize(
    "item",
    [
        {"op": "bezier"},
        {"op": "bspline"},
        {"op": "bspline", "degree": 1},
        {"op": "bspline", "degree": 4, "knots": [0, 1, 1, 2, 4, 5, 9, 9, 10, 12, 12]},
        {"op": "interpolate"},
        {"op": "interpolate", "algorithm": "hermite", "tangents": [[40, 0]] * 6},
        {"op": "interpolate", "algorithm": "cardinal", "conventions": {"ends": "skip"}},
        {"op": "interpolate", "algorithm": "natural-cubic", "nodes": [0, 2, 3, 5, 6, 7]},
    ],
)
@pytest.mark.extra
def test_a_painted_curve_is_the_evaluated_one_without_gaps(daemon, item):
    from scipy import ndimage, spatial

    item = {**item, "points": POINTS}
    curve = daemon.op(item["op"], {**item, "samples": 2000, "trace": False})["result"]["points"]
    curve = np.array(curve) * 3 + 100
    steps = [{"scale": 3}, {"translate": [100, 100]}]
    pixels = np.array(list(daemon.paint({**item, "transform": steps}, width=400, height=400)))
    assert spatial.KDTree(curve).query(pixels)[0].max() < 1.5
    assert spatial.KDTree(pixels).query(curve)[0].max() < 1.5
    picture = np.zeros((400, 400))
    picture[tuple(pixels.T)] = 1
    assert ndimage.label(picture, np.ones((3, 3)))[1] == 1


@pytest.mark.parametrize(
    "op, body, pointer, words",
    [
        ("bezier", {"t": [0, 1.5]}, "/t/1", "from 0 to 1"),
        ("bezier", {"t": []}, "/t", "empty"),
        ("bezier", {"t": 0, "samples": 3}, "/t", "one or the other"),
        ("bezier", {"samples": 10**9}, "/samples", "limit"),
        ("bezier", {"algorithm": "forward-difference", "t": [0, 0.4, 1]}, "/t/2", "equal steps"),
        ("bspline", {"degree": 6}, "/degree", "from 1 to 5"),
        ("bspline", {"order": 7}, "/order", "number of points"),
        ("bspline", {"degree": 3, "order": 3}, "/order", "is order 4"),
        ("bspline", {"degree": 3, "knots": [0, 1]}, "/knots", "take 10"),
        ("bspline", {"knots": [0, 1, 2, 3, 2, 5, 6, 7]}, "/knots/4", "decrease"),
        ("bspline", {"knots": [1] * 8}, "/knots", "must differ"),
        ("bspline", {"knots": "opne"}, "/knots", "open"),
        ("bspline", {"knots": "uniform", "t": 0}, "/t/0", "from 3 to 6"),
        ("interpolate", {"nodes": [0, 1, 1, 2, 3, 4]}, "/nodes/2", "increase"),
        (
            "interpolate",
            {"algorithm": "hermite", "tangents": [[1, 1]]},
            "/tangents",
            "each of the 6",
        ),
    ],
)
def test_bad_input_is_explained(daemon, op, body, pointer, words):
    body = {"points": POINTS, **body}
    problem = daemon.post(f"/v1/ops/{op}", body).problem()
    assert problem["pointer"] == pointer and words in problem["detail"], problem
