"""What a lab asks, and the cases that it comes to."""
from __future__ import annotations

import json
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any, Mapping, Sequence

from ..client import Client
from ..encoding import to_json
from ..errors import ApiError, InvalidRequest, SetupError
from ..results import Json
from .template import Template, default_template
from .values import input_names, plain_names, read_value

# Whole-number seeds take an operation's kinds in turn, and none has more than this.
MOST_KINDS = 24
# The least and the most of each number. The daemon reads no answer over 2 MiB.
RANGES = {"per_kind": (0, 100), "seconds": (0.01, 3600), "max_output": (1, 2 << 20)}


def _number(name: str, given: Any, least: float, most: float) -> float:
    """As in the API, 12.0 and "12" are 12."""
    whole = isinstance(least, int)
    with suppress(ValueError):
        number = float(str(given))
        if least <= number <= most and (number.is_integer() or not whole):
            return int(number) if whole else number
    raise SetupError(f'"{name}" must be a {"whole " * whole}number from {least} to {most}')


@dataclass(frozen=True)
class Lab:
    """`input` is the template. `problems` are the instructor's own cases, each perhaps with its
    `kind`. `png` is the file that the program writes, if its answer is a picture."""

    op: str
    algorithm: str | None = None
    input: str | None = None
    per_kind: int = 3
    profile: str | None = None
    assignment: str | None = None
    conventions: Mapping[str, Any] = field(default_factory=dict)
    problems: Sequence[Mapping[str, Any]] = ()
    marking: Mapping[str, Any] = field(default_factory=dict)
    png: str | None = None
    seconds: float = 5
    max_output: int = 1 << 20
    ignore_status: bool = False

    def __post_init__(self) -> None:
        for name, (least, most) in RANGES.items():
            object.__setattr__(self, name, _number(name, getattr(self, name), least, most))
        if self.png is not None and self.png != (PurePath(self.png).name.strip(".") or None):
            raise SetupError('"png" must be the name of a file, with no folder, such as out.png')
        if not all(isinstance(problem, Mapping) for problem in self.problems):
            raise SetupError('"problems" must be a list of objects')
        if not self.per_kind and not self.problems:
            raise SetupError('there is no case: "per_kind" is 0, and "problems" is empty')


@dataclass(frozen=True)
class Case:
    """`id` is the seed, or own-1, own-2 and so on. `kind` completes "fails when …"."""

    id: str
    kind: str
    problem: Json
    input: str


def _generated(client: Client, lab: Lab) -> list[tuple[str, str, Json]]:
    if not lab.per_kind:
        return []
    try:
        made = client.problems(
            lab.op,
            range(MOST_KINDS * lab.per_kind),
            algorithm=lab.algorithm,
            generator=2,
            difficulty="edge-cases",
            profile=lab.profile,
            assignment=lab.assignment,
        )
    except InvalidRequest as error:
        raise SetupError(f"cannot make edge cases for {lab.op}: {error}") from error
    return [(each.seed, each.kind, each.problem) for each in made]


def _own(lab: Lab, generated: Sequence[Json]) -> list[tuple[str, str, Json]]:
    """They ask for what the generated ones do, unless they say otherwise."""
    shared = plain_names({"op": lab.op, "algorithm": lab.algorithm, "profile": lab.profile})
    if generated and all(each.get("ask") == generated[0].get("ask") for each in generated):
        shared["ask"] = generated[0].get("ask")
    cases = []
    for number, given in enumerate(lab.problems, 1):
        problem = {**shared, **plain_names(json.loads(to_json(given)))}
        kind = " ".join(str(problem.pop("kind", "")).split()) or f"it is given own problem {number}"
        cases.append((f"own-{number}", kind, problem))
    return cases


def _with_conventions(problem: Json, lab: Lab) -> Json:
    named = problem.get("conventions", {})
    if not lab.conventions or not isinstance(named, dict):
        return problem
    return {**problem, "conventions": {**plain_names(named), **plain_names(lab.conventions)}}


def error_text(error: ApiError) -> str:
    """Without the submission's place in a batch, which means nothing to the reader."""
    return error.detail.split("/", 2)[2] if error.detail.startswith("submissions/") else str(error)


def _try_problems(client: Client, lab: Lab, problems: Mapping[str, Json]) -> None:
    """Marks an empty answer to each, so that a fault in one is never laid on the student."""
    blanks = [{"id": id, "problem": problem, "answer": ""} for id, problem in problems.items()]
    for id, outcome in client.grade_class(blanks, marking=lab.marking).results:
        if isinstance(outcome, ApiError):
            raise SetupError(f"case {id}: {error_text(outcome)}")


def _check_nothing_is_hidden(template: Template, problems: Sequence[Json]) -> None:
    for name in input_names(problems):
        if name not in template.names:
            first, *others = (read_value(problem, name) for problem in problems)
            if any(other != first for other in others):
                raise SetupError(
                    f'the cases differ in "{name}", but the template does not give it to the'
                    f" program; add {{{name}}}"
                )


def make_cases(client: Client, lab: Lab) -> tuple[str, list[Case]]:
    """The template in force, and the cases."""
    generated = _generated(client, lab)
    all_made = [problem for _, _, problem in generated]
    chosen, seen = [], Counter[str]()
    for id, kind, problem in generated:
        seen[kind] += 1
        if seen[kind] <= lab.per_kind:
            chosen.append((id, kind, problem))
    chosen += _own(lab, all_made)
    problems = {id: _with_conventions(problem, lab) for id, _, problem in chosen}
    _try_problems(client, lab, problems)

    place = "the input"
    try:
        text = lab.input or default_template([*all_made, *problems.values()])
        template, cases = Template(text), []
        _check_nothing_is_hidden(template, list(problems.values()))
        for id, kind, _ in chosen:
            place = f"the template, in case {id}"
            cases.append(Case(id, kind, problems[id], template.fill(problems[id])))
    except ValueError as error:
        raise SetupError(f"{place}: {error}") from error
    return text, cases
