CREATE TABLE identity_providers (
    organisation_id UUID PRIMARY KEY REFERENCES organisations,
    name TEXT NOT NULL,
    issuer TEXT NOT NULL,
    client_id TEXT NOT NULL,
    client_secret TEXT
);
