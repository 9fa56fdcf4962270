//! PagerDuty's Events API v2. All the steps of a call feed one alert, which is resolved when the
//! call needs no answer any more.

use quietband_runtime::{Result, Work};
use quietband_schema::{
    notice::{Channel, Notice},
    secret::Secret,
    table::{call, page},
};
use reqwest::RequestBuilder;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};
use serde_json::{Value, json};

use crate::{
    notification::Notification,
    outcome::{self, Undelivered},
    queue::{Cause, Staff, Way},
};

pub const URL: &str = "https://events.pagerduty.com/v2/enqueue";
pub const KEY_LENGTH: usize = 32;
const LONGEST_SUMMARY: usize = 1_024;

pub async fn send(
    request: RequestBuilder,
    key: &Secret,
    notification: &Notification,
) -> Result<(), Undelivered> {
    let answer = request.json(&event(key, notification)).send().await?;
    outcome::of_response(answer, |error| {
        let details = error["errors"].as_array().into_iter().flatten();
        Vec::from_iter([&error["message"]].into_iter().chain(details).filter_map(Value::as_str))
            .join(": ")
    })
    .await
}

fn event(key: &Secret, notification: &Notification) -> Value {
    let alert = notification.call.map_or(notification.id.to_string(), |call| call.to_string());
    if notification.notice == Notice::AlertResolved {
        return json!({ "routing_key": key, "event_action": "resolve", "dedup_key": alert });
    }
    let links =
        notification.sheet.links().map(|(text, href)| json!({ "href": href, "text": text }));
    json!({
        "routing_key": key,
        "event_action": "trigger",
        "dedup_key": alert,
        "client": "Quietband",
        "links": Vec::from_iter(links),
        "payload": {
            "summary": notification.subject[..notification.subject.floor_char_boundary(LONGEST_SUMMARY)],
            "source": "Quietband",
            "severity": "critical",
            "timestamp": notification.caused_at,
            "class": notification.notice,
            "custom_details": { "text": notification.sheet.text() },
        },
    })
}

/// Queues the end of each alert that the call may have raised.
pub async fn resolve(work: &mut Work, call: &call::Model, cause: Cause) -> Result<()> {
    let raised = page::Entity::find()
        .filter(page::Column::CallId.eq(call.id))
        .filter(page::Column::Channel.eq(Channel::PagerDuty))
        .filter(page::Column::Attempts.gt(0))
        .order_by_asc(page::Column::WebhookId);
    let mut raised = raised.all(work.db()).await?;
    raised.dedup_by_key(|page| page.webhook_id);
    for page in raised {
        let staff = Staff::at(work, page.desk()).await?;
        if let Some(person) = staff.person(page.recipient).or(staff.people.first()) {
            staff.add(work, cause, person, Way::of(&page)).await?;
        }
    }
    Ok(())
}
