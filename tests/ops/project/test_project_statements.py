"""Axonometric projections, worked as their statements say."""
import math

import pytest
from generating import DIFFICULTIES, problems_of
from marking import grade


def turned(problem, places):
    """The images and the matrix, from sines and cosines that are kept to some places."""
    angles = math.radians(problem.get("azimuth", 45)), math.radians(problem.get("elevation", 35.26))
    ca, sa, ce, se = (round(f(angle), places) for angle in angles for f in (math.cos, math.sin))
    images = [
        (x * ca - z * sa, y * ce - (x * sa + z * ca) * se, 0) for x, y, z in problem["points"]
    ]
    return images, [[ca, 0, -sa, 0], [-sa * se, ce, -ca * se, 0], [0, 0, 0, 0], [0, 0, 0, 1]]


def written(table, places=2):
    return [[f"{value:.{places}f}" for value in row] for row in table]


@pytest.mark.parametrize("places", [2, 3, 4, 12])
@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_sines_may_be_kept_to_two_places_or_more(daemon, difficulty, places):
    recipe = {"op": "project", "algorithm": "axonometric", "difficulty": difficulty}
    for problem in problems_of(daemon, recipe, 20):
        images, matrix = turned(problem, places)
        short = [[round(value, places) for value in row] for row in matrix]
        by_short = [
            [sum(a * b for a, b in zip(row, point)) for row in short[:3]]
            for point in problem["points"]
        ]
        for answer in (
            {"points": written(images)},
            {"points": written(images), "matrix": written(matrix, min(places + 1, 4))},
            {"points": written(by_short), "matrix": written(short, min(places, 4))},
        ):
            marked = grade(daemon, problem, answer)
            assert marked.is_right, (problem, answer, marked)
        images[0] = (images[0][0] + 0.3, *images[0][1:])
        marked = grade(daemon, problem, {"points": written(images)})
        assert marked.places("wrong") == [("points", 0, "x")], (problem, marked)
