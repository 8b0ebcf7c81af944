"""Runs a program on each case, and sends its answers to the grader."""
from __future__ import annotations

import os
import re
import shutil
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, Sequence

from ..client import Client
from ..encoding import PNG_SIGNATURE, decode_text
from ..errors import ApiError, InvalidRequest, SetupError, UnreadableAnswer
from ..results import Marks
from .cases import Case, Lab, error_text, make_cases
from .process import Ending, Launcher, say_size, say_status, scratch_folder
from .report import Outcome, Report, Verdict, excerpt

# Answers go to the grader once they come to this many bytes, so that few are held at once.
BATCH_BYTES = 1 << 18
# To print nothing is the natural answer where nothing is visible, or nothing is filled.
SILENCE = b"nothing"
# The grader takes what follows a prompt for what was typed. But piped input is not echoed, so here
# it is the start of the answer, and the prompts must go: "Enter x: Enter y: (3, 4)".
PROMPTS = re.compile(
    rb"^(?: *(?:please|enter|give)\b(?:[^:?=>\n]{0,200}[:?=>]+-?|(?:[^\d\n]|\B\d){0,200}$)){1,99}",
    re.IGNORECASE | re.MULTILINE,
)


@dataclass(frozen=True)
class Attempt:
    """An `answer` has yet to be marked. Without one, `outcome` is final."""

    outcome: Outcome
    answer: bytes = b""


def environment_for(client: Client) -> dict[str, str]:
    """Ours, without the daemon's settings or anything else that holds its key."""
    key = client._transport.key
    return {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("RASTERD_") and not (key and key in value)
    }


def _anchored(command: Sequence[str], folder: Path, lab: Lab) -> list[str]:
    """The program runs elsewhere, so words such as ./a.out and line.py become whole paths."""
    words = []
    for place, word in enumerate(command):
        path = os.path.join(os.path.abspath(folder), word.removeprefix("./"))
        like_a_path = "/" in word or (place > 0 and "." in word)
        is_output = lab.png is not None and os.path.normpath(word) == lab.png
        words.append(path if like_a_path and not is_output and os.path.exists(path) else word)
    if "/" not in words[0] and not shutil.which(words[0]) and (folder / words[0]).is_file():
        raise SetupError(f"there is no command {words[0]}; for that file, write ./{words[0]}")
    return words


def _fault(ending: Ending, lab: Lab) -> tuple[Verdict, str] | None:
    if ending.flooded:
        size = say_size(lab.max_output)
        return "flooded", f"It wrote more than {size} to {ending.flooded}, and was stopped."
    if ending.timed_out:
        return "timed-out", f"It was still running after {lab.seconds:g} s, and was stopped."
    if ending.status < 0 or (ending.status and not lab.ignore_status):
        return "crashed", f"It {say_status(ending.status)}."
    return None


def _is_utf8(printed: bytes) -> bool:
    return printed.decode(errors="replace").encode() == printed


def _shown(printed: bytes) -> str:
    if printed.startswith(PNG_SIGNATURE):
        return "[a PNG]"
    return excerpt(printed.decode(errors="backslashreplace"))


def _from_picture(outcome: Outcome, path: Path, lab: Lab) -> Attempt:
    # A link could lead to a file that only we may read, and a pipe might never end.
    if path.is_symlink() or not path.is_file():
        return Attempt(replace(outcome, message=f"It wrote no file {path.name}."))
    with path.open("rb") as file:
        picture = file.read(lab.max_output)
    if not picture.startswith(PNG_SIGNATURE):
        return Attempt(replace(outcome, verdict="unreadable", message=f"{path.name} is not a PNG."))
    return Attempt(outcome, picture)


def _from_output(outcome: Outcome, printed: bytes, read_input: bool) -> Attempt:
    if printed.startswith(PNG_SIGNATURE):
        return Attempt(outcome, printed)
    answer = PROMPTS.sub(b"", printed)
    if not answer.strip():
        silent = replace(outcome, message="It printed no answer.")
        return Attempt(silent, SILENCE if read_input else b"")
    if "\0" in decode_text(printed):
        message = "It printed binary data, not text."
        return Attempt(replace(outcome, verdict="unreadable", message=message))
    if not _is_utf8(printed):
        note = "Its output is not UTF-8, so some characters may have been misread."
        outcome = replace(outcome, notes=[*outcome.notes, note])
    return Attempt(outcome, answer)


def _attempt(launcher: Launcher, command: Sequence[str], case: Case, lab: Lab) -> Attempt:
    with scratch_folder() as folder:
        ending = launcher.run(command, folder, case.input.encode())
        notes = []
        if not ending.read_input:
            notes.append("It did not read its standard input, where the problem is.")
        if ending.left_children:
            notes.append("It ended, but left a process that held its output open.")
        printed = bytes(ending.output)
        outcome = Outcome(
            case, "no-answer", "", _shown(printed), _shown(bytes(ending.errors)), notes
        )
        if fault := _fault(ending, lab):
            return Attempt(replace(outcome, verdict=fault[0], message=fault[1]))
        if lab.png:
            return _from_picture(outcome, folder / lab.png, lab)
        return _from_output(outcome, printed, ending.read_input)


def _marked(attempt: Attempt, marks: Marks | ApiError) -> Outcome:
    outcome = attempt.outcome
    if isinstance(marks, Marks) and marks.correct:
        return replace(outcome, verdict="passed", message="Correct.", marks=marks)
    if attempt.answer is SILENCE:
        return outcome
    if isinstance(marks, ApiError):
        cause = error_text(marks).removeprefix("answer/png: ").removeprefix("answer: ")
        message = f"Its output could not be read: {cause}"
        return replace(outcome, verdict="unreadable", message=message)
    # A picture that is too small, or upside down, shows only in the grader's notes.
    notes = [*outcome.notes, *(marks.notes if attempt.answer.startswith(PNG_SIGNATURE) else [])]
    message = marks.feedback or "Not correct."
    return replace(outcome, verdict="wrong", message=message, notes=notes, marks=marks)


def _grade_alone(client: Client, lab: Lab, attempt: Attempt) -> Marks | ApiError:
    try:
        return client.grade(attempt.outcome.case.problem, attempt.answer, **lab.marking)
    except InvalidRequest as error:
        return error


def _grade(client: Client, lab: Lab, attempts: Sequence[Attempt]) -> list[Outcome]:
    submissions = [
        {"id": each.outcome.case.id, "problem": each.outcome.case.problem, "answer": each.answer}
        for each in attempts
        if each.answer
    ]
    results: dict[str, Marks | ApiError] = {}
    # A batch has less time and room for each answer, so what it refuses is tried alone.
    with suppress(InvalidRequest):
        if submissions:
            results = dict(client.grade_class(submissions, marking=lab.marking).results)
    outcomes = []
    for attempt in attempts:
        marks = results.get(attempt.outcome.case.id)
        if not attempt.answer:
            outcomes.append(attempt.outcome)
        elif isinstance(marks, (Marks, UnreadableAnswer)):
            outcomes.append(_marked(attempt, marks))
        else:
            outcomes.append(_marked(attempt, _grade_alone(client, lab, attempt)))
    return outcomes


def mark_program(
    client: Client,
    command: Sequence[str],
    lab: Lab,
    *,
    folder: str | os.PathLike[str] = ".",
    user: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Report:
    """Runs `command` once for each case, each time in an empty folder. Its relative paths start
    from `folder`. Root may run it as another `user`. `progress` hears how many cases are done, and
    of how many. Whatever the program does is in the report; `SetupError` is never its fault."""
    if isinstance(command, str) or not command:
        raise SetupError('give the command as a list of words, such as ["python3", "line.py"]')
    words = _anchored([os.fspath(word) for word in command], Path(folder), lab)
    template, cases = make_cases(client, lab)
    launcher = Launcher(lab.seconds, lab.max_output, environment_for(client), user, lab.png)
    outcomes: list[Outcome] = []
    waiting: list[Attempt] = []
    slow_kinds = set()
    for done, case in enumerate(cases, 1):
        if case.kind in slow_kinds:
            attempt = Attempt(Outcome(case, "skipped", "An earlier case of its kind timed out."))
        else:
            attempt = _attempt(launcher, words, case, lab)
        if attempt.outcome.verdict == "timed-out":
            slow_kinds.add(case.kind)
        waiting.append(attempt)
        if done == len(cases) or sum(len(each.answer) for each in waiting) >= BATCH_BYTES:
            outcomes += _grade(client, lab, waiting)
            waiting = []
        if progress:
            progress(done, len(cases))
    return Report(template, outcomes)
