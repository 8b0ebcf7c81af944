"""Generated problems on circles and ellipses."""
from case_tests import each_pin
from generating import problems_of, recipes, solve

PINS = {"circle": "b5b2c917b0c1b60e", "ellipse": "8256c87fca3a391d"}
test_a_seed_gives_the_same_problem_for_ever = each_pin(PINS)


def test_round_shapes_are_off_the_origin_and_take_both_moves(daemon):
    for recipe in recipes("circle")[:6] + recipes("ellipse")[:3]:
        for problem in problems_of(daemon, recipe):
            rows = solve(daemon, problem)["trace"]["rows"]
            assert all(problem["center"]) and len({row["move"] for row in rows}) >= 2, problem
            if recipe["op"] == "ellipse":
                assert {row["region"] for row in rows} == {1, 2}, problem
