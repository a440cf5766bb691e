"""An expert system for machine-element design that explains every decision."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from mechwise.api import (
        ask,
        audit,
        copy_knowledge,
        diff,
        draw,
        facts,
        form,
        history,
        interview,
        report,
        solve,
        template,
        topics,
        why,
        why_not,
    )
    from mechwise.checking import check_knowledge
    from mechwise.exploration.verbs import explore, sensitivity
    from mechwise.teaching.verbs import quiz, variants
    from mechwise.web.serving import serve

__all__ = [
    "ask", "audit", "check_knowledge", "copy_knowledge", "diff", "draw", "explore", "facts", "form", "history",
    "interview", "quiz", "report", "sensitivity", "serve", "solve", "template", "topics", "variants", "why", "why_not",
]  # fmt: skip
_HOMES = {
    "check_knowledge": "checking",
    "explore": "exploration.verbs",
    "sensitivity": "exploration.verbs",
    "quiz": "teaching.verbs",
    "variants": "teaching.verbs",
    "serve": "web.serving",
}


def __getattr__(name: str) -> Any:
    """The engine is imported on first use, so that `mechwise --help` starts at once."""
    if name not in __all__:
        raise AttributeError(f"module 'mechwise' has no attribute {name!r}")
    import importlib

    return getattr(importlib.import_module(f"mechwise.{_HOMES.get(name, 'api')}"), name)


def __dir__() -> list[str]:
    return list(__all__)
