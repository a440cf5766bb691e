"""Knowledge: the rules, formulas and tables with their sources, and the books' errata."""

from collections import Counter
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request
from fastapi.responses import HTMLResponse

from mechwise.engine.knowledge.base import builtin
from mechwise.engine.knowledge.topic import Topic
from mechwise.engine.record import books_in
from mechwise.tables.table import Table
from mechwise.text import Text, say, words
from mechwise.web import rendering
from mechwise.web.knowledge import library, search, statements
from mechwise.web.paging import paged

router = APIRouter(prefix="/knowledge")
PageNumber = Annotated[str, Query(alias="page")]


def _page(request: Request, name: str, **context: Any) -> HTMLResponse:
    shared: dict[str, Any] = {"base": builtin(), "library": library, "query": ""}
    return rendering.page(request, f"knowledge/{name}.html", **(shared | context))


def _missing(request: Request, name: str) -> HTMLResponse:
    return rendering.error_page(request, say("The knowledge has nothing named {name}.", name=name[:80]), 404)


def _topics() -> list[Topic]:
    return sorted(map(builtin().topic, builtin().names), key=lambda topic: str(library.title_of(topic)))


@router.get("")
def index(request: Request, q: str = "", kind: str = "", number: PageNumber = "") -> HTMLResponse:
    if not q.strip():
        return _page(request, "index", topics=_topics())
    found = search.search(builtin(), q)
    rules = [item for item in found if isinstance(item, library.Rule)]
    return _page(
        request,
        "search",
        query=q,
        kind=kind,
        topics=[item for item in found if isinstance(item, Topic)],
        tables=[item for item in found if isinstance(item, Table)],
        **_filtered(rules, kind, number),
    )


def _filtered(rules: list[library.Rule], kind: str, number: str) -> dict[str, Any]:
    shown = [rule for rule in rules if kind not in library.KINDS or rule.kind == kind]
    return {"counts": Counter(rule.kind for rule in rules), "rules": paged(shown, number)}


@router.get("/topics/{name}")
def topic_page(request: Request, name: str, kind: str = "", number: PageNumber = "") -> HTMLResponse:
    if name not in builtin().names:
        return _missing(request, name)
    topic = builtin().topic(name)
    rules = list(library.rules_of(topic).values())
    return _page(
        request,
        "topic",
        topic=topic,
        kind=kind,
        used=list(dict.fromkeys(used for _, used in topic.uses)),
        tables=sorted({table for rule in rules for table in rule.tables}),
        facts=[(fact, statements.about_of(fact), statements.valid_range(fact)) for fact in topic.facts.values()],
        **_filtered(rules, kind, number),
    )


@router.get("/rules/{name}/{rule_id}")
def rule_page(request: Request, name: str, rule_id: str) -> HTMLResponse:
    rules = library.rules_of(builtin().topic(name)) if name in builtin().names else {}
    if not (rule := rules.get(rule_id)):
        return _missing(request, f"{name}/{rule_id}")
    targets = {spec.fact for spec in rule.specs if spec.fact}
    rivals = [other for other in rules.values() if other is not rule and any(s.fact in targets for s in other.specs)]
    return _page(request, "rule", rule=rule, rivals=rivals)


@router.get("/tables")
def tables_page(request: Request) -> HTMLResponse:
    tables = sorted(library.all_tables(builtin()), key=lambda table: str(words(table.name)).casefold())
    books = {table.name: _books(library.sources_of(builtin(), table)) for table in tables}
    return _page(request, "tables", tables=tables, books=books)


def _books(citations: list[Text]) -> list[Text]:
    return [Text(short, topic="sources") for short in sorted({book for one in citations for book in books_in(one)})]


@router.get("/tables/{name}")
def table_page(request: Request, name: str, line: Annotated[list[str] | None, Query()] = None) -> HTMLResponse:
    if name not in builtin().shelf.paths:
        return _missing(request, name)
    readers = [rule for rule in library.all_rules(builtin()) if name in rule.tables]
    return _page(request, "table", table=builtin().shelf[name], marked=line or [], readers=readers)


@router.get("/errata")
def errata_page(request: Request) -> HTMLResponse:
    groups = [(topic.name, library.title_of(topic), library.errata_of(topic)) for topic in _topics()]
    groups.append(("tables", say("Tables"), library.errata_of_tables(builtin())))
    return _page(request, "errata", groups=[group for group in groups if group[2]])


@router.get("/sources")
def sources_page(request: Request) -> HTMLResponse:
    base = builtin()
    rules = Counter(book for rule in library.all_rules(base) for book in books_in(rule.note.source))
    tables = Counter(
        book.template for table in library.all_tables(base) for book in _books(library.sources_of(base, table))
    )
    shorts = sorted(base.titles, key=lambda short: -rules[short] - tables[short])
    sources = [(Text(short, topic="sources"), base.titles[short], rules[short], tables[short]) for short in shorts]
    return _page(request, "sources", sources=sources)
