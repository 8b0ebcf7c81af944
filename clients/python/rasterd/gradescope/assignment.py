"""The instructor's assignment.json."""
from __future__ import annotations

import difflib
import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Sequence

from ..encoding import decode_text
from ..results import Json

VISIBILITIES = ("visible", "after_due_date", "after_published", "hidden")
SEEDS = ("email", "sid", "id")
SHARED = {"marking": dict, "visibility": str}
ASSIGNMENT = {"url": str, "key_file": str, "seed": str, "questions": list, **SHARED}
QUESTION = {"name": str, "file": str, "points": object, "problem": dict, "generate": dict, **SHARED}
KIND_NAMES = {str: "a string", list: "a list", dict: "an object"}


class SetupError(Exception):
    """The autograder is at fault, not the student."""


@dataclass(frozen=True)
class Question:
    name: str
    file: str
    points: float
    problem: Json | None
    generate: Json | None
    marking: Json
    visibility: str


@dataclass(frozen=True)
class Assignment:
    url: str | None
    key: str | None
    seed: str
    questions: list[Question]


def _object(pairs: list[tuple[str, Any]]) -> Json:
    members: Json = {}
    for name, value in pairs:
        if name in members:
            raise ValueError(f'"{name}" appears twice in one object')
        members[name] = value
    return members


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is not a JSON number")


def _likely_cause(error: json.JSONDecodeError) -> str:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if not before and not rest:
        return "the file is empty"
    # Python 3.13 points at the comma, and earlier ones at the bracket.
    after_comma = rest[1:] if rest.startswith(",") else rest if before.endswith(",") else ""
    if after_comma.lstrip().startswith(("]", "}")):
        return "JSON allows no trailing comma"
    if rest.startswith(("//", "/*", "#")):
        return "JSON allows no comments"
    if rest.startswith("```"):
        return "it is inside a Markdown code fence"
    return "JSON takes straight double quotes" if rest.startswith(("'", "“")) else error.msg


def read_json(path: Path) -> Any:
    try:
        text = decode_text(path.read_bytes(), fallback="")
        return json.loads(text, object_pairs_hook=_object, parse_constant=_refuse_constant)
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise SetupError(f"{path}: line {line} is not UTF-8; save the file as UTF-8") from error
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise SetupError(f"{path}: not valid JSON at {place}: {_likely_cause(error)}") from error
    except (ValueError, RecursionError) as error:
        raise SetupError(f"{path}: {error}") from error


def _fields(given: Any, kinds: dict[str, Any], place: str) -> Json:
    """As in the API, names may be in any case with spaces round them, and null is absence."""
    if not isinstance(given, dict):
        raise SetupError(f"{place}: expected an object")
    fields: Json = {}
    for typed, value in given.items():
        name = typed.strip().lower()
        if name not in kinds:
            near = difflib.get_close_matches(name, kinds, 1)
            advice = f'Did you mean "{near[0]}"?' if near else f"Allowed: {', '.join(kinds)}."
            raise SetupError(f'{place}: there is no field "{typed}". {advice}')
        if name in fields:
            raise SetupError(f'{place}: "{name}" is given twice')
        if value is not None:
            if not isinstance(value, kinds[name]):
                raise SetupError(f'{place}: "{name}" must be {KIND_NAMES[kinds[name]]}')
            if isinstance(value, dict):
                value = {inner.strip().lower(): member for inner, member in value.items()}
            fields[name] = value.strip() if isinstance(value, str) else value
    return fields


def _choice(fields: Json, name: str, choices: Sequence[str], place: str) -> str:
    choice: str = fields.get(name, choices[0]).lower()
    if choice not in choices:
        raise SetupError(f'{place}: "{name}" must be one of {", ".join(choices)}')
    return choice


def _points(given: Any, place: str) -> float:
    try:
        if not isinstance(given, bool) and 0 <= float(given) < math.inf:
            return float(given)
    except (TypeError, ValueError, OverflowError):
        pass
    raise SetupError(f'{place}: "points" must be a number, at least 0')


def _question(given: Any, shared: Json, place: str) -> Question:
    fields = _fields(given, QUESTION, place)
    if not fields.get("file"):
        raise SetupError(f'{place}: give "file", the name of the file that holds the answer')
    if ("problem" in fields) == ("generate" in fields):
        raise SetupError(f'{place}: give either "problem" or "generate"')
    if not isinstance(fields.get("generate", {"op": ""}).get("op"), str):
        raise SetupError(f'{place}: "generate" needs "op", the operation to set')
    return Question(
        name=fields.get("name") or fields["file"],
        file=fields["file"],
        points=_points(fields.get("points", 1), place),
        problem=fields.get("problem"),
        generate=fields.get("generate"),
        marking={**shared.get("marking", {}), **fields.get("marking", {})},
        visibility=_choice({**shared, **fields}, "visibility", VISIBILITIES, place),
    )


def _first_key(path: Path) -> str:
    for line in map(str.strip, decode_text(path.read_bytes()).splitlines()):
        if line and not line.startswith("#"):
            return line
    raise SetupError(f"{path} holds no key")


def read_assignment(path: Path) -> Assignment:
    fields = _fields(read_json(path), ASSIGNMENT, str(path))
    if not fields.get("questions"):
        raise SetupError(f'{path}: give at least one question, in "questions"')
    return Assignment(
        url=fields.get("url"),
        key=_first_key(path.parent / fields["key_file"]) if "key_file" in fields else None,
        seed=_choice(fields, "seed", SEEDS, str(path)),
        questions=[
            _question(question, fields, f"{path}: question {number}")
            for number, question in enumerate(fields["questions"], 1)
        ],
    )
