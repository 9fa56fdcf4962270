CREATE TABLE accounts (
    id UUID PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations,
    name TEXT NOT NULL,
    email TEXT NOT NULL,
    role TEXT NOT NULL,
    language TEXT,
    time_zone TEXT,
    invited_at TIMESTAMPTZ NOT NULL,
    invited_by UUID REFERENCES organisations,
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
    search TEXT NOT NULL,
    input TEXT NOT NULL
);
CREATE INDEX reports_by_reporter ON reports (reporter_id, id);

CREATE TABLE report_versions (
    entry_id UUID PRIMARY KEY,
    report_id UUID NOT NULL REFERENCES reports,
    report TEXT NOT NULL,
    salt BYTEA NOT NULL
);
CREATE INDEX report_versions_by_report ON report_versions (report_id);

CREATE TABLE drafts (
    id UUID PRIMARY KEY,
    author_id UUID NOT NULL REFERENCES organisations,
    holder_id UUID NOT NULL REFERENCES organisations,
    revision INTEGER NOT NULL,
    input TEXT NOT NULL,
    saved_at TIMESTAMPTZ NOT NULL,
    amends UUID REFERENCES reports,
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
    uploaded_at TIMESTAMPTZ NOT NULL,
    too_large_to_attach BOOLEAN NOT NULL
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
