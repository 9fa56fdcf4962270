//! What Twilio posts to us. The gateway's process answers, and only stores what it is told:
//! whichever process runs `paging` then acts on it.

use std::sync::Arc;

use axum::{
    Router,
    body::to_bytes,
    extract::{FromRequest, Path, Request, State},
    http::{StatusCode, header::CONTENT_TYPE},
    response::{IntoResponse, Response},
    routing::post,
};
use chrono::TimeDelta;
use quietband_language::t;
use quietband_runtime::{Error, Rows, Runtime, Work};
use quietband_schema::{
    Service,
    account::Language,
    id::{CallbackId, Id, PageId},
    notice::{Channel, Notice},
    paging::CallbackKind,
    table::{callback, page, telephone},
};
use quietband_workflows::paging::telephone::{codes_in, reply_code};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait};
use url::Url;

use super::{Twilio, script};
use crate::notification::one_line;

const LONGEST_BODY: usize = 64 << 10;
const CODE_LIFE: TimeDelta = TimeDelta::days(1);

struct Receiver {
    twilio: Twilio,
    runtime: Runtime,
    site: Url,
}

impl Twilio {
    pub fn routes(self, runtime: Runtime, site: Url) -> Router {
        Router::new()
            .route("/twilio/status/{page}", post(status))
            .route("/twilio/key/{page}", post(key))
            .route("/twilio/sms", post(sms))
            .with_state(Arc::new(Receiver { twilio: self, runtime, site }))
    }
}

pub fn status_url(site: &Url, page: PageId) -> String {
    format!("{site}twilio/status/{page}")
}

pub fn key_url(site: &Url, page: PageId) -> String {
    format!("{site}twilio/key/{page}")
}

/// A form whose signature has been checked.
struct Signed(Vec<(String, String)>);

impl FromRequest<Arc<Receiver>> for Signed {
    type Rejection = StatusCode;

    async fn from_request(request: Request, to: &Arc<Receiver>) -> Result<Self, StatusCode> {
        let (head, body) = request.into_parts();
        let body = to_bytes(body, LONGEST_BODY).await.map_err(|_| StatusCode::PAYLOAD_TOO_LARGE)?;
        let form = Vec::from_iter(url::form_urlencoded::parse(&body).into_owned());
        // Behind a proxy, only the public address is the one that Twilio called.
        let mut url = to.site.clone();
        url.set_path(head.uri.path());
        url.set_query(head.uri.query());
        let signature = head.headers.get("x-twilio-signature").and_then(|it| it.to_str().ok());
        let is_signed = signature.is_some_and(|it| to.twilio.has_signed(&url, &form, it));
        is_signed.then_some(Self(form)).ok_or(StatusCode::FORBIDDEN)
    }
}

impl Signed {
    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }
}

struct Twiml(String);

impl IntoResponse for Twiml {
    fn into_response(self) -> Response {
        ([(CONTENT_TYPE, "text/xml; charset=utf-8")], self.0).into_response()
    }
}

struct Failure(Error);

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.into())
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        if matches!(self.0, Error::Refused(_)) {
            return StatusCode::NOT_FOUND.into_response();
        }
        tracing::warn!(error = %self.0, "a callback of the telephone service was not stored");
        StatusCode::SERVICE_UNAVAILABLE.into_response()
    }
}

async fn status(
    State(to): State<Arc<Receiver>>,
    Path(page): Path<String>,
    form: Signed,
) -> Result<StatusCode, Failure> {
    let status = form.get("MessageStatus").or(form.get("CallStatus")).unwrap_or_default();
    let kind = match status {
        "delivered" | "completed" => CallbackKind::Delivered,
        "undelivered" | "failed" | "busy" | "no-answer" | "canceled" => CallbackKind::Undelivered,
        _ => return Ok(StatusCode::NO_CONTENT),
    };
    let code = form.get("ErrorCode").map(|code| format!(" (Twilio error {})", one_line(code)));
    let mut work = to.runtime.begin(Service::Paging).await?;
    let page = work.get(page::Entity, PageId::or_unknown(&page)).await?;
    store(&mut work, &page, kind, Some(format!("{status}{}", code.unwrap_or_default()))).await?;
    work.commit().await?;
    Ok(StatusCode::NO_CONTENT)
}

async fn key(
    State(to): State<Arc<Receiver>>,
    Path(page): Path<String>,
    form: Signed,
) -> Result<Twiml, Failure> {
    let mut work = to.runtime.begin(Service::Paging).await?;
    let page = work.get(page::Entity, PageId::or_unknown(&page)).await?;
    let Some(language) = language_of(&work, &page).await? else {
        return Ok(Twiml(script::reply(None)));
    };
    if form.get("Digits") != Some(script::ACKNOWLEDGING_KEY) {
        return Ok(Twiml(script::ask_for_key(language, "", &key_url(&to.site, page.id))));
    }
    store(&mut work, &page, CallbackKind::Answered, None).await?;
    work.commit().await?;
    Ok(Twiml(script::say_and_hang_up(language, &t!(language, "telephone-answer-recorded"))))
}

/// Each page gets at most one answer of each kind, so a telephone that replies by itself starts no loop.
async fn sms(State(to): State<Arc<Receiver>>, form: Signed) -> Result<Twiml, Failure> {
    let mut work = to.runtime.begin(Service::Paging).await?;
    let pages = sent_to(&work, &one_line(form.get("From").unwrap_or_default())).await?;
    let codes = Vec::from_iter(codes_in(form.get("Body").unwrap_or_default()));
    let is_meant = |page: &&page::Model| codes.contains(&&*reply_code(&page.reply_token));
    let (meant, kind) = match Vec::from_iter(pages.iter().filter(is_meant)) {
        meant if meant.is_empty() => (Vec::from_iter(pages.first()), CallbackKind::Misread),
        meant => (meant, CallbackKind::Answered),
    };
    let mut words = None;
    for page in meant {
        if let Some(language) = language_of(&work, page).await?
            && store(&mut work, page, kind, None).await?
        {
            words = Some(match kind {
                CallbackKind::Answered => t!(language, "telephone-answer-recorded"),
                _ => t!(language, "sms-not-understood"),
            });
        }
    }
    work.commit().await?;
    Ok(Twiml(script::reply(words)))
}

/// The SMS whose codes still count, the newest first.
async fn sent_to(work: &Work, number: &str) -> quietband_runtime::Result<Vec<page::Model>> {
    use page::Column;
    let holders = telephone::Entity::find()
        .select_only()
        .column(telephone::Column::Recipient)
        .filter(telephone::Column::Number.eq(number));
    let pages = page::Entity::find()
        .filter(Column::Recipient.in_subquery(holders.into_query()))
        .filter(Column::CausedAt.gt(work.now - CODE_LIFE))
        .filter(Column::Channel.eq(Channel::Sms))
        .filter(Column::Notice.ne(Notice::TelephoneCode))
        .filter(Column::Attempts.gt(0));
    Ok(pages.order_by_desc(Column::Id).all(work.db()).await?)
}

/// `None` if its recipient has left, and so can answer for nobody.
async fn language_of(
    work: &Work,
    page: &page::Model,
) -> quietband_runtime::Result<Option<Language>> {
    let people = quietband_records::people(work.db(), page.organisation_id).await?;
    Ok(people.iter().find(|it| it.id == page.recipient).map(|it| it.language))
}

/// Whether it is news.
async fn store(
    work: &mut Work,
    page: &page::Model,
    kind: CallbackKind,
    detail: Option<String>,
) -> quietband_runtime::Result<bool> {
    work.lock_name(&format!("callbacks of {}", page.id)).await?;
    let known = callback::Entity::find()
        .filter(callback::Column::PageId.eq(page.id))
        .filter(callback::Column::Kind.eq(kind));
    if known.one(work.db()).await?.is_some() {
        return Ok(false);
    }
    let id = CallbackId::generate();
    work.insert(callback::Model { id, page_id: page.id, kind, detail, is_handled: false }).await?;
    work.look_again(id);
    Ok(true)
}
