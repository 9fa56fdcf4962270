//! The steps that build the database, in order. A step that has been released never changes.

/// SQL for both stores, then what only one of them understands.
pub struct Migration {
    pub common: &'static str,
    pub postgres: &'static str,
    pub sqlite: &'static str,
}

/// A database's format version is the number of these that it has been through.
pub const MIGRATIONS: &[Migration] = &[Migration {
    common: include_str!("../../migrations/1.sql"),
    postgres: include_str!("../../migrations/1.postgres.sql"),
    sqlite: include_str!("../../migrations/1.sqlite.sql"),
}];
