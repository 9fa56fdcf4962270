CREATE TABLE fleet_orders (
    id UUID PRIMARY KEY,
    network_id UUID NOT NULL REFERENCES networks,
    type_id UUID REFERENCES esim_types,
    action TEXT NOT NULL,
    terms TEXT NOT NULL,
    issuer_id UUID NOT NULL REFERENCES organisations,
    entry_id UUID NOT NULL,
    remarks TEXT NOT NULL,
    issued_at TIMESTAMPTZ NOT NULL,
    lifted_at TIMESTAMPTZ,
    reached UUID,
    confirm_by TIMESTAMPTZ,
    missed_deadline BOOLEAN NOT NULL
);

CREATE TABLE orders (
    id UUID PRIMARY KEY,
    esim_id UUID NOT NULL REFERENCES esims,
    network_id UUID NOT NULL REFERENCES networks,
    sequence INTEGER NOT NULL,
    action TEXT NOT NULL,
    terms TEXT NOT NULL,
    ends_id UUID,
    status TEXT NOT NULL,
    fleet_order_id UUID REFERENCES fleet_orders,
    finding_id UUID,
    case_id UUID REFERENCES cases,
    issuer_id UUID NOT NULL REFERENCES organisations,
    entry_id UUID NOT NULL,
    remarks_id UUID,
    issued_at TIMESTAMPTZ NOT NULL,
    confirm_by TIMESTAMPTZ NOT NULL,
    missed_deadline BOOLEAN NOT NULL,
    delivered_at TIMESTAMPTZ,
    confirmed_at TIMESTAMPTZ,
    refused_at TIMESTAMPTZ,
    refusal_id UUID,
    lifted_at TIMESTAMPTZ,
    signed TEXT,
    UNIQUE (esim_id, sequence)
);
CREATE INDEX orders_by_case ON orders (case_id);
CREATE INDEX orders_by_fleet_order ON orders (fleet_order_id, status);
CREATE INDEX orders_by_network ON orders (network_id, status);

CREATE TABLE order_keys (
    number INTEGER PRIMARY KEY,
    public_key TEXT NOT NULL,
    secret_key TEXT
);

CREATE TABLE ncmc_agents (
    network_id UUID PRIMARY KEY REFERENCES networks,
    heard_at TIMESTAMPTZ NOT NULL,
    silent BOOLEAN NOT NULL
);
