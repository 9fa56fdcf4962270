//! Records what became of a page, and does what follows from a failure.

use chrono::TimeDelta;
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::{DeskEvent, PageEvent},
    id::AttemptId,
    notice::{AttemptOutcome, Channel, PageStatus, Recipient},
    paging::ClearBounce,
    refusal::Refusal,
    table::{attempt, bounce, page},
};
use quietband_workflows::access::Right;
use reqwest::{Response, StatusCode};
use serde_json::Value;

use crate::{calls, notification::one_line, queue};

const LONGEST_WAIT: TimeDelta = TimeDelta::minutes(10);
const LONGEST_CAUSE: usize = 500;
const LONGEST_ERROR: usize = 16 << 10;

#[derive(Clone)]
pub struct Undelivered {
    pub cause: String,
    /// Another attempt would end the same way.
    pub for_good: bool,
}

impl Undelivered {
    pub fn for_now(cause: impl ToString) -> Self {
        Self {
            cause: one_line(&cause.to_string()).chars().take(LONGEST_CAUSE).collect(),
            for_good: false,
        }
    }

    pub fn for_good(cause: impl ToString) -> Self {
        Self { for_good: true, ..Self::for_now(cause) }
    }
}

/// An address often holds a secret, so it stays out of the log.
impl From<reqwest::Error> for Undelivered {
    fn from(error: reqwest::Error) -> Self {
        Self::for_now(format!("{:#}", anyhow::Error::from(error.without_url())))
    }
}

/// Twilio and PagerDuty both ask for a retry after a 429 or a 5xx, and after no other answer.
pub async fn of_response(
    mut answer: Response,
    explain: impl FnOnce(&Value) -> String,
) -> Result<(), Undelivered> {
    let status = answer.status();
    if status.is_success() {
        return Ok(());
    }
    let mut body = Vec::new();
    while body.len() < LONGEST_ERROR
        && let Ok(Some(more)) = answer.chunk().await
    {
        body.extend(more);
    }
    let said = serde_json::from_slice(&body).map(|error| explain(&error)).unwrap_or_default();
    let may_pass = status.is_server_error() || status == StatusCode::TOO_MANY_REQUESTS;
    Err(Undelivered { for_good: !may_pass, ..Undelivered::for_now(format!("{status} {said}")) })
}

/// What should wake somebody soon gives way to the next step, and to a mail.
fn most_attempts(channel: Channel) -> i32 {
    match channel {
        // With the waits between them: half a minute, four minutes, and about a day.
        Channel::Sms | Channel::Voice => 5,
        Channel::PagerDuty => 8,
        Channel::Mail | Channel::Letter | Channel::Webhook => 150,
    }
}

/// `pages` went as one notification.
pub async fn of_attempt(
    work: &mut Work,
    pages: &[page::Model],
    delivery: Result<(), Undelivered>,
) -> Result<()> {
    let now = work.now;
    for page in pages {
        // Its bounce can be quicker than this.
        work.lock(page.id).await?;
        let page = work.get(page::Entity, page.id).await?;
        if page.status != PageStatus::Pending {
            continue;
        }
        match delivery.clone() {
            Ok(()) => end(work, page, AttemptOutcome::Accepted, None).await?,
            Err(Undelivered { cause, for_good })
                if for_good || page.attempts >= most_attempts(page.channel) =>
            {
                if for_good && page.channel == Channel::Mail {
                    mark(work, &page).await?;
                }
                end(work, page, AttemptOutcome::Refused, Some(cause)).await?;
            }
            Err(Undelivered { cause, .. }) => {
                note(work, &page, AttemptOutcome::Deferred, Some(cause.clone()));
                let wait = TimeDelta::seconds(2_i64.pow(page.attempts.clamp(1, 10).unsigned_abs()))
                    .min(LONGEST_WAIT);
                work.update(page::Model {
                    last_error: Some(cause),
                    next_attempt_at: now + wait,
                    ..page
                })
                .await?;
            }
        }
    }
    Ok(())
}

/// A page had been accepted, but has not arrived.
pub async fn of_bounce(work: &mut Work, page: &page::Model, cause: &str) -> Result<()> {
    work.lock(page.id).await?;
    let page = work.get(page::Entity, page.id).await?;
    if page.status == PageStatus::Failed {
        return Ok(());
    }
    if page.channel != Channel::Mail {
        return end(work, page, AttemptOutcome::Undelivered, Some(cause.to_owned())).await;
    }
    mark(work, &page).await?;
    end(work, page, AttemptOutcome::Bounced, Some(cause.to_owned())).await
}

pub async fn clear_bounce(
    work: &mut Work,
    actor: &Actor,
    ClearBounce { recipient }: ClearBounce,
) -> Result<Recipient> {
    Right::WorkOnCases.check(actor)?;
    let marked = work.find(bounce::Entity, recipient).await?;
    marked.filter(|it| it.organisation_id == actor.organisation).ok_or_else(Refusal::not_found)?;
    unmark(work, recipient).await.map(|()| recipient)
}

pub async fn unmark(work: &mut Work, recipient: Recipient) -> Result<()> {
    if let Some(marked) = work.find(bounce::Entity, recipient).await? {
        work.delete(bounce::Entity, recipient).await?;
        work.record(NewEntry::among(
            [marked.organisation_id],
            DeskEvent::AddressCleared { recipient },
        ));
    }
    Ok(())
}

async fn mark(work: &mut Work, page: &page::Model) -> Result<()> {
    let (recipient, organisation_id) = (page.recipient, page.organisation_id);
    if work
        .insert_new(vec![bounce::Model { recipient, organisation_id, bounced_at: work.now }])
        .await?
        == 1
    {
        work.record(NewEntry::among([organisation_id], DeskEvent::AddressBounced { recipient }));
    }
    Ok(())
}

async fn end(
    work: &mut Work,
    it: page::Model,
    outcome: AttemptOutcome,
    cause: Option<String>,
) -> Result<()> {
    note(work, &it, outcome, cause.clone());
    let (page, notice, organisation) = (it.id, it.notice, it.organisation_id);
    let (recipient, webhook, channel) = (it.recipient, it.webhook_id, Some(it.channel));
    let (status, event) = match outcome {
        AttemptOutcome::Accepted => (
            PageStatus::Sent,
            PageEvent::Sent { page, notice, organisation, recipient, webhook, channel },
        ),
        _ => (
            PageStatus::Failed,
            PageEvent::Failed { page, notice, organisation, recipient, webhook, channel },
        ),
    };
    queue::record(work, it.case_id, organisation, event).await?;
    let it = page::Model { status, last_error: cause, ..it };
    work.update(it.clone()).await?;
    if status == PageStatus::Failed {
        calls::after_failure(work, &it).await?;
    }
    Ok(())
}

pub fn note(work: &Work, page: &page::Model, outcome: AttemptOutcome, detail: Option<String>) {
    work.insert_at_commit(attempt::Model {
        id: AttemptId::generate(),
        page_id: page.id,
        at: work.now,
        outcome,
        detail,
    });
}
