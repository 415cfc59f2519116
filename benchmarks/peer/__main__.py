"""States the problem, or solves it on one side and prints the cost and the seconds as JSON.

    python -m benchmarks.peer simple|hydrothermal WORKSPACE MONTH FILE
    python -m benchmarks.peer despacho|pypsa FILE GAP

Each side imports only what it needs, so that its memory is its own.
"""

import json
import sys
from importlib import import_module
from pathlib import Path
from time import perf_counter

import numpy as np

from benchmarks.peer.problem import cost_of, state


def main(task: str, *arguments: str) -> None:
    if task in ("simple", "hydrothermal"):
        np.savez(arguments[2], **state(Path(arguments[0]), arguments[1], has_reservoirs=task == "hydrothermal"))
        return
    problem, side = dict(np.load(arguments[0])), import_module(f"benchmarks.peer.in_{task}")
    began = perf_counter()
    answer = side.solve(problem, float(arguments[1]))
    seconds = perf_counter() - began
    sizes = {"units": len(problem["mw"]), "reservoirs": len(problem["hydro_mw"])}
    print(json.dumps({"cost": cost_of(problem, answer), "seconds": seconds, **sizes}))


if __name__ == "__main__":
    main(*sys.argv[1:])
