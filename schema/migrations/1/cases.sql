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
