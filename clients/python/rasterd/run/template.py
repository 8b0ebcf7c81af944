"""The template that turns a problem into a program's input: text with {fields} in it."""
from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Sequence, Union

from ..errors import SetupError
from ..files import suggest
from ..results import Json
from .values import Value, input_names, read_value

TOKEN = re.compile(r"\{\{|\}\}|\\.?|\{[^{}\n]*\}|[{}]|[^{}\\]+")
ESCAPES = {"{{": "{", "}}": "}", "\\n": "\n", "\\t": "\t", "\\\\": "\\"}
FIELD = re.compile(r"\{\s*(each\s+)?(\w+(?:\.\w+)*)\s*\}")


@dataclass(frozen=True)
class Field:
    """With a `body`, it is {each path}…{/each}."""

    path: list[str]
    body: list[Piece] | None = None


Piece = Union[str, Field]


def _parse(text: str) -> list[Piece]:
    bodies: list[list[Piece]] = [[]]
    for token in TOKEN.findall(text):
        found = FIELD.fullmatch(token.lower())
        if token in ESCAPES or token[0] not in "{}\\":
            bodies[-1].append(ESCAPES.get(token, token))
        elif token[0] == "\\":
            raise SetupError(f"the template has {token}; the escapes are \\n, \\t and \\\\")
        elif token[1:-1].strip().lower() == "/each":
            if len(bodies) == 1:
                raise SetupError("the template has a {/each} with no {each …} before it")
            bodies.pop()
        elif not found:
            raise SetupError(
                f"the template has {token}, which is not a field such as {{from.x}};"
                " for a brace itself, write {{ or }}"
            )
        elif found[1]:
            body: list[Piece] = []
            bodies[-1].append(Field(found[2].split("."), body))
            bodies.append(body)
        else:
            bodies[-1].append(Field(found[2].split(".")))
    if len(bodies) > 1:
        raise SetupError("the template has an {each …} with no {/each}")
    return bodies[0]


def _part(value: Value, name: str, place: str) -> Value:
    if name in value.parts:
        return value.parts[name]
    if value.items is not None and name.isdecimal():
        if int(name) >= len(value.items):
            raise ValueError(f"{place} has {len(value.items)} items, counted from 0")
        return value.items[int(name)]
    advice = suggest(name, list(value.parts)) if value.parts else "It has no named parts."
    raise ValueError(f'{place} has no "{name}". {advice}')


def _find(path: Sequence[str], problem: Json, item: Value | None) -> Value:
    """Inside {each}, the item's own parts come before the problem's fields."""
    inner = {**item.parts, "item": item} if item else {}
    value = inner.get(path[0]) or read_value(problem, path[0])
    if value is None:
        advice = suggest(path[0], [*inner, *input_names([problem])])
        raise ValueError(f'there is no field "{path[0]}". {advice}')
    for depth, name in enumerate(path[1:], 1):
        value = _part(value, name, ".".join(path[:depth]))
    return value


def _fill(pieces: Sequence[Piece], problem: Json, item: Value | None) -> str:
    texts = []
    for piece in pieces:
        if isinstance(piece, str):
            texts.append(piece)
            continue
        value, name = _find(piece.path, problem, item), ".".join(piece.path)
        if piece.body is not None:
            if value.items is None:
                raise ValueError(f"{{each {name}}} needs a list")
            texts += [_fill(piece.body, problem, each) for each in value.items]
        elif value.text is None:
            raise ValueError(f"{name} is a polygon, so write {{{name}.corners}}")
        else:
            texts.append(value.text)
    return "".join(texts)


def _names(pieces: Sequence[Piece]) -> set[str]:
    fields = [piece for piece in pieces if isinstance(piece, Field)]
    return {name for each in fields for name in {each.path[0], *_names(each.body or [])}}


class Template:
    def __init__(self, text: str) -> None:
        self._pieces = _parse(re.sub(r"\r\n?", "\n", text))
        self.names = _names(self._pieces)

    def fill(self, problem: Json) -> str:
        """It ends in one line end. Raises ValueError if the problem does not suit the template."""
        return _fill(self._pieces, problem, None).rstrip("\n") + "\n"


def default_template(problems: Sequence[Json]) -> str:
    """Each field on its own lines, after its size if it has one."""
    lines = []
    for name in input_names(problems):
        values = [value for problem in problems if (value := read_value(problem, name))]
        if any(value.text is None for value in values):
            name, values = f"{name}.corners", [values[0].parts["corners"]]
        if values[0].header:
            lines.append(" ".join(f"{{{name}.{part}}}" for part in values[0].header))
        lines.append(f"{{{name}}}")
    return "\\n".join(lines)
