//! The GraphQL-over-HTTP specification: one operation for each request, and no mutation by GET.

use async_graphql::{Request, Value, Variables, parser::types::OperationType};
use axum::{
    body::{Body, to_bytes},
    extract::{
        Query, State, WebSocketUpgrade, rejection::QueryRejection,
        ws::rejection::WebSocketUpgradeRejection,
    },
    http::{HeaderMap, Method, StatusCode, header},
    response::{IntoResponse, Response},
};
use quietband_schema::{
    actor::Actor,
    reason,
    refusal::{ErrorCode, Reason, Refusal},
};
use serde::Deserialize;
use serde_json::Map;

use super::{Client, socket, text_of};
use crate::{Api, protocol};

const GRAPHQL_RESPONSE: &str = "application/graphql-response+json";

/// `T` is how variables are written: an object in a body, and that object's text in a URL.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Parameters<T> {
    query: String,
    operation_name: Option<String>,
    variables: Option<T>,
    /// None is understood, but the specification requires this to be well formed.
    #[serde(rename = "extensions")]
    _extensions: Option<T>,
}

type Object = Map<String, serde_json::Value>;

pub async fn get(
    State(api): State<Api>,
    client: Client,
    headers: HeaderMap,
    upgrade: Result<WebSocketUpgrade, WebSocketUpgradeRejection>,
    parameters: Result<Query<Parameters<String>>, QueryRejection>,
) -> Response {
    if let Ok(upgrade) = upgrade {
        return socket::accept(api, client, upgrade);
    }
    let actor = match client.admit(&api).await {
        Ok(actor) => actor,
        Err(refusal) => return client.turn_away(None, refusal),
    };
    let request = parameters.map_err(|error| error.body_text()).and_then(|Query(given)| {
        let variables =
            given.variables.as_deref().map(serde_json::from_str::<Option<Object>>).transpose();
        Ok(request(
            given.query,
            given.operation_name,
            variables.map_err(|error| error.to_string())?.flatten(),
        ))
    });
    answer(&api, &client, actor, Method::GET, &headers, request).await
}

pub async fn post(
    State(api): State<Api>,
    client: Client,
    headers: HeaderMap,
    body: Body,
) -> Response {
    let media_type = text_of(&headers, header::CONTENT_TYPE).split(';').next().unwrap_or_default();
    if !media_type.trim().eq_ignore_ascii_case("application/json") {
        return client.turn_away(
            Some(StatusCode::UNSUPPORTED_MEDIA_TYPE),
            invalid(reason!("request-not-json")),
        );
    }
    let limit = api.gateway.limits.request_bytes;
    let Ok(body) = to_bytes(body, limit).await else {
        return client
            .turn_away(None, Refusal::over_limit(reason!("limit-request", limit = limit)));
    };
    let admitted = async {
        let actor = client.admit(&api).await?;
        let turn = api.turns.wait(&api.gateway, actor.as_ref(), body.len()).await;
        turn.map(|turn| (actor, turn))
    };
    let (actor, _turn) = match admitted.await {
        Ok(admitted) => admitted,
        Err(refusal) => return client.turn_away(None, refusal),
    };
    // Through a map, since serde would also take a list for a struct, and a list is a batch.
    let given = serde_json::from_slice::<Object>(&body)
        .and_then(|body| serde_json::from_value::<Parameters<Object>>(body.into()));
    let request = given
        .map(|it| request(it.query, it.operation_name, it.variables))
        .map_err(|error| error.to_string());
    answer(&api, &client, actor, Method::POST, &headers, request).await
}

fn request(query: String, operation_name: Option<String>, variables: Option<Object>) -> Request {
    let mut request =
        Request::new(query).variables(Variables::from_json(variables.unwrap_or_default().into()));
    request.operation_name = operation_name;
    request
}

async fn answer(
    api: &Api,
    client: &Client,
    actor: Option<Actor>,
    method: Method,
    headers: &HeaderMap,
    request: Result<Request, String>,
) -> Response {
    let mut request = match request {
        Ok(request) => request,
        Err(cause) => {
            return client.turn_away(None, invalid(reason!("request-malformed", cause = cause)));
        }
    };
    let response = match api.prepare(&mut request, actor, client.language) {
        Ok(kinds) if method != Method::POST && kinds.contains(&OperationType::Mutation) => {
            return client.turn_away(
                Some(StatusCode::METHOD_NOT_ALLOWED),
                invalid(reason!("mutation-by-get")),
            );
        }
        Ok(_) => protocol::present(api.schema.execute(request).await, client.language),
        Err(response) => *response,
    };

    // An error with no path kept the operation from starting, and then there is no `data` at all.
    let started =
        response.data != Value::Null || response.errors.iter().any(|error| !error.path.is_empty());
    let body = if started {
        serde_json::to_string(&response)
    } else {
        serde_json::to_string(&serde_json::json!({ "errors": response.errors }))
    };
    let (status, media_type) =
        match (text_of(headers, header::ACCEPT).contains(GRAPHQL_RESPONSE), started) {
            (true, true) => (StatusCode::OK, GRAPHQL_RESPONSE),
            (true, false) => (StatusCode::BAD_REQUEST, GRAPHQL_RESPONSE),
            (false, _) => (StatusCode::OK, "application/json"),
        };
    let headers = [
        (header::CONTENT_TYPE, format!("{media_type}; charset=utf-8")),
        (header::CACHE_CONTROL, "no-store".to_owned()),
    ];
    (status, headers, body.unwrap_or_default()).into_response()
}

fn invalid(reason: Reason) -> Refusal {
    Refusal::new(ErrorCode::InvalidInput, reason)
}
