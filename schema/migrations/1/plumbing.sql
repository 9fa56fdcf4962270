CREATE TABLE outbox (
    id UUID PRIMARY KEY,
    topic TEXT NOT NULL,
    body TEXT NOT NULL
);

CREATE TABLE inbox (
    message_id UUID NOT NULL,
    service TEXT NOT NULL,
    PRIMARY KEY (message_id, service)
);

CREATE TABLE parked_messages (
    id UUID PRIMARY KEY,
    service TEXT NOT NULL,
    body BYTEA NOT NULL,
    error TEXT NOT NULL,
    parked_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE timers (
    subject UUID NOT NULL,
    service TEXT NOT NULL,
    due_at TIMESTAMPTZ NOT NULL,
    PRIMARY KEY (subject, service)
);
CREATE INDEX timers_due ON timers (due_at);

CREATE TABLE alarms (
    id UUID PRIMARY KEY,
    subject UUID NOT NULL,
    service TEXT NOT NULL,
    due_at TIMESTAMPTZ NOT NULL
);

CREATE TABLE idempotency_keys (
    organisation_id UUID NOT NULL,
    command TEXT NOT NULL,
    key TEXT NOT NULL,
    input_digest TEXT NOT NULL,
    output TEXT NOT NULL,
    forget_at TIMESTAMPTZ,
    PRIMARY KEY (organisation_id, command, key)
);
CREATE INDEX idempotency_keys_to_forget ON idempotency_keys (forget_at) WHERE forget_at IS NOT NULL;
