"""The stories' SMTP server: it keeps what it accepts, and refuses two addresses."""

import asyncio
import base64
import json
import os
import sys
import urllib.request
from pathlib import Path

from aiosmtpd.handlers import Mailbox
from aiosmtpd.smtp import SMTP, AuthResult

# Python's Maildir syncs each mail, and meanwhile this server would answer nobody.
os.fsync = lambda _file: None

REFUSALS = {
    "gone@example.org": "550 5.1.1 No such user",
    "elsewhere@example.org": "554 5.7.1 Relay access denied",
}


class Maildir(Mailbox):
    async def handle_RCPT(self, _server, _session, envelope, address, _options):
        if address in REFUSALS:
            return REFUSALS[address]
        envelope.rcpt_tos.append(address)
        return "250 OK"


class Moody(Maildir):
    """With the operator's mail, it first hangs, then defers, and then recovers."""

    attempts = 0

    async def handle_DATA(self, server, session, envelope):
        if "operator.desk@example.org" in envelope.rcpt_tos:
            self.attempts += 1
            if self.attempts == 1:
                await asyncio.Event().wait()
            if self.attempts == 2:
                return "451 4.3.0 Try again later"
        return await super().handle_DATA(server, session, envelope)


class Hosted(Maildir):
    """Like Exchange Online, it takes only XOAUTH2. It asks the provider about each token."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        # The command line of aiosmtpd has no option for AUTH without TLS.
        SMTP._auth_require_tls = property(lambda _: False, lambda _, __: None)

    async def auth_XOAUTH2(self, server, arguments):
        user, bearer, *_ = base64.b64decode(arguments[1]).decode().split("\x01")
        server.session.token = bearer.removeprefix("auth=Bearer ")
        owner = await asyncio.to_thread(owner_of, server.session.token)
        return AuthResult(success=user == f"user={owner}", handled=False)

    async def handle_DATA(self, server, session, envelope):
        if not session.authenticated or await asyncio.to_thread(owner_of, session.token) is None:
            return "451 4.7.0 The token has expired"
        return await super().handle_DATA(server, session, envelope)


class Strict(Maildir):
    """It refuses all mail once it has had more than one connection."""

    sessions = frozenset()

    async def handle_DATA(self, server, session, envelope):
        self.sessions |= {session}
        if len(self.sessions) > 1:
            return "432 4.3.2 Concurrent connections limit exceeded"
        return await super().handle_DATA(server, session, envelope)


def owner_of(token):
    url = (Path(sys.argv[-1]).parent / "introspection-url").read_text()
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(url, f"token={token}".encode()) as answer:
        return json.load(answer).get("username")
