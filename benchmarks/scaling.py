"""How time grows with ten times the loads, bolts, segments, tasks and works, and what a batch gains from its cores.

    python benchmarks/scaling.py [batches] [parts]

The memory figures need a POSIX system.
"""

import math
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import yaml

import mechwise
from mechwise import batch
from mechwise.engine.knowledge.grounding import program_for

EXAMPLES = Path(__file__).parent.parent / "examples"
FEWEST_TASKS = 20


def example(name: str) -> dict[str, Any]:
    return yaml.safe_load((EXAMPLES / name).read_text(encoding="utf-8"))


def shaft(count: int) -> dict[str, Any]:
    forces = {"vertical_force": 3000 / count, "horizontal_force": 1000 / count, "vertical_couple": 0}
    loads = {f"load{n}": {"position": 400 * n / (count + 1), **forces} for n in range(1, count + 1)}
    return {"topic": "shaft", "given": {"span": 400, "torque": 200, "speed": 300, "service_life": 10_000, **loads}}


def bolts(count: int) -> dict[str, Any]:
    task = example("bolts.yaml")
    turns = [2 * math.pi * n / count for n in range(count)]
    task["given"] |= {f"bolt{n}": {"x": 70 * math.cos(a), "y": 120 * math.sin(a)} for n, a in enumerate(turns, 1)}
    return task


def torsion(count: int) -> dict[str, Any]:
    segment = {"length": 3000 / count, "diameter": 150, "end_torque": 40_000 / count}
    task = example("torsion.yaml")
    task["given"] |= {f"segment{n + 1}": segment for n in range(count)}
    return task


def best_seconds(task: dict[str, Any]) -> float:
    """With the laying out of its parts."""
    times = []
    for _ in range(4):
        program_for.cache_clear()
        started = time.process_time()
        record = mechwise.solve(task)
        times.append(time.process_time() - started)
        assert record.status == "solved", (record.status, str(record.error), record.questions[:1])
    return min(times)


def parts() -> None:
    for name, task, count in (("loads", shaft, 4), ("bolts", bolts, 20), ("segments", torsion, 20)):
        few, many = best_seconds(task(count)), best_seconds(task(10 * count))
        print(f"{count} to {10 * count} {name}: {few:.3f} to {many:.3f} s, {many / few:.1f} times")


def run(verb: str, files: list[Path], jobs: int) -> tuple[float, float]:
    """Seconds by the clock, and the megabytes of the largest process."""
    command = [sys.executable, "-m", "mechwise", verb, "--json", *map(str, files)]
    place = {"MECHWISE_JOBS": str(jobs), "MECHWISE_DB": f"sqlite:///{files[0].parent}/runs.db"}
    started = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=os.environ | place)
    _, status, usage = os.wait4(child.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1)
    return time.perf_counter() - started, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def batches() -> None:
    cores = batch.workers()
    for verb, name in (("solve", "drives"), ("audit", "works on drives")):
        with tempfile.TemporaryDirectory() as folder:
            files = [Path(folder) / f"{n}.yaml" for n in range(10 * FEWEST_TASKS)]
            for n, file in enumerate(files):
                task, pull = example("conveyor.yaml"), 2000 + 200 * (n % FEWEST_TASKS) + n
                task["given"]["pull_force"] = pull
                if verb == "audit":
                    task["work"] = {"output_power": pull * 0.8e-3, "shaft3.fatigue_safety": 2}
                file.write_text(yaml.safe_dump(task), encoding="utf-8")
            few, many, alone = run(verb, files[:FEWEST_TASKS], cores), run(verb, files, cores), run(verb, files, 1)
        print(
            f"{FEWEST_TASKS} to {len(files)} {name}: {few[0]:.1f} to {many[0]:.1f} s, {many[0] / few[0]:.1f} times; "
            f"{few[1]:.0f} to {many[1]:.0f} MB; {cores} cores are {alone[0] / many[0]:.1f} times as fast as one"
        )


if __name__ == "__main__":
    # Batches come first: a child's peak memory counts that of its parent, which grows with the parts.
    for part in (batches, parts):
        if part.__name__ in (sys.argv[1:] or [part.__name__]):
            part()
