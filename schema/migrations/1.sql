-- Written once for both stores: SQLite accepts PostgreSQL's type names.
-- The entities in schema/contracts/src/table say what each column means.

-- registry

CREATE TABLE organisations (
    id UUID PRIMARY KEY,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    symbol TEXT UNIQUE,
    sponsor_id UUID REFERENCES organisations,
    requires_second_factor BOOLEAN NOT NULL,
    UNIQUE (sponsor_id, name)
);

CREATE TABLE networks (
    id UUID PRIMARY KEY,
    name TEXT NOT NULL,
    notifying_administration_id UUID NOT NULL REFERENCES organisations,
    operator_id UUID NOT NULL REFERENCES organisations,
    longitude_degrees DOUBLE PRECISION NOT NULL,
    bands TEXT NOT NULL,
    UNIQUE (notifying_administration_id, name, longitude_degrees)
);

CREATE TABLE contact_points (
    id UUID PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations,
    network_id UUID REFERENCES networks,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    telephone TEXT,
    language TEXT NOT NULL,
    removed_at TIMESTAMPTZ
);
CREATE INDEX contact_points_by_organisation ON contact_points (organisation_id);

CREATE TABLE esims (
    id UUID PRIMARY KEY,
    network_id UUID NOT NULL REFERENCES networks,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    mmsi TEXT,
    imo_number TEXT,
    icao_address TEXT,
    search TEXT NOT NULL,
    UNIQUE (network_id, name)
);

CREATE TABLE authorizations (
    id UUID PRIMARY KEY,
    administration_id UUID NOT NULL REFERENCES organisations,
    network_id UUID NOT NULL REFERENCES networks,
    esim_id UUID REFERENCES esims,
    status TEXT NOT NULL,
    valid_from TIMESTAMPTZ NOT NULL,
    valid_until TIMESTAMPTZ
);
CREATE INDEX authorizations_by_network ON authorizations (network_id, esim_id);

-- gateway

CREATE TABLE accounts (
    id UUID PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    role TEXT NOT NULL,
    language TEXT,
    time_zone TEXT,
    invited_at TIMESTAMPTZ NOT NULL,
    joined_at TIMESTAMPTZ,
    disabled_at TIMESTAMPTZ,
    password_hash TEXT,
    links_valid_after UUID NOT NULL,
    second_factor TEXT,
    provider_identity TEXT
);
CREATE UNIQUE INDEX accounts_by_email ON accounts (email) WHERE disabled_at IS NULL;
CREATE INDEX accounts_by_organisation ON accounts (organisation_id, id);

CREATE TABLE tokens (
    id UUID PRIMARY KEY,
    digest TEXT NOT NULL UNIQUE,
    organisation_id UUID NOT NULL REFERENCES organisations,
    account_id UUID NOT NULL REFERENCES accounts,
    scope TEXT NOT NULL,
    networks TEXT NOT NULL,
    label TEXT NOT NULL,
    created_at TIMESTAMPTZ NOT NULL,
    expires_at TIMESTAMPTZ,
    revoked_at TIMESTAMPTZ
);
CREATE INDEX tokens_by_organisation ON tokens (organisation_id, id);

-- The busiest tables have no key to organisations: every writer would lock the same row.
CREATE TABLE reports (
    id UUID PRIMARY KEY,
    reference TEXT NOT NULL UNIQUE,
    reporter_id UUID NOT NULL,
    filed_at TIMESTAMPTZ NOT NULL,
    report TEXT NOT NULL,
    salt BYTEA NOT NULL,
    search TEXT NOT NULL
);
CREATE INDEX reports_by_reporter ON reports (reporter_id, id);

CREATE TABLE drafts (
    id UUID PRIMARY KEY,
    author_id UUID NOT NULL REFERENCES organisations,
    holder_id UUID NOT NULL REFERENCES organisations,
    revision INTEGER NOT NULL,
    input TEXT NOT NULL,
    saved_at TIMESTAMPTZ NOT NULL,
    filed_as UUID REFERENCES reports
);
CREATE INDEX drafts_by_author ON drafts (author_id, id);
CREATE INDEX drafts_by_holder ON drafts (holder_id, id);

CREATE TABLE attachments (
    id UUID PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations,
    shared_with UUID REFERENCES organisations,
    name TEXT NOT NULL,
    size BIGINT NOT NULL,
    sha256 TEXT NOT NULL,
    uploaded_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE attachment_pieces (
    attachment_id UUID NOT NULL,
    number INTEGER NOT NULL,
    bytes BYTEA NOT NULL,
    PRIMARY KEY (attachment_id, number)
);

CREATE TABLE report_attachments (
    attachment_id UUID NOT NULL REFERENCES attachments,
    report_id UUID NOT NULL REFERENCES reports,
    PRIMARY KEY (attachment_id, report_id)
);

-- cases

CREATE TABLE cases (
    id UUID PRIMARY KEY,
    state TEXT NOT NULL
);

CREATE TABLE case_views (
    organisation_id UUID NOT NULL,
    case_id UUID NOT NULL REFERENCES cases,
    status TEXT NOT NULL,
    sees_particulars BOOLEAN NOT NULL,
    owes BOOLEAN NOT NULL,
    due_at TIMESTAMPTZ,
    opened_at TIMESTAMPTZ NOT NULL,
    updated_at TIMESTAMPTZ NOT NULL,
    search TEXT NOT NULL,
    view TEXT NOT NULL,
    PRIMARY KEY (organisation_id, case_id)
);
CREATE INDEX case_views_by_status ON case_views (organisation_id, status, case_id);
CREATE INDEX case_views_owing ON case_views (organisation_id, owes, due_at);

-- mitigation

CREATE TABLE orders (
    id UUID PRIMARY KEY,
    esim_id UUID NOT NULL REFERENCES esims,
    network_id UUID NOT NULL REFERENCES networks,
    sequence INTEGER NOT NULL,
    action TEXT NOT NULL,
    status TEXT NOT NULL,
    case_id UUID REFERENCES cases,
    issuer_id UUID NOT NULL REFERENCES organisations,
    entry_id UUID NOT NULL,
    remarks_id UUID,
    issued_at TIMESTAMPTZ NOT NULL,
    confirm_by TIMESTAMPTZ NOT NULL,
    missed_deadline BOOLEAN NOT NULL,
    delivered_at TIMESTAMPTZ,
    confirmed_at TIMESTAMPTZ,
    lifted_at TIMESTAMPTZ,
    UNIQUE (esim_id, sequence)
);
CREATE INDEX orders_by_case ON orders (case_id);
CREATE INDEX orders_by_network ON orders (network_id, status);

-- paging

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

-- the audit log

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

-- plumbing

CREATE TABLE outbox (
    id UUID PRIMARY KEY,
    topic TEXT NOT NULL,
    body TEXT NOT NULL
);

CREATE TABLE inbox (
    message_id UUID NOT NULL,
    service TEXT NOT NULL,
    PRIMARY KEY (message_id, service)
);

CREATE TABLE parked_messages (
    id UUID PRIMARY KEY,
    service TEXT NOT NULL,
    body BYTEA NOT NULL,
    error TEXT NOT NULL,
    parked_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE timers (
    subject UUID NOT NULL,
    service TEXT NOT NULL,
    due_at TIMESTAMPTZ NOT NULL,
    PRIMARY KEY (subject, service)
);
CREATE INDEX timers_due ON timers (due_at);

CREATE TABLE idempotency_keys (
    organisation_id UUID NOT NULL,
    command TEXT NOT NULL,
    key TEXT NOT NULL,
    input_digest TEXT NOT NULL,
    output TEXT NOT NULL,
    PRIMARY KEY (organisation_id, command, key)
);
