"""The catalogue and the OpenAPI document tell the truth about every operation and route."""
import json
import re
from urllib.parse import urlencode

import jsonschema
import pytest
from daemon import ROOT, catalogue

KINDS = {"boolean": bool, "number": (int, float), "text": str, "record": dict, "any": object}


def without_doubled_keys(pairs):
    assert len(dict(pairs)) == len(pairs), [key for key, _ in pairs]
    return dict(pairs)


def strictly(reply):
    return json.loads(
        reply.text(), object_pairs_hook=without_doubled_keys, parse_constant=pytest.fail
    )


@pytest.fixture(scope="module")
def algorithms(daemon):
    ops = strictly(daemon.get("/v1/ops"))["ops"]
    assert ops
    return [(op, op["by_algorithm"][name]) for op in ops for name in op["algorithms"]]


@pytest.fixture(scope="module")
def spec(daemon):
    return strictly(daemon.get("/openapi.json"))


def validate(spec, schema, value):
    jsonschema.Draft202012Validator({**schema, "components": spec["components"]}).validate(value)


def assert_kinds(values, columns, where):
    for column in columns:
        value = values.get(column["key"])
        assert value is None or isinstance(value, KINDS.get(column["type"], list)), (where, column)


def test_rows_and_results_are_as_described(daemon, algorithms):
    for op, algorithm in algorithms:
        example = algorithm["example"]
        reply = strictly(daemon.post(f"/v1/ops/{op['op']}", {**example, "explain": True}))
        assert reply["conventions"] == algorithm["conventions"] or "conventions" in example
        assert reply["result"] and set(reply["result"]) <= {part["key"] for part in op["result"]}
        assert_kinds(reply["result"], op["result"], example)
        assert_kinds(reply["trace"]["setup"], op["setup"], example)
        keys = [column["key"] for column in algorithm["columns"]]
        assert bool(keys) == bool(reply["trace"]["rows"]), example
        for row in reply["trace"]["rows"]:
            assert list(row) == keys + ["explain"] and row["explain"].endswith("."), (example, row)
            assert_kinds(row, algorithm["columns"], example)


def test_every_row_has_its_columns_and_a_sentence(daemon, algorithms):
    for op, algorithm in algorithms:
        example = algorithm["example"]
        trace = daemon.op(op["op"], {**example, "explain": True})["trace"]
        keys = [column["key"] for column in trace["columns"]]
        assert bool(trace["rows"]) == bool(keys) == bool(algorithm["columns"]), example
        for row in trace["rows"]:
            assert list(row) == keys + ["explain"], example
            assert row["explain"].endswith("."), example


def test_get_equals_post_and_the_trace_changes_no_result(daemon, algorithms):
    for op, algorithm in algorithms:
        example = algorithm["example"]
        posted = daemon.op(op["op"], example)
        query = {k: v if isinstance(v, str) else json.dumps(v) for k, v in example.items()}
        assert daemon.get(f"/v1/ops/{op['op']}?{urlencode(query)}").json() == posted
        assert daemon.op(op["op"], {**example, "trace": False})["result"] == posted["result"]


def test_every_field_has_help_and_leaves_the_shared_names_alone(daemon, algorithms, spec):
    shared = {field["name"] for field in daemon.get("/v1/ops").json()["common_fields"]} | {"figure"}
    styles = set(spec["components"]["schemas"]["Style"]["properties"]) | {"items"}
    for op, _ in algorithms:
        assert all(field.get("help") for field in op["fields"] + op["conventions"] + op["result"])
        names = {field["name"] for field in op["fields"]}
        assert not names & (shared | styles if op["scene_item"] else shared), op["op"]


def test_every_field_refuses_nonsense_by_name(daemon, algorithms):
    for op, algorithm in algorithms:
        example = algorithm["example"]
        for name in example:
            problem = daemon.post(f"/v1/ops/{op['op']}", {**example, name: [{"?": []}]}).problem()
            assert problem["pointer"].split("/")[1] == name, (example, problem)


def test_every_schema_is_valid(spec):
    assert spec["components"]["schemas"]
    for schema in spec["components"]["schemas"].values():
        jsonschema.Draft202012Validator.check_schema(schema)


def test_the_specification_agrees_with_real_replies(daemon, spec):
    checked = 0
    for path, methods in spec["paths"].items():
        if "post" not in methods:
            continue
        body = methods["post"]["requestBody"]["content"]["application/json"]
        examples = [case["value"] for case in body.get("examples", {}).values()] or [
            body["example"]
        ]
        ((media_type, described),) = methods["post"]["responses"]["200"]["content"].items()
        for example in examples:
            validate(spec, body["schema"], example)
            reply = daemon.post(path.replace("{op}", "line"), example)
            assert (reply.status, reply.headers.get_content_type()) == (200, media_type), path
            if media_type == "application/json":
                validate(spec, described["schema"], reply.json())
                checked += 1
    assert checked > 50


def test_the_specification_agrees_with_plain_gets_and_errors(daemon, spec):
    checked = set()
    for path, methods in spec["paths"].items():
        if "post" not in methods:
            reply = daemon.get(path)
            described = methods["get"]["responses"][str(reply.status)].get("content", {})
            if "schema" in described.get("application/json", {}):
                validate(spec, described["application/json"]["schema"], reply.json())
                checked.add(path)
    assert "/v1/profiles" in checked
    validate(spec, {"$ref": "#/components/schemas/Error"}, daemon.get("/v1/ops/line").problem())


def test_the_playground_names_no_operation_or_algorithm(daemon):
    ops = catalogue(daemon)
    types = {field["type"] for op in ops for field in op["fields"]} | {"color"}
    # Tags, a theme, and a kind of handle or JavaScript value.
    homonyms = {"circle", "span", "light", "angle", "string", "length"}
    names = {name for op in ops for name in [op["op"], *op["algorithms"]]} - types - homonyms
    sources = [each for each in (ROOT / "clients/web").rglob("*.js") if "examples" not in each.name]
    assert len(sources) > 50 and len(names) > 80
    for source in sources:
        code = re.sub(r"/\*.*?\*/|^\s*//.*?$", "", source.read_text(), flags=re.S | re.M)
        assert not names & set(re.findall(r'"([\w-]+)"', code)), source
        assert not re.search(r'\b(op|algorithm|family) [!=]== "', code), source
