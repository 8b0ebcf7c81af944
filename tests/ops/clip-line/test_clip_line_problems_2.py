"""Generator 2's lines and points to clip."""
from collections import Counter
from fractions import Fraction

import pytest
from generating import generators, make, numbers_in, recipes, result

ALGORITHMS = generators(2)["clip-line"]


def made_for(daemon, op, algorithm, difficulty, count):
    recipe = {"op": op, "algorithm": algorithm, "difficulty": difficulty, "generator": 2}
    return make(daemon, recipe, list(range(count)))


def beyond(window, point):
    (left, bottom), (right, top) = window
    x, y = point
    tests = {"L": x < left, "R": x > right, "B": y < bottom, "T": y > top}
    return {side for side, is_beyond in tests.items() if is_beyond}


def visible_ends(problem):
    """Of the ends and the crossings with the edges' lines, those in the window."""
    a, b, window = problem["from"], problem["to"], problem["window"]
    ts = {0, 1} | {
        Fraction(corner[i] - a[i], b[i] - a[i]) for corner in window for i in (0, 1) if a[i] != b[i]
    }
    points = [tuple(p + t * (q - p) for p, q in zip(a, b)) for t in ts if 0 <= t <= 1]
    return {point for point in points if not beyond(window, point)}


def outcome(problem):
    a, b, window = problem["from"], problem["to"], problem["window"]
    if not visible_ends(problem):
        return "hidden" if beyond(window, a) & beyond(window, b) else "misses"
    if not beyond(window, a) | beyond(window, b):
        return "within"
    return "level" if a[1] == b[1] else "upright" if a[0] == b[0] else "slants"


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize(
    "difficulty, outcomes",
    [
        ("easy", "slants level upright within hidden"),
        ("medium", "slants level upright hidden misses"),
    ],
)
def test_every_outcome_occurs_under_one_ask(daemon, algorithm, difficulty, outcomes):
    made = made_for(daemon, "clip-line", algorithm, difficulty, 300)
    met = Counter(outcome(each["problem"]) for each in made)
    assert set(met) == set(outcomes.split()) and min(met.values()) >= 8
    assert met["hidden"] + met["misses"] <= 100
    assert len({str(each["sheet"]) for each in made}) == 1
    finest = 1 if difficulty == "easy" else 4
    for each in made:
        assert all(
            finest * value % 1 == 0 for end in visible_ends(each["problem"]) for value in end
        )


def test_a_hard_line_may_miss_the_window(daemon):
    for recipe in recipes("clip-line", generator=2, difficulties=["hard"]):
        made = make(daemon, recipe, list(range(60)))
        assert 3 <= sum(not result(daemon, each["problem"])["visible"] for each in made) <= 24


def on_lines(window, point):
    return sum(point[i] == corner[i] for corner in window for i in (0, 1))


def line_kinds(problem):
    a, b, window = problem["from"], problem["to"], problem["window"]
    ends, codes = visible_ends(problem), (beyond(window, a), beyond(window, b))
    parallel = a != b and (a[0] == b[0] or a[1] == b[1])
    touch = next(iter(ends)) if len(ends) == 1 and a != b else None
    return {
        "one end is outside the window": len(ends) == 2 and sum(map(bool, codes)) == 1,
        "the line crosses the window from one side to another": len(ends) == 2 and all(codes),
        "the line is wholly inside the window": a != b and outcome(problem) == "within",
        "both ends are beyond one edge": outcome(problem) == "hidden",
        "the line passes outside a corner": outcome(problem) == "misses",
        "both ends are beyond two edges at once": ends and list(map(len, codes)) == [2, 2],
        "the line is horizontal": outcome(problem) == "level",
        "the line is vertical": outcome(problem) == "upright",
        "the line is parallel to an edge, and outside it": parallel and not ends,
        "the line touches only a corner": touch and on_lines(window, touch) == 2,
        "the line runs along an edge": parallel and ends and on_lines(window, a),
        "the line only touches an edge, with one end": touch in (tuple(a), tuple(b)),
        "the line has no length, and is inside the window": a == b and ends,
        "the line has no length, and is outside the window": a == b and not ends,
    }


def point_kinds(problem):
    code = beyond(problem["window"], problem["point"])
    lines = on_lines(problem["window"], problem["point"])
    return {
        "the point is inside the window": not code and not lines,
        "the point is to the left of the window": code == {"L"},
        "the point is to the right of the window": code == {"R"},
        "the point is below the window": code == {"B"},
        "the point is above the window": code == {"T"},
        "the point is beyond two edges at once": len(code) == 2,
        "the point is on an edge": not code and lines == 1,
        "the point is on a corner": lines == 2,
        "the point is in line with an edge, but outside the window": code and lines,
    }


@pytest.mark.parametrize("op, kinds", [("clip-line", line_kinds), ("clip-point", point_kinds)])
def test_each_edge_case_is_what_its_kind_says(daemon, op, kinds):
    for algorithm in generators(2)[op]:
        made = made_for(daemon, op, algorithm, "edge-cases", 140)
        assert {each["kind"] for each in made} == set(kinds(made[0]["problem"]))
        for each in made:
            assert kinds(each["problem"])[each["kind"]], each
            assert all(0 <= number <= 63 for number in numbers_in(each["problem"]))


@pytest.mark.parametrize("difficulty", ["easy", "medium", "hard"])
def test_a_point_falls_in_all_nine_regions(daemon, difficulty):
    made = made_for(daemon, "clip-point", "outcode", difficulty, 900)
    met = Counter(frozenset(beyond(e["problem"]["window"], e["problem"]["point"])) for e in made)
    assert len(met) == 9 and max(met.values()) <= 0.15 * 900
