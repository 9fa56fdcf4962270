//! Why a request was not carried out, in a form that can be worded in any language.

use std::{borrow::Cow, collections::BTreeMap, fmt};

use serde::{Deserialize, Serialize};

choice! {
    /// The `extensions.code` of an error.
    pub enum ErrorCode {
        /// There is no token, or it is unknown, expired or revoked.
        Unauthenticated,
        /// The caller may see the thing, but not do this to it.
        Forbidden,
        /// It does not exist, or the caller may not know that it does.
        NotFound,
        /// A value is missing or wrong; `extensions.field` says which.
        InvalidInput,
        /// The request is sound, but does not fit the present state.
        Conflict,
        /// A size or a rate is past the limit that the message names.
        LimitExceeded,
        /// No answer came in time. Repeating it with the same idempotency key is safe.
        Unavailable,
    }
}

/// The identifier of a message, and the values that fill it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reason {
    pub id: Cow<'static, str>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub values: BTreeMap<Cow<'static, str>, String>,
}

/// Makes a [`Reason`]. A test checks that every identifier given here has its messages.
#[macro_export]
macro_rules! reason {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::refusal::Reason {
            id: $id.into(),
            values: [$((stringify!($name).into(), $value.to_string())),*].into(),
        }
    };
}

impl Reason {
    /// Blames a field of the input, by its path: `periods.0.start`.
    pub fn at(self, field: impl Into<String>) -> Problem {
        Problem { field: Some(field.into()), reason: self }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub field: Option<String>,
    pub reason: Reason,
}

/// A refused request changed nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub code: ErrorCode,
    pub problems: Vec<Problem>,
}

impl Refusal {
    pub fn new(code: ErrorCode, reason: Reason) -> Self {
        Self { code, problems: vec![Problem { field: None, reason }] }
    }

    pub fn unauthenticated() -> Self {
        Self::new(ErrorCode::Unauthenticated, reason!("unauthenticated"))
    }

    pub fn forbidden(reason: Reason) -> Self {
        Self::new(ErrorCode::Forbidden, reason)
    }

    /// Always the same words, so that what is hidden cannot be told from what is absent.
    pub fn not_found() -> Self {
        Self::new(ErrorCode::NotFound, reason!("not-found"))
    }

    pub fn conflict(reason: Reason) -> Self {
        Self::new(ErrorCode::Conflict, reason)
    }

    pub fn over_limit(reason: Reason) -> Self {
        Self::new(ErrorCode::LimitExceeded, reason)
    }

    pub fn unavailable() -> Self {
        Self::new(ErrorCode::Unavailable, reason!("unavailable"))
    }
}

impl From<Problem> for Refusal {
    fn from(problem: Problem) -> Self {
        Self { code: ErrorCode::InvalidInput, problems: vec![problem] }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.code)?;
        self.problems.iter().try_for_each(|problem| write!(f, " {}", problem.reason.id))
    }
}

impl std::error::Error for Refusal {}
