//! The log's checkpoint and key, which are public, and an organisation's export.

use axum::{
    extract::State,
    response::{IntoResponse, Response},
};
use quietband_gateway::web;
use quietband_runtime::Result;

use super::{Client, files::actor};
use crate::Api;

pub async fn checkpoint(State(api): State<Api>, client: Client) -> Response {
    client.answer(api.gateway.checkpoint().await.map(|it| it.note))
}

pub async fn verifier_key(State(api): State<Api>, client: Client) -> Response {
    client.answer(api.gateway.verifier_key().await.map(|key| key + "\n"))
}

pub async fn export(State(api): State<Api>, client: Client) -> Response {
    client
        .answer(async { web::export(&api.gateway.reader(actor(&api, &client).await?)).await }.await)
}

impl Client {
    pub(super) fn answer(&self, outcome: Result<impl IntoResponse>) -> Response {
        outcome.map_or_else(
            |error| self.turn_away(None, error.into_refusal()),
            IntoResponse::into_response,
        )
    }
}
