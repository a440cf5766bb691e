"""Pages from Jinja templates. All that is put into one is escaped, unless it is `Markup`."""

from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import jinja2
from fastapi import Request
from fastapi.responses import HTMLResponse

from mechwise import language
from mechwise.engine.record import location_text
from mechwise.reports.tables import title_within
from mechwise.text import Text, joined, say, show, words
from mechwise.web import typesetting
from mechwise.web.design import results

TEMPLATES = Path(__file__).with_name("templates")
STATIC = Path(__file__).with_name("static")
#: Each in its own language, for those who cannot read the current one.
LANGUAGE_NAMES = {"en": "English", "ru": "Русский", "uz": "O‘zbekcha"}
SECTIONS = {
    "/": say("Design"),
    "/audit": say("Audit"),
    "/quiz": say("Practice"),
    "/variants": say("Variants"),
    "/knowledge": say("Knowledge"),
}


@cache
def static(name: str) -> str:
    """The address changes with the file, so that a browser never keeps an old one."""
    return f"/static/{name}?v={sha256((STATIC / name).read_bytes()).hexdigest()[:8]}"


def address(path: str, /, **query: Any) -> str:
    """Empty values are left out."""
    kept = {name: value for name, value in query.items() if value not in (None, "")}
    return f"{path}?{urlencode(kept)}" if kept else path


def sentence(text: object) -> str:
    """A label or a clause where it stands alone. Unlike Jinja's `capitalize`, it leaves the other letters be."""
    written = str(text)
    is_a_word = written[:2].isalpha() or written[1:2] in ("‘", " ")
    return written[:1].upper() + written[1:] if is_a_word and not "α" <= written[0] <= "ω" else written


environment = jinja2.Environment(
    loader=jinja2.FileSystemLoader(TEMPLATES),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
environment.globals.update(
    say=say, joined=joined, static=static, address=address, sections=SECTIONS, language_names=LANGUAGE_NAMES
)
environment.filters.update(
    show=show,
    words=words,
    sentence=sentence,
    place=location_text,
    within=title_within,
    amount=typesetting.amount,
    unit=typesetting.unit,
    symbol=typesetting.symbol,
    mathml=typesetting.mathml,
    exact=typesetting.exact,
    percent=typesetting.percent,
)
# As globals these reach every template and macro, with no import in each.
environment.globals.update(results=results, ui=environment.get_template("macros.html").module)


def page(request: Request, template: str, /, status_code: int = 200, **context: Any) -> HTMLResponse:
    """A page that answers a post gives `here`: the address at which the language switch can show it again."""
    path = request.url.path
    section = next((root for root in SECTIONS if f"{path}/".startswith(f"{root}/")), "/")
    here = context.pop("here", None) or (f"{path}?{request.url.query}" if request.method == "GET" else section)
    shared = {"request": request, "lang": language.current(), "section": section, "switches": _switches(here)}
    return HTMLResponse(environment.get_template(template).render(shared | context), status_code)


def error_page(request: Request, message: Text | str, status_code: int = 400) -> HTMLResponse:
    return page(request, "error.html", status_code, message=message, status=status_code)


def _switches(here: str) -> dict[str, str]:
    path, _, query = here.partition("?")
    kept = "".join(f"{pair}&" for pair in query.split("&") if pair and not pair.startswith("lang="))
    # Two slashes would name another host.
    return {code: f"/{path.lstrip('/')}?{kept}lang={code}" for code in LANGUAGE_NAMES}
