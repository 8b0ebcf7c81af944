"""Generator 2's fractals are what they promise."""
from math import dist

import pytest
from generating import generators, make, numbers_in, recipes, solve

SEEDS = list(range(14))


def base(problem):
    return [b - a for a, b in zip(problem["from"], problem["to"])]


def shortest(problem):
    side, level = dist(problem["from"], problem["to"]), problem["level"]
    parts = {"hilbert": 2**level - 1, "sierpinski": 2**level}
    return side / parts.get(problem["algorithm"], 3**level)


def test_levels_rise_with_the_difficulty(daemon):
    for algorithm in generators(2)["fractal"]:
        easy, medium, hard = (
            {made["problem"]["level"] for made in make(daemon, recipe, SEEDS)}
            for recipe in recipes("fractal", generator=2)
            if recipe["algorithm"] == algorithm
        )
        assert max(easy) < min(medium) and max(medium) < min(hard)


def test_a_hilbert_curves_values_are_whole(daemon):
    for recipe in recipes("fractal", generator=2):
        for made in make(daemon, recipe, SEEDS) if recipe["algorithm"] == "hilbert" else []:
            answer = solve(daemon, made["problem"])["answer"]
            assert all(isinstance(each, int) for each in numbers_in(answer))


@pytest.mark.parametrize("profile", [None, "msbte"])
def test_a_koch_curve_has_the_level_that_its_statement_means(daemon, profile):
    recipe = {"op": "fractal", "generator": 2, **({"profile": profile} if profile else {})}
    for made in make(daemon, recipe, SEEDS):
        problem = made["problem"]
        level = problem["level"] + ("Level 0 has no bumps" not in made["statement"])
        length = dist(problem["from"], problem["to"]) * (4 / 3) ** level
        assert daemon.op("fractal", problem)["answer"]["length"] == pytest.approx(length)


KINDS = {
    "the base runs from left to right": lambda p: base(p)[0] > 0 == base(p)[1],
    "the level is the lowest there is": lambda p: p["level"] == (p["algorithm"] == "hilbert"),
    "the level is 3": lambda p: p["level"] == 3,
    "the base is vertical": lambda p: base(p)[0] == 0,
    "the base runs from right to left": lambda p: base(p)[0] < 0,
    "the base slants": lambda p: all(base(p)),
    "the segments are shorter than 1": lambda p: shortest(p) < 1,
}


@pytest.mark.parametrize("algorithm", generators(2)["fractal"])
def test_each_edge_case_is_of_its_kind(daemon, algorithm):
    recipe = {"op": "fractal", "algorithm": algorithm, "difficulty": "edge-cases", "generator": 2}
    cases = make(daemon, recipe, list(range(42)))
    assert {made["kind"] for made in cases} == set(KINDS)
    for made in cases:
        assert KINDS[made["kind"]](made["problem"]), made
        points = daemon.op("fractal", made["problem"])["result"]["points"]
        assert all(0 <= each <= 63 for point in points for each in point), made
