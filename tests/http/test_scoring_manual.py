"""Each example in docs/scoring.md gets the score that the manual gives it."""
import json
import re

import pytest
from daemon import ROOT
from marking import grade

MANUAL = (ROOT / "docs/scoring.md").read_text("utf-8")
PROBLEMS = dict(re.findall(r"^\| ([A-Z]+) \| `(\{.*?\})` \|", MANUAL, re.M))
EXAMPLE = r"^\| ([^|]+) \| ([A-Z]+)(?:, `([^`]+)`)? \| `([^`]+)` \| ([\d.]+) \|$"
EXAMPLES = re.findall(EXAMPLE, MANUAL, re.M)


def test_no_example_is_passed_over():
    assert len(EXAMPLES) == len(re.findall(r"\| [\d.]+ \|$", MANUAL, re.M)) > 30


@pytest.mark.parametrize("rule, name, more, answer, score", EXAMPLES, ids=[e[0] for e in EXAMPLES])
def test_the_score_is_as_the_manual_says(daemon, rule, name, more, answer, score):
    marking = json.loads("{" + more + "}")
    problem = json.loads(PROBLEMS[name])
    problem |= {key: marking.pop(key) for key in ("ask", "conventions") if key in marking}
    marked = grade(daemon, problem, re.sub(" ?⏎ ?", "\n", answer), **marking)
    assert marked["score"] == float(score), marked
