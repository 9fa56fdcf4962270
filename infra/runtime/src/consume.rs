//! Gives each message its effect once, or parks it.

use std::{future::pending, panic::AssertUnwindSafe, time::Duration};

use anyhow::{Context, anyhow};
use futures::FutureExt;
use quietband_schema::{
    Service,
    table::{self, inbox},
};
use tracing::{Instrument, field};

use crate::{POLL, Result, Rows, Runtime, message::Message, parked};

/// The waits between tries. A message that outlasts them is parked.
const BACK_OFF: [Duration; 3] =
    [Duration::from_millis(20), Duration::from_millis(200), Duration::from_secs(1)];

/// The process is stopping, and the message must be delivered again.
pub(crate) struct Interrupted;

impl Runtime {
    /// Returns once the message has had its effect or is parked: either way, it may be forgotten.
    pub(crate) async fn consume(&self, service: Service, body: &[u8]) -> Result<(), Interrupted> {
        let mut waits = BACK_OFF.into_iter();
        loop {
            let message = match Message::decode(body) {
                Ok(message) => message,
                Err(error) => {
                    return self.park(service, body, &format!("unreadable: {error}")).await;
                }
            };
            let span =
                tracing::info_span!("message", %service, id = %message.id(), case = field::Empty);
            if let Message::Entry(entry) = &message {
                span.record("case", entry.case.map(field::display));
            }
            let attempt = AssertUnwindSafe(self.apply(service, message)).catch_unwind();
            let outcome = attempt.instrument(span.clone()).await;
            let Err(error) =
                outcome.unwrap_or_else(|_| Err(anyhow!("the handler panicked").into()))
            else {
                return Ok(());
            };
            tracing::warn!(parent: &span, %error, "a message failed");
            match if error.is_outage() { Some(POLL) } else { waits.next() } {
                Some(wait) => self.pause(wait).await?,
                None => return self.park(service, body, &error.to_string()).await,
            }
        }
    }

    pub(crate) async fn park(
        &self,
        service: Service,
        body: &[u8],
        cause: &str,
    ) -> Result<(), Interrupted> {
        while let Err(error) = parked::keep(self, service, body, cause).await {
            tracing::warn!(%error, "cannot park a message yet");
            self.pause(POLL).await?;
        }
        Ok(())
    }

    async fn pause(&self, wait: Duration) -> Result<(), Interrupted> {
        self.idle(wait, pending::<()>()).await.then_some(()).ok_or(Interrupted)
    }

    /// The note "seen" and the effect commit together.
    async fn apply(&self, service: Service, message: Message) -> Result<()> {
        let router = self.routers.get(&service).context("the service is not in this process")?;
        let mut work = self.begin(service).await?;
        if work.insert_new(vec![inbox::Model { message_id: message.id(), service }]).await? == 0 {
            return Ok(());
        }
        match message {
            Message::Entry(entry) => {
                router.on_entry.as_ref().context("the service takes no events")?(&mut work, *entry)
                    .await?;
            }
            Message::Alarm(alarm) => {
                work.delete(table::alarm::Entity, alarm.alarm).await?;
                router.on_timer.as_ref().context("the service keeps no timers")?(
                    &mut work,
                    alarm.subject,
                )
                .await?;
            }
        }
        work.commit().await
    }
}
