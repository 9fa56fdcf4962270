CREATE TABLE orders (
    id UUID PRIMARY KEY,
    esim_id UUID NOT NULL REFERENCES esims,
    network_id UUID NOT NULL REFERENCES networks,
    sequence INTEGER NOT NULL,
    action TEXT NOT NULL,
    status TEXT NOT NULL,
    case_id UUID REFERENCES cases,
    issuer_id UUID NOT NULL REFERENCES organisations,
    entry_id UUID NOT NULL,
    remarks_id UUID,
    issued_at TIMESTAMPTZ NOT NULL,
    confirm_by TIMESTAMPTZ NOT NULL,
    missed_deadline BOOLEAN NOT NULL,
    delivered_at TIMESTAMPTZ,
    confirmed_at TIMESTAMPTZ,
    lifted_at TIMESTAMPTZ,
    signed TEXT,
    UNIQUE (esim_id, sequence)
);
CREATE INDEX orders_by_case ON orders (case_id);
CREATE INDEX orders_by_network ON orders (network_id, status);

CREATE TABLE order_keys (
    number INTEGER PRIMARY KEY,
    public_key TEXT NOT NULL,
    secret_key TEXT
);
