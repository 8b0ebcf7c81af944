"""Generator 2's transforms and viewports are what they promise."""
from collections import Counter
from fractions import Fraction

from generating import SEEDS, make, numbers_in, result

MANY = [f"m{number}" for number in range(120)]


def problems(daemon, op, difficulty, seeds=SEEDS):
    recipe = {"op": op, "difficulty": difficulty, "generator": 2}
    return [made["problem"] for made in make(daemon, recipe, seeds)]


def check_kinds(daemon, op, tests):
    recipe = {"op": op, "difficulty": "edge-cases", "generator": 2}
    cases = make(daemon, recipe, list(range(60)))
    assert {made["kind"] for made in cases} == set(tests)
    assert len({tuple(made["problem"]) for made in cases}) == 1
    for made in cases:
        assert tests[made["kind"]](made["problem"]), made


def test_only_a_hard_transform_has_a_fraction(daemon):
    for difficulty in ("easy", "medium"):
        for problem in problems(daemon, "transform", difficulty):
            assert all(number == int(number) for number in numbers_in(result(daemon, problem)))


def test_hard_transforms_take_three_forms(daemon):
    forms = Counter(
        (len(problem["points"][0]), len(problem["steps"]))
        for problem in problems(daemon, "transform", "hard", MANY)
    )
    assert set(forms) == {(2, 3), (2, 2), (3, 2)} and min(forms.values()) >= 24


def test_a_mirror_is_the_line_that_the_statement_names(daemon):
    recipe = {"op": "transform", "difficulty": "hard", "generator": 2}
    mirrored = [made for made in make(daemon, recipe) if len(made["problem"]["steps"]) == 2]
    mirrored = [made for made in mirrored if "reflect" in made["problem"]["steps"][0]]
    assert mirrored
    for made in mirrored:
        line = made["statement"].split("line y = ")[1].split(",")[0].replace(" ", "")
        m, c = map(int, line.split("x"))
        dx, dy = made["problem"]["steps"][1]["translate"]
        images = result(daemon, made["problem"])["points"]
        for (x, y), image in zip(made["problem"]["points"], images):
            foot = Fraction(x + m * (y - c), 1 + m * m)
            assert numbers_in(image) == [2 * foot - x + dx, 2 * (m * foot + c) - y + dy]


def test_each_edge_case_of_a_transform_is_of_its_kind(daemon):
    def scale(problem):
        return problem["steps"][0]["scale"]

    def angle(problem):
        return problem["steps"][1]["rotate"]

    def pivot(problem):
        return problem["steps"][1]["about"]

    tests = {
        "the fixed point is the origin": lambda p: pivot(p) == [0, 0],
        "the fixed point is not the origin": lambda p: all(pivot(p)),
        "the angle is negative": lambda p: angle(p) < 0,
        "the angle is a multiple of 90°": lambda p: angle(p) in (90, 180, 270),
        "the angle is 0": lambda p: angle(p) == 0,
        "the angle is more than 360°": lambda p: angle(p) > 360,
        "a scale factor is negative": lambda p: min(scale(p)) < 0,
        "a scale factor lies between 0 and 1": lambda p: 0 < min(scale(p)) < 1,
        "a scale factor is 0": lambda p: 0 in scale(p),
        "a vertex is the fixed point": lambda p: pivot(p) in p["points"],
    }
    check_kinds(daemon, "transform", tests)


def scales(problem):
    sizes = [[high - low for low, high in zip(*problem[key])] for key in ("viewport", "window")]
    return [Fraction(*pair) for pair in zip(*sizes)]


def inside(problem):
    (left, bottom), (right, top) = problem["window"]
    return all(left < x < right and bottom < y < top for x, y in problem["points"])


def test_a_viewports_scales_differ_and_are_whole_only_if_easy(daemon):
    for difficulty, denominators in (("easy", {1}), ("medium", {2, 4}), ("hard", {2, 4})):
        for problem in problems(daemon, "viewport", difficulty):
            sx, sy = scales(problem)
            assert sx != sy and {sx.denominator, sy.denominator} <= denominators and inside(problem)
            assert (difficulty == "hard") == ("flip_y" in problem or "keep_aspect" in problem)


def test_each_edge_case_of_a_viewport_is_of_its_kind(daemon):
    def corners(problem):
        return problem["window"][0] + problem["viewport"][0]

    tests = {
        "the window and the viewport both start at the origin": lambda p: not any(corners(p)),
        "neither the window nor the viewport starts at the origin": lambda p: all(corners(p)),
        "the two scale factors differ": lambda p: len(set(scales(p))) == 2,
        "the window has negative coordinates": lambda p: max(p["window"][0]) < 0,
        "the viewport is smaller than the window": lambda p: max(scales(p)) < 1,
        "the viewport is the unit square": lambda p: p["viewport"] == [[0, 0], [1, 1]],
        "a point is a corner of the window": lambda p: p["window"][1] in p["points"],
        "a point lies outside the window": lambda p: any(
            x > p["window"][1][0] for x, _ in p["points"]
        ),
    }
    check_kinds(daemon, "viewport", tests)
