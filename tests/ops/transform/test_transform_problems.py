"""Generated problems on transforms."""
from case_tests import each_pin
from generating import problems_of, recipes, result

PINS = {"transform": "11865c92292041fa"}
test_a_seed_gives_the_same_problem_for_ever = each_pin(PINS)


def test_each_mistake_changes_a_transform(daemon):
    def changed(steps, key, change):
        return [{**step, key: change(step[key])} if key in step else step for step in steps]

    for recipe in recipes("transform"):
        for problem in problems_of(daemon, recipe, 20):
            steps = problem["steps"]
            assert problem["conventions"] == {"vectors": "column"}
            right = result(daemon, problem)["points"]
            for mistaken in (
                steps[::-1],
                changed(steps[::-1], "about", lambda pivot: [-pivot[0], -pivot[1]]),
                changed(steps, "rotate", lambda angle: -angle),
                changed(steps, "about", lambda _: [0, 0]),
                changed(steps, "about", lambda pivot: [-pivot[0], -pivot[1]]),
            ):
                assert result(daemon, problem, steps=mistaken)["points"] != right, problem
