"""Chained rules through mechwise, through stock experta and through CLIPS, side by side in one run.

    python benchmarks/engine.py

Rule n sets fact n to fact n - 1 plus one. mechwise loads them from YAML with no cache, and its run includes the record.
CLIPS needs the `benchmarks` extra.
"""

import gc
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import clips

from mechwise.engine import solving
from mechwise.engine.inference.library import Fact, KnowledgeEngine, Rule, W
from mechwise.engine.knowledge.base import KnowledgeBase
from mechwise.engine.task import Task

RULES = 1600
ROUNDS = 9
#: Loads the rules, and gives what runs them and returns the last fact.
Loader = Callable[[], Callable[[], float]]


def with_mechwise(count: int, folder: Path) -> Loader:
    (topic := folder / str(count) / "chain").mkdir(parents=True)
    (topic.parent / "sources.yaml").write_text("book: {short: Book, title: Book}")
    (topic.parent / "methods.yaml").write_text("guide: {because: Usual., source: book}")
    (topic / "topic.yaml").write_text("title: Chain\ndescription: Chain")
    (topic / "facts.yaml").write_text("".join(f"f{n}: {{label: fact}}\n" for n in range(count + 1)))
    rule = "- {{id: r{0}, set: {{f{0}: f{1} + 1}}, because: It is next., source: book}}\n"
    (topic / "rules.yaml").write_text("".join(rule.format(n, n - 1) for n in range(1, count + 1)))

    def load() -> Callable[[], float]:
        base, task = KnowledgeBase(topic.parent, []), Task("chain", {"f0": 0})
        return lambda: solving.solve(base, task)[f"f{count}"]

    return load


def with_stock_experta(count: int) -> Loader:
    def step(n: int) -> Rule:
        def fire(engine: KnowledgeEngine, value: float) -> None:
            engine.declare(Fact(name=f"f{n}", value=value + 1))

        return Rule(Fact(name=f"f{n - 1}", value=W("value")))(fire)

    def load() -> Callable[[], float]:
        engine = type("Chain", (KnowledgeEngine,), {f"r{n}": step(n) for n in range(1, count + 1)})()

        def run() -> float:
            engine.reset()
            engine.declare(Fact(name="f0", value=0))
            engine.run()
            return next(reversed(engine.facts.values()))["value"]

        return run

    return load


def with_clips(count: int) -> Loader:
    def load() -> Callable[[], float]:
        environment = clips.Environment()
        environment.build("(deftemplate known (slot name) (slot value))")
        for n in range(1, count + 1):
            pattern = f"(known (name f{n - 1}) (value ?v))"
            environment.build(f"(defrule r{n} {pattern} => (assert (known (name f{n}) (value (+ ?v 1)))))")

        def run() -> float:
            environment.reset()
            environment.assert_string("(known (name f0) (value 0))")
            environment.run()
            return environment.eval(f"(fact-slot-value (nth$ 1 (find-fact ((?f known)) (eq ?f:name f{count}))) value)")

        return run

    return load


def seconds(work: Callable[[], float], count: int) -> float:
    gc.collect()
    started = time.process_time()
    assert work() == count
    return time.process_time() - started


def measure(load: Loader, count: int, reruns: int = 3) -> tuple[float, float]:
    """Processor seconds to load and run once, and for the best of the runs that follow."""
    gc.collect()
    started = time.process_time()
    run = load()
    assert run() == count
    whole = time.process_time() - started
    return whole, min(seconds(run, count) for _ in range(reruns))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        measure(with_mechwise(10, Path(folder)), 10)
        ours, tenfold = with_mechwise(RULES, Path(folder)), with_mechwise(10 * RULES, Path(folder))
        # In turns, so that a machine whose speed drifts treats all alike.
        rounds = [(measure(ours, RULES), measure(with_clips(RULES), RULES)) for _ in range(ROUNDS)]
        growth = [(measure(ours, RULES), measure(tenfold, 10 * RULES)) for _ in range(ROUNDS)]
    stock = [(rounds[-1][0], measure(with_stock_experta(RULES), RULES, 1))]
    whole, run = (statistics.median(times) for times in zip(*(first for first, _ in rounds), strict=True))
    print(f"mechwise loads and runs {RULES} rules in {whole:.3f} s, and runs them in {run:.4f} s. Against that:")
    for name, pairs in (("CLIPS", rounds), ("stock experta", stock), ("ten times the rules", growth)):
        whole, run = (statistics.median(other[n] / own[n] for own, other in pairs) for n in (0, 1))
        print(f"{name:20} loading and running {whole:6.2f} times, running {run:6.2f} times")


if __name__ == "__main__":
    main()
