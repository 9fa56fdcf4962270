use std::time::Duration;

use anyhow::Context;
use chrono::{TimeDelta, Utc};
use quietband_runtime::{Clock, Store, first_id_at};
use quietband_schema::{Service, Time};
use sea_orm::{ConnectionTrait, Statement};

const PATIENCE: Duration = Duration::from_secs(60);
/// Older events are not waited for: in time, a service forgets that it has seen them.
const LATELY: TimeDelta = TimeDelta::days(1);

/// Waits until every event has had its effect, every timer that is due has been dealt with, every file
/// is stored, every case traced and every mail tried.
pub async fn settle(store: &Store, clock: &Clock) -> anyhow::Result<()> {
    let (db, since) = (store.db(), first_id_at(Utc::now() - LATELY));
    let look =
        Statement::from_sql_and_values(db.get_database_backend(), work_left(), [since.into()]);
    let waiting = async {
        let mut ticks = tokio::time::interval(Duration::from_millis(10));
        loop {
            let found = db.query_one_raw(look.clone()).await?.context("no row")?;
            let (is_busy, next_due): (bool, Option<Time>) = found.try_get_many_by_index()?;
            // The clock is read last, since work that began during the query is due from then.
            if !is_busy && next_due.is_none_or(|due| due > clock.now()) {
                return Ok(());
            }
            ticks.tick().await;
        }
    };
    tokio::time::timeout(PATIENCE, waiting)
        .await
        .context("the services have not caught up: is the broker running?")?
}

/// Whether any work is under way, and when more falls due. It is one statement, so that nothing can
/// slip from one table to the next.
fn work_left() -> String {
    let under_way = [
        "outbox",
        "alarms",
        "fleet_orders WHERE confirm_by IS NULL",
        "watches WHERE changes > traced",
        "position_files WHERE status = 'READING'",
        "pages WHERE status = 'PENDING' AND attempts > 0 AND last_error IS NULL",
    ];
    let unseen = Service::ALL.iter().map(|service| {
        let types = service.subscriptions().join("', '");
        let seen = format!("SELECT 1 FROM inbox WHERE message_id = id AND service = '{service}'");
        format!("audit_log WHERE id > $1 AND event_type IN ('{types}') AND NOT EXISTS ({seen})")
    });
    let backlogs = under_way.map(str::to_owned).into_iter().chain(unseen);
    let busy = Vec::from_iter(backlogs.map(|rows| format!("EXISTS (SELECT 1 FROM {rows})")));
    let due = "SELECT MIN(due_at) AS due_at FROM timers \
        UNION ALL SELECT MIN(next_attempt_at) FROM pages WHERE status = 'PENDING'";
    format!("SELECT {}, MIN(due_at) FROM ({due}) AS due", busy.join(" OR "))
}
