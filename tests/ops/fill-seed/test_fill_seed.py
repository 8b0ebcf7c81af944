"""Seed fills, on a grid and in a scene."""
import pytest
from replies import box, column

SQUARE = [[0, 0], [8, 0], [8, 8], [0, 8]]
ROOM = ["#####", "#...#", "#.x.#", "#####"]
RED, BLACK = "#ff0000", "#000000"


@pytest.mark.parametrize(
    "conventions, order, depths",
    [
        ({}, "11 21 31 32 22 12", [1, 2, 3, 4, 5, 6]),
        ({"order": "n, e, s, w"}, "11 12 22 32 31 21", [1, 2, 3, 4, 5, 6]),
        ({"visit": "stack"}, "11 12 22 21 31 32", [2, 2, 3, 3, 3, 2]),
        ({"visit": "queue"}, "11 21 12 31 22 32", [2, 3, 3, 3, 3, 1]),
    ],
)
def test_the_order_of_a_seed_fill(daemon, conventions, order, depths):
    request = {"algorithm": "boundary", "grid": ROOM, "seed": [1, 1], "conventions": conventions}
    reply = daemon.op("fill-seed", request)
    assert " ".join(f"{x}{y}" for x, y in reply["result"]["pixels"]) == order
    assert column(reply, "depth") == depths


@pytest.mark.parametrize(
    "grid", [ROOM, ";".join(ROOM), "\r\n".join(ROOM) + "\r\n", ["█████", "█   █", "█ é █", "█████"]]
)
def test_a_flood_keeps_to_the_seeds_character_in_a_grid_as_typed(daemon, grid):
    pixels = daemon.op("fill-seed", {"grid": grid, "seed": [1, 1]})["result"]["pixels"]
    assert pixels == [[1, 1], [1, 2], [2, 2], [3, 2], [3, 1]]


@pytest.mark.parametrize("algorithm", ["flood", "boundary", "span"])
def test_only_eight_neighbours_pass_a_diagonal(daemon, algorithm):
    request = {"algorithm": algorithm, "grid": ["#.", ".#"], "seed": [0, 0]}
    assert daemon.op("fill-seed", request)["result"]["pixels"] == [[0, 0]]
    request["connectivity"] = 8
    assert daemon.op("fill-seed", request)["result"]["pixels"] == [[0, 0], [1, 1]]


@pytest.mark.parametrize(
    "request_, pointer, words",
    [
        ({"seed": [0, 0]}, "/grid", "expected rows"),
        ({"grid": ["..", "."], "seed": [0, 0]}, "/grid/1", "expected 2"),
        ({"grid": ["e\u0301"], "seed": [0, 0]}, "/grid/0", "accent"),
        ({"grid": ROOM, "seed": [5, 0]}, "/seed", "(4, 3)"),
        ({"grid": ROOM, "seed": [1.5, 1]}, "/seed/0", "whole"),
        ({"grid": ROOM, "seed": [1, 1], "boundary": "red"}, "/boundary", "one char"),
        (
            {"grid": ROOM, "seed": [1, 1], "conventions": {"order": "EENS"}},
            "/conventions/order",
            "once each",
        ),
    ],
)
def test_bad_input_is_named(daemon, request_, pointer, words):
    problem = daemon.post("/v1/ops/fill-seed", request_).problem()
    assert problem["pointer"] == pointer and words in problem["detail"]


@pytest.mark.parametrize("algorithm", ["flood", "boundary", "span"])
def test_a_seed_fill_in_a_scene_stays_inside_its_outline_and_its_clip(daemon, algorithm):
    ring = {"op": "fill-polygon", "points": SQUARE, "holes": ["1,1;7,1;7,7;1,7"]}
    seed = {"op": "fill-seed", "algorithm": algorithm, "seed": [2, 2], "color": "red"}
    whole = {**dict.fromkeys(box(0, 0, 7, 7), BLACK), **dict.fromkeys(box(1, 1, 6, 6), RED)}
    assert daemon.paint(ring, seed) == daemon.paint(ring, seed, seed) == whole
    group = {"op": "group", "items": [ring, seed], "clip": [[0, 0], [20, 0], [0, 5]]}
    assert daemon.paint(group) == {(x, y): c for (x, y), c in whole.items() if x + 4 * y <= 20}
    hidden_seed = daemon.paint(ring, {**seed, "clip": [[4, 4], [30, 30]]})
    assert {at for at, color in hidden_seed.items() if color == RED} == box(4, 4, 6, 6)


def test_in_a_scene_the_boundary_is_a_colour_and_there_is_no_grid(daemon):
    walls = [
        {"op": "line", "from": [x, 0], "to": [x, 63], "color": color}
        for x, color in [(2, "black"), (5, "green")]
    ]
    seed = {"op": "fill-seed", "algorithm": "boundary", "seed": [0, 0], "boundary": "green"}
    painted = daemon.paint(*walls, {**seed, "color": "red"})
    assert {at for at, color in painted.items() if color == RED} == box(0, 0, 4, 63)
    scene = {"width": 8, "height": 8, "items": [{**seed, "grid": ROOM}]}
    assert daemon.post("/v1/render", scene).problem()["pointer"] == "/items/0/grid"
