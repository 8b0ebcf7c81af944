"""Builds a submitted program, and runs it on a lab's cases."""
from __future__ import annotations

import os
import stat
from pathlib import Path

from ..client import Client
from ..errors import SetupError
from ..run import Report, make_cases, mark_program
from ..run.marking import environment_for
from ..run.process import Launcher, say_size, say_status, scratch_folder
from ..run.report import excerpt, printable
from .assignment import Program
from .submission import NoAnswer, read_file

BUILD_SECONDS = 60
BUILD_OUTPUT = 1 << 20


def _user(program: Program, key_file: Path | None) -> str | None:
    """Gradescope runs us as root, and as root a program could print the key or write its score."""
    user = program.user or ("nobody" if os.name == "posix" and os.geteuid() == 0 else None)
    if user and key_file and key_file.stat().st_mode & stat.S_IROTH:
        raise SetupError(
            f"a student's program could read the key; add `chmod go= {key_file}` to run_autograder"
        )
    return user


def _build(client: Client, command: list[str], folder: Path, user: str | None) -> None:
    launcher = Launcher(BUILD_SECONDS, BUILD_OUTPUT, environment_for(client), user)
    ending = launcher.run(command, folder)
    if ending.flooded:
        cause = f"printed more than {say_size(BUILD_OUTPUT)}"
    elif ending.timed_out:
        cause = f"was still running after {BUILD_SECONDS} s"
    elif ending.status:
        cause = say_status(ending.status)
    else:
        return
    said = excerpt((ending.output + ending.errors).decode(errors="replace"), 30, 5)
    raise NoAnswer(printable(f"It could not be built: `{' '.join(command)}` {cause}.\n\n{said}\n"))


def run_program(
    client: Client, program: Program, submission: Path, name: str, key_file: Path | None
) -> Report:
    user = _user(program, key_file)
    # A fault in the lab or the daemon must show before any in the student's file.
    make_cases(client, program.lab)
    with scratch_folder() as folder:
        files = {Path(name).name: read_file(submission, name)}
        files.update({path.name: path.read_bytes() for path in program.provided})
        for file, saved in files.items():
            (folder / file).write_bytes(saved)
            (folder / file).chmod(0o755)
        if user:
            folder.chmod(0o755)
        if program.build:
            _build(client, program.build, folder, user)
        return mark_program(client, program.run, program.lab, folder=folder, user=user)
