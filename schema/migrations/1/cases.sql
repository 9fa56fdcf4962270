CREATE TABLE cases (
    id UUID PRIMARY KEY,
    state TEXT NOT NULL,
    frequency_mhz DOUBLE PRECISION NOT NULL,
    latitude DOUBLE PRECISION NOT NULL
);
CREATE INDEX cases_by_place ON cases (latitude, frequency_mhz);

CREATE TABLE case_views (
    organisation_id UUID NOT NULL,
    case_id UUID NOT NULL REFERENCES cases,
    status TEXT NOT NULL,
    sees_particulars BOOLEAN NOT NULL,
    owes BOOLEAN NOT NULL,
    due_at TIMESTAMPTZ,
    opened_at TIMESTAMPTZ NOT NULL,
    updated_at TIMESTAMPTZ NOT NULL,
    frequency_mhz DOUBLE PRECISION NOT NULL,
    search TEXT NOT NULL,
    view TEXT NOT NULL,
    PRIMARY KEY (organisation_id, case_id)
);
CREATE INDEX case_views_by_status ON case_views (organisation_id, status, case_id);
CREATE INDEX case_views_owing ON case_views (organisation_id, owes, due_at);
CREATE INDEX case_views_by_frequency ON case_views (organisation_id, frequency_mhz, case_id);

CREATE TABLE acknowledgements (
    entry_id UUID PRIMARY KEY,
    role TEXT NOT NULL,
    seconds BIGINT NOT NULL
);

CREATE TABLE further_reports (
    report_id UUID PRIMARY KEY,
    case_id UUID NOT NULL REFERENCES cases
);

CREATE TABLE named_terminals (
    organisation_id UUID NOT NULL,
    esim_id UUID NOT NULL,
    case_id UUID NOT NULL REFERENCES cases,
    PRIMARY KEY (organisation_id, esim_id, case_id)
);
CREATE INDEX named_terminals_by_case ON named_terminals (case_id);

CREATE TABLE case_links (
    case_id UUID NOT NULL REFERENCES cases,
    other_id UUID NOT NULL REFERENCES cases,
    PRIMARY KEY (case_id, other_id)
);

CREATE TABLE case_attachments (
    attachment_id UUID NOT NULL REFERENCES attachments,
    entry_id UUID NOT NULL,
    PRIMARY KEY (attachment_id, entry_id)
);

CREATE TABLE assistance_requests (
    id UUID PRIMARY KEY,
    case_id UUID NOT NULL REFERENCES cases,
    entry_id UUID NOT NULL,
    status TEXT NOT NULL,
    request TEXT NOT NULL
);
CREATE INDEX assistance_requests_by_case ON assistance_requests (case_id);
