"""The kinds of request. Each is a function that yields requests, given a problems.Source."""
import base64
import csv
import io
import json
import re
from urllib.parse import quote, urlencode

from PIL import Image

import answers
from client import request
from problems import LEVELS, map_numbers, without

TABLES = ".csv", ".md", ".tex"
LENGTHS = "from to radius rx ry points window extent".split()
LINE = {"op": "line", "from": [0, 0], "to": [5, 2]}


def query(fields):
    return urlencode({k: v if isinstance(v, str) else json.dumps(v) for k, v in fields.items()})


def damaged_requests(path, body):
    for key in body:
        yield request(path, without(body, key))
        for value in None, "?", -1, 1e12, [], {"?": 1}:
            yield request(path, body | {key: value})


def routes(s):
    paths = s.old.ask("/openapi.json")["paths"]
    page = s.old.send(request("/")).body.decode()
    assets = ["/" + name for name in re.findall(r'"(?:\./)?(assets/[^"]+)"', page)]
    others = ["/", "/openapi.json", "/nowhere", "/v1/ops/nothing", "/v1/ops/line.gif", "/assets/no"]
    # The metrics hold times.
    for path in [*without(paths, "/metrics"), *assets, *others]:
        post = paths.get(path, {}).get("post", {})
        content = post.get("requestBody", {}).get("content", {}).get("application/json", {})
        examples = [example["value"] for example in content.get("examples", {}).values()]
        examples = examples or [content.get("example") or LINE] * bool(post)
        path = path.replace("{op}", "line")
        yield from (request(path, method=method) for method in ("GET", "HEAD", "PUT", "OPTIONS"))
        yield from (request(path, body) for body in (b"", b"{", b"[]", b"\xff\xfe{\0}\0", {"?": 1}))
        yield request(f"{path}?%zz=1", headers={"Accept": "image/png"})
        for body in examples:
            yield from (request(path, body), request(path, body, key=None))
            yield request(f"{path}?{query(body)}")
        for body in examples[:1]:
            yield from damaged_requests(path, body)


def cases(s):
    for case in s.cases:
        yield request("/v1/grade" if "problem" in case else f"/v1/ops/{s.name}", case)


def ops(s):
    path = f"/v1/ops/{s.name}"
    for example in s.examples():
        for field in s.op["conventions"]:
            for value in field.get("choices", ["NSEW"]):
                named = example | {"conventions": {field["name"]: value}}
                yield from (request(path, named | {"trace": trace}) for trace in (True, False))
                yield from (request(path + ending, named) for ending in TABLES)
    for problem in s.examples() + [s.problem() for _ in s.times(6)]:
        for options in {}, {"trace": False}, {"explain": True, "numbers": "exact"}:
            yield from (request(path + ending, problem | options) for ending in ("", *TABLES))


def figures(s):
    path = f"/v1/ops/{s.name}"
    for example in s.examples():
        yield request(f"{path}.png", example)
        yield request(f"{path}.apng", example | {"figure": {"width": 240, "step": 3}})
        for figure in {"step": 0}, {"step": 1, "theme": "dark"}, {"view": "plain"}:
            yield request(f"{path}.png", example | {"figure": figure})
    for _ in s.times(8 + 2 * len(s.op["algorithms"])):
        problem = s.problem()
        problem = s.pick(*[problem] * 5, enlarged(problem, s.pick(5, 30)))
        rows = len((answers.solution(s, problem) or {}).get("rows", []))
        figure = {"width": s.pick(240, 400, 900), "theme": "dark", "view": "plain"}
        figure = s.some(figure, 0.2) | s.some({"step": s.rng.randint(0, max(rows - 1, 0))}, 0.6)
        ending = ".apng" if rows < 8 and s.chance(0.15) else ".png"
        yield request(
            path + ending, problem | {"figure": figure} | s.some({"numbers": "exact"}, 0.2)
        )


def overlays(s):
    for style in "right", "slipped", "miscopied":
        for body in answers.submissions(s, style, s.times(4), 1):
            figure = s.some({"theme": "dark", "width": 400}, 0.3)
            yield request("/v1/grade.png", body | {"figure": figure})


def scenes(s):
    for _ in s.times(10 if s.op["scene_item"] else 0):
        style = {
            "color": "#c008",
            "fill": "gold",
            "stroke_width": s.pick(0, 2, 5),
            "antialias": True,
        }
        style |= {
            "dash": "dashed",
            "cap": s.pick("round", "square"),
            "join": s.pick("round", "bevel"),
        }
        style |= {"transform": [s.step(2)], "clip": s.pick([[2, 2], [20, 14]], s.polygon())}
        item = without(s.problem(), "grid") | s.some(style, 0.2)
        group = {"op": "group", "items": [item]} | s.some(style, 0.2)
        scene = {"origin": "top-left", "background": "transparent", "compression": "small"}
        scene = s.some(scene, 0.3) | {
            "width": 48,
            "height": 40,
            "items": [LINE, s.pick(item, group)],
        }
        yield request(s.pick("/v1/render", "/v1/render.json"), scene)
        yield request(f"/v1/render.png?scene={quote(json.dumps(scene))}")


def problems(s):
    profiles = [{"profile": profile["name"]} for profile in s.old.ask("/v1/profiles")["profiles"]]
    for algorithm in s.op["algorithms"]:
        for level in LEVELS:
            for profile in [{}, *profiles]:
                seeds = [s.rng.randrange(10**6) for _ in s.times(4)] + ["Zoë & <Łu_$> 李"]
                recipe = {"op": s.name, "algorithm": algorithm, "difficulty": level, "seeds": seeds}
                recipe |= profile | s.some({"assignment": "Week #4 50%", "key": False}, 0.2)
                yield request("/v1/problems", recipe)
                if not s.old.ask("/v1/problems", recipe):
                    return
                yield from (
                    request(f"/v1/problems{end}", recipe) for end in (".md", ".tex", ".xml")
                )


def class_list(s, rows):
    titles = [s.pick("id", "Student ID", "Roll no", "Username", "Name", "who")]
    titles += [s.pick("answer", "Response 1", "Online text", "Working", "what")]
    titles += [s.pick("problem", "problem", "Email address", "Solution", "ID")]
    order, mark = s.rng.sample(range(3), 3) if s.chance(0.7) else [0, 1], s.pick(*",,;\t|")
    table = [[row[i] for i in order] for row in [titles] * s.chance(0.9) + rows]
    out = io.StringIO(newline="")
    out.write(s.pick("", "", "", f"sep={mark}\n", "Week 4\n\n"))
    quoting, end = s.pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL), s.pick("\n", "\r\n", "\r")
    csv.writer(out, delimiter=mark, lineterminator=end, quoting=quoting).writerows(table)
    text = out.getvalue()
    at, odd = s.rng.randrange(len(text) + 1), s.pick('"', mark * 3, "\n", "\0")
    broken = text[:at], text[:at] + odd + text[at:], text.replace('"', ""), text.replace(end, "")
    text = s.pick(*[text] * 6, *broken)
    return text.encode(s.pick("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"), "replace")


def classes(s):
    for _ in s.weighted(2):
        marked = [
            *answers.submissions(s, "slipped", range(1), 3),
            *s.rng.choices(s.cases or [{}], k=2),
        ]
        marked = [body for body in marked if "answer" in body]
        ids = "s1", "s2", "s3", "007", 7, "ZoÃ«", "Ééé", "=1+1", "Zoë", 'a "b", c', ""
        sent = [{"id": s.pick(*ids)} | without(body, "marking") for body in marked]
        sent = [s.pick(one, without(one, "problem"), s.some(one, 0.7)) for one in sent]
        shared = {"problem": marked[0]["problem"]}
        recipe = {"op": s.name} | s.some({"seeds": ["s1", "s2", 7], "difficulty": "easy"}, 0.5)
        fields = s.pick(
            *[shared] * 4, {"generate": recipe}, s.some(shared | {"generate": recipe}, 0.5)
        ) | {"marking": answers.marking(s)}
        fields |= s.some({"bom": True}, 0.2)
        path, key = s.pick("/v1/grade/batch", "/v1/grade/batch.csv"), s.some({"key": None}, 0.1)
        yield request(path, fields | {"submissions": sent}, **key)
        cells = [[one.get(name, "") for name in ("id", "answer", "problem")] for one in sent]
        rows = [[c if isinstance(c, str) else json.dumps(c) for c in row] for row in cells]
        for _ in range(3):
            named = fields | s.some({"columns.id": "who", "columns.answer": "what"}, 0.1)
            headers = {"Content-Type": s.pick(*["text/csv"] * 20, "text/plain")}
            yield request(f"{path}?{query(named)}", class_list(s, rows), headers=headers)


def pictures(s):
    for _ in s.times(12 if {"pixels", "spans"} & {r["key"] for r in s.op["result"]} else 0):
        problem = s.pick(s.problem(), s.pick(*s.examples()))
        answer = s.pick(answers.solution(s, problem), answers.miscopied(s, problem)) or {}
        spans = answer.get("spans") or [(y, x, x) for x, y in answer.get("pixels", [])]
        image, flipped = Image.new("RGB", (24, 20), s.pick("white", "navy")), s.chance(0.5)
        for y, first, last in spans:
            y = 19 - y if flipped else y
            image.paste("red", (first, y, last + 1, y + 1))
        file = io.BytesIO()
        image.convert(s.pick("RGB", "RGBA", "L", "P")).save(file, "PNG")
        text = base64.b64encode(file.getvalue()).decode()
        at, bare = s.rng.randrange(len(text)), text.rstrip("=")
        forms = [text, text.translate(str.maketrans("+/", "-_")), f"data:image/png;base64,{text}"]
        forms += [
            re.sub("(.{60})", "\\1\r\n ", text),
            bare,
            bare + "=====",
            bare[:-1],
            text[:at],
            "",
        ]
        forms += [text[:at] + odd + text[at:] for odd in ("=", "*", "é", "A")]
        for form in [text, *s.rng.sample(forms, 5)]:
            marking = s.some({"origin": s.pick("top-left", "bottom-left")}, 0.3)
            body = {
                "problem": problem,
                "answer": s.pick(*[{"png": form}] * 4, form),
                "marking": marking,
            }
            yield request("/v1/grade.png" if s.chance(0.03) else "/v1/grade", body)


def enlarged(problem, factor):
    lengths = {key: problem[key] for key in LENGTHS if key in problem}
    return problem | map_numbers(lengths, lambda length: length * factor)


def large(s):
    for example in s.examples():
        for factor in (30, 300) if s.name in ("line", "circle", "ellipse") else (6,):
            problem = enlarged(example, factor)
            answer = answers.solution(s, problem)
            wrong = answer and [answers.damaged(s, answer), answers.miscopied(s, problem)]
            for given in filter(None, [answer, *(wrong or [])]):
                yield from answers.variants(s, problem, given, 1)
    if s.name == "mesh":
        # So many polygons are each compared with only the nearest.
        problem = {"op": "mesh", "algorithm": "wireframe", "shape": "sphere", "bands": 14}
        polygons = answers.solution(s, problem)["polygons"]
        for _ in s.times(8):
            yield {"problem": problem, "answer": {"polygons": answers.disordered(s, polygons)}}


def graded(bodies):
    return lambda s: (request("/v1/grade", body) for body in bodies(s))


def styled(style, count):
    return graded(lambda s: answers.submissions(s, style, s.weighted(count)))


GENERAL_KINDS = {"routes": routes}
OP_KINDS = {
    f.__name__: f for f in (cases, ops, figures, overlays, scenes, problems, classes, pictures)
}
OP_KINDS |= {"large": graded(large), "reworked": graded(answers.reworked_cases)}
COUNTS = {"right": 5, "slipped": 4, "carried": 9, "rounded": 6, "miscopied": 2, "mistaken": 14}
OP_KINDS |= {style: styled(style, count) for style, count in COUNTS.items()}
