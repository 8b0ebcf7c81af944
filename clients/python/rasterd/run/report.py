"""How each case came out, and the report by kind of case."""
from __future__ import annotations

import textwrap
from dataclasses import asdict, dataclass, field
from typing import Literal, Sequence

from ..results import Json, Marks
from .cases import Case

Verdict = Literal[
    "passed", "wrong", "unreadable", "no-answer", "crashed", "timed-out", "flooded", "skipped"
]
WIDTH = 100
LABEL_WIDTH = 12


@dataclass(frozen=True)
class Outcome:
    """`output` and `errors` are excerpts. `message` is the grader's feedback, or else why there
    are no `marks`. `notes` tell of what was odd about the run, and cost nothing."""

    case: Case
    verdict: Verdict
    message: str
    output: str = ""
    errors: str = ""
    notes: Sequence[str] = ()
    marks: Marks | None = field(default=None, repr=False)

    @property
    def passed(self) -> bool:
        return self.verdict == "passed"

    @property
    def review(self) -> bool:
        return bool(self.marks and self.marks.review)

    def as_json(self) -> Json:
        marks = self.marks
        return {
            **asdict(self.case),
            "verdict": self.verdict,
            "message": self.message,
            "output": self.output,
            "errors": self.errors,
            "notes": list(self.notes),
            "mistakes": [mistake.id for mistake in marks.mistakes] if marks else [],
            "review": self.review,
            "review_reasons": [asdict(each) for each in marks.review_reasons] if marks else [],
        }


def printable(text: str) -> str:
    """A program's control characters must not reach the reader's terminal."""
    return "".join(c if c.isprintable() or c in "\n\t" else ascii(c)[1:-1] for c in text)


def excerpt(text: str, first: int = 5, last: int = 3) -> str:
    lines = text.replace("\r\n", "\n").rstrip().split("\n")
    if len(lines) > first + last + 1:
        lines[first:-last] = [f"[{len(lines) - first - last} more lines]"]
    return "\n".join(line if len(line) <= 200 else f"{line[:200]}..." for line in lines)


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def _wrapped(sentences: Sequence[str]) -> str:
    return "\n".join(textwrap.fill(each, WIDTH - LABEL_WIDTH) for each in sentences)


def _detail(title: str, outcome: Outcome) -> str:
    reasons = [each.message for each in outcome.marks.review_reasons] if outcome.marks else []
    rows = {
        "Input": excerpt(outcome.case.input, 20),
        "Printed": outcome.output,
        "Errors": outcome.errors,
        "Feedback" if outcome.marks else "Fault": _wrapped([outcome.message]),
        "Review": _wrapped(reasons),
        "Note": _wrapped(outcome.notes),
    }
    lines = [title]
    for label, text in rows.items():
        for number, line in enumerate(text.split("\n") if text else []):
            lines.append(f"  {'' if number else label + ':':{LABEL_WIDTH - 2}}{line}".rstrip())
    return "\n".join(lines)


def _first_failure(outcomes: Sequence[Outcome]) -> str:
    outcome = next(each for each in outcomes if not each.passed)
    return _detail(f"Case {outcome.case.id}, where {outcome.case.kind}:", outcome)


def _fails(when: str, outcomes: Sequence[Outcome]) -> str:
    tried = [each for each in outcomes if each.verdict != "skipped"]
    failed = sum(not each.passed for each in tried)
    return f"Fails {when} ({failed} of {_count(len(tried), 'case')})."


@dataclass(frozen=True)
class Report:
    """A kind passes if all its cases do. `str` gives the report in words."""

    template: str
    outcomes: list[Outcome] = field(repr=False)

    @property
    def kinds(self) -> dict[str, list[Outcome]]:
        kinds: dict[str, list[Outcome]] = {}
        for outcome in self.outcomes:
            kinds.setdefault(outcome.case.kind, []).append(outcome)
        return kinds

    @property
    def failing_kinds(self) -> list[str]:
        return [kind for kind, cases in self.kinds.items() if not all(c.passed for c in cases)]

    @property
    def passed(self) -> bool:
        return not self.failing_kinds

    @property
    def score(self) -> float:
        """The share of the kinds that pass."""
        return 1 - len(self.failing_kinds) / len(self.kinds)

    @property
    def review(self) -> bool:
        return any(outcome.review for outcome in self.outcomes)

    def as_json(self) -> Json:
        return {
            "passed": self.passed,
            "score": round(self.score, 4),
            "review": self.review,
            "failing_kinds": self.failing_kinds,
            "template": self.template,
            "cases": [outcome.as_json() for outcome in self.outcomes],
        }

    def __str__(self) -> str:
        kinds, failing = self.kinds, self.failing_kinds
        failures = {f"when {kind}": kinds[kind] for kind in failing}
        # One fault throughout says nothing about the kinds.
        if len(failing) > 1 and len({each.verdict for each in self.outcomes} - {"skipped"}) == 1:
            failures = {"on every kind of case": self.outcomes}
        paragraphs = [
            *map(_first_failure, failures.values()),
            self._review(),
            self._notes(),
            "\n".join(f"Passes when {kind}." for kind in kinds if kind not in failing),
            "\n".join(_fails(when, outcomes) for when, outcomes in failures.items()),
            self._summary(),
        ]
        return printable("\n\n".join(filter(None, paragraphs)))

    def _review(self) -> str:
        doubtful = [outcome for outcome in self.outcomes if outcome.review]
        if not doubtful:
            return ""
        title = f"A person should check {_count(len(doubtful), 'case')}."
        return _detail(f"{title} Case {doubtful[0].case.id}:", doubtful[0])

    def _notes(self) -> str:
        """A failure shows its own."""
        ids: dict[str, list[str]] = {}
        for outcome in self.outcomes:
            for note in outcome.notes if outcome.passed else ():
                ids.setdefault(note, []).append(outcome.case.id)
        return "\n".join(
            f"Note on {_count(len(cases), 'passed case')}, such as case {cases[0]}: {note}"
            for note, cases in ids.items()
        )

    def _summary(self) -> str:
        kinds, passed = len(self.kinds), sum(outcome.passed for outcome in self.outcomes)
        skipped = sum(outcome.verdict == "skipped" for outcome in self.outcomes)
        return (
            f"{'Passed' if self.passed else 'Failed'}: right in"
            f" {kinds - len(self.failing_kinds)} of {_count(kinds, 'kind')},"
            f" and {passed} of {_count(len(self.outcomes), 'case')}."
            + (f" Not run, after a time-out in the same kind: {skipped}." if skipped else "")
        )
