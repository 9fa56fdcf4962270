//! The steps that build the database, in order. A step that has been released never changes.

/// SQL for both stores (SQLite accepts PostgreSQL's type names), then what only one understands.
pub struct Migration {
    pub common: &'static str,
    pub postgres: &'static str,
    pub sqlite: &'static str,
}

/// A database's format version is the number of these that it has been through.
pub const MIGRATIONS: &[Migration] = &[FORMAT_1, FORMAT_2];

const FORMAT_1: Migration = Migration {
    common: concat!(
        include_str!("../../migrations/1/registry.sql"),
        include_str!("../../migrations/1/gateway.sql"),
        include_str!("../../migrations/1/cases.sql"),
        include_str!("../../migrations/1/mitigation.sql"),
        include_str!("../../migrations/1/tracking.sql"),
        include_str!("../../migrations/1/paging.sql"),
        include_str!("../../migrations/1/log.sql"),
        include_str!("../../migrations/1/audit.sql"),
        include_str!("../../migrations/1/plumbing.sql"),
    ),
    postgres: include_str!("../../migrations/1/only-postgres.sql"),
    sqlite: include_str!("../../migrations/1/only-sqlite.sql"),
};

const FORMAT_2: Migration = Migration {
    common: concat!(
        include_str!("../../migrations/2/gateway.sql"),
        include_str!("../../migrations/2/cases.sql"),
        include_str!("../../migrations/2/mail.sql"),
        include_str!("../../migrations/2/paging.sql"),
        include_str!("../../migrations/2/correspondents.sql"),
        include_str!("../../migrations/2/orbits.sql"),
        include_str!("../../migrations/2/telephones.sql"),
    ),
    postgres: "",
    sqlite: "",
};
