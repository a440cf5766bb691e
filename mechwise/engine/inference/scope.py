"""Which nodes a run needs when only some facts are wanted."""

from collections.abc import Container, Iterable
from typing import NamedTuple

from mechwise.engine.knowledge.program import Program
from mechwise.engine.knowledge.rules import CHECKS


class Needs(NamedTuple):
    active: set[str]
    #: Facts that are worked out only so that a check beside the goal can be run.
    incidental: set[str]


def grounds(program: Program, names: Iterable[str], given: Container[str]) -> set[str]:
    """These nodes and all that they can come from. A given comes from nothing."""
    found, fresh = set[str](), set(names)
    while fresh:
        found |= fresh
        fresh = set[str]().union(*[program.nodes[name].inputs for name in fresh if name not in given]) - found
    return found


def needs_of(program: Program, want: Iterable[str], given: Container[str]) -> Needs:
    """What is wanted, the checks that can revise its choices, and any check that needs no further choice."""
    nodes = program.nodes
    checks = [node for node in program.judging if node.rules[0].kind in CHECKS]
    needed = grounds(program, want, given)
    while bearing := [
        check.name
        for check in checks
        if check.name not in needed
        and any(name in needed and name not in given and nodes[name].bit for name, _, _ in check.rules[0].revise)
    ]:
        needed |= grounds(program, bearing, given)
    pinned = [name for name in nodes if name in given]
    beside = grounds(program, [c.name for c in checks] + [s for name in pinned for s in nodes[name].inputs], given)
    incidental = {name for name in beside - needed if name in given or not _is_open_choice(program, name)}
    return Needs(needed | incidental | set(pinned), {name for name in incidental if nodes[name].fact})


def _is_open_choice(program: Program, name: str) -> bool:
    rules = program.nodes[name].rules
    return any(rule.kind == "offer" for rule in rules) and not any(rule.kind == "set" for rule in rules)
