"""What is wrong with a YAML or JSON text, and what to do about it, in place of the parsers' own English."""

import json
import re

import yaml

from mechwise.errors import InvalidInputError, Place
from mechwise.text import Text, say, sentences

#: A line, counted from 0, and what to do there.
Advice = tuple[int, Text]
_OPEN_QUOTE = say("A quotation mark is opened on this line and never closed. Close it.")
_BACKSLASH = say("Inside double quotes a backslash starts a code. Write it twice.")
_NO_COLON = say("Write this line as `name: value`, with a space after the colon.")
_INDENTATION = say("This line is indented wrongly. Lines of one section must begin with the same number of spaces.")
_HAS_A_NAME = re.compile(r":(\s|$)")


def yaml_error(error: yaml.YAMLError, text: str, file: str) -> InvalidInputError:
    lines = [*re.split("\r\n|[\r\n\x85\u2028\u2029]", text), ""]
    if not (isinstance(error, yaml.MarkedYAMLError) and (mark := error.problem_mark)):
        # Its position counts bytes in libyaml and letters in PyYAML, so the character is looked for anew.
        line = next((n for n, one in enumerate(lines) if yaml.reader.Reader.NON_PRINTABLE.search(one)), -1)
        advice = line, say("This line holds an invisible control character. Type it again.")
    elif re.match(r" *\t", lines[mark.line]):
        tab = say("this line is indented with a tab. YAML needs spaces there.")
        return InvalidInputError(tab, Place(file, mark.line + 1))
    elif "nest" in (error.problem or ""):
        return InvalidInputError("nested too deeply.", Place(file, mark.line + 1))
    else:
        advice = _yaml_advice(error, lines, mark.line, mark.column)
    return InvalidInputError(sentences([say("this is not valid YAML."), advice[1]]), Place(file, advice[0] + 1))


def _yaml_advice(error: yaml.MarkedYAMLError, lines: list[str], line: int, column: int) -> Advice:
    """It goes by the words that libyaml and PyYAML have in common. Both often stop some lines after the fault."""
    context, problem, before = error.context or "", error.problem or "", lines[line][:column]
    start = error.context_mark.line if error.context_mark else line
    if "quoted scalar" in context:
        return (start, _OPEN_QUOTE) if "unexpected" in problem else (line, _BACKSLASH)
    if (opened := _left_open(lines[:line], before[-1:])) is not None:
        return opened, _OPEN_QUOTE
    if "flow node" in context:
        return line, say("A value is missing inside the brackets. Remove the extra comma, or close the bracket.")
    if "flow" in context:
        return start, say("A bracket that opens on this line is not closed, or a comma is missing inside it.")
    if "simple key" in context:
        return start, _NO_COLON
    if "mapping values" in problem:
        if _HAS_A_NAME.search(before):
            return line, say("The value holds a colon. Put the whole value in quotes, or give each name its own line.")
        above = max((n for n, one in enumerate(lines[:line]) if one.strip()[:1] not in ("", "#")), default=line)
        return (line, _INDENTATION) if _HAS_A_NAME.search(lines[above]) else (above, _NO_COLON)
    if not before.strip() and "scanning" not in context:
        return line, _INDENTATION
    if context.startswith("while parsing a block"):
        message = "Text follows a closing quote or bracket. Remove it, or put the whole name or value in quotes."
        return line, say(message)
    if "scanning" in context or "not allowed" in problem:
        return line, say("A name or a value begins with a sign that has a meaning in YAML. Put it in quotes.")
    return line, say("Indent with spaces, put a space after each colon, and close every bracket and quote.")


def _left_open(lines: list[str], quote: str) -> int | None:
    """The line whose quotation ran on until this mark, which was meant to open another."""
    last = max((n for n, line in enumerate(lines) if quote in line), default=None) if quote in ('"', "'") else None
    return last if last is not None and re.search(rf"[:-]\s+{quote}[^{quote}]*$", lines[last]) else None


def json_error(error: json.JSONDecodeError, file: str) -> InvalidInputError:
    position = error.pos
    if error.msg.startswith("Illegal trailing comma"):
        # Python 3.13 points at the comma, and earlier versions at the bracket after it.
        position = len(error.doc) - len(error.doc[position + 1 :].lstrip())
    advice = _json_advice(error.msg, error.doc[:position].rstrip()[-1:], error.doc[position : position + 1])
    line = error.doc.count("\n", 0, position) + 1
    return InvalidInputError(sentences([say("this is not valid JSON."), advice]), Place(file, line))


def _json_advice(problem: str, previous: str, found: str) -> Text:
    """`found` is the sign at which the parser stopped, and `previous` the last one before it."""
    if "control character" in problem and found not in "\r\n":
        return say("A tab or another control character stands inside quotes. Put a space in its place.")
    if "Unterminated" in problem or "control character" in problem:
        return _OPEN_QUOTE
    if "escape" in problem:
        return _BACKSLASH
    if "Extra data" in problem:
        return say("Text follows the last bracket. Remove it, or put several tasks in one list.")
    if not found:
        return say("The text ends too early. Close every bracket.") if previous else say("The text is empty.")
    if previous == "," and found in "]},":
        return say("There is a comma with no value after it. Remove it.")
    if previous == "," and found.isdigit():
        return say("A comma ends a value. Put a number with a decimal comma in quotes, or use a point.")
    if "':'" in problem:
        return say("A colon is missing after a name.")
    if "','" in problem and found in "]}":
        return say("This closing bracket does not match the one that is open.")
    if "','" in problem and (found in '"[{-' or found.isdigit()):
        return say("A comma is missing before a name or a value on this line.")
    if found in ",]}":
        return say("A value is missing after a name.")
    return say("Put names, words and numbers with units in double quotes.")
