"""rasterd-run. It exits 0 if the program passes, 1 if it fails, and 2 if it could not be marked."""
from __future__ import annotations

import argparse
import io
import json
import signal
import sys
import textwrap
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any, Sequence

from .. import __version__
from ..client import Client
from ..errors import RasterdError, SetupError
from ..files import read_json, read_text
from .cases import Case, Lab, make_cases
from .marking import mark_program

PASSED, FAILED, NOT_MARKED = 0, 1, 2
DESCRIPTION = """\
Runs a program on an operation's edge cases, each on its standard input, and has
rasterd mark what it prints. It is not a sandbox: run only code that you trust."""
EPILOG = """\
examples:
  rasterd-run --op line --algorithm bresenham -- ./a.out
  rasterd-run --op line --input '{from.x} {from.y} {to.x} {to.y}' -- python3 line.py
  rasterd-run --op line --show-input 5 | ./a.out

exit status: 0 passed, 1 failed, 2 could not be marked"""


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name and equals and value):
        raise argparse.ArgumentTypeError(f'found "{text}"; expected NAME=VALUE')
    return name, value


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rasterd-run",
        usage="%(prog)s --op OP [options] -- COMMAND...",
        description=DESCRIPTION,
        epilog=EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    settings: dict[str, Any] = {"action": "append", "type": _setting, "metavar": "NAME=VALUE"}
    add = parser.add_argument_group("the cases").add_argument
    add("--op", required=True, help="such as line, circle or clip-line")
    add("--algorithm", help="default: the operation's first")
    add("--per-kind", type=int, metavar="N", help=f"cases of each kind; default: {Lab.per_kind}")
    add("--assignment", metavar="NAME", help="another name gives other numbers")
    add("--problems", type=Path, metavar="FILE", help="your own cases too, as a JSON list")
    add("--profile", help="demands a course's conventions")
    add("--convention", dest="conventions", help="demands one, such as tie=straight", **settings)
    add("--marking", help="such as feedback=hint or origin=top-left", **settings)

    group = parser.add_argument_group("the program")
    add = group.add_mutually_exclusive_group().add_argument
    add("--input", metavar="TEMPLATE", help="default: each field on a line of its own")
    add("--input-file", type=Path, metavar="FILE", help="holds the template")
    add = group.add_argument
    add("--png", metavar="NAME", help="marks this file, which it writes, and not what it prints")
    add("--seconds", type=float, help=f"for each case; default: {Lab.seconds}")
    add("--max-output", type=int, metavar="BYTES", help=f"default: {Lab.max_output}")
    add("--ignore-status", action="store_true", help="accepts any exit status")
    add("command", nargs="*", metavar="COMMAND", help="the program and its arguments")

    add = parser.add_argument
    add("--show-input", nargs="?", const="", metavar="CASE", help="prints the input; runs nothing")
    add("--json", action="store_true", help="reports in JSON")
    add("--url", help="the daemon; default: $RASTERD_URL. Its key is $RASTERD_KEY.")
    add("--version", action="version", version=f"%(prog)s {__version__}")
    return parser


def _lab(options: argparse.Namespace) -> Lab:
    given = {each.name: getattr(options, each.name) for each in fields(Lab)}
    given.update(conventions=dict(options.conventions or []), marking=dict(options.marking or []))
    if options.input_file:
        given["input"] = read_text(options.input_file)
    if options.problems:
        given["problems"] = read_json(options.problems)
        if not isinstance(given["problems"], list):
            raise SetupError(f"{options.problems}: expected a list of problems, in [ ]")
    return Lab(**{name: value for name, value in given.items() if value is not None})


def _asked(cases: Sequence[Case]) -> list[str]:
    parts = [part for case in cases if case.id.isdecimal() for part in case.problem["ask"]]
    return list(dict.fromkeys(part["for"] for part in parts))


def _show_input(client: Client, lab: Lab, id: str, as_json: bool) -> None:
    template, cases = make_cases(client, lab)
    chosen = [case for case in cases if id in ("", case.id)]
    if not chosen:
        raise SetupError(f'there is no case "{id}"; --show-input alone lists them')
    if as_json:
        print(json.dumps({"template": template, "cases": list(map(asdict, chosen))}))
    elif id:
        print(chosen[0].input, end="")
    else:
        print(f"Template: {template.rstrip()}")
        if asked := _asked(cases):
            print(f"Asks for: {', '.join(asked)}")
        for case in cases:
            print(f"\nCase {case.id}: {case.kind}\n{textwrap.indent(case.input, '  ')}", end="")


def _show_progress(done: int, count: int) -> None:
    line = f"{done} of {count} cases run" if done < count else ""
    print(f"\r{line:30}\r", end="", file=sys.stderr, flush=True)


def _run(options: argparse.Namespace) -> int:
    client, lab = Client(options.url), _lab(options)
    if options.show_input is not None:
        _show_input(client, lab, options.show_input, options.json)
        return PASSED
    if not options.command:
        raise SetupError("give the program after --, as in: rasterd-run --op line -- ./a.out")
    progress = _show_progress if sys.stderr.isatty() else None
    report = mark_program(client, options.command, lab, progress=progress)
    print(json.dumps(report.as_json()) if options.json else report)
    return PASSED if report.passed else FAILED


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    # The program has a session of its own, which no signal to us reaches. Leaving by an exception
    # stops it too.
    for name in {"SIGINT", "SIGTERM", "SIGHUP"} & set(dir(signal)):
        if signal.getsignal(getattr(signal, name)) != signal.SIG_IGN:
            signal.signal(getattr(signal, name), lambda number, _: sys.exit(128 + number))
    try:
        return _run(options)
    except BrokenPipeError:
        return NOT_MARKED
    except (RasterdError, OSError, ValueError) as error:
        print(f"rasterd-run: nothing was marked: {error}", file=sys.stderr)
        if options.json:
            print(json.dumps({"error": str(error)}))
        return NOT_MARKED
