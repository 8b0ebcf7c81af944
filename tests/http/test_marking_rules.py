"""The rules of marking, one by one."""
import base64
import io

import pytest
from daemon import Daemon, catalogue
from marking import grade, read_without_doubt, rows, walk
from PIL import Image

LINE = {"op": "line", "from": [0, 0], "to": [5, 2]}
TABLE = [(-1, 1, 0), (3, 2, 1), (-3, 3, 1), (1, 4, 2), (-5, 5, 2)]
PIXELS = [(0, 0)] + [row[1:] for row in TABLE]
CARRIED = [(-1, 1, 0), (3, 2, 1), (2, 3, 2), (-4, 4, 2), (0, 5, 3)]
TIED = {"op": "line", "from": [0, 0], "to": [2, 1]}
CLIP = {"op": "clip-line", "from": [10, 30], "to": [80, 90], "window": [[20, 20], [90, 70]]}


def png(pixels, size=(8, 6), top_left=False, ink="black", paper="white"):
    image, file = Image.new("RGB", size, paper), io.BytesIO()
    for x, y in pixels:
        image.paste(ink, (x, y := y if top_left else size[1] - 1 - y, x + 1, y + 1))
    image.save(file, "PNG")
    return {"png": base64.b64encode(file.getvalue()).decode()}


def test_every_operation_accepts_its_own_result_and_no_empty_answer(daemon):
    for entry in catalogue(daemon):
        for algorithm in entry["algorithms"]:
            example = entry["by_algorithm"][algorithm].get("example", entry["example"])
            problem = {**example, "op": entry["op"], "algorithm": algorithm}
            reply = daemon.op(entry["op"], problem)
            for answer in (reply["result"], reply):
                marked = grade(daemon, problem, answer)
                assert marked.is_right, (problem, marked)
            assert grade(daemon, problem, {})["score"] == 0


def test_the_result_is_required_and_the_working_when_demanded(daemon):
    assert grade(daemon, LINE, {"pixels": PIXELS[::-1]}).is_right
    assert grade(daemon, LINE, {"pixels": PIXELS}, working="required")["score"] == round(4 / 9, 2)
    decisions = rows("p", *[row[:1] for row in TABLE])
    assert len(grade(daemon, LINE, decisions).places("missing")) == len(PIXELS)
    assert grade(daemon, LINE, {**decisions, "pixels": PIXELS}).is_right


def test_a_number_of_the_problem_is_no_answer(daemon):
    problem = {"op": "framebuffer", "width": 640, "height": 480, "bits_per_pixel": 8}
    assert grade(daemon, problem, {"size_bytes": 640 * 480}).is_right
    assert not grade(daemon, problem, {"width": 640})["correct"]
    curve = {"op": "bezier", "points": [[0, 0], [2, 2]], "t": [0.5]}
    assert grade(daemon, curve, {"t": [0.5]})["score"] == 0


def test_a_profile_binds_its_conventions(daemon):
    diagonal = rows("p x y", (0, 1, 1), (-2, 2, 1))
    assert grade(daemon, {**TIED, "algorithm": "midpoint"}, diagonal).is_right
    marked = grade(daemon, {**TIED, "algorithm": "midpoint", "profile": "cse423"}, diagonal)
    assert marked.named == ["wrong-convention"], marked


def test_a_quirk_is_accepted_only_when_named(daemon):
    problem = {**LINE, "algorithm": "dda"}
    assert not grade(daemon, problem, {"pixels": PIXELS[:-1]})["correct"]
    named = {**problem, "conventions": {"last_pixel": "skip"}}
    assert grade(daemon, named, {"pixels": PIXELS[:-1]}).is_right


def test_a_convention_that_hides_a_mistake_is_noted(daemon):
    problem = {"op": "transform", "steps": [{"rotate": 90}]}
    clockwise = {"matrix": [[0, 1, 0], [-1, 0, 0], [0, 0, 1]]}
    marked = grade(daemon, problem, clockwise)
    assert marked.is_right and "`vectors`" in marked["notes"][0], marked
    named = grade(daemon, {**problem, "conventions": {"vectors": "column"}}, clockwise)
    assert named.named == ["rotation-direction"], named


@pytest.mark.parametrize(
    "y, is_right",
    [("38.57", True), ("38.5", True), ("38.6", True), (39, True), ("270/7", True)]
    + [("38.70", False), ("38.1", False), (40, False), ("269/7", False)],
)
def test_a_decimal_is_the_true_value_rounded_or_cut(daemon, y, is_right):
    assert grade(daemon, CLIP, {"segment": [[20, y], ["170/3", 70]]})["correct"] == is_right


def test_early_rounding_is_noted_and_needs_two_places(daemon):
    marked = grade(daemon, CLIP, {"segment": [[20, "38.60"], ["56.51", 70]]})
    assert marked.is_right and "slope rounded to 2 places" in marked["notes"][0], marked
    assert not grade(daemon, CLIP, {"segment": [[20, "39.0"], ["54.44", 70]]})["correct"]


def test_without_follow_through_each_row_that_a_slip_spoils_is_lost(daemon):
    assert grade(daemon, LINE, rows("p x y", *CARRIED))["score"] == 0.8
    assert grade(daemon, LINE, rows("p x y", *CARRIED), follow_through=False)["score"] == 0.4


def test_a_blank_cell_is_missing(daemon):
    marked = grade(daemon, LINE, rows("p x y", *TABLE[:2], (None, 3, 1), *TABLE[3:]))
    assert marked.places("missing") == [("rows", 2, "p")] and marked["score"] == 0.8


def test_the_score_is_over_the_larger_count(daemon):
    """The line's ends take no work, which leaves four pixels."""
    assert grade(daemon, LINE, {"pixels": PIXELS + [(9, 9), (8, 8)]})["score"] == round(4 / 6, 2)
    assert grade(daemon, LINE, {"pixels": PIXELS[::2]})["score"] == 2 / 4


def test_the_level_score_tells_nothing_else(daemon):
    answer = rows("p x y", *CARRIED)
    marked = grade(daemon, LINE, answer, feedback="score")
    assert marked.reply == {"correct": False, "score": 0.8, **read_without_doubt(answer)}


def test_a_caller_with_no_key_gets_a_hint(tmp_path):
    (tmp_path / "keys").write_text("a-key-for-the-test-only\n")
    with Daemon("--keys", tmp_path / "keys", "--public", "grade") as locked:
        marked = grade(locked, LINE, rows("p x y", *CARRIED), feedback="full", tolerance=100)
    assert not marked["correct"] and "marks" not in marked.reply
    assert marked["first_error"] == {"part": "rows", "row": 2, "column": "p", "status": "wrong"}


def test_a_png_is_marked_by_its_ink(daemon):
    assert grade(daemon, LINE, png(PIXELS)).is_right
    assert grade(daemon, LINE, png(PIXELS, top_left=True, ink="lime", paper="black")).is_right
    assert not grade(daemon, LINE, png(PIXELS, top_left=True), origin="bottom-left")["correct"]
    marked = grade(daemon, LINE, png(PIXELS[1:] + [(7, 5)]))
    assert (len(marked.places("missing")), len(marked.places("extra"))) == (1, 1), marked


@pytest.mark.parametrize("text", ["not base64!", base64.b64encode(b"\x89PNG\r\n\x1a\n").decode()])
def test_a_broken_png_is_unreadable(daemon, text):
    problem = daemon.post("/v1/grade", {"problem": LINE, "answer": {"png": text}}).problem()
    assert (problem["code"], problem["pointer"]) == ("unreadable-answer", "/answer/png")


def test_a_long_table_is_marked_whole(daemon):
    steps = 20_000
    table = walk((0, 0), 14_002 - steps, (1, 0, 14_002), (1, 1, -25_998), lambda x, y: x < steps)
    table[15_000] = (table[15_000][0] + 1, *table[15_000][1:])
    marked = grade(daemon, {**LINE, "to": [steps, 7001]}, rows("p x y", *table))
    assert marked.places("wrong") == [("rows", 15_000, "p")] and marked["score"] == 0.99


def test_what_the_problem_gives_earns_nothing(daemon):
    assert grade(daemon, LINE, {"pixels": [PIXELS[0], PIXELS[-1]]})["score"] == 0
    assert grade(daemon, CLIP, {"visible": True, "segment": [[10, 30], [80, 90]]})["score"] == 0
    times_five = {"op": "matrix", "algorithm": "multiple", "a": [[9, 6], [4, 2]], "factor": 5}
    assert grade(daemon, times_five, {"matrix": times_five["a"]})["score"] == 0
    screen = {"width": 1280, "height": 1024, "bits_per_pixel": 24}
    assert grade(daemon, {"op": "framebuffer", **screen}, screen)["score"] == 0


def test_to_leave_out_only_what_is_given_is_one_fault(daemon):
    assert grade(daemon, LINE, {"pixels": PIXELS[1:-1]})["score"] == 4 / 5


def test_every_candidate_at_once_earns_nothing(daemon):
    box = [(x, y) for x in range(6) for y in range(3)]
    assert grade(daemon, LINE, {"pixels": box})["score"] == 0


def test_dashes_are_not_working(daemon):
    """The line enters at t = 1/7 and leaves at t = 2/3."""
    problem = {**CLIP, "algorithm": "liang-barsky"}
    ends = {"segment": [[20, "270/7"], ["170/3", 70]]}
    sides = ["left", "right", "bottom", "top"]
    for table in (
        rows("edge", *[[side] for side in sides]),
        rows("edge p q t", *[[side, "-", "-", "-"] for side in sides]),
        rows("edge p q t", *[[side, p, "-", "-"] for side, p in zip(sides, (-70, 70, -60, 60))]),
    ):
        assert grade(daemon, problem, {**table, **ends}, working="required")["score"] == 0.33


def test_a_quantity_needs_a_significant_digit_but_a_coordinate_does_not(daemon):
    timing = {"op": "framebuffer", "algorithm": "pixel-time", "refresh_rate": 60}
    timing |= {"width": 1280, "height": 1024}
    assert not grade(daemon, timing, {"pixel_seconds": "0.0"})["correct"]
    assert grade(daemon, timing, {"pixel_seconds": "0.00000001"}).is_right
    shrink = {"op": "transform", "points": [[1, 3000]], "steps": [{"scale": [0.001, 0.001]}]}
    assert grade(daemon, shrink, {"points": [["0.00", "3.00"]]}).is_right
