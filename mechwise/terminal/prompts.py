"""Lines that a person types, at a terminal or on a pipe."""

import sys
from collections.abc import Sequence

from mechwise.terminal import streams
from mechwise.terminal.screen import Screen
from mechwise.text import say

#: The words that every prompt knows, in the three languages.
COMMON_WORDS = {"q": "quit", "exit": "quit", "выход": "quit", "chiqish": "quit", "помощь": "help", "yordam": "help"}


def read_line(screen: Screen, completions: Sequence[str] = ()) -> str | None:
    """None when the person has left."""
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        line = streams.read_piped_line()
        screen.line(f"> {line or ''}")
        return line
    import questionary
    from prompt_toolkit.completion import WordCompleter

    try:
        completer = WordCompleter(list(completions), sentence=True)
        question = questionary.text("", qmark=">", completer=completer, complete_while_typing=False)
        return str(question.unsafe_ask()).strip()
    except (KeyboardInterrupt, EOFError):
        return None


def pick(screen: Screen, question: object, options: dict[str, str]) -> str | None:
    screen.line(question, "bold")
    screen.table(options.items())
    while (line := read_line(screen, list(options))) is not None and line not in options:
        if COMMON_WORDS.get(line.lower(), line.lower()) == "quit":
            return None
        screen.line(say("Type one of the names on the left."), "red", indent=2)
    return line
