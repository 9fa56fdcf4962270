-- No foreign key: checking one for each row would cost more than the insert itself.
CREATE TABLE positions (
    esim_id UUID NOT NULL,
    time TIMESTAMPTZ NOT NULL,
    latitude DOUBLE PRECISION NOT NULL,
    longitude DOUBLE PRECISION NOT NULL,
    cell INTEGER NOT NULL,
    transmitting BOOLEAN,
    altitude_metres DOUBLE PRECISION,
    frequency_mhz DOUBLE PRECISION,
    bandwidth_mhz DOUBLE PRECISION,
    eirp_dbw DOUBLE PRECISION,
    pointing_error_degrees DOUBLE PRECISION,
    PRIMARY KEY (esim_id, time)
);
CREATE INDEX positions_by_cell ON positions (cell, time);

CREATE TABLE position_files (
    id UUID PRIMARY KEY,
    network_id UUID NOT NULL REFERENCES networks,
    attachment_id UUID NOT NULL REFERENCES attachments,
    name TEXT NOT NULL,
    request TEXT NOT NULL,
    author TEXT NOT NULL,
    status TEXT NOT NULL,
    received_at TIMESTAMPTZ NOT NULL,
    resume_at TIMESTAMPTZ NOT NULL,
    batches INTEGER NOT NULL,
    progress TEXT NOT NULL
);
CREATE INDEX position_files_by_network ON position_files (network_id, id);
CREATE INDEX position_files_waiting ON position_files (status, resume_at);

CREATE TABLE findings (
    id UUID PRIMARY KEY,
    esim_id UUID NOT NULL REFERENCES esims,
    network_id UUID NOT NULL REFERENCES networks,
    entry_id UUID NOT NULL,
    provision TEXT NOT NULL,
    administration TEXT,
    order_id UUID REFERENCES orders,
    verdict TEXT NOT NULL,
    first_at TIMESTAMPTZ NOT NULL,
    last_at TIMESTAMPTZ NOT NULL,
    positions BIGINT NOT NULL,
    worst TEXT NOT NULL,
    merged_into UUID
);
CREATE INDEX findings_by_terminal ON findings (esim_id, last_at);

CREATE TABLE disable_policies (
    network_id UUID PRIMARY KEY REFERENCES networks,
    provisions TEXT NOT NULL
);

CREATE TABLE watches (
    case_id UUID PRIMARY KEY REFERENCES cases,
    first_at TIMESTAMPTZ NOT NULL,
    last_at TIMESTAMPTZ NOT NULL,
    changes BIGINT NOT NULL,
    traced BIGINT NOT NULL
);
CREATE INDEX watches_to_trace ON watches (traced) WHERE changes > traced;
CREATE INDEX watches_by_time ON watches (last_at);

CREATE TABLE rankings (
    case_id UUID NOT NULL REFERENCES cases,
    network_id UUID NOT NULL REFERENCES networks,
    traced_at TIMESTAMPTZ NOT NULL,
    ranking TEXT NOT NULL,
    PRIMARY KEY (case_id, network_id)
);

CREATE TABLE kept_tracks (
    esim_id UUID NOT NULL REFERENCES esims,
    case_id UUID NOT NULL REFERENCES cases,
    first_at TIMESTAMPTZ NOT NULL,
    last_at TIMESTAMPTZ NOT NULL,
    PRIMARY KEY (esim_id, case_id, first_at, last_at)
);

CREATE TABLE disclosures (
    id UUID PRIMARY KEY,
    case_id UUID NOT NULL REFERENCES cases,
    esim_id UUID NOT NULL REFERENCES esims,
    entry_id UUID NOT NULL,
    disclosed_at TIMESTAMPTZ NOT NULL,
    salt BYTEA NOT NULL,
    evidence TEXT NOT NULL
);
CREATE INDEX disclosures_by_case ON disclosures (case_id);
