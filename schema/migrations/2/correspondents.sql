ALTER TABLE organisations ADD COLUMN owner_id UUID REFERENCES organisations;
ALTER TABLE organisations ADD COLUMN correspondent TEXT;
CREATE INDEX organisations_by_owner ON organisations (owner_id);
ALTER TABLE networks ADD COLUMN owner_id UUID REFERENCES organisations;

ALTER TABLE drafts ADD COLUMN reporter_id UUID;
ALTER TABLE drafts ADD COLUMN mail_id UUID;
ALTER TABLE reports ADD COLUMN recorder_id UUID;
ALTER TABLE reports ADD COLUMN their_reference TEXT;
ALTER TABLE mails ADD COLUMN correspondent_id UUID;

CREATE TABLE letters (
    id UUID PRIMARY KEY,
    case_id UUID NOT NULL,
    organisation_id UUID NOT NULL REFERENCES organisations,
    correspondent_id UUID NOT NULL REFERENCES organisations,
    account_id UUID NOT NULL,
    kind TEXT NOT NULL,
    input TEXT NOT NULL,
    our_reference TEXT NOT NULL,
    subject TEXT NOT NULL,
    addresses TEXT NOT NULL,
    text_id UUID NOT NULL,
    files TEXT NOT NULL,
    statement TEXT,
    is_automatic BOOLEAN NOT NULL,
    written_at TIMESTAMPTZ NOT NULL,
    issued_at TIMESTAMPTZ,
    means TEXT
);
CREATE INDEX letters_by_case ON letters (case_id);
CREATE INDEX letters_by_sender ON letters (organisation_id, our_reference);

CREATE TABLE letter_keys (
    organisation_id UUID PRIMARY KEY,
    secret TEXT NOT NULL
);

CREATE TABLE correspondent_keys (
    correspondent_id UUID PRIMARY KEY,
    public_key TEXT NOT NULL
);

CREATE TABLE accepted_files (
    organisation_id UUID NOT NULL,
    file TEXT NOT NULL,
    PRIMARY KEY (organisation_id, file)
);
