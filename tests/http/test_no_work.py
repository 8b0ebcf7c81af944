"""No answer that takes no work averages over 0.15, on the problems of either generator."""
import os
from statistics import mean

import pytest
from generating import DIFFICULTIES, kinds, make, marks_of, solve
from no_work import STRATEGIES

pytestmark = pytest.mark.sample
MOST = 0.15
# A guess at these is wholly right or wholly wrong, so a few seeds tell little.
BY_CHANCE = {"clip-point", "inside", "plane"}
PREFIX = os.environ.get("SEED_PREFIX", "n")
SEEDS = [f"{PREFIX}{i}" for i in range(150)]
FEW = int(os.environ.get("SEEDS", 10))


def shapes_of(solution):
    """What is asked for; or else the result alone, and with the working."""
    if "answer" in solution:
        return {"as asked": solution["answer"]}
    result = solution["result"]
    return {"result": result, "working": {"rows": solution["trace"]["rows"], **result}}


def averages(daemon, recipe, seeds):
    scores = {}
    for difficulty in DIFFICULTIES:
        problems = [made["problem"] for made in make(daemon, recipe, seeds, difficulty=difficulty)]
        tries = [
            (f"{name}, {form}", problem, answer)
            for problem in problems
            for form, shape in shapes_of(solve(daemon, problem)).items()
            for name, strategy in STRATEGIES.items()
            if (answer := strategy(problem, shape))
        ]
        marks = marks_of(daemon, [each[1:] for each in tries], feedback="score")
        for (name, _, _), marked in zip(tries, marks):
            scores.setdefault(name, []).append(marked["score"])
    return {name: round(mean(each), 3) for name, each in scores.items()}


@pytest.mark.parametrize(
    "generator, op, algorithm", [(number, *kind) for number in (1, 2) for kind in kinds(number)]
)
def test_no_work_earns_little(daemon, generator, op, algorithm):
    recipe = {"op": op, "algorithm": algorithm, "generator": generator}
    found = averages(daemon, recipe, SEEDS if op in BY_CHANCE else SEEDS[:FEW])
    assert len(found) >= 5
    assert max(found.values()) <= MOST, str({k: v for k, v in found.items() if v > MOST})
