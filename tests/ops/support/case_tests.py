"""Each function makes a test of one table of cases in an operation's folder."""
import hashlib
import json
import re

import pytest
from generating import make, recipes
from marking import grade


def each_mistake(mistakes):
    """(id, problem, answer), made by hand or by a plain loop."""

    @pytest.mark.parametrize("mistake, problem, answer", mistakes, ids=[m[0] for m in mistakes])
    def test(daemon, mistake, problem, answer):
        marked = grade(daemon, problem, answer)
        assert marked.named == [mistake] and marked["score"] < 1, marked
        message = marked["mistakes"][0]["message"]
        assert re.search(r"\d", message), "it speaks in the student's numbers"
        hint = grade(daemon, problem, answer, feedback="hint")
        assert hint.named == [mistake] and not re.search(r"\d", hint["mistakes"][0]["message"])

    return test


def each_carried_slip(cases):
    """{name: (problem, an answer that is sound but for one slip)}"""

    @pytest.mark.parametrize("problem, answer", cases.values(), ids=cases)
    def test(daemon, problem, answer):
        marked = grade(daemon, problem, answer)
        assert len(marked.places("wrong")) == 1 and marked.places("follow-through"), marked
        assert not marked.places("missing") + marked.places("extra"), marked
        strict = grade(daemon, problem, answer, follow_through=False)
        assert not strict.places("follow-through") and strict["score"] <= marked["score"]

    return test


def each_right_answer(cases):
    """{name: (problem, an answer laid out as a textbook, course or tutorial lays it out)}"""

    @pytest.mark.parametrize("problem, answer", cases.values(), ids=cases)
    def test(daemon, problem, answer):
        marked = grade(daemon, problem, answer)
        assert marked.is_right, marked

    return test


def each_changed_value(cases, changes):
    """(the name of a right answer, a part of it, what makes that part wrong)"""

    @pytest.mark.parametrize("name, right, wrong", changes)
    def test(daemon, name, right, wrong):
        problem, answer = cases[name]
        marked = grade(daemon, problem, answer.replace(right, wrong))
        assert not marked["correct"] and len(marked.places("wrong")) == 1, marked

    return test


def each_pin(pins, **which):
    """{op: digest}. A generator is frozen: if one changes, so have problems already set.

    A statement's words may be mended, so they are no part of it.
    """

    @pytest.mark.parametrize("op", pins)
    def test(daemon, op):
        made = [make(daemon, recipe, assignment="week-3") for recipe in recipes(op, **which)]
        problems = [[each["problem"] for each in some] for some in made]
        digest = hashlib.sha256(json.dumps(problems, sort_keys=True).encode()).hexdigest()
        assert digest[:16] == pins[op]

    return test
