CREATE TABLE audit_log (
    id UUID PRIMARY KEY,
    at TIMESTAMPTZ NOT NULL,
    event_type TEXT NOT NULL,
    organisation_id UUID,
    case_id UUID,
    entry TEXT NOT NULL,
    salt BYTEA NOT NULL
);
CREATE INDEX audit_log_by_case ON audit_log (case_id, id);

CREATE TABLE audit_queue (
    entry_id UUID PRIMARY KEY
);

CREATE TABLE audit_readers (
    organisation_id UUID NOT NULL,
    entry_id UUID NOT NULL,
    case_id UUID,
    PRIMARY KEY (organisation_id, entry_id)
);
CREATE INDEX audit_readers_by_case ON audit_readers (organisation_id, case_id, entry_id);

CREATE TABLE texts (
    id UUID PRIMARY KEY,
    salt BYTEA NOT NULL,
    body TEXT NOT NULL
);
