"""Reading a typed answer costs in proportion to its length."""
LINE = {"op": "line", "from": [0, 0], "to": [5, 2]}


def test_points_on_one_line(meter):
    def request_of(count):
        return "/v1/grade", {"problem": LINE, "answer": "(1,1) " * count}

    assert meter.assert_linear(request_of, 1000).status == 200
