//! Posts a page to a webhook, signed as Standard Webhooks has it, or to PagerDuty.

use std::time::Duration;

use base64::{Engine, prelude::BASE64_STANDARD};
use hmac::{Hmac, Mac};
use quietband_outbound::Outbound;
use quietband_schema::{
    notice::Channel,
    secret::{Secret, random_bytes},
    table::webhook,
};
use reqwest::{RequestBuilder, StatusCode, header::CONTENT_TYPE};
use serde_json::json;
use sha2::Sha256;

use crate::{notification::Notification, outcome::Undelivered, pager_duty};

const SECRET_PREFIX: &str = "whsec_";

pub fn new_secret() -> Secret {
    format!("{SECRET_PREFIX}{}", BASE64_STANDARD.encode(random_bytes::<32>())).as_str().into()
}

pub async fn send(
    outbound: &Outbound,
    hook: &webhook::Model,
    notification: &Notification,
    timeout: Duration,
) -> Result<(), Undelivered> {
    // What the installation allows may have changed since the webhook was added.
    let url = outbound
        .target(&hook.url)
        .map_err(|_| Undelivered::for_good("its address is no longer allowed"))?;
    let client = outbound.client_for(&url).await.map_err(Undelivered::for_now)?;
    let request = client.post(url).timeout(timeout);
    match hook.channel {
        Channel::PagerDuty => pager_duty::send(request, &hook.secret, notification).await,
        _ => send_signed(request, &hook.secret, notification).await,
    }
}

async fn send_signed(
    request: RequestBuilder,
    secret: &Secret,
    notification: &Notification,
) -> Result<(), Undelivered> {
    // By the system's clock, which is the one that the receiver compares it with.
    let (id, timestamp, body) = (
        notification.id.to_string(),
        chrono::Utc::now().timestamp().to_string(),
        body(notification),
    );
    let signature = signature(secret, &[&id, &timestamp, &body].map(String::as_str).join("."));
    let request = request
        .header(CONTENT_TYPE, "application/json")
        .header("webhook-id", id)
        .header("webhook-timestamp", timestamp)
        .header(
            "webhook-signature",
            signature.ok_or_else(|| Undelivered::for_good("its secret is damaged"))?,
        );
    match request.body(body).send().await?.status() {
        status if status.is_success() => Ok(()),
        StatusCode::GONE => Err(Undelivered::for_good(StatusCode::GONE)),
        status => Err(Undelivered::for_now(status)),
    }
}

fn body(notification: &Notification) -> String {
    let to = &notification.to;
    let data = json!({
        "id": notification.id,
        "notice": notification.notice,
        "case": notification.thread,
        "subject": notification.subject,
        "text": notification.sheet.text(),
        "acknowledgeUrl": notification.acknowledge_at,
        "recipient": { "id": to.id, "name": to.name, "email": to.email, "telephone": to.telephone, "language": to.language },
    });
    json!({ "type": "page", "timestamp": notification.caused_at, "data": data }).to_string()
}

fn signature(secret: &Secret, signed: &str) -> Option<String> {
    let key = BASE64_STANDARD.decode(secret.reveal().strip_prefix(SECRET_PREFIX)?).ok()?;
    let code = Hmac::<Sha256>::new_from_slice(&key).ok()?.chain_update(signed).finalize();
    Some(format!("v1,{}", BASE64_STANDARD.encode(code.into_bytes())))
}
