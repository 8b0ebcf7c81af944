"""A flood fill beside OpenCV's; a long trace beside jansson."""
import ctypes
import json
import random
import time
from functools import partial

import cv2
import numpy
from painters import NATIVE
from timing import Client, Row, Timed, interleave

NATIVE.raster_flood.restype = ctypes.c_double
NATIVE.jansson_write_trace.restype = ctypes.c_void_p
FILLED = 128


def opencv_flood(picture):
    picture = picture.copy()
    began = time.perf_counter()
    cv2.floodFill(picture, None, (0, 0), FILLED)
    return Timed(time.perf_counter() - began, picture)


def raster_flood(picture):
    picture = picture.copy()
    return Timed(
        NATIVE.raster_flood(ctypes.c_void_p(picture.ctypes.data), len(picture), FILLED), picture
    )


def flood_pictures():
    chance = random.Random(1)
    empty, circles, comb = numpy.zeros((3, 2048, 2048), numpy.uint8)
    for _ in range(400):
        center = (chance.randrange(80, 2048), chance.randrange(80, 2048))
        cv2.circle(circles, center, chance.randint(5, 50), 255)
    comb[1:, 3::4] = 255
    return {"empty": empty, "round 400 circles": circles, "in lanes 3 pixels wide": comb}


def flood(_):
    for title, picture in flood_pictures().items():
        times = interleave(
            {side: partial(side, picture) for side in (raster_flood, opencv_flood)}, 21
        )
        ours, theirs = times.values()
        assert (ours.output == theirs.output).all() and (ours.output == FILLED).mean() > 0.5
        gain = theirs.seconds / ours.seconds
        measured = f"{gain:.1f}× ({ours.seconds * 1e3:.2f} ms)"
        yield Row(f"Flood fill, 2048×2048, {title}", "OpenCV", measured)


def trace(daemon):
    ours = partial(Client(daemon.port).post, "/v1/ops/line", b'{"from":[0,0],"to":[100000,61803]}')
    reply = json.loads(bytes(ours()))
    rows = numpy.array(
        [[row["p"], row["move"] == "NE", row["x"], row["y"]] for row in reply["trace"]["rows"]]
    )

    def jansson():
        began = time.perf_counter()
        address = ctypes.c_void_p(
            NATIVE.jansson_write_trace(
                ctypes.c_void_p(rows.ctypes.data), ctypes.c_size_t(len(rows))
            )
        )
        seconds, text = time.perf_counter() - began, ctypes.string_at(address)
        NATIVE.free(address)
        return Timed(seconds, text)

    times = interleave({"ours": ours, "jansson": jansson}, 11)
    theirs = json.loads(times["jansson"].output)
    assert theirs["result"] == reply["result"] and theirs["trace"]["rows"] == reply["trace"]["rows"]
    gain = times["jansson"].seconds / times["ours"].seconds
    measured = f"{gain:.1f}× ({times['ours'].seconds * 1e3:.1f} ms)"
    yield Row("A trace of 100,000 rows, over HTTP", "jansson writing it", measured)
