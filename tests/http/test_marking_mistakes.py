"""The price of a mistake. Each operation's folder under tests/ops has its MISTAKES."""
import re

from daemon import ROOT
from folders import gathered
from marking import grade
from walks import LINE, line, slipped, table


def test_the_manual_lists_each_mistake_with_its_cost(daemon):
    manual = (ROOT / "docs/scoring.md").read_text("utf-8")
    listed = dict(re.findall(r"^\| `([a-z-]+)` \| ([\d.]+) \|", manual, re.MULTILINE))
    cases = gathered("MISTAKES")
    costs = {name: str(grade(daemon, *case)["mistakes"][0]["cost"]) for name, *case in cases}
    assert listed == costs
    request = {"problem": LINE, "answer": "", "marking": {"costs": {"?": 0}}}
    known = daemon.post("/v1/grade", request).problem()["detail"].split("Allowed: ")[1]
    assert set(known.rstrip(".").split(", ")) == set(listed)


def test_a_mistake_costs_its_price_once_where_that_is_kinder(daemon):
    swapped = table(line(straight=-14, diagonal=8))
    assert grade(daemon, LINE, swapped)["score"] == 0.5
    assert grade(daemon, LINE, swapped, costs={"swapped-increments": 0.2})["score"] == 0.8
    assert grade(daemon, LINE, table(slipped(line(), 4, 9)))["score"] == round(10 / 11, 2)


def test_a_free_mistake_is_still_not_correct(daemon):
    marked = grade(daemon, LINE, table(slipped(line(), 4, 9)), costs={"arithmetic-slip": 0})
    assert (marked["correct"], marked["score"]) == (False, 0.99)


def test_missing_rows_count_beside_a_mistake(daemon):
    marked = grade(daemon, LINE, table(line(straight=-14, diagonal=8, end=8)))
    assert marked.named == ["swapped-increments", "stopped-early"], marked
    assert marked["score"] <= 0.3


def test_work_on_other_inputs_earns_at_most_half(daemon):
    assert grade(daemon, LINE, table(line(-1, 10, -12)))["score"] <= 0.5


def test_nothing_is_named_where_no_replay_fits(daemon):
    noise = [(17, 1, 3), (-40, 2, 9), (5, 3, -2), (88, 4, 7), (3, 5, 0), (-61, 6, 12)]
    marked = grade(daemon, LINE, table(noise))
    assert marked.named == [] and marked["first_error"]["row"] == 0, marked


def test_an_unknown_mistake_has_no_cost(daemon):
    request = {"problem": LINE, "answer": "", "marking": {"costs": {"sign-slipp": 0.1}}}
    assert "sign-slip" in daemon.post("/v1/grade", request).problem()["detail"]
