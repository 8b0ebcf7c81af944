"""Single answers beside long classes, and work that its client has left."""
import random
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from daemon import Daemon
from loading import Caller, percentile, report, scaled
from serving import connect, lane, metrics, post_bytes, wait_for_metric, wait_until

STEPS = [{"rotate": 30, "about": [1, 2]}, {"scale": [2, 3]}, {"translate": [4, -1]}]
TRANSFORM = {"op": "transform", "points": [[0, 0], [4, 1], [2, 5]], "steps": STEPS}
LINE = {"op": "line", "from": [0, 0], "to": [5, 2]}


def wrong_points(chance):
    return " ".join(f"({chance.randint(-9, 9)}, {chance.randint(-9, 9)})" for _ in range(3))


def wrong_class(size=12000):
    chance = random.Random(1)
    submissions = [{"problem": TRANSFORM, "answer": wrong_points(chance)} for _ in range(size)]
    return post_bytes("/v1/grade/batch", {"submissions": submissions})


def one_answer(chance):
    slip = "Pk x y\n-1 1 0\n3 2 1\n-3 3 1\n1 4 2\n-4 5 2"
    problem, answer = chance.choice([(TRANSFORM, wrong_points(chance)), (LINE, slip)])
    return post_bytes("/v1/grade", {"problem": problem, "answer": answer})


@pytest.mark.parametrize("spread", [1, 5])
def test_students_beside_four_long_classes(spread):
    chance = random.Random(2)
    students = [(chance.uniform(0, spread), one_answer(chance)) for _ in range(scaled(300, 30))]
    everyone = threading.Barrier(len(students))

    def send(student):
        delay, request = student
        everyone.wait()
        time.sleep(delay)
        start = time.perf_counter()
        with Caller(daemon) as caller:
            assert caller.call(request)[0] == 200
        return (time.perf_counter() - start) * 1e3

    with Daemon("--threads", 2) as daemon, ThreadPoolExecutor(len(students)) as pool:
        classes = [connect(daemon, request) for request in [wrong_class()] * 4]
        wait_for_metric(daemon, "rasterd_workers_busy", 2)
        times = list(pool.map(send, students))
        assert metrics(daemon)["rasterd_workers_busy"] == 2, "the classes were over too soon"
        for client in classes:
            client.close()
    report(
        "students beside classes",
        f"{len(times)} answers within {spread} s: median {percentile(times, 0.5):.1f} ms, "
        f"p99 {percentile(times, 0.99):.1f} ms",
    )
    assert percentile(times, 0.99) < 100


def test_a_class_beside_four_long_classes():
    with Daemon("--threads", 2) as daemon:
        classes = [connect(daemon, request) for request in [wrong_class()] * 4]
        wait_for_metric(daemon, lane("long", "waiting"), 2)
        start = time.perf_counter()
        with Caller(daemon) as caller:
            assert caller.call(wrong_class(300))[0] == 200
        seconds = time.perf_counter() - start
        for client in classes:
            client.close()
    report("a class beside classes", f"300 wrong transforms in {seconds:.1f} s")


def test_work_stops_within_a_second_of_its_client_leaving():
    request, waits = wrong_class(), []
    with Daemon() as daemon:
        for tenths in range(scaled(10, 2)):
            with connect(daemon, request):
                wait_for_metric(daemon, "rasterd_workers_busy", 1)
                time.sleep(tenths / 10)
            start = time.perf_counter()
            wait_until(lambda: metrics(daemon)["rasterd_workers_busy"] == 0)
            waits.append(time.perf_counter() - start)
    report("a client leaves", f"its work stops within {max(waits):.2f} s")
    assert max(waits) < 1
