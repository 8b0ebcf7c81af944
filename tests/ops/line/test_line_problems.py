"""Generated problems on lines."""
from case_tests import each_pin
from generating import problems_of, recipes, result

PINS = {"line": "727f545c812a3dc5"}
test_a_seed_gives_the_same_problem_for_ever = each_pin(PINS)


def test_a_line_has_a_tie_only_where_it_names_the_rule(daemon):
    for recipe in recipes("line")[:6]:
        for problem in problems_of(daemon, recipe):
            other = [
                result(daemon, problem, conventions={"tie": tie})
                for tie in ("diagonal", "straight")
            ]
            assert (other[0] != other[1]) == ("tie" in problem.get("conventions", {})), problem


def test_rounding_mistakes_change_a_dda_line(daemon):
    for recipe in recipes("line")[6:9]:
        for problem in problems_of(daemon, recipe):
            right = result(daemon, problem)
            assert result(daemon, problem, conventions={"rounding": "truncate"}) != right, problem
            assert result(daemon, problem, conventions={"decimals": "0"}) != right, problem
