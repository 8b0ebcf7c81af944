"""Random problems for one operation."""
import math

LEVELS = "easy", "medium", "hard"
# An operation's share of the random answers goes by how many rules mark it.
WEIGHTS = {"line": 14, "circle": 10, "ellipse": 9, "clip-line": 20, "clip-polygon": 10}
WEIGHTS |= {"transform": 10, "project": 6, "bezier": 7, "fill-polygon": 7, "viewport": 3, "arc": 3}


def is_number(value):
    return type(value) in (int, float)


def map_numbers(value, change):
    if isinstance(value, dict):
        return {key: map_numbers(item, change) for key, item in value.items()}
    if isinstance(value, list):
        return [map_numbers(item, change) for item in value]
    return change(value) if is_number(value) else value


def without(members, *keys):
    return {key: value for key, value in members.items() if key not in keys}


class Source:
    """What requests are made from: the old daemon, a random stream, and the cases."""

    def __init__(self, old, rng, size, ops, name, cases):
        self.old, self.rng, self.size, self.ops, self.name = old, rng, size, ops, name
        self.op = ops.get(name)
        self.cases = [case for case in cases if case.get("problem", case).get("op") == name]

    def times(self, count):
        return range(math.ceil(count * self.size))

    def weighted(self, count):
        return self.times(count * WEIGHTS.get(self.name, 1))

    def chance(self, share):
        return self.rng.random() < share

    def pick(self, *choices):
        return self.rng.choice(choices)

    def some(self, members, share):
        return {key: value for key, value in members.items() if self.chance(share)}

    def examples(self):
        return [algorithm["example"] for algorithm in self.op["by_algorithm"].values()]

    def choices(self, fields, share):
        """Values for some of the fields that have few."""
        few = [field for field in fields if "choices" in field or field["type"] == "boolean"]
        return self.some({f["name"]: self.pick(*f.get("choices", [True])) for f in few}, share)

    def point(self, reach=12, axes=2):
        return [self.rng.randint(-reach // 2, reach) for _ in range(axes)]

    def polygon(self):
        """Simple, as its corners go round a point."""
        angles = sorted(self.rng.sample(range(0, 360, 20), self.rng.randint(3, 7)))
        polar = [(self.rng.randint(2, 9), math.radians(angle)) for angle in angles]
        corners = [[round(4 + r * math.cos(a)), round(4 + r * math.sin(a))] for r, a in polar]
        return corners[:: self.pick(1, -1)]

    def step(self, axes):
        turn = {"rotate": self.pick(30, 45, 60, 90, -90, 37, 180)}
        axis = {"axis": self.pick("x", "y", "z", [1, 2, 2])} if axes == 3 else {}
        mirror = self.pick("x-axis", "origin", "y = x", "y = 2x + 1") if axes == 2 else "xy"
        scale = {"scale": [self.pick(2, 3, 0.5, -1, "1/3") for _ in range(axes)]}
        act = self.pick(turn | axis, turn | axis, scale, {"reflect": mirror})
        pivoted = act | {"about": self.point(5, axes)}
        tilt = {"matrix": [[1, 0, 2], [0, 2, 0], [self.pick(0, 1), 0, 2]]}
        return self.pick(
            act, pivoted, pivoted, {"translate": self.point(6, axes)}, *[tilt][axes - 2 :]
        )

    def fresh_fields(self):
        """For the operations whose shapes matter more than a nudge to an example would show."""
        between, axes = self.rng.randint, self.pick(2, 2, 2, 3)
        window = [self.point(2), [between(4, 9), between(4, 9)]]
        center = self.pick([0, 0], self.point())
        points = [self.point(9, axes) for _ in range(between(2, 5))]
        return {
            "line": {"from": self.point(), "to": self.point()},
            "circle": {"center": center, "radius": between(0, 16)},
            "ellipse": {"center": center, "rx": between(0, 12), "ry": between(0, 10)},
            "arc": {"center": center, "radius": between(1, 12), "end": between(0, 360)},
            "fill-polygon": {"points": self.polygon()},
            "coordinates": {"from": "spherical", "to": "cartesian", "value": self.point(80, 3)},
            "inside": {"points": self.polygon(), "point": self.point(8)},
            "clip-line": {"from": self.point(14), "to": self.point(14), "window": window},
            "clip-polygon": {"points": self.polygon(), "window": window},
            "transform": {"points": points, "steps": [self.step(axes) for _ in points[1:]]},
            "bezier": {
                "points": points,
                "t": self.pick([0.5], ["1/3"], [0.2, "2/3"], [0, 0.35, 1]),
            },
        }.get(self.name)

    def nudged(self, problem, share):
        def nudge(number):
            return number + self.pick(-3, -2, -1, 1, 2, 3) if self.chance(share) else number

        return problem | map_numbers(without(problem, "conventions", "level"), nudge)

    def generated(self, algorithm):
        recipe = {"op": self.name, "algorithm": algorithm, "difficulty": self.pick(*LEVELS)}
        made = self.old.ask("/v1/problems", recipe | {"seeds": [self.rng.randrange(10**6)]})
        return made and made["problems"][0]["problem"]

    def problem(self):
        """One that the old daemon solves, and that is small enough to work by hand."""
        while True:
            example, fresh = self.pick(*self.examples()), self.fresh_fields()
            case = self.pick(example, *self.cases)
            problem = self.pick(
                self.nudged(case.get("problem", case), self.pick(0, 0.3)),
                self.generated(example["algorithm"]) or self.nudged(example, 0.3),
                *[without(example, "samples") | fresh] * 2 if fresh else [],
            )
            problem = problem | self.choices(self.op["fields"], 0.15)
            if named := self.choices(self.op["conventions"], self.pick(0, 0, 0.4)):
                problem["conventions"] = named
            if self.chance(0.06):
                problem["profile"] = self.pick("msbte", "cs602", "cse423")
            problem = without(problem, "trace")
            if (reply := self.old.solve(problem)) and len(str(reply)) < 20000:
                return problem | {"algorithm": reply["algorithm"]}
