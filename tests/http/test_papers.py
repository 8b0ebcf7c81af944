"""A paper's file, and each student's version of it."""
from collections import Counter

import pytest
from daemon import Daemon
from sitting import LINE, VARY, roster, versions

OWN = {"id": "2", "marks": 6, "vary": VARY, "problem": LINE}
GENERATED = {"id": "1", "marks": 4, "generate": {"op": "circle", "difficulty": "easy"}}
CLASS = roster(40)
BITS = 2**64 - 1


def paper_of(*questions, **more):
    return {"version": 1, "assignment": "test-1", "questions": questions, **more}


def problems(daemon, paper, question, students=CLASS):
    return [own[question]["problem"] for own in versions(daemon, paper, students).values()]


def only(daemon, question, **more):
    (made,) = versions(daemon, paper_of(question, **more), ["s001"])["s001"].values()
    return made


def drawn_index(words, count):
    """FNV-1a over the words, each with a zero after it, and then one turn of SplitMix64."""
    state = 0xCBF29CE484222325
    for byte in b"".join(word.encode() + b"\0" for word in words):
        state = (state ^ byte) * 0x100000001B3 & BITS
    bits = state + 0x9E3779B97F4A7C15 & BITS
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9 & BITS
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB & BITS
    return ((bits ^ bits >> 31) >> 32) * count >> 32


def test_values_are_drawn_by_assignment_question_student_and_name(daemon):
    for student, problem in zip(CLASS, problems(daemon, paper_of(OWN), "2")):
        x = -9 + drawn_index(["test-1", "2", student, "x"], 14)
        y = VARY["y"][drawn_index(["test-1", "2", student, "y"], 6)]
        assert problem == {**LINE, "from": [x, 1], "to": [12, y]}


def test_a_generated_question_is_generator_2s_for_the_student_and_question(daemon):
    recipe = {**GENERATED["generate"], "generator": 2, "assignment": "test-1", "profile": "msbte"}
    (made,) = daemon.post("/v1/problems", {**recipe, "seeds": ["s001 1"]}).json()["problems"]
    del made["seed"]
    assert made.items() <= only(daemon, GENERATED, profile="msbte").items()


def test_other_questions_and_names_change_no_ones_numbers(daemon):
    more = {**OWN, "vary": {"unused": [1, 2], **VARY}, "marks": 1, "statement": "Draw it."}
    before = paper_of(GENERATED, OWN)
    after = paper_of(more, {**GENERATED, "id": "new"}, GENERATED, title="Another title")
    for question in "12":
        assert problems(daemon, before, question) == problems(daemon, after, question)
    assert problems(daemon, after, "1") != problems(daemon, after, "new")


@pytest.mark.parametrize(
    "spellings",
    [["s001", "S001", " s 001 ", "s001\u200b", "Ｓ００１"], ["7", 7], ["éx1", "ÉX1"], ["ид5", "ИД5"]],
)
def test_how_an_id_is_typed_changes_nothing(daemon, spellings):
    request = {"paper": paper_of(GENERATED, OWN), "students": spellings}
    first, *others = daemon.post("/v1/papers", request).json()["papers"]
    assert all(other["questions"] == first["questions"] for other in others)


def test_a_range_takes_in_both_ends_evenly(daemon):
    vary = {"t": {"from": 0, "to": 1, "step": 0.25}}
    curve = {"op": "bezier", "points": [[0, 0], [4, 8], [8, 0]], "t": ["{{t}}"]}
    made = problems(daemon, paper_of({"vary": vary, "problem": curve}), "1", roster(500))
    counts = Counter(problem["t"][0] for problem in made)
    assert sorted(counts) == [0, 0.25, 0.5, 0.75, 1] and min(counts.values()) > 70


def test_names_stand_whole_in_text_and_in_sums(daemon):
    made = only(
        daemon,
        {
            "vary": {"x": [-2], "end": [[9, 4]], "way": ["dda"]},
            "statement": "From ({{ x+3 }}, {{x × x}}) to {{end}} by {{way}}; {{x/3}}; {{1, 2}} {x}",
            "problem": {
                "op": "line",
                "algorithm": "{{way}}",
                "from": ["{{x}} + 3", "{{x*x}}"],
                "to": "{{end}}",
                "ask": ["pixels"],
            },
        },
    )
    assert made["statement"] == "From (1, 4) to (9, 4) by dda; -2/3; {{1, 2}} {x}"
    assert (made["problem"]["from"], made["problem"]["to"]) == (["-2 + 3", 4], [9, 4])
    assert made["answer"] == {"pixels": [[x, 4] for x in range(1, 10)]}


def test_parts_share_their_numbers_stem_and_marks(daemon):
    parts = [
        {"statement": "Give p0.", "problem": {**LINE, "ask": ["p0"]}},
        {"marks": 3, "problem": LINE},
        {"id": "ii", "problem": LINE},
    ]
    question = {"id": 3, "marks": 8, "vary": VARY, "statement": "x is {{x}}.", "parts": parts}
    for own in versions(daemon, paper_of(question), CLASS[:5]).values():
        assert {name: part["marks"] for name, part in own.items()} == {
            "3a": 2.5,
            "3b": 3,
            "3ii": 2.5,
        }
        assert len({str(part["problem"]["from"]) for part in own.values()}) == 1
        assert own["3a"]["statement"] == f"x is {own['3b']['problem']['from'][0]}.\n\nGive p0."


def test_a_questions_ask_replaces_a_generators_and_gives_the_marks(daemon):
    ask = [{"for": "p0", "marks": 2}, {"for": "pixels", "first": 3, "marks": 1.5}]
    made = only(daemon, {"generate": {"op": "line"}, "ask": ask})
    assert (made["problem"]["ask"], made["marks"]) == (ask, 3.5)
    assert [part["for"] for part in made["sheet"]["parts"]] == ["p0", "pixels"]


def test_the_fingerprint_is_of_what_decides_the_problems(daemon):
    def fingerprint(paper):
        return daemon.post("/v1/papers", {"paper": paper, "students": []}).json()["fingerprint"]

    usual = fingerprint(paper_of(GENERATED, OWN))
    # Hand-ins that students have made hold these digits.
    assert usual == "1b398cf51d2b700d"
    respelt = {"to": [12.0, "{{y}}"], "from": ["{{x}}", 1.0], "op": "line", "ask": ["p0"]}
    mended = {**OWN, "marks": 1, "statement": "Draw it.", "problem": respelt}
    assert fingerprint(paper_of(GENERATED, mended, title="New")) == usual
    for change in {"vary": {**VARY, "y": [3, 4]}}, {"id": "9"}, {"problem": {**LINE, "to": [1, 2]}}:
        changed = fingerprint(paper_of(GENERATED, {**OWN, **change}))
        assert changed[:8] == usual[:8] and changed[8:] != usual[8:]
    for change in {"assignment": "test-2"}, {"profile": "msbte"}:
        changed = fingerprint(paper_of(GENERATED, OWN, **change))
        assert changed[:8] != usual[:8] and changed[8:] != usual[8:]


def test_a_broken_version_is_named_and_fails_no_other(daemon):
    question = {"vary": {"r": [-1, 5]}, "problem": {"op": "circle", "radius": "{{r}}"}}
    request = {"paper": paper_of(question), "students": CLASS, "check": False}
    reply = daemon.post("/v1/papers", request).json()
    broken = [id for id in CLASS if drawn_index(["test-1", "1", id, "r"], 2) == 0]
    assert [own["id"] for own in reply["papers"] if "error" in own["questions"][0]] == broken
    assert [warning["id"] for warning in reply["warnings"]] == broken
    assert "r = -1" in reply["warnings"][0]["message"]


FIRST = "/paper/questions/0"


@pytest.mark.parametrize(
    "paper, pointer, words",
    [
        (paper_of(OWN, version=2, novelty=1), "/paper/version", "version 1"),
        (paper_of(), "/paper/questions", "no questions"),
        (paper_of(*[{"problem": LINE, "vary": VARY}] * 101), "/paper/questions", "100"),
        (paper_of(OWN, profile="msbt"), "/paper/profile", "msbte"),
        (paper_of(OWN, marking={"feedbak": "hint"}), "/paper/marking/feedbak", "feedback"),
        (paper_of(OWN, OWN), "/paper/questions/1/id", "earlier question"),
        (paper_of({"marks": 1}), FIRST, "`generate`"),
        (paper_of({**OWN, **GENERATED}), FIRST, "not both"),
        (paper_of({**OWN, "marks": 0}), FIRST + "/marks", "0.01"),
        (paper_of({**OWN, "parts": [GENERATED]}), FIRST, "belong to those"),
        (paper_of({"marks": 5, "parts": [GENERATED]}), FIRST + "/marks", "come to 4"),
        (paper_of({"parts": [OWN]}), FIRST + "/parts/0/vary", "no such field"),
        (paper_of({"generate": {"op": "lime"}}), FIRST + "/generate/op", '"line"'),
        (paper_of({**GENERATED, "ask": ["area"]}), FIRST + "/ask/0/for", "area"),
        (paper_of({**OWN, "ask": ["area"]}), FIRST + "/ask/0/for", "area"),
        (paper_of({**OWN, "vary": {"x": [1]}}), FIRST + "/problem/to/1", 'no name "y"'),
        (paper_of({**OWN, "statement": "{{x + z}}"}), FIRST + "/statement", 'no name "z"'),
        (paper_of({**OWN, "statement": "{{x +}}"}), FIRST + "/statement", "worked out"),
        (paper_of({**OWN, "statement": "{{x[0]}}"}), FIRST + "/statement", "worked out"),
        (paper_of({**OWN, "statement": "{{x, y}}"}), FIRST + "/statement", "worked out"),
        (paper_of({**OWN, "vary": {"x": []}}), FIRST + "/vary/x", "a list of values"),
        (paper_of({**OWN, "vary": {"2x": [1]}}), FIRST + "/vary/2x", "a letter"),
        (paper_of({**OWN, "vary": {"x": {"from": 4, "to": 0}}}), FIRST + "/vary/x/to", "more than"),
        (paper_of({**OWN, "vary": {"x": {"from": 0, "to": 1e7}}}), FIRST + "/vary/x/to", "at most"),
        (
            paper_of({**OWN, "vary": {"x": ["a" * 9000]}, "problem": {"op": "{{x}}" * 9000}}),
            FIRST + "/problem/op",
            "more than",
        ),
    ],
)
def test_a_bad_paper_is_refused_by_field(daemon, paper, pointer, words):
    problem = daemon.post("/v1/papers", {"paper": paper, "students": ["s001"]}).problem()
    assert problem["pointer"] == pointer and words in problem["detail"]


def test_a_caller_with_no_key_learns_nothing_of_an_answer(daemon, tmp_path):
    (tmp_path / "keys").write_text("k" * 32 + "\n")
    unasked = {"id": "3", "problem": {"op": "line", "from": [0, 0], "to": [5, 2]}}
    too_far = {"id": "4", "problem": {**unasked["problem"], "ask": [{"for": "pixels", "at": [6]}]}}
    request = {"paper": paper_of(GENERATED, OWN, unasked, marking={"working": "required"})}
    request["students"] = ["s001"]
    with Daemon("--keys", tmp_path / "keys", "--public", "problems") as locked:
        reply = locked.post("/v1/papers", {**request, "key": True}).json()
        assert reply == daemon.post("/v1/papers", {**request, "check": False}).json()
        assert reply["papers"][0]["questions"][2]["sheet"]["parts"][0]["for"] == "rows"
        probe = {**request, "paper": paper_of(too_far)}
        assert (
            locked.post("/v1/papers", probe).status,
            daemon.post("/v1/papers", probe).status,
        ) == (200, 422)
        assert locked.post("/v1/papers/grade", {**request, "submissions": []}).status == 401
