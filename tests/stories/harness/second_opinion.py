"""Asks other people's implementations about our output, and prints the answer."""

import json
import sys
from pathlib import Path

import dkim
import standardwebhooks


def mail(file, public_key):
    record = b"v=DKIM1; k=rsa; p=" + public_key.encode()

    def look_up(name, timeout):
        return record if name == b"quietband._domainkey.example.org." else None

    return dkim.verify(Path(file).read_bytes(), dnsfunc=look_up)


def webhook(secret, headers, body):
    try:
        standardwebhooks.Webhook(secret).verify(body, json.loads(headers))
    except standardwebhooks.WebhookVerificationError:
        return False
    return True


print(globals()[sys.argv[1]](*sys.argv[2:]))
