"""rasterd's own answer scores 1, for every operation and however degenerate its input.

MARKING_SEED sets other mixed problems, and MARKING_MIXED how many for each algorithm.
"""
import json
import os
import random

import pytest
from daemon import Daemon, catalogue
from degenerate import degenerate_problems
from marking import Marked

SEED = os.environ.get("MARKING_SEED", "")
MIXED = int(os.environ.get("MARKING_MIXED", 12))
LONGEST_REPLY = 60_000

with Daemon() as lister:
    ENTRIES = {entry["op"]: entry for entry in catalogue(lister)}
KINDS = [(op, name) for op, entry in ENTRIES.items() for name in entry["algorithms"]]


def faults_of(daemon, problem):
    """None if the problem is refused, or too long to mark many times."""
    replies = {}
    for numbers in ("exact", "decimal"):
        reply = daemon.post(f"/v1/ops/{problem['op']}", {**problem, "numbers": numbers})
        if reply.status == 422 or len(reply.body) > LONGEST_REPLY:
            return None
        replies[numbers] = reply.json()
    faults = []
    for working in ("optional", "required"):
        answers = {f"{numbers} reply": reply for numbers, reply in replies.items()}
        if working == "optional":
            answers |= {f"{numbers} result": reply["result"] for numbers, reply in replies.items()}
        request = {
            "problem": problem,
            "submissions": [{"id": name, "answer": answer} for name, answer in answers.items()],
            "marking": {"working": working},
        }
        for marked in daemon.post("/v1/grade/batch", request).json()["results"]:
            if "error" in marked or not Marked(marked).is_right:
                said = marked.get("error") or marked.get("feedback")
                faults.append(f"{json.dumps(problem)} {marked['id']}, {working}: {said}")
    return faults


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_our_own_answer_scores_1(daemon, op, algorithm):
    chance = random.Random(SEED + op + algorithm)
    problems = degenerate_problems(ENTRIES[op], algorithm, chance, MIXED)
    tried = [faults_of(daemon, {**problem, "op": op}) for problem in problems]
    taken = [faults for faults in tried if faults is not None]
    assert len(taken) >= 3, "nearly all were refused"
    faults = [each[0] for each in taken if each]
    assert not faults, f"{len(faults)} of {len(taken)}:\n" + "\n".join(faults[:6])


@pytest.mark.parametrize(
    "problem",
    [
        {"op": "clip-text", "text": "CLIP", "at": [2, 2], "window": [[4, 0], [22, 10]]},
        {"op": "line", "algorithm": "slope-intercept", "from": [31, 31], "to": [31, 31]},
        {"op": "circle", "radius": 0},
    ],
)
def test_an_answer_of_next_to_nothing_scores_1(daemon, problem):
    assert faults_of(daemon, problem) == []
