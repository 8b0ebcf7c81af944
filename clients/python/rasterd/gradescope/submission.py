"""What the student handed in, and who they are."""
from __future__ import annotations

import os
from pathlib import Path

from ..encoding import PNG_SIGNATURE, decode_text
from ..errors import SetupError
from ..files import read_json

# With JSON's escapes, a file of this size still fits in the daemon's default body.
MOST_MIB = 2


class NoAnswer(Exception):
    """The student must fix this. The message is for them."""


def _find(folder: Path, name: str) -> Path:
    """The file may be in any letter case, or inside a folder that was zipped whole."""
    files = sorted(
        Path(parent, file).relative_to(folder)
        for parent, _, names in os.walk(folder)
        for file in names
    )
    if Path(name) in files:
        return folder / name
    matches = [file for file in files if f"/{file.as_posix()}".lower().endswith(f"/{name}".lower())]
    if len(matches) == 1:
        return folder / matches[0]
    if matches:
        raise NoAnswer(f"{matches[0]} and {matches[1]} could both be {name}. Hand in only one.")
    listed = ", ".join(map(str, files[:20])) or "nothing"
    raise NoAnswer(f"There is no file {name} in your submission, which holds: {listed}.")


def read_file(folder: Path, name: str) -> bytes:
    path = _find(folder, name)
    # A link could lead to the key, which an error about the answer would then quote.
    if path.is_symlink() or not path.is_file():
        raise NoAnswer(f"{name} is a link. Hand in the file itself.")
    if path.stat().st_size > MOST_MIB << 20:
        raise NoAnswer(f"{name} is larger than {MOST_MIB} MiB.")
    return path.read_bytes()


def read_answer(folder: Path, name: str) -> bytes:
    saved = read_file(folder, name)
    if not saved.startswith(PNG_SIGNATURE) and (
        saved.startswith((b"%PDF", b"{\\rtf")) or "\0" in decode_text(saved)
    ):
        raise NoAnswer(f"{name} is neither plain text nor a PNG. Save it as one of those.")
    return saved


def read_seed(metadata: Path, field: str) -> str:
    """A group gets the problem of the member who sorts first, whoever hands in."""
    try:
        seeds = [user[field] for user in read_json(metadata)["users"]]
    except (KeyError, TypeError):
        seeds = []
    if not seeds or None in seeds or "" in seeds:
        raise SetupError(f'{metadata} gives no "{field}" for the student, to use as the seed')
    return min(map(str, seeds))
