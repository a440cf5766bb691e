"""What every request passes before it reaches a page, and the headers that every answer leaves with."""

import re
from collections.abc import Iterable

from fastapi import Request, Response
from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from mechwise.text import say
from mechwise.web import limits, refusals

LOOPBACK = ("localhost", "127.0.0.1", "::1")
SAFE_METHODS = ("GET", "HEAD", "OPTIONS")
HEADERS = {
    # Figures are inline SVG with their own styles. Scripts come only from /static.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "font-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    # An address holds a run's id, so other sites are not told it. `no-referrer` would blank our own posts' Origin.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex, nofollow",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "private, no-cache",
}
_HOST = re.compile(r"(?:\[(?P<address>[0-9a-f:.]+)\]|(?P<name>[a-z0-9_.-]+?)\.?)(?::[0-9]{1,5})?")


def host_name(written: str) -> str:
    """Without its port or brackets. Nothing if it is no host."""
    found = _HOST.fullmatch(written.strip().lower())
    return found["address"] or found["name"] if found else ""


class Guards:
    def __init__(self, app: ASGIApp, allowed_hosts: Iterable[str] = ()) -> None:
        self.app = app
        self.hosts = {*LOOPBACK, *map(host_name, allowed_hosts)} - {""}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        request, has_begun = Request(scope, receive), False

        async def send_guarded(message: Message) -> None:
            nonlocal has_begun
            if message["type"] == "http.response.start":
                has_begun, headers = True, MutableHeaders(scope=message)
                for name, value in HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        try:
            if refusal := self._refusal(request):
                return await refusal(scope, receive, send_guarded)
            await self.app(scope, _replaying(await _body(request), receive), send_guarded)
        except ClientDisconnect:
            pass
        except Exception as error:
            if has_begun:
                raise
            await refusals.for_error(request, error)(scope, receive, send_guarded)
        return None

    def _refusal(self, request: Request) -> Response | None:
        # A foreign name that points here is another site's page, which the browser would let read our answers.
        host, (reached_at, _) = host_name(request.headers.get("host", "")), request.scope.get("server") or ("", 0)
        if not host or host not in (*self.hosts, reached_at.removeprefix("::ffff:")):
            message = "this server does not answer to that name. Whoever runs it can add the name with --allow-host."
            return refusals.refuse(request, say(message), 400)
        if request.method not in SAFE_METHODS and _is_cross_site(request):
            return refusals.refuse(request, say("this was sent from another site, and so was refused."), 403)
        return None


def _is_cross_site(request: Request) -> bool:
    """Browsers send Sec-Fetch-Site only over HTTPS and on loopback, and Origin always. A script sends neither."""
    if site := request.headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    origin = request.headers.get("origin")
    return origin is not None and origin.lower().partition("://")[2] != request.headers["host"].lower()


async def _body(request: Request) -> bytes:
    """Counted as it comes, since a chunked body declares no length."""
    is_upload = request.headers.get("content-type", "").lower().startswith("multipart/form-data")
    most = limits.UPLOAD_BYTES if is_upload else limits.BODY_BYTES
    too_large = say("this is more than the {size} MB that can be sent at once.", size=most / limits.MEGABYTE)
    declared, body = request.headers.get("content-length", ""), bytearray()
    if declared.isdecimal() and float(declared) > most:
        raise refusals.TooLargeError(too_large)
    async for chunk in request.stream():
        body += chunk
        if len(body) > most:
            raise refusals.TooLargeError(too_large)
    return bytes(body)


def _replaying(body: bytes, receive: Receive) -> Receive:
    waiting: list[Message] = [{"type": "http.request", "body": body}]

    async def replay() -> Message:
        return waiting.pop() if waiting else await receive()

    return replay
