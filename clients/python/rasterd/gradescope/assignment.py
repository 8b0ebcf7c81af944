"""The instructor's assignment.json."""
from __future__ import annotations

import math
import shlex
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..encoding import decode_text
from ..errors import SetupError
from ..files import read_choice, read_fields, read_json
from ..results import Json
from ..run import Lab

VISIBILITIES = ("visible", "after_due_date", "after_published", "hidden")
SEEDS = ("email", "sid", "id")
SHARED = {"marking": dict, "visibility": str}
ASSIGNMENT = {"url": str, "key_file": str, "seed": str, "questions": list, **SHARED}
TASKS = {"problem": dict, "generate": dict, "program": dict}
QUESTION = {"name": str, "file": str, "points": object, **TASKS, **SHARED}
LAB: dict[str, Any] = {
    **dict.fromkeys(["op", "algorithm", "input", "profile", "assignment", "png"], str),
    **dict.fromkeys(["per_kind", "seconds", "max_output"], object),
    "conventions": dict,
    "problems": list,
    "ignore_status": bool,
}
PROGRAM = {"build": str, "run": str, "provided": list, "user": str, **LAB}


@dataclass(frozen=True)
class Program:
    """`provided` are the instructor's files, to be put beside the student's."""

    build: list[str]
    run: list[str]
    provided: list[Path]
    user: str | None
    lab: Lab


@dataclass(frozen=True)
class Question:
    name: str
    file: str
    points: float
    problem: Json | None
    generate: Json | None
    program: Program | None
    marking: Json
    visibility: str


@dataclass(frozen=True)
class Assignment:
    url: str | None
    key: str | None
    key_file: Path | None
    seed: str
    questions: list[Question]


def _points(given: Any, place: str) -> float:
    try:
        if not isinstance(given, bool) and 0 <= float(given) < math.inf:
            return float(given)
    except (TypeError, ValueError, OverflowError):
        pass
    raise SetupError(f'{place}: "points" must be a number, at least 0')


def _command(fields: Json, name: str) -> list[str]:
    try:
        words = shlex.split(fields.get(name, ""))
    except ValueError as error:
        raise SetupError(f'"{name}" has an unclosed quote, or ends in a backslash') from error
    if operators := [word for word in words if word in ("&&", "||", ";", "|", "<", ">", "2>&1")]:
        raise SetupError(f"\"{name}\" has {operators[0]}, but no shell runs it; use sh -c '...'")
    return words


def _program(given: Json, marking: Json, folder: Path, place: str) -> Program:
    fields = read_fields(given, PROGRAM, place)
    try:
        if not fields.get("run") or not fields.get("op"):
            raise SetupError('give "run", the command that starts it, and "op", the operation')
        provided = [folder / str(name) for name in fields.get("provided", [])]
        if absent := [path for path in provided if not path.is_file()]:
            raise SetupError(f'"provided" names {absent[0]}, which is not a file')
        lab = Lab(marking=marking, **{name: fields[name] for name in LAB if name in fields})
        build, run = _command(fields, "build"), _command(fields, "run")
    except SetupError as error:
        raise SetupError(f"{place}: {error}") from error
    return Program(build, run, provided, fields.get("user"), lab)


def _question(given: Any, shared: Json, folder: Path, place: str) -> Question:
    fields = read_fields(given, QUESTION, place)
    if not fields.get("file"):
        raise SetupError(f'{place}: give "file", the name of the file that holds the answer')
    if sum(name in fields for name in TASKS) != 1:
        raise SetupError(f'{place}: give either "problem" or "generate", or else "program"')
    if not isinstance(fields.get("generate", {"op": ""}).get("op"), str):
        raise SetupError(f'{place}: "generate" needs "op", the operation to set')
    marking = {**shared.get("marking", {}), **fields.get("marking", {})}
    program = None
    if "program" in fields:
        program = _program(fields["program"], marking, folder, f'{place}: "program"')
    return Question(
        name=fields.get("name") or fields["file"],
        file=fields["file"],
        points=_points(fields.get("points", 1), place),
        problem=fields.get("problem"),
        generate=fields.get("generate"),
        program=program,
        marking=marking,
        visibility=read_choice({**shared, **fields}, "visibility", VISIBILITIES, place),
    )


def _first_key(path: Path) -> str:
    for line in map(str.strip, decode_text(path.read_bytes()).splitlines()):
        if line and not line.startswith("#"):
            return line
    raise SetupError(f"{path} holds no key")


def read_assignment(path: Path) -> Assignment:
    fields = read_fields(read_json(path), ASSIGNMENT, str(path))
    if not fields.get("questions"):
        raise SetupError(f'{path}: give at least one question, in "questions"')
    key_file = path.parent / fields["key_file"] if "key_file" in fields else None
    return Assignment(
        url=fields.get("url"),
        key=_first_key(key_file) if key_file else None,
        key_file=key_file,
        seed=read_choice(fields, "seed", SEEDS, str(path)),
        questions=[
            _question(question, fields, path.parent, f"{path}: question {number}")
            for number, question in enumerate(fields["questions"], 1)
        ],
    )
