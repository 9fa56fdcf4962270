CREATE TABLE audit_leaves (
    position BIGINT PRIMARY KEY,
    entry_id UUID NOT NULL UNIQUE,
    commitment TEXT NOT NULL,
    case_id UUID,
    number_in_case BIGINT,
    previous_in_case TEXT,
    hashes BYTEA NOT NULL
);
CREATE UNIQUE INDEX audit_leaves_by_case ON audit_leaves (case_id, number_in_case);

CREATE TABLE audit_checkpoints (
    origin TEXT PRIMARY KEY,
    size BIGINT NOT NULL,
    note TEXT NOT NULL
);

CREATE TABLE audit_keys (
    number INTEGER PRIMARY KEY,
    verifier_key TEXT NOT NULL,
    secret_key TEXT,
    hand_over TEXT
);
