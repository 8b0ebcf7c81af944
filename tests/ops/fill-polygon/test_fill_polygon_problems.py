"""Generated problems on polygon fills."""
from case_tests import each_pin
from generating import problems_of, recipes, result

PINS = {"fill-polygon": "e44017623681b40a"}
test_a_seed_gives_the_same_problem_for_ever = each_pin(PINS)


def test_a_fill_has_a_gap_and_passes_through_a_vertex(daemon):
    for recipe in recipes("fill-polygon")[:3]:
        for problem in problems_of(daemon, recipe):
            ys = [y for _, y in problem["points"]]
            assert any(a < b < c for a, b, c in zip(ys, ys[1:], ys[2:])), problem
            spans = result(daemon, problem)["spans"]
            assert any(a[0] == b[0] and b[1] > a[2] + 1 for a, b in zip(spans, spans[1:])), problem


def test_a_fills_key_sets_out_its_edge_table(daemon):
    worksheet = daemon.post("/v1/problems.md", {"op": "fill-polygon", "seeds": ["s001"]}).text()
    assert "| edge | ymin | ymax | x |" in worksheet
