CREATE TABLE pages (
    id UUID PRIMARY KEY,
    notice TEXT NOT NULL,
    entry_id UUID NOT NULL,
    case_id UUID,
    organisation_id UUID NOT NULL,
    recipient TEXT NOT NULL,
    status TEXT NOT NULL,
    attempts INTEGER NOT NULL,
    next_attempt_at TIMESTAMPTZ NOT NULL,
    last_error TEXT
);
CREATE INDEX pages_due ON pages (status, next_attempt_at);
CREATE INDEX pages_by_case ON pages (case_id);

CREATE TABLE links (
    id UUID PRIMARY KEY,
    digest TEXT NOT NULL UNIQUE,
    purpose TEXT NOT NULL,
    expires_at TIMESTAMPTZ NOT NULL
);
