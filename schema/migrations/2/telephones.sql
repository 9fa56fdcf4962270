CREATE TABLE telephones (
    recipient TEXT PRIMARY KEY,
    organisation_id UUID NOT NULL REFERENCES organisations,
    number TEXT,
    challenge TEXT,
    codes_sent TEXT NOT NULL
);
CREATE INDEX telephones_by_number ON telephones (number);

CREATE TABLE telephone_charges (
    page_id UUID PRIMARY KEY,
    organisation_id UUID NOT NULL,
    at TIMESTAMPTZ NOT NULL
);
CREATE INDEX telephone_charges_by_time ON telephone_charges (at);

CREATE TABLE telephone_caps_reached (
    organisation_id UUID PRIMARY KEY,
    until TIMESTAMPTZ NOT NULL,
    is_shared BOOLEAN NOT NULL
);

CREATE TABLE telephone_callbacks (
    id UUID PRIMARY KEY,
    page_id UUID NOT NULL REFERENCES pages,
    kind TEXT NOT NULL,
    detail TEXT,
    is_handled BOOLEAN NOT NULL,
    UNIQUE (page_id, kind)
);
