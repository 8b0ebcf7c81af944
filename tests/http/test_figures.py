"""Figures, animations and the picture of a marked answer."""
import subprocess

import numpy
import pytest
from daemon import catalogue
from marking import WITH_ASIDE, WRONG_CLAIM
from PIL import ImageSequence

LINE = "/v1/ops/line.png?from=0,0&to=8,5"
PIXEL, FOCUS, CANDIDATE = (0x7F, 0xC0, 0xEA), (0xF7, 0xC5, 0x48), (0xFD, 0xF0, 0xC8)
RESULT = (0x00, 0x65, 0xA3)
PROBLEM = {"op": "line", "from": [0, 0], "to": [5, 2]}
RIGHT = [[0, 0], [1, 0], [2, 1], [3, 1], [4, 2], [5, 2]]


@pytest.fixture(scope="module")
def examples(daemon):
    return [each["example"] for op in catalogue(daemon) for each in op["by_algorithm"].values()]


def picture(daemon, request, ending="png", **figure):
    return daemon.post(f"/v1/ops/{request['op']}.{ending}", {**request, "figure": figure})


def rgb(image):
    return numpy.asarray(image.convert("RGB"))


def where(image, color):
    return (rgb(image) == color).all(axis=2)


def cells(image, color, side):
    """The (column, row up) of each cell of a colour, from the lowest and leftmost."""
    ys, xs = numpy.nonzero(where(image, color))
    return {(x // side, y // side) for x, y in zip(xs - xs.min(), ys.max() - ys)}


def cell_side(image):
    """From the run of colour in the first row of cells, with the grid line after it."""
    row = next(row for row in where(image, PIXEL) if row.any())
    return int(numpy.argmin(row[numpy.argmax(row) :])) + 1


def test_every_example_gives_a_sound_png_and_apng(daemon, examples, tmp_path):
    for i, request in enumerate(examples):
        still = picture(daemon, request)
        assert still.headers["Content-Type"] == "image/png", (request, still.body)
        assert still.image().width == 640 and len(still.image().getcolors(1 << 24)) > 8
        rows = len(daemon.op(request["op"], request)["trace"]["rows"])
        last = {"step": 1} if rows > 1 else {}
        moving = picture(daemon, request, "apng", width=240, theme="dark", **last)
        assert moving.headers["Content-Type"] == "image/apng", (request, moving.body)
        assert rows < 2 or len([f.load() for f in ImageSequence.Iterator(moving.image())]) == 2
        (tmp_path / f"{i}.png").write_bytes(still.body)
        (tmp_path / f"{i}.apng").write_bytes(moving.body)
    subprocess.run(["pngcheck", "-q", *tmp_path.iterdir()], check=True)


def test_the_plain_view_is_the_operations_pixels(daemon, examples):
    checked = 0
    for request in examples:
        result = daemon.op(request["op"], {**request, "trace": False})["result"]
        pixels = {tuple(pixel) for pixel in result.get("pixels", [])}
        pixels |= {(x, y) for y, a, b in result.get("spans", []) for x in range(a, b + 1)}
        if pixels:
            image = picture(daemon, request, view="plain").image()
            left, top = min(x for x, _ in pixels), max(y for _, y in pixels)
            ys, xs = numpy.nonzero(~where(image, (255, 255, 255)))
            assert set(zip(xs + left, top - ys)) == pixels, request
            assert image.size == (xs.max() + 1, ys.max() + 1)
            checked += 1
    assert checked > 30


def test_the_plain_view_says_what_it_cannot_show(daemon):
    long = daemon.get("/v1/ops/line.png?from=0,0&to=20000,1&figure.view=plain").problem()
    assert (long["code"], long["pointer"]) == ("limit-exceeded", "/figure/view")
    colour = "/v1/ops/color.png?from=rgb&to=hsv&value=1,0,0&figure.view=plain"
    assert daemon.get(colour).problem()["pointer"] == "/figure/view"
    assert (
        daemon.get(LINE + "&figure.view=plain&figure.step=1").problem()["pointer"] == "/figure/step"
    )


def test_the_cells_are_the_lines_pixels(daemon):
    image = daemon.post("/v1/ops/line.png", PROBLEM).image()
    image = image.crop((0, 0, 640, image.height - 32))
    assert cells(image, PIXEL, cell_side(image)) == {tuple(pixel) for pixel in RIGHT}


@pytest.mark.parametrize("step, other_is_above", [(0, True), (1, False), (2, True), (3, False)])
def test_a_step_shows_both_candidates_and_the_choice(daemon, step, other_is_above):
    side = cell_side(picture(daemon, PROBLEM).image())
    image = picture(daemon, PROBLEM, step=step).image()
    plot = image.crop((0, 0, 640, image.height - 100))  # without the legend's samples
    assert cells(plot, PIXEL, side) == {tuple(pixel) for pixel in RIGHT[: step + 1]}
    chosen, other = (numpy.nonzero(where(plot, ink))[0].mean() for ink in (FOCUS, CANDIDATE))
    assert round((chosen - other) / side) == (1 if other_is_above else -1)


def test_a_step_of_a_long_line_is_zoomed_in(daemon):
    image = daemon.get("/v1/ops/line.png?from=0,0&to=100000,31415&figure.step=77777").image()
    assert where(image, CANDIDATE).sum() > 900


def test_get_and_post_agree(daemon):
    request = {"op": "line", "from": [0, 0], "to": [8, 5]}
    assert daemon.get(LINE + "&figure.step=2").body == picture(daemon, request, step=2).body


@pytest.mark.parametrize("width", [240, 641, 2560])
def test_width(daemon, width):
    assert daemon.get(f"{LINE}&figure.width={width}").image().width == width


def test_theme(daemon):
    assert rgb(daemon.get(LINE).image())[0, 0].min() == 255
    assert rgb(daemon.get(LINE + "&figure.theme=dark").image())[0, 0].max() < 40


@pytest.mark.parametrize(
    "option, allowed",
    [("step=8", "0 to 7"), ("step=-1", "from 0"), ("width=9", "240"), ("theme=pink", "dark")],
)
def test_a_bad_option_says_what_is_allowed(daemon, option, allowed):
    problem = daemon.get(f"{LINE}&figure.{option}").problem()
    assert problem["pointer"] == "/figure/" + option.split("=")[0]
    assert allowed in problem["detail"]


def test_an_animation_plays_each_step_and_then_the_result(daemon):
    frames = [rgb(f) for f in ImageSequence.Iterator(picture(daemon, PROBLEM, "apng").image())]
    assert len(frames) == 6
    for step in range(5):
        assert (frames[step] == rgb(picture(daemon, PROBLEM, step=step).image())).all()


def test_a_long_animation_has_at_most_sixty_frames(daemon):
    image = daemon.get("/v1/ops/line.apng?from=0,0&to=5000,700&figure.width=240").image()
    assert 50 < image.n_frames <= 60


AWKWARD = [
    {"op": "line", "from": [7, 7], "to": [7, 7]},
    {
        "op": "line",
        "from": [10**9, -(10**9)],
        "to": [10**9 - 3, 2 - 10**9],
        "algorithm": "wu",
    },
    {"op": "circle", "radius": 0},
    {"op": "ellipse", "rx": 30, "ry": 0},
    {"op": "arc", "radius": 0, "start": 0, "end": 0},
    {"op": "fill-polygon", "points": [[0, 0], [5, 0], [9, 0]]},
    {"op": "clip-line", "from": [-1e9, -1e9], "to": [1e9, 1e9], "window": [[0, 0], [1e-6, 1e-6]]},
    {"op": "clip-polygon", "points": [[0, 0], [1, 0], [0, 1]], "window": [[5, 5], [9, 9]]},
    {"op": "transform", "points": [[1, 1]], "steps": [{"scale": 1e9}] * 20},
    {"op": "transform", "steps": [{"scale": [0, 0, 0]}]},
    {"op": "project", "algorithm": "perspective", "fov": 60, "eye": [0, 0, 1]},
    {"op": "bezier", "points": [[2, 2, 2], [2, 2, 2]], "t": [0]},
    {"op": "vector", "a": [0, 0]},
    {"op": "coordinates", "from": "cartesian", "to": "spherical", "value": [0, 0, 0]},
    {"op": "light", "normal": [0, 0, 1], "ka": 0.5},
    {"op": "text", "text": " "},
]


@pytest.mark.parametrize("request_", AWKWARD, ids=lambda request: request["op"])
def test_a_degenerate_call_still_has_a_figure(daemon, request_):
    assert picture(daemon, request_).image().width == 640
    assert picture(daemon, request_, show="given").image().width == 640
    if daemon.op(request_["op"], request_)["trace"]["rows"]:
        assert picture(daemon, request_, step=0, width=300).image().width == 300


def test_an_error_is_drawn_for_a_caller_that_wants_an_image(daemon):
    reply = daemon.get("/v1/ops/line.png?from=0,0", {"Accept": "image/png"})
    assert (rgb(reply.image(422)).max(axis=2) < 100).sum() > 300


def marked(daemon, answer, problem=PROBLEM, **more):
    return daemon.post("/v1/grade.png", {"problem": problem, "answer": answer, **more})


def body_of(image):
    """A marked answer's plot: from its first grid line to its last."""
    rows = numpy.nonzero(where(image, (0xDF, 0xE3, 0xE9)).sum(axis=1) > 100)[0]
    return image.crop((0, rows.min(), image.width, rows.max()))


def test_a_marked_answer_shows_review_unread_lines_and_wrong_claims(daemon):
    title, subtitle = slice(0, 30), slice(32, 52)
    pixels = WITH_ASIDE.splitlines()[0]
    plain, aside, doubtful, claim = (
        rgb(marked(daemon, answer).image())
        for answer in (pixels, WITH_ASIDE, f"{pixels}\nq = 41", WRONG_CLAIM)
    )
    assert aside.shape == plain.shape and (aside[title] == plain[title]).all()
    assert (aside[subtitle] != plain[subtitle]).any()
    assert (doubtful[subtitle] == aside[subtitle]).all() and (doubtful[title] != plain[title]).any()
    for captioned in doubtful, claim:
        assert (captioned[len(plain) :].max(axis=2) < 100).sum() > 100


def test_missing_and_extra_pixels_differ_in_shape(daemon):
    ring_ink, cross_ink = (0x00, 0x65, 0xA3), (0xC2, 0x4A, 0x00)
    right = body_of(marked(daemon, {"pixels": RIGHT}).image())
    assert cells(right, PIXEL, cell_side(right)) == set(map(tuple, RIGHT))
    assert not where(right, ring_ink).any() and not where(right, cross_ink).any()

    wrong = body_of(marked(daemon, "(0,0) (1,0) (2,0) (3,1) (4,2) (5,2)").image())
    side = cell_side(wrong)
    assert cells(wrong, PIXEL, side) == set(map(tuple, RIGHT)) - {(2, 1)}
    ring, cross = (
        numpy.argwhere(where(wrong, ink)).mean(axis=0).round().astype(int)
        for ink in (ring_ink, cross_ink)
    )
    assert abs(cross - ring - (side, 0)).max() <= 1
    assert not where(wrong, ring_ink)[tuple(ring)] and where(wrong, cross_ink)[tuple(cross)]


def test_any_operations_answer_can_be_drawn(daemon, examples):
    for problem in examples:
        for answer in daemon.op(problem["op"], problem)["result"], "":
            assert marked(daemon, answer, problem, figure={"width": 240}).image().width == 240


def test_a_level_that_hides_the_answer_gets_no_picture(daemon):
    for level in "hint", "score":
        problem = marked(daemon, "(0,0)", marking={"feedback": level}).problem()
        assert problem["pointer"] == "/marking/feedback"


CUBE = [[x, y, z] for x in (0, 2) for y in (0, 2) for z in (0, 2)]


@pytest.mark.parametrize(
    "call",
    [{"op": "project", "algorithm": "axonometric"}, {"op": "transform", "steps": [{"scale": 2}]}],
)
def test_a_solid_has_the_same_edges_in_any_order_of_corners(daemon, call):
    # The corners' names differ, and have the same ink.
    ink = [
        where(picture(daemon, {**call, "points": corners}).image(), RESULT)
        for corners in (CUBE, CUBE[::3] + CUBE[1::3] + CUBE[2::3])
    ]
    assert (ink[0] & ink[1]).sum() > 0.7 * max(ink[0].sum(), ink[1].sum()) > 0


def test_a_unit_viewport_gets_a_plot_of_its_own(daemon):
    call = {"op": "viewport", "window": [[0, 0], [100, 100]], "viewport": [[0, 0], [1, 1]]}
    image = picture(daemon, {**call, "points": [[10, 10], [90, 10], [50, 90]]}).image()
    assert where(image, RESULT).sum(axis=1).max() > 70


def test_a_misplaced_option_or_ending_is_put_right(daemon):
    assert "figure.step=" in daemon.get(f"{LINE}&step=1").problem()["detail"]
    assert "leave the ending out" in daemon.get("/v1/ops/line.json").problem(404)["detail"]
