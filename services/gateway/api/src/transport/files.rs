use axum::{
    Json,
    extract::{FromRequest, Multipart, Path, Query, Request, State},
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use quietband_gateway::{Purpose, web};
use quietband_runtime::Result;
use quietband_schema::{
    actor::Actor,
    id::{AttachmentId, Id, MailId},
    reason,
    refusal::{ErrorCode, Refusal},
    table::attachment,
};
use serde::Deserialize;

use super::{Client, text_of};
use crate::Api;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Parameters {
    name: String,
    r#for: Purpose,
}

/// Takes the bytes as the body, with `?name=`, or as the first file of a multipart form.
pub async fn upload(State(api): State<Api>, client: Client, request: Request) -> Response {
    match store(&api, &client, request).await {
        Ok(attachment::Model { id, name, size, sha256, .. }) => {
            let stored =
                serde_json::json!({ "id": id, "name": name, "size": size, "sha256": sha256 });
            (StatusCode::CREATED, Json(stored)).into_response()
        }
        Err(error) => client.turn_away(None, error.into_refusal()),
    }
}

pub async fn download(State(api): State<Api>, client: Client, Path(id): Path<String>) -> Response {
    let found = async {
        let reader = api.gateway.reader(actor(&api, &client).await?);
        reader.attachment(AttachmentId::or_unknown(&id)).await
    };
    client.answer(found.await.map(|file| web::download(&api.gateway, &file)))
}

pub async fn download_from_mail(
    State(api): State<Api>,
    client: Client,
    Path((id, part)): Path<(String, String)>,
) -> Response {
    let found = async {
        let reader = api.gateway.reader(actor(&api, &client).await?);
        reader.part_of_mail(MailId::or_unknown(&id), &part).await
    };
    client.answer(found.await.map(web::download_from_mail))
}

async fn store(api: &Api, client: &Client, request: Request) -> Result<attachment::Model> {
    let actor = actor(api, client).await?;
    let Query(Parameters { name, r#for: purpose }) =
        Query::try_from_uri(request.uri()).map_err(|error| {
            Refusal::new(
                ErrorCode::InvalidInput,
                reason!("upload-parameters", cause = error.body_text()),
            )
        })?;
    if text_of(request.headers(), header::CONTENT_TYPE).starts_with("multipart/form-data") {
        let unreadable = || reason!("upload-interrupted").at("file");
        let mut form = Multipart::from_request(request, &()).await.map_err(|_| unreadable())?;
        while let Some(part) = form.next_field().await.map_err(|_| unreadable())? {
            if let Some(name) = part.file_name().map(str::to_owned) {
                return api.gateway.upload(&actor, purpose, &name, part).await;
            }
        }
        return Err(reason!("required").at("file").into());
    }
    api.gateway.upload(&actor, purpose, &name, request.into_body().into_data_stream()).await
}

pub(super) async fn actor(api: &Api, client: &Client) -> Result<Actor, Refusal> {
    client.admit(api).await?.ok_or_else(Refusal::unauthenticated)
}
