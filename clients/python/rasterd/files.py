"""The files that an instructor writes by hand."""
from __future__ import annotations

import difflib
import json
from pathlib import Path
from typing import Any, Sequence

from .encoding import decode_text
from .errors import SetupError
from .results import Json

KIND_NAMES = {str: "a string", list: "a list", dict: "an object", bool: "true or false"}


def suggest(name: str, known: Sequence[str]) -> str:
    near = difflib.get_close_matches(name, known, 1)
    return f'Did you mean "{near[0]}"?' if near else f"Allowed: {', '.join(known)}."


def read_text(path: Path) -> str:
    try:
        return decode_text(path.read_bytes(), fallback="")
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise SetupError(f"{path}: line {line} is not UTF-8; save the file as UTF-8") from error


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
    text = read_text(path)
    try:
        return json.loads(text, object_pairs_hook=_object, parse_constant=_refuse_constant)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise SetupError(f"{path}: not valid JSON at {place}: {_likely_cause(error)}") from error
    except (ValueError, RecursionError) as error:
        raise SetupError(f"{path}: {error}") from error


def read_fields(given: Any, kinds: dict[str, Any], place: str) -> Json:
    """As in the API, names may be in any case with spaces round them, and null is absence."""
    if not isinstance(given, dict):
        raise SetupError(f"{place}: expected an object")
    fields: Json = {}
    for typed, value in given.items():
        name = typed.strip().lower()
        if name not in kinds:
            raise SetupError(f'{place}: there is no field "{typed}". {suggest(name, list(kinds))}')
        if name in fields:
            raise SetupError(f'{place}: "{name}" is given twice')
        if value is not None:
            if not isinstance(value, kinds[name]):
                raise SetupError(f'{place}: "{name}" must be {KIND_NAMES[kinds[name]]}')
            if isinstance(value, dict):
                value = {inner.strip().lower(): member for inner, member in value.items()}
            fields[name] = value.strip() if isinstance(value, str) else value
    return fields


def read_choice(fields: Json, name: str, choices: Sequence[str], place: str) -> str:
    choice: str = fields.get(name, choices[0]).lower()
    if choice not in choices:
        raise SetupError(f'{place}: "{name}" must be one of {", ".join(choices)}')
    return choice
