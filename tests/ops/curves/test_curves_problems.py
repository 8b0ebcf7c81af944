"""Generated problems on curves."""
from case_tests import each_pin
from generating import problems_of, recipes, result

PINS = {"bezier": "82f06e38a947af58"}
test_a_seed_gives_the_same_problem_for_ever = each_pin(PINS)


def test_the_direction_of_the_parameter_shows(daemon):
    for recipe in recipes("bezier")[:3]:
        for problem in problems_of(daemon, recipe):
            backwards = result(daemon, problem, points=problem["points"][::-1])
            assert backwards["points"] != result(daemon, problem)["points"]
