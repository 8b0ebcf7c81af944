"""From JSON to PNG, beside five drawing libraries."""
import io
from functools import partial

import numpy
from painters import Skia, icon_peers, peers
from PIL import Image, ImageFilter
from scenes import icon_sheet, mixed_scene
from timing import Client, Row, interleave

ROUNDS = 15


def blurred(png):
    picture = Image.open(io.BytesIO(png)).convert("RGB")
    return numpy.asarray(picture.filter(ImageFilter.GaussianBlur(1)), dtype=float)


def likeness(picture, whole, lacking):
    """For the part of the scene that the picture shows least: 1 if as we drew it, 0 if absent."""
    return min(
        ((picture - rest) * (whole - rest)).sum() / ((whole - rest) ** 2).sum() for rest in lacking
    )


def race(client, title, make_scene, parts, painters):
    """`make_scene` can leave out each of the `parts`, which every picture must show."""
    scene = make_scene()
    sides = {name: partial(peer, scene) for name, peer in painters.items()}
    lacking = [blurred(client.post("/v1/render", make_scene(without=part))) for part in parts]
    times = interleave({"rasterd": partial(client.post, "/v1/render", scene), **sides}, ROUNDS)
    whole = blurred(times["rasterd"].output)
    print(f"\n{title}")
    for name, (seconds, png) in sorted(times.items(), key=lambda entry: entry[1].seconds):
        alike = likeness(blurred(png), whole, lacking)
        print(f"  {name:34}{seconds * 1e3:7.1f} ms{len(png) / 1e3:7.0f} KB  likeness {alike:.2f}")
        assert alike > 0.7, f"{name} drew another picture"
    return times


def row(title, times, against=None):
    ours = times["rasterd"]
    against = against or min(
        (name for name in times if name != "rasterd"), key=lambda name: times[name].seconds
    )
    faster = times[against].seconds / ours.seconds
    larger = len(ours.output) / len(times[against].output)
    measured = f"{faster:.1f}×, {larger:.2f}× the size ({ours.seconds * 1e3:.1f} ms)"
    return Row(title, against, measured)


def pictures(daemon):
    client = Client(daemon.port)
    with Skia() as skia:
        for title, colours, antialias, *others in [
            ("The scene", 16, False, "Pillow, palette, level 1", "Cairo as it comes"),
            ("In 17 colours, so 8 bits a pixel", 17, False),
            ("In 1,000 colours", 1000, False),
            ("Antialiased", 16, True),
        ]:
            scene = partial(mixed_scene, colours, antialias)
            painters = peers(skia, colours < 256, antialias)
            times = race(client, title, scene, ("line", "circle", "fill-polygon"), painters)
            yield from [row(title, times, against) for against in (None, *others)]


def icons(daemon):
    title = "400 icons, filled or stroked"
    with Skia() as skia:
        times = race(Client(daemon.port), title, icon_sheet, ("fill", "color"), icon_peers(skia))
    yield from [row(title, times, against) for against in ("Skia", "Cairo, OpenCV's encoder", None)]
