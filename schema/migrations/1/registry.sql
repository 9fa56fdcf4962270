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
