"""Generated problems on clipped lines."""
import math
from fractions import Fraction

from case_tests import each_pin
from generating import problems_of, recipes, result

PINS = {"clip-line": "4902e76f0feb5116"}
test_a_seed_gives_the_same_problem_for_ever = each_pin(PINS)


def test_clipping_cuts_something_and_keeps_something(daemon):
    for recipe in recipes("clip-line"):
        for problem in problems_of(daemon, recipe, 6):
            ends = [list(map(Fraction, end)) for end in result(daemon, problem)["segment"]]
            assert 1 < math.dist(*ends) < math.dist(problem["from"], problem["to"]), problem
