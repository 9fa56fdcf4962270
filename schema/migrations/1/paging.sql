CREATE TABLE desks (
    id UUID PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations,
    network_id UUID REFERENCES networks,
    layers TEXT NOT NULL,
    overrides TEXT NOT NULL,
    steps TEXT NOT NULL,
    repeats INTEGER NOT NULL,
    drill_every_days INTEGER,
    next_drill_at TIMESTAMPTZ,
    feed_key TEXT NOT NULL UNIQUE,
    on_call TEXT,
    gap_at TIMESTAMPTZ,
    warned_at TIMESTAMPTZ
);

CREATE TABLE calls (
    id UUID PRIMARY KEY,
    kind TEXT NOT NULL,
    case_id UUID,
    organisation_id UUID NOT NULL,
    network_id UUID,
    caller_id UUID,
    entry_id UUID NOT NULL,
    text_id UUID,
    began_at TIMESTAMPTZ NOT NULL,
    steps_taken INTEGER NOT NULL,
    rounds INTEGER NOT NULL,
    stepped_at TIMESTAMPTZ,
    stalled_since TIMESTAMPTZ,
    due_at TIMESTAMPTZ,
    answered_at TIMESTAMPTZ,
    answered_by TEXT,
    answer_id UUID
);
CREATE INDEX calls_by_case ON calls (case_id);
CREATE INDEX calls_by_organisation ON calls (organisation_id, kind, id);

CREATE TABLE pages (
    id UUID PRIMARY KEY,
    notice TEXT NOT NULL,
    entry_id UUID NOT NULL,
    case_id UUID,
    call_id UUID,
    organisation_id UUID NOT NULL,
    network_id UUID,
    recipient TEXT NOT NULL,
    webhook_id UUID,
    lane TEXT NOT NULL,
    twin_key TEXT,
    caused_at TIMESTAMPTZ NOT NULL,
    bundled BOOLEAN NOT NULL,
    reply_token TEXT NOT NULL,
    status TEXT NOT NULL,
    attempts INTEGER NOT NULL,
    next_attempt_at TIMESTAMPTZ NOT NULL,
    last_error TEXT
);
CREATE INDEX pages_due ON pages (status, next_attempt_at);
CREATE INDEX pages_by_case ON pages (case_id);
CREATE INDEX pages_by_call ON pages (call_id);
CREATE INDEX pages_by_organisation ON pages (organisation_id, id);
CREATE INDEX pages_by_recipient ON pages (recipient, notice, caused_at);
CREATE INDEX pages_by_reply_token ON pages (reply_token);

CREATE TABLE page_attempts (
    id UUID PRIMARY KEY,
    page_id UUID NOT NULL REFERENCES pages,
    at TIMESTAMPTZ NOT NULL,
    outcome TEXT NOT NULL,
    detail TEXT
);
CREATE INDEX page_attempts_by_page ON page_attempts (page_id);

CREATE TABLE bounces (
    recipient TEXT PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations,
    bounced_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE webhooks (
    id UUID PRIMARY KEY,
    desk_id UUID NOT NULL,
    organisation_id UUID NOT NULL REFERENCES organisations,
    url TEXT NOT NULL,
    secret TEXT NOT NULL,
    added_at TIMESTAMPTZ NOT NULL,
    removed_at TIMESTAMPTZ
);

CREATE TABLE mailed_links (
    id UUID PRIMARY KEY,
    digest TEXT NOT NULL UNIQUE,
    purpose TEXT NOT NULL,
    expires_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE mails (
    id UUID PRIMARY KEY,
    sha256 TEXT NOT NULL UNIQUE,
    received_at TIMESTAMPTZ NOT NULL,
    status TEXT NOT NULL,
    reason TEXT,
    organisation_id UUID REFERENCES organisations,
    sender TEXT,
    subject TEXT NOT NULL,
    text_id UUID,
    files TEXT NOT NULL,
    case_id UUID,
    entry_id UUID
);
CREATE INDEX mails_by_organisation ON mails (organisation_id, status, id);
CREATE INDEX mails_by_case ON mails (case_id);

CREATE TABLE mail_originals (
    mail_id UUID PRIMARY KEY REFERENCES mails,
    bytes BYTEA NOT NULL
);
