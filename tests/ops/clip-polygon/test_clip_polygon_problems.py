"""Generated problems on clipped polygons."""
from case_tests import each_pin
from generating import SEEDS, gaps_of, problems_of, quiz, recipes, result

PINS = {"clip-polygon": "c28812fbf8007043"}
test_a_seed_gives_the_same_problem_for_ever = each_pin(PINS)


def test_clipping_cuts_something_and_keeps_something(daemon):
    for recipe in recipes("clip-polygon"):
        splits = recipe == {**recipe, "algorithm": "weiler-atherton", "difficulty": "hard"}
        for problem in problems_of(daemon, recipe):
            pieces = result(daemon, problem)["polygons"]
            assert len(pieces) == 1 + splits and problem["points"][0] in sum(pieces, [])
            assert splits or problem["points"][-1] not in pieces[0], problem


def test_a_quiz_orders_each_polygon_as_it_says(daemon):
    for recipe in recipes("clip-polygon"):
        for _, text in quiz(daemon, recipe, SEEDS[:10]):
            pieces = [gaps_of(part) for part in text.split("<div>")[1:]]
            pieces = [list(zip(piece[::2], piece[1::2])) for piece in pieces]
            assert pieces and pieces == sorted(pieces)
            for piece in pieces:
                sides = zip(piece, piece[1:] + piece[:1])
                assert piece[0] == min(piece) and sum(a * d - b * c for (a, b), (c, d) in sides) > 0
