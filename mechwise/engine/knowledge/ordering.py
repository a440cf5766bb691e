"""The fixed firing order: the order of the rule files, with whatever a rule reads brought in before it."""

from collections.abc import Callable, Collection, Iterable
from graphlib import CycleError

from mechwise.engine.knowledge.program import GroundRule, Node
from mechwise.errors import KnowledgeError
from mechwise.text import say


def put_in_order(nodes: dict[str, Node], mentioned: list[Node]) -> tuple[dict[str, Node], list[GroundRule]]:
    try:
        names = depth_first([*(node.name for node in mentioned), *nodes], lambda name: nodes[name].inputs)
    except CycleError as error:
        *_, reader, source = cycle = error.args[0]
        place = next((rule.spec.place for rule in nodes[reader].rules if source in rule.reads), None)
        raise KnowledgeError(say("a cycle: {names}.", names=" needs ".join(cycle)), place) from None
    ordered = {name: nodes[name] for name in names}
    rules: list[GroundRule] = []
    bit = 1
    for rank, node in enumerate(ordered.values()):
        node.rank = rank
        if node.says:
            node.bit = bit = bit << 1
        node.mask = node.bit
        for name in node.inputs:
            node.mask |= ordered[name].mask
        for rule in node.rules:
            rule.rank = len(rules)
            rules.append(rule)
    return ordered, rules


def depth_first(starts: Iterable[str], sources_of: Callable[[str], Collection[str]]) -> dict[str, None]:
    """Each name after its sources. It keeps its own stack, since a chain can be longer than Python's allows."""
    done: dict[str, None] = {}
    for start in starts:
        if start in done:
            continue
        if all(map(done.__contains__, sources := sources_of(start))):
            done[start] = None
            continue
        path = {start: iter(sources)}
        while path:
            name = next(reversed(path))
            for source in path[name]:
                if source in path:
                    raise CycleError([*list(path)[list(path).index(source) :], source])
                if source not in done:
                    path[source] = iter(sources_of(source))
                    break
            else:
                done[name] = None
                del path[name]
    return done
