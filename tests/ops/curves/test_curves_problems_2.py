"""Generator 2's curves are what they promise."""
from fractions import Fraction

import pytest
from generating import kinds, make, numbers_in, recipes, result, solve

CURVES = ("bezier", "bspline", "interpolate")


def problems(daemon, recipe):
    return [made["problem"] for made in make(daemon, recipe, list(range(16)))]


def test_what_must_not_be_rounded_ends_within_six_places(daemon):
    checked = 0
    for recipe in recipes(*CURVES, generator=2):
        for made in make(daemon, recipe, list(range(8))):
            if "Do not round" in made["statement"]:
                numbers = numbers_in(solve(daemon, made["problem"])["answer"])
                assert all(10**6 % Fraction(each).denominator == 0 for each in numbers), made
                checked += 1
    assert checked >= 100


def test_a_reversed_parameter_changes_a_beziers_answer(daemon):
    for recipe in recipes("bezier", generator=2):
        for problem in problems(daemon, recipe):
            backwards = solve(daemon, problem, points=problem["points"][::-1])["answer"]
            assert backwards != solve(daemon, problem)["answer"]


@pytest.mark.parametrize(
    "op, algorithm, conventions",
    [
        ("bspline", "cox-de-boor", {"knot_scale": "unit"}),
        ("interpolate", "lagrange", {"first_node": "minus-one"}),
        ("interpolate", "cardinal", {"ends": "skip"}),
    ],
)
def test_no_convention_changes_an_answer(daemon, op, algorithm, conventions):
    for difficulty in ("easy", "medium", "hard", "edge-cases"):
        recipe = {"op": op, "algorithm": algorithm, "difficulty": difficulty, "generator": 2}
        for problem in problems(daemon, recipe):
            assert result(daemon, problem, conventions=conventions) == result(daemon, problem)


def test_a_splines_points_lie_between_its_knots(daemon):
    for recipe in recipes("bspline", "interpolate", generator=2):
        for problem in problems(daemon, recipe):
            early, late = problem["t"]
            assert early < late and not {early, late} & set(
                problem.get("knots") or problem["nodes"]
            )


def test_a_natural_splines_tangents_are_whole(daemon):
    for recipe in recipes("interpolate", generator=2)[-3:]:
        assert recipe["algorithm"] == "natural-cubic"
        for problem in problems(daemon, recipe):
            tangents = solve(daemon, problem)["trace"]["setup"]["tangents"]
            assert all(isinstance(each, int) for each in numbers_in(tangents))


def breaks(problem):
    """The values of t at which pieces start or end."""
    if "knots" in problem:
        return problem["knots"][problem["degree"] : len(problem["points"]) + 1]
    nodes = problem.get("nodes", [0, 1])
    return nodes[1:-1] if problem["algorithm"] == "cardinal" else nodes


def steps(values):
    return [b - a for a, b in zip(values, values[1:])]


def in_line(points):
    (x0, y0), (x1, y1) = points[:2]
    return all((x - x0) * (y1 - y0) == (y - y0) * (x1 - x0) for x, y in points)


KINDS = {
    "the points are distinct, and run from left to right": lambda p, at: (
        min(steps([x for x, _ in at])) > 0 and not set(p["t"]) & set(breaks(p))
    ),
    "t is at either end of its range": lambda p, at: p["t"][::2] == [breaks(p)[0], breaks(p)[-1]],
    "the points lie in a straight line": lambda p, at: in_line(at),
    "two points in a row are the same": lambda p, at: any(a == b for a, b in zip(at, at[1:])),
    "the last point is the same as the first": lambda p, at: at[0] == at[-1],
    "the points have negative coordinates": lambda p, at: max(numbers_in(at)) < 0,
    "there are only two control points": lambda p, at: len(at) == 2,
    "there are three control points": lambda p, at: len(at) == 3,
    "there are eight or more control points": lambda p, at: len(at) >= 8,
    "the knots are uniform, so the curve misses its end points": lambda p, at: (
        set(steps(p["knots"])) == {1}
    ),
    "the inner knots are unevenly spaced": lambda p, at: set(steps(breaks(p))) == {1, 3},
    "an inner knot is repeated": lambda p, at: 0 in steps(breaks(p)[1:-1]),
    "t is an inner knot": lambda p, at: set(p["t"]) <= set(breaks(p)[1:-1]),
    "the degree is 1": lambda p, at: p["degree"] == 1,
    "there is only one more point than the degree": lambda p, at: len(at) == p["degree"] + 1,
    "t is that of an inner point": lambda p, at: set(p["t"]) <= set(breaks(p)[1:-1]),
    "there are as few points as will make a curve": lambda p, at: len(breaks(p)) == 2,
    "there are eight or more points": lambda p, at: len(at) >= 8,
}


@pytest.mark.parametrize("op, algorithm", [kind for kind in kinds(2) if kind[0] in CURVES])
def test_each_edge_case_is_of_its_kind(daemon, op, algorithm):
    recipe = {"op": op, "algorithm": algorithm, "difficulty": "edge-cases", "generator": 2}
    cases = make(daemon, recipe, list(range(48)))
    assert len({tuple(made["problem"]) for made in cases}) == 1
    for made in cases:
        assert KINDS[made["kind"]](made["problem"], made["problem"]["points"]), made
