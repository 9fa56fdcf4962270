use futures::{Stream, StreamExt, stream};
use quietband_runtime::{Change, Live, Result, identity};
use tokio::sync::broadcast::error::RecvError;

use super::Reader;

impl Reader {
    /// News of the entries that the caller's organisation may read and that `wanted` selects.
    ///
    /// The caller's credential is checked before each item, and whenever something happens to the
    /// organisation's accounts or tokens. Once it fails, that error is the last item.
    pub fn changes<F>(&self, wanted: F) -> impl Stream<Item = Result<Live>> + Send + use<F>
    where
        F: Fn(&Change) -> bool + Send + Sync + 'static,
    {
        let listening = (self.clone(), self.gateway.runtime.live(), wanted);
        let changes = stream::try_unfold(listening, async |(reader, mut news, wanted)| {
            let runtime = &reader.gateway.runtime;
            loop {
                let live = match news.recv().await {
                    Ok(live) => live,
                    Err(RecvError::Lagged(_)) => Live::Gap,
                    Err(RecvError::Closed) => return Ok(None),
                };
                let (passes_on, may_revoke) = match &live {
                    Live::Gap => (true, true),
                    Live::Changed(change)
                        if !change.readers.contains(&reader.actor.organisation) =>
                    {
                        continue;
                    }
                    Live::Changed(change) => (
                        wanted(change),
                        ["token.revoked", "account.disabled"].contains(&&*change.event_type),
                    ),
                };
                if passes_on || may_revoke {
                    identity::of_credential(
                        runtime.store.db(),
                        reader.actor.credential,
                        runtime.clock.now(),
                    )
                    .await?;
                }
                if passes_on {
                    return Ok(Some((live, (reader, news, wanted))));
                }
            }
        });
        changes.take_until(self.gateway.closing.clone().cancelled_owned())
    }
}
