"""Answers for /v1/grade: an operation's own reply, laid out, damaged and cut as a student might."""
import contextlib
import copy
import itertools
import math
import re

from layouts import laid_out
from mistakes import mistaken, with_results
from problems import is_number, map_numbers, without

# These stand in the setup, but follow from the rows.
LATE = "t_enter", "t_leave", "stages"
WORDS = ["E", "NE", "SE", "S"], ["left", "right", "bottom", "top"], ["from", "to"]
WORDS += ["in-in", "in-out", "out-in", "out-out"], ["entering", "leaving", "parallel"]
WORDS += ["clip", "accept", "reject"], [f"{code:04b}" for code in (0, 1, 2, 4, 5, 6, 8, 9, 10)]
MOST_CARRIED = 60


def slipped(s, value, misshapen=0):
    if s.chance(misshapen):
        return s.pick(None, "e1", "6", "é" * 200, [], [1], [[value]], {"a": value}, 0)
    if isinstance(value, (list, dict)) and value:
        at = s.pick(*(value if isinstance(value, dict) else range(len(value))))
        value = copy.copy(value)
        value[at] = slipped(s, value[at], misshapen)
        return value
    if is_number(value):
        return s.pick(value + 1, value - 1, value + 2, value - 3, -value or 1, value + 0.5)
    if isinstance(value, str):
        words = next((words for words in WORDS if value in words), ["other", "none"])
        return s.pick(*(word for word in words if word != value))
    return not value if isinstance(value, bool) else value


def rounder(s, places=(0, 1, 2, 2, 2, 3, 4)):
    scale, whole = 10 ** s.pick(*places), s.pick(round, round, math.trunc)
    return lambda value: map_numbers(value, lambda n: whole(n * scale) / scale if n % 1 else n)


def far_off(value):
    if isinstance(value, str):
        return "1111"
    return [[37, 37]] if value == [] else map_numbers(value, lambda number: number + 37)


def worked_through(s, problem, answer, change):
    """The answer written again cell by cell. `change` may alter each; after it first does, a cell
    holds what follows from those before. The old daemon tells that, when shown a wrong value."""
    done, probes = {"setup": {}, "rows": []}, itertools.count()

    def wrong_marks(**parts):
        asked = {"problem": problem, "answer": done | parts, "marking": {"tolerance": 1e-9}}
        marks = (s.old.ask("/v1/grade", asked) or {}).get("marks", [])
        return [mark for mark in marks if mark["status"] == "wrong"]

    def write(part, index, cells, key, value):
        if diverged and key != "k" and next(probes) < MOST_CARRIED:
            cells[key] = far_off(value)
            for mark in wrong_marks():
                if (mark["part"], mark.get("row"), mark.get("column")) == (part, index, key):
                    value = mark.get("expected", value)
        cells[key] = change(part, index, key, value)
        return diverged or cells[key] != value

    diverged, setup, rows = False, answer.get("setup", {}), answer.get("rows", [])
    for key, value in without(setup, *LATE).items():
        diverged = write("setup", 0, done["setup"], key, value)
    # A slip may lead to a longer table, or a shorter.
    length = len(rows) + s.pick(0, 0, 0, 1, 2, -1, -2)
    for index, row in enumerate((rows + rows[-1:] * 2)[:length]):
        if index < len(rows) or diverged:
            done["rows"].append({})
            for key, value in row.items():
                diverged = write("rows", index, done["rows"][-1], key, value)
    for key in filter(setup.__contains__, LATE):
        diverged = write("setup", 0, done["setup"], key, setup[key])
    for key, value in without(with_results(problem, answer | done), "setup", "rows").items():
        value = copy.deepcopy(value)
        if diverged and key in ("points", "segment", "matrix", "coefficients") and value:
            for mark in wrong_marks(**{key: far_off(value)}):
                # Points written as columns are marked as rows, and may have no such place.
                with contextlib.suppress(LookupError, TypeError, ValueError):
                    if mark["part"] == key:
                        column = "xyzw0123".index(mark["column"]) % 4
                        value[mark["row"]][column] = mark["expected"]
        done[key] = change(key, 0, None, value)
    return done


def carried(s, problem, answer):
    places = [("setup", 0, key) for key in answer.get("setup", {})] * 2
    places += [("rows", i, key) for i, row in enumerate(answer.get("rows", [])) for key in row]
    places += [(key, 0, None) for key in ("matrix", "coefficients", "scale") if key in answer] * 3
    places = [place for place in places if place[2] != "k"]
    slips = s.rng.sample(places, min(len(places), s.pick(1, 1, 1, 2)))
    return worked_through(
        s, problem, answer, lambda *c: slipped(s, c[3]) if c[:3] in slips else c[3]
    )


def rounded_early(s, problem, answer):
    """The values that others are made from are kept to a few places, and the rest to any."""
    keep, write = rounder(s, (2, 2, 3, 4)), rounder(s, (2, 3, 4, 9))
    if "t" in problem and "t" in answer and s.chance(0.5):
        return write(without(solution(s, problem | {"t": keep(answer["t"])}) or {}, "t"))
    if s.chance(0.2):
        # Where nothing follows through, chance finds some roundings and many near misses.
        return keep(map_numbers(answer, lambda n: n * s.rng.gauss(1, 0.003) if n % 1 else n))
    early = s.pick(["setup", "rows", "matrix"], ["setup", "t", "matrix", "cosine", "weights"])

    def change(part, index, key, value):
        return (keep if part in early or key in early else write)(value)

    return worked_through(s, problem, answer, change)


def disordered(s, items):
    at = s.rng.randrange(len(items))
    before, item, after = items[:at], items[at], items[at + 1 :]
    blanked = s.some(item, 0.6) if isinstance(item, dict) else slipped(s, item)
    return s.pick(
        before + after,
        before + [item, item] + after,
        before + [blanked] + after,
        before,
        items[::-1],
        items[at:] + before,
        items + [slipped(s, items[-1]) for _ in range(s.pick(1, 2, 5))],
    )


def damaged(s, answer):
    key = s.pick(*answer, *["rows"] * 2 * ("rows" in answer))
    value = answer[key]
    moved = [disordered(s, value)] * 3 if isinstance(value, list) and value else []
    zeros = map_numbers(value, lambda number: 0)
    key = s.pick(*[key] * 50, "png", "unknown")
    return answer | {key: s.pick(*[slipped(s, value)] * 3, rounder(s)(value), zeros, *moved)}


def part_of(s, answer):
    results, rows = without(answer, "setup", "rows"), answer.get("rows", [])
    columns = s.some(rows[0], s.pick(0.5, 0.8, 1)) if rows else {}
    working = {"rows": [{key: row[key] for key in columns if key in row} for row in rows]}
    setup = {"setup": s.some(answer.get("setup", {}), s.pick(0.5, 1))}
    few = s.some(results, 0.5) or results
    return s.pick(answer, results, few, working, working | few, setup | working, setup | few)


def marking(s):
    options = {
        "working": "required",
        "follow_through": False,
        "feedback": s.pick("hint", "score"),
        "tolerance": s.pick(0, 0.01, 0.5),
        "costs": {s.pick(*["sign-slip", "arithmetic-slip"] * 9, "?"): s.pick(0, 0.1, 1)},
    }
    return s.some(options, s.pick(0, 0, 0.3))


def solution(s, problem):
    reply = s.old.solve(problem | {"trace": True})
    return reply and without(reply.get("trace") or {}, "columns", "explain") | reply["result"]


def right(s, problem):
    """The problem with every convention named, some perhaps unusually, and an answer to it."""
    others = s.choices(s.op["conventions"], s.pick(0, 0.5)) | problem.get("conventions", {})
    reply = s.old.solve(problem | {"conventions": others}) or s.old.solve(problem)
    named = problem | {"conventions": reply.get("conventions")}
    return named, laid_out(s, named, solution(s, named) or solution(s, problem))


def miscopied(s, problem):
    key = s.pick(*without(problem, "op", "algorithm", "conventions", "profile"), "op")
    swapped = problem[key][::-1] if isinstance(problem[key], list) else problem[key]
    misread = {key: s.pick(slipped(s, problem[key]), slipped(s, problem[key]), swapped)}
    other = {"algorithm": s.pick(*s.op["algorithms"])}
    quirks = {"conventions": s.choices(s.op["conventions"], 0.6)}
    return solution(s, problem | s.pick(misread, misread, misread, other, quirks))


STYLES = {
    "right": lambda s, problem: right(s, problem)[1],
    "slipped": lambda s, problem: damaged(s, right(s, problem)[1]),
    "carried": lambda s, problem: carried(s, *right(s, problem)),
    "rounded": lambda s, problem: rounded_early(s, *right(s, problem)),
    "miscopied": miscopied,
    "mistaken": lambda s, problem: mistaken(s, problem, lambda other: solution(s, other)),
}


def variants(s, problem, answer, count):
    for _ in range(count):
        given = part_of(s, answer)
        given = damaged(s, given) if given and s.chance(0.12) else given
        given = rounder(s)(given) if s.chance(0.1) else given
        given = slipped(s, given, 0.3) if s.chance(0.06) else given
        yield {"problem": problem, "answer": given, "marking": marking(s)}


def submissions(s, style, problems, each=5):
    for _ in problems:
        problem = s.problem()
        for _ in range(8 * (style == "rounded")):
            if not re.search(r"\.\d{5}", str(solution(s, problem))):
                problem = s.problem()
        if answer := STYLES[style](s, problem):
            if style in ("miscopied", "mistaken") and s.chance(0.4):
                answer = laid_out(s, problem, answer)
            yield from variants(s, problem, answer, each)


def reworked_cases(s):
    """The cases hold forms of answer that nothing here makes, so they are damaged as well."""
    cases = [case for case in s.cases if isinstance(case.get("answer"), dict) and case["answer"]]
    for case in (s.pick(*cases) for _ in s.weighted(12) if cases):
        problem, answer = case["problem"], case["answer"]
        if all(isinstance(row, dict) for row in answer.get("rows") or [0]):
            yield from variants(s, problem, answer, 1)
        yield {"problem": problem, "answer": damaged(s, answer), "marking": marking(s)}
