"""Windows for the tests of both clippers."""


WINDOW = [[4, 4], [10, 10]]
DART = [[0, 0], [9, 0], [3, 3], [0, 9]]


def random_window(rng):
    """A convex polygon on a small grid, either way round."""
    from shapely.geometry import MultiPoint

    while True:
        hull = MultiPoint([(rng.randint(1, 7), rng.randint(1, 7)) for _ in range(5)]).convex_hull
        if hull.area:
            window = rng.choice([hull, hull.envelope])
            return window, list(window.exterior.coords)[:: rng.choice([1, -1])]
