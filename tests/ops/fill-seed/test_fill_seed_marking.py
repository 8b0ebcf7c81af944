"""Marking answers on seed fills."""
from case_tests import each_mistake

GRID = {"op": "fill-seed", "grid": ["#####", "#.#.#", "##..#", "#####"], "seed": [3, 1]}


MISTAKES = [
    ("wrong-connectivity", GRID, "(3,1) (2,1) (3,2) (1,2)"),
]
test_a_mistake_is_named = each_mistake(MISTAKES)
