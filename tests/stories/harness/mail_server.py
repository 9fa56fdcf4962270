"""The stories' SMTP server: it keeps what it accepts, and refuses two addresses."""

from aiosmtpd.handlers import Mailbox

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
