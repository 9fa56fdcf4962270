CREATE TABLE sent_texts (
    page_id UUID PRIMARY KEY,
    organisation_id UUID NOT NULL,
    recipient TEXT NOT NULL,
    body TEXT NOT NULL
);
CREATE INDEX sent_texts_by_recipient ON sent_texts (recipient, page_id);

ALTER TABLE mails ADD COLUMN page_id UUID;
ALTER TABLE mails ADD COLUMN fingerprint TEXT;
CREATE INDEX mails_by_fingerprint ON mails (fingerprint);

CREATE TABLE mail_files (
    mail_id UUID NOT NULL REFERENCES mails,
    number INTEGER NOT NULL,
    bytes BYTEA NOT NULL,
    PRIMARY KEY (mail_id, number)
);

CREATE TABLE mails_to_reread (
    mail_id UUID PRIMARY KEY
);
INSERT INTO mails_to_reread SELECT id FROM mails WHERE status <> 'WAITING';

CREATE TABLE mailbox_cursors (
    mailbox TEXT PRIMARY KEY,
    uid_validity BIGINT NOT NULL,
    last_uid BIGINT NOT NULL,
    moved_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE refresh_tokens (
    configured TEXT PRIMARY KEY,
    latest TEXT NOT NULL
);
