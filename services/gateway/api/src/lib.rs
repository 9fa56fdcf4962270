//! The GraphQL API, at `/graphql`, and files, at `/uploads` and `/mails`. It decides nothing: each
//! resolver sends a command or asks a [`quietband_gateway::Reader`].

mod batch;
mod connection;
mod mutation;
mod objects;
mod protocol;
mod query;
mod subscription;
mod transport;

use std::sync::Arc;

use async_graphql::{Context, Schema};
use axum::{
    Router,
    extract::DefaultBodyLimit,
    routing::{get, post},
};
use quietband_gateway::{Gateway, Reader};
use quietband_schema::{account::Language, refusal::Refusal};

pub use transport::turn_away;

type Root = Schema<query::Query, mutation::Mutation, subscription::Subscription>;

#[derive(Clone)]
struct Api {
    gateway: Gateway,
    schema: Root,
    turns: Arc<transport::Turns>,
}

fn schema() -> Root {
    Schema::build(
        query::Query::default(),
        mutation::Mutation::default(),
        subscription::Subscription,
    )
    .extension(protocol::Conformance)
    .limit_directives(10)
    .finish()
}

pub fn routes(gateway: Gateway) -> Router {
    Router::new()
        .route("/graphql", get(transport::get).post(transport::post))
        .route("/uploads", post(transport::upload).layer(DefaultBodyLimit::disable()))
        .route("/uploads/{id}", get(transport::download))
        .route("/mails/{id}/{part}", get(transport::download_from_mail))
        .route("/checkpoint", get(transport::checkpoint))
        .route("/checkpoint.key", get(transport::verifier_key))
        .route("/audit/export", get(transport::export))
        .with_state(Api { gateway, schema: schema(), turns: Arc::new(transport::Turns::new()) })
}

/// The schema, as `schema/quietband.graphql` must hold it.
pub fn sdl() -> String {
    schema().sdl()
}

/// Who is asking, for the resolvers of one operation.
struct Caller {
    reader: Reader,
    batch: batch::Batch,
    language: Language,
}

fn caller<'a>(context: &Context<'a>) -> async_graphql::Result<&'a Caller> {
    Ok(context.data_opt().ok_or_else(Refusal::unauthenticated)?)
}

fn reader<'a>(context: &Context<'a>) -> async_graphql::Result<&'a Reader> {
    Ok(&caller(context)?.reader)
}
