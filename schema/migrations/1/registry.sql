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
    operator_id UUID REFERENCES organisations,
    longitude_degrees DOUBLE PRECISION NOT NULL,
    bands TEXT NOT NULL,
    particulars TEXT NOT NULL,
    envelopes TEXT NOT NULL,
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
    added_at TIMESTAMPTZ NOT NULL,
    removed_at TIMESTAMPTZ
);
CREATE INDEX contact_points_by_organisation ON contact_points (organisation_id);

CREATE TABLE esim_types (
    id UUID PRIMARY KEY,
    network_id UUID NOT NULL REFERENCES networks,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    characteristics TEXT NOT NULL,
    UNIQUE (network_id, name)
);

CREATE TABLE esims (
    id UUID PRIMARY KEY,
    network_id UUID NOT NULL REFERENCES networks,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    mmsi TEXT,
    imo_number TEXT,
    icao_address TEXT,
    type_id UUID REFERENCES esim_types,
    flag TEXT,
    retired BOOLEAN NOT NULL,
    search TEXT NOT NULL,
    UNIQUE (network_id, name)
);
CREATE INDEX esims_by_mmsi ON esims (mmsi);
CREATE INDEX esims_by_imo_number ON esims (imo_number);
CREATE INDEX esims_by_icao_address ON esims (icao_address);

CREATE TABLE authorizations (
    id UUID PRIMARY KEY,
    administration_id UUID NOT NULL REFERENCES organisations,
    network_id UUID NOT NULL REFERENCES networks,
    esim_id UUID REFERENCES esims,
    status TEXT NOT NULL,
    valid_from TIMESTAMPTZ NOT NULL,
    valid_until TIMESTAMPTZ,
    accepted BOOLEAN NOT NULL,
    terms TEXT NOT NULL
);
CREATE INDEX authorizations_by_network ON authorizations (network_id, esim_id);

CREATE TABLE shapes (
    id UUID PRIMARY KEY,
    polygons TEXT NOT NULL
);

CREATE TABLE agreements (
    id UUID PRIMARY KEY,
    grantor_id UUID NOT NULL REFERENCES organisations,
    network_id UUID NOT NULL REFERENCES networks,
    kind TEXT NOT NULL,
    status TEXT NOT NULL,
    terms TEXT NOT NULL,
    area_id UUID REFERENCES shapes,
    document_id UUID,
    remarks_id UUID,
    warned BOOLEAN NOT NULL
);
CREATE INDEX agreements_by_network ON agreements (network_id);

CREATE TABLE agreement_documents (
    attachment_id UUID NOT NULL,
    agreement_id UUID NOT NULL REFERENCES agreements,
    PRIMARY KEY (attachment_id, agreement_id)
);

CREATE TABLE territories (
    id UUID PRIMARY KEY REFERENCES organisations,
    symbol TEXT NOT NULL,
    land_id UUID REFERENCES shapes,
    sea_id UUID REFERENCES shapes,
    service_bands TEXT NOT NULL,
    feeder_links TEXT NOT NULL
);

CREATE TABLE commitments (
    id UUID PRIMARY KEY,
    network_id UUID NOT NULL REFERENCES networks,
    kind TEXT NOT NULL,
    dated TIMESTAMPTZ NOT NULL,
    reference TEXT,
    withdrawn BOOLEAN NOT NULL
);
CREATE INDEX commitments_by_network ON commitments (network_id);

CREATE TABLE examinations (
    id UUID PRIMARY KEY,
    network_id UUID NOT NULL REFERENCES networks,
    type_id UUID NOT NULL UNIQUE REFERENCES esim_types,
    type_name TEXT NOT NULL,
    kind TEXT NOT NULL,
    calculations TEXT NOT NULL,
    draft TEXT NOT NULL,
    publication TEXT NOT NULL
);

CREATE TABLE versions (
    id UUID PRIMARY KEY,
    subject UUID NOT NULL,
    recorded_at TIMESTAMPTZ NOT NULL,
    effective_at TIMESTAMPTZ NOT NULL,
    author_id UUID REFERENCES organisations,
    state TEXT NOT NULL
);
CREATE INDEX versions_by_subject ON versions (subject, effective_at);
