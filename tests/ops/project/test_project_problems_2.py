"""Generator 2's projections are what they promise."""
from fractions import Fraction
from math import cos, radians, sin

import pytest
from generating import DIFFICULTIES, generators, make, numbers_in, result


def made_for(daemon, algorithm, difficulty, **more):
    recipe = {"op": "project", "algorithm": algorithm, "difficulty": difficulty, "generator": 2}
    return make(daemon, recipe, list(range(28)), **more)


@pytest.mark.parametrize(
    "algorithm, difficulty, denominator",
    [("orthographic", "medium", 1), ("orthographic", "hard", 10), ("oblique", "hard", 20)]
    + [("perspective", difficulty, 100) for difficulty in DIFFICULTIES],
)
def test_an_exact_problem_has_short_decimals_and_moves_every_point(
    daemon, algorithm, difficulty, denominator
):
    for made in made_for(daemon, algorithm, difficulty):
        found = result(daemon, made["problem"])
        asked = [found[part["for"]] for part in made["problem"]["ask"]]
        assert all(Fraction(each * denominator).denominator == 1 for each in numbers_in(asked))
        assert all(a != b for a, b in zip(made["problem"]["points"], found["points"]))


def test_a_perspective_matrix_has_the_stated_scale(daemon):
    for made in made_for(daemon, "perspective", "hard"):
        last_row = numbers_in(result(daemon, made["problem"])["matrix"][3])
        assert sum(a * b for a, b in zip(last_row, [3, 7, made["problem"]["plane"]["z"], 1])) == 1


def test_the_turns_go_the_way_that_the_statement_says(daemon):
    for made in made_for(daemon, "axonometric", "medium"):
        problem = made["problem"]
        assert f"{problem['azimuth']}° clockwise about the y-axis" in made["statement"]
        a, e = -radians(problem["azimuth"]), radians(problem["elevation"])
        for (x, y, z), image in zip(
            problem["points"], daemon.op("project", problem)["answer"]["points"]
        ):
            z, x = z * cos(a) - x * sin(a), z * sin(a) + x * cos(a)
            assert image == pytest.approx([x, y * cos(e) - z * sin(e), 0])


KINDS = {
    "the points have positive x and y": lambda at: all(x > 0 and y > 0 for x, y, _ in at),
    "the points have negative x and y": lambda at: all(x < 0 and y < 0 for x, y, _ in at),
    "a point has coordinates in the thousands": lambda at: any(min(map(abs, p)) > 999 for p in at),
    "a point lies on the z-axis": lambda at: any(p[:2] == [0, 0] for p in at),
    "a point has z = 0": lambda at: any(p[2] == 0 for p in at),
    "two points are the same": lambda at: len(set(map(tuple, at))) < len(at),
    "the points lie on both sides of z = 0": lambda at: len({p[2] > 0 for p in at if p[2]}) == 2,
}


@pytest.mark.parametrize("algorithm", generators(2)["project"])
def test_each_edge_case_is_of_its_kind(daemon, algorithm):
    cases = made_for(daemon, algorithm, "edge-cases")
    assert {made["kind"] for made in cases} == set(KINDS)
    assert len({tuple(made["problem"]) for made in cases}) == 1
    for made in cases:
        points = made["problem"]["points"]
        assert KINDS[made["kind"]](points), made
        assert algorithm != "perspective" or all(p[2] < made["problem"]["eye"][2] for p in points)
