use quietband_schema::refusal::{Problem, Refusal};
use sea_orm::{DbErr, RuntimeErr, SqlErr};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The rules said no.
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error(transparent)]
    Store(#[from] DbErr),
    /// Something that should not happen.
    #[error("{0:#}")]
    Defect(#[from] anyhow::Error),
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self::Refused(problem.into())
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        Self::Defect(error.into())
    }
}

impl From<tokio::task::JoinError> for Error {
    fn from(panic: tokio::task::JoinError) -> Self {
        Self::Defect(panic.into())
    }
}

impl Error {
    /// Puts each faulty field's path below the field that holds it.
    pub fn within(mut self, holder: &str) -> Self {
        if let Self::Refused(refusal) = &mut self {
            for field in refusal.problems.iter_mut().filter_map(|problem| problem.field.as_mut()) {
                *field = format!("{holder}.{field}");
            }
        }
        self
    }

    /// What a caller is told. Any other cause goes to the log, not to them.
    pub fn into_refusal(self) -> Refusal {
        self.to_refusal()
    }

    /// The same, of an error that is only borrowed.
    pub fn to_refusal(&self) -> Refusal {
        match self {
            Self::Refused(refusal) => refusal.clone(),
            error if error.is_outage() => {
                tracing::warn!(%error, "a request found the database away");
                Refusal::unavailable()
            }
            error => {
                tracing::error!(%error, "a request failed");
                Refusal::unavailable()
            }
        }
    }

    /// The database is away, full or busy. That is no message's fault.
    pub fn is_outage(&self) -> bool {
        match (self, self.driver_error()) {
            (Self::Store(DbErr::ConnectionAcquire(_) | DbErr::Conn(_)), _) => true,
            (_, Some(sqlx::Error::Database(error))) => {
                error.code().is_some_and(|code| is_outage_code(&code))
            }
            (_, Some(error)) => {
                use sqlx::Error::*;
                matches!(
                    error,
                    Io(_) | Tls(_) | Protocol(_) | PoolTimedOut | PoolClosed | WorkerCrashed
                )
            }
            _ => false,
        }
    }

    /// Another transaction got there first, so a second try will see what it did.
    pub(crate) fn is_lost_race(&self) -> bool {
        const SERIALIZATION_FAILURE_OR_DEADLOCK: [&str; 2] = ["40001", "40P01"];
        let duplicate =
            |error: &DbErr| matches!(error.sql_err(), Some(SqlErr::UniqueConstraintViolation(_)));
        let code = self.driver_error().and_then(|error| error.as_database_error()?.code());
        matches!(self, Self::Store(error) if duplicate(error))
            || code.is_some_and(|code| SERIALIZATION_FAILURE_OR_DEADLOCK.contains(&&*code))
    }

    fn driver_error(&self) -> Option<&sqlx::Error> {
        match self {
            Self::Store(
                DbErr::Exec(RuntimeErr::SqlxError(error))
                | DbErr::Query(RuntimeErr::SqlxError(error)),
            ) => Some(error),
            _ => None,
        }
    }
}

fn is_outage_code(code: &str) -> bool {
    /// Connection, resources, operator intervention, system error; and a read-only standby.
    const POSTGRES: [&str; 5] = ["08", "53", "57", "58", "25006"];
    /// Busy, locked, I/O error, disk full.
    const SQLITE: [u32; 4] = [5, 6, 10, 13];
    if code.len() == 5 {
        POSTGRES.iter().any(|class| code.starts_with(class))
    } else {
        code.parse::<u32>().is_ok_and(|extended| SQLITE.contains(&(extended & 0xff)))
    }
}
