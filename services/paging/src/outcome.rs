//! Records what became of a page, and does what follows from a failure.

use chrono::TimeDelta;
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::{DeskEvent, PageEvent},
    id::AttemptId,
    notice::{AttemptOutcome, PageStatus, Recipient},
    paging::ClearBounce,
    refusal::Refusal,
    table::{attempt, bounce, page},
};
use quietband_workflows::access::Right;

use crate::{calls, letter::one_line, queue};

const LONGEST_WAIT: TimeDelta = TimeDelta::minutes(10);
/// With the waits between them, about a day.
const MOST_ATTEMPTS: i32 = 150;
const LONGEST_CAUSE: usize = 500;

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

/// `pages` went as one letter.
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
            Err(Undelivered { cause, for_good }) if for_good || page.attempts >= MOST_ATTEMPTS => {
                if for_good && page.webhook_id.is_none() {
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

pub async fn of_bounce(work: &mut Work, page: &page::Model, subject: &str) -> Result<()> {
    work.lock(page.id).await?;
    let page = work.get(page::Entity, page.id).await?;
    if page.status == PageStatus::Failed {
        return Ok(());
    }
    mark(work, &page).await?;
    end(work, page, AttemptOutcome::Bounced, Some(subject.to_owned())).await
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
    let (page, notice, organisation, recipient, webhook) =
        (it.id, it.notice, it.organisation_id, it.recipient, it.webhook_id);
    let (status, event) = match outcome {
        AttemptOutcome::Accepted => {
            (PageStatus::Sent, PageEvent::Sent { page, notice, organisation, recipient, webhook })
        }
        _ => (
            PageStatus::Failed,
            PageEvent::Failed { page, notice, organisation, recipient, webhook },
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

fn note(work: &Work, page: &page::Model, outcome: AttemptOutcome, detail: Option<String>) {
    work.insert_at_commit(attempt::Model {
        id: AttemptId::generate(),
        page_id: page.id,
        at: work.now,
        outcome,
        detail,
    });
}
