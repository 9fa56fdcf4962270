"""The stories' SMTP server: it keeps what it accepts, and refuses two addresses."""

import asyncio
import os

from aiosmtpd.handlers import Mailbox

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
