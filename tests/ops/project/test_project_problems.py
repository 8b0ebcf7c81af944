"""Generated problems on projections."""
from case_tests import each_pin
from generating import problems_of, recipes

PINS = {"project": "e1b84b432586598f"}
test_a_seed_gives_the_same_problem_for_ever = each_pin(PINS)


def test_the_divide_shows(daemon):
    for recipe in recipes("project")[-3:]:
        for problem in problems_of(daemon, recipe):
            assert problem["points"]
            assert all(z < problem["plane"]["z"] < problem["eye"][2] for *_, z in problem["points"])
