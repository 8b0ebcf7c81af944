"""run.py [PART...]: measures the daemon beside its peers, and prints the ratios."""
import sys

from algorithms import flood, trace
from classes import classes, papers, typed_rows
from daemon import Daemon
from pictures import icons, pictures
from serving_rates import rates, starting, workers
from wrong_answers import wrong_answers

PARTS = [
    pictures,
    icons,
    rates,
    flood,
    trace,
    classes,
    papers,
    typed_rows,
    wrong_answers,
    workers,
    starting,
]


def main(names):
    rows = []
    for part in PARTS:
        if not names or part.__name__ in names:
            with Daemon() as daemon:
                rows += part(daemon)
    print("\n| Work | Against | Measured |\n|---|---|---|")
    for row in rows:
        print("|", " | ".join(row), "|")


if __name__ == "__main__":
    main(sys.argv[1:])
