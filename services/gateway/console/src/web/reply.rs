use axum::{
    Extension,
    response::{IntoResponse, Redirect, Response},
};
use maud::html;
use quietband_gateway::web::status_of;
use quietband_language::{explain, label, t};
use quietband_runtime::Error;
use quietband_schema::refusal::{Problem, Refusal};

use super::{Biscuit, Visit};

pub type Reply = Result<Response, Failure>;

/// Why there is no page. [`super::receive`] words it, since it knows the language.
#[derive(Clone, Debug)]
pub enum Failure {
    MustSignIn,
    MustEnrol,
    Refused(Refusal),
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Refused(problem.into())
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Refused(error.into_refusal())
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        Extension(self).into_response()
    }
}

impl Failure {
    pub(super) fn explain(self, visit: &Visit) -> Response {
        // What was posted cannot be replayed by a redirect, so that starts again from home.
        let detour = |path| {
            Redirect::to(&with_query(
                path,
                [("next", if visit.is_post { "/".to_owned() } else { visit.here() })],
            ))
        };
        let refusal = match self {
            Self::MustSignIn => return detour("/sign-in").into_response(),
            Self::MustEnrol => return detour("/account/second-factor").into_response(),
            Self::Refused(refusal) => refusal,
        };
        let language = visit.language;
        let body = html! {
            @for problem in &refusal.problems { p.lead { (explain(language, &problem.reason)) } }
            p { a href="/" { (t!(language, "go-home")) } }
        };
        (status_of(&refusal), visit.page(label(language, refusal.code)).narrow().with(body))
            .into_response()
    }
}

pub fn go_to(path: &str) -> Reply {
    Ok(Redirect::to(path).into_response())
}

/// Empty values are left out.
pub fn with_query<V: AsRef<str>>(
    path: &str,
    pairs: impl IntoIterator<Item = (&'static str, V)>,
) -> String {
    let given = pairs.into_iter().filter(|(_, value)| !value.as_ref().is_empty());
    let query = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(given).finish();
    if query.is_empty() { path.to_owned() } else { format!("{path}?{query}") }
}

impl Visit {
    /// Goes to a page, which then shows that something was done.
    pub fn done(&self, message: &'static str, path: &str) -> Reply {
        self.cookies.set(Biscuit::Done, message);
        go_to(path)
    }
}
