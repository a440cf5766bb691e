"""What the routes of a design share."""

from collections.abc import Mapping
from typing import Annotated
from urllib.parse import urlencode

from fastapi import Depends, Request
from fastapi.responses import RedirectResponse
from starlette.datastructures import ImmutableMultiDict

Fields = ImmutableMultiDict[str, str]
#: Before a fact's name, in a form or an address: what its answer was.
WAS = "was:"
#: Likewise, the answer that was just taken back, for its question to start out with.
TYPED = "typed:"


async def _fields(request: Request) -> Fields:
    """Read here, so that the route itself can be a plain function and solve outside the event loop."""
    async with request.form() as form:
        return Fields([(name, value) for name, value in form.multi_items() if isinstance(value, str)])


Posted = Annotated[Fields, Depends(_fields)]


def marked(fields: Mapping[str, str], mark: str) -> dict[str, str]:
    return {name.removeprefix(mark): value for name, value in fields.items() if name.startswith(mark)}


def to_run(run_id: str, earlier: Mapping[str, str] | None = None, mark: str = WAS) -> RedirectResponse:
    """The earlier answers go into the address, from which the page tells what changed with no state of its own."""
    query = urlencode({mark + name: text for name, text in (earlier or {}).items()})
    return RedirectResponse(f"/runs/{run_id}?{query}".removesuffix("?"), 303)
