//! Gives every error an `extensions.code`, and each fault of an input an error of its own.

use async_graphql::{ErrorExtensionValues, Response, ServerError};
use quietband_language::explain;
use quietband_runtime::Error;
use quietband_schema::{
    Choice,
    account::Language,
    refusal::{ErrorCode, Refusal},
};

pub fn refuse(refusal: Refusal, language: Language) -> Response {
    Response::from_errors(worded(&ServerError::new("", None), &refusal, language))
}

pub fn present(mut response: Response, language: Language) -> Response {
    let errors = std::mem::take(&mut response.errors);
    response.errors = errors.into_iter().flat_map(|error| expand(error, language)).collect();
    response
}

fn expand(mut error: ServerError, language: Language) -> Vec<ServerError> {
    if let Some(refusal) = error.source::<Refusal>() {
        return worded(&error, refusal, language);
    }
    if let Some(failure) = error.source::<Error>() {
        return worded(&error, &failure.to_refusal(), language);
    }
    // What remains is the parser's or the validator's word on the request itself.
    error.extensions = Some(coded(ErrorCode::InvalidInput));
    vec![error]
}

fn worded(place: &ServerError, refusal: &Refusal, language: Language) -> Vec<ServerError> {
    let errors = refusal.problems.iter().map(|problem| {
        let (mut message, mut extensions) =
            (explain(language, &problem.reason), coded(refusal.code));
        extensions.set("reason", &*problem.reason.id);
        if let Some(field) = &problem.field {
            extensions.set("field", field.as_str());
            message = format!("{field}: {message}");
        }
        ServerError { message, extensions: Some(extensions), source: None, ..place.clone() }
    });
    errors.collect()
}

fn coded(code: ErrorCode) -> ErrorExtensionValues {
    let mut extensions = ErrorExtensionValues::default();
    extensions.set("code", code.code());
    extensions
}
