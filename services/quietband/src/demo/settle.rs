use std::time::Duration;

use anyhow::Context;
use quietband_runtime::{Clock, Store};
use quietband_schema::Service;
use sea_orm::{ConnectionTrait, Statement};

const PATIENCE: Duration = Duration::from_secs(60);

/// Waits until every event has had its effect, every timer that is due has been dealt with, every file
/// is stored, every case traced and every mail tried. It is one statement, so that nothing can slip
/// from one table to the next.
pub async fn settle(store: &Store, clock: &Clock) -> anyhow::Result<()> {
    let mut backlogs = vec![
        "outbox".to_owned(),
        "alarms".to_owned(),
        "timers WHERE due_at <= $1".to_owned(),
        "fleet_orders WHERE confirm_by IS NULL".to_owned(),
        "watches WHERE changes > traced".to_owned(),
        "position_files WHERE status = 'READING'".to_owned(),
        "pages WHERE status = 'PENDING' AND (next_attempt_at <= $1 OR attempts > 0 AND last_error IS NULL)"
            .to_owned(),
    ];
    backlogs.extend(Service::ALL.iter().map(|service| {
        let types = service.subscriptions().join("', '");
        format!("audit_log WHERE event_type IN ('{types}') AND NOT EXISTS (SELECT 1 FROM inbox WHERE message_id = id AND service = '{service}')")
    }));
    let busy: Vec<_> =
        backlogs.iter().map(|rows| format!("EXISTS (SELECT 1 FROM {rows})")).collect();
    let sql = format!("SELECT 1 WHERE {}", busy.join(" OR "));

    let db = store.db();
    let waiting = async {
        let mut ticks = tokio::time::interval(Duration::from_millis(10));
        while db
            .query_one_raw(Statement::from_sql_and_values(
                db.get_database_backend(),
                &sql,
                [clock.now().into()],
            ))
            .await?
            .is_some()
        {
            ticks.tick().await;
        }
        anyhow::Ok(())
    };
    tokio::time::timeout(PATIENCE, waiting)
        .await
        .context("the services have not caught up: is the broker running?")?
}
