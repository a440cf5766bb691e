"""What a whole drive costs: warm, cold beside a bare import of the libraries, and in memory.

    python benchmarks/drive.py

Warm drives are solved one after another in one process, each once. A cold solve and a bare import are run in turns,
and their ratio is taken pair by pair. The memory figure needs a POSIX system.
"""

import compileall
import os
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import mechwise
from mechwise import api
from mechwise.engine.knowledge.base import builtin
from mechwise.engine.task import Task
from mechwise.reading import read_tasks

EXAMPLE = Path(__file__).parent.parent / "examples" / "conveyor.yaml"
BARE = "import collections as c, collections.abc as abc; c.Mapping = abc.Mapping; import pandas, sqlalchemy, experta"
REPEATS = 15


def seconds(*arguments: str) -> float:
    started = time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
    return time.perf_counter() - started


def conveyors() -> list[Task]:
    """Every given differs, since the engine remembers the look-ups of recent runs."""
    draw, example = random.Random(1), api.as_task(EXAMPLE)
    spans = {"pull_force": (2e3, 6e3), "belt_speed": (0.7, 0.9), "drum_diameter": (350, 450)}
    spans["service_life"] = 8e3, 12e3
    return [example.having({name: draw.uniform(*span) for name, span in spans.items()}) for _ in range(60)]


def solving_seconds(task: Any) -> float:
    started = time.process_time()
    assert mechwise.solve(task).facts
    return time.process_time() - started


def main() -> None:
    # pip compiles what it installs, the libraries too.
    compileall.compile_dir(Path(mechwise.__file__).parent, quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["MECHWISE_DB"] = f"sqlite:///{folder}/runs.db"
        pairs = [(seconds("-m", "mechwise", "solve", str(EXAMPLE)), seconds("-c", BARE)) for _ in range(REPEATS)]
    cold, bare = (statistics.median(times) for times in zip(*pairs, strict=True))
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    assignments = read_tasks(Path(__file__).with_name("assignments.csv"), builtin())
    for name, tasks in ("conveyors", conveyors()), ("assignments of the guide", assignments):
        times = [solving_seconds(task) for task in tasks]
        low, middle, high = statistics.quantiles(times)
        print(f"warm, {len(times)} {name}: {middle:.3f} s in the median, quartiles {low:.3f} and {high:.3f} s")
        print(f"  which is {middle / bare:.2f} times the bare import")
    low, middle, high = statistics.quantiles(own / other for own, other in pairs)
    print(f"cold: {cold:.2f} s against the bare import's {bare:.2f} s")
    print(f"  which is {middle:.2f} times in the median, quartiles {low:.2f} and {high:.2f}")
    print(f"memory: {megabytes:.0f} MB at most")


if __name__ == "__main__":
    main()
