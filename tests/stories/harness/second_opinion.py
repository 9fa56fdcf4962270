"""Asks other people's implementations about our output, and prints the answer."""

import base64
import hashlib
import json
import sys
from pathlib import Path
from xml.etree import ElementTree

import dkim
import pymerkle
import standardwebhooks
from cryptography.hazmat.primitives.asymmetric.ed25519 import (
    Ed25519PrivateKey,
    Ed25519PublicKey,
)
from twilio.request_validator import RequestValidator


def mail(file, public_key):
    record = b"v=DKIM1; k=rsa; p=" + public_key.encode()

    def look_up(name, timeout):
        return record if name == b"quietband._domainkey.example.org." else None

    return dkim.verify(Path(file).read_bytes(), dnsfunc=look_up)


def data_file(file):
    """Checks a letter's data file by the steps in docs/letters.md, and returns its content."""
    envelope = json.loads(Path(file).read_bytes())
    key = Ed25519PublicKey.from_public_bytes(base64.b64decode(envelope["key"]))
    signed = f"{envelope['format']} {envelope['version']}\n{envelope['content']}"
    key.verify(base64.b64decode(envelope["signature"]), signed.encode())
    return envelope["content"]


def sign_data_file(content):
    """Writes one by those steps, always with the same key."""
    key = Ed25519PrivateKey.from_private_bytes(bytes(range(32)))
    signature = key.sign(f"quietband-letter 1\n{content}".encode())
    parts = {"key": key.public_key().public_bytes_raw(), "signature": signature}
    encoded = {name: base64.b64encode(part).decode() for name, part in parts.items()}
    return json.dumps({"format": "quietband-letter", "version": 1, "content": content, **encoded})


def webhook(secret, headers, body):
    try:
        standardwebhooks.Webhook(secret).verify(body, json.loads(headers))
    except standardwebhooks.WebhookVerificationError:
        return False
    return True


def twilio_signature(token, url, fields):
    return RequestValidator(token).compute_signature(url, json.loads(fields))


def twiml(document):
    """Each element as its tag, its attributes and its text."""
    return json.dumps([[it.tag, it.attrib, it.text] for it in ElementTree.fromstring(document).iter()])


def checkpoint(note, verifier_key, leaves):
    """Fails unless the note is signed as C2SP has it. Says whether the leaves give its root."""
    name, key_id, key = verifier_key.split("+", 2)
    key = base64.b64decode(key)
    text, signature = note.split("\n\n")
    dash, signer, signature = signature.split()
    signature = base64.b64decode(signature)
    assert (dash, signer, key[0]) == ("\N{EM DASH}", name, 1)
    assert hashlib.sha256(f"{name}\n".encode() + key).digest()[:4].hex() == key_id == signature[:4].hex()
    Ed25519PublicKey.from_public_bytes(key[1:]).verify(signature[4:], f"{text}\n".encode())

    tree = pymerkle.InmemoryTree()
    for leaf in json.loads(leaves):
        tree.append_entry(leaf.encode())
    return text.split("\n") == [name, str(tree.get_size()), base64.b64encode(tree.get_state()).decode()]


print(globals()[sys.argv[1]](*sys.argv[2:]))
