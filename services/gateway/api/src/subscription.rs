use std::future::ready;

use async_graphql::{Context, Result, Subscription};
use futures::{Stream, StreamExt, TryStreamExt, stream};
use quietband_gateway::Reader;
use quietband_runtime::{Change, Live};
use quietband_schema::{id::CaseId, refusal::Refusal};
use quietband_workflows::access::{self, Right};

use crate::{objects::*, reader};

pub struct Subscription;

/// Live updates, over `graphql-transport-ws`. Rights are checked for each one. A stream ends with
/// `UNAUTHENTICATED` when its token is revoked, and with `UNAVAILABLE` when updates may have been
/// lost: subscribe again, and catch up with a query.
#[Subscription]
impl Subscription {
    /// A case each time that it changes. With `id`, that case alone, starting with how it is now.
    async fn case_updated(
        &self,
        context: &Context<'_>,
        id: Option<CaseId>,
    ) -> Result<impl Stream<Item = Result<Case>> + use<>> {
        let reader = reader(context)?.clone();
        Right::Read.check(&reader.actor)?;
        let about_case = move |change: &Change| {
            let is_wanted = |case| id.is_none_or(|id| id == case);
            change.event_type.starts_with("case.") && change.case.is_some_and(is_wanted)
        };
        let changed = following(&reader, about_case, async |reader, change| {
            reader.case(change.case.unwrap_or(CaseId::UNKNOWN)).await
        });
        let present = match id {
            Some(id) => Some(Ok(reader.case(id).await?)),
            None => None,
        };
        // One step can write several entries, which all lead to the same view.
        let mut last = None;
        let distinct = stream::iter(present)
            .chain(changed)
            .try_filter(move |row| ready(last.replace(row.clone()).as_ref() != Some(row)));
        Ok(distinct.map_ok(Case::from))
    }

    /// Each new entry of the audit log that you may read. With `case`, those of that case alone.
    async fn entry_logged(
        &self,
        context: &Context<'_>,
        case: Option<CaseId>,
    ) -> Result<impl Stream<Item = Result<AuditEntry>> + use<>> {
        let reader = reader(context)?;
        Right::Read.check(&reader.actor)?;
        let wanted = move |change: &Change| case.is_none() || change.case == case;
        Ok(following(reader, wanted, async |reader, change| reader.entry(change.entry).await)
            .map_ok(AuditEntry::from))
    }

    /// An order each time that it is issued or changes. An NCMC hears of its own networks' alone.
    async fn order_updated(
        &self,
        context: &Context<'_>,
    ) -> Result<impl Stream<Item = Result<Order>> + use<>> {
        let reader = reader(context)?;
        access::order_networks(&reader.actor)?;
        let about_order = |change: &Change| change.event_type.starts_with("order.");
        let orders = following(reader, about_order, async |reader, change| {
            reader.order_in_entry(change.entry).await
        });
        Ok(orders.try_filter_map(|order| ready(Ok(order.map(Order::from)))))
    }
}

/// Reads what each wanted change is about. The first error is the last item.
fn following<T, W, R, F>(
    reader: &Reader,
    wanted: W,
    read: R,
) -> impl Stream<Item = Result<T>> + use<T, W, R, F>
where
    W: Fn(&Change) -> bool + Send + Sync + 'static,
    R: Fn(Reader, Change) -> F + Copy,
    F: Future<Output = quietband_runtime::Result<T>>,
{
    let (changes, reader) = (reader.changes(wanted), reader.clone());
    let items = changes.and_then(move |live| {
        let reader = reader.clone();
        async move {
            match live {
                Live::Changed(change) => read(reader, Change::clone(&change)).await,
                Live::Gap => Err(Refusal::unavailable().into()),
            }
        }
    });
    stream::unfold(Some(Box::pin(items)), async |items| {
        let mut items = items?;
        let item = items.next().await?;
        let rest = item.is_ok().then_some(items);
        Some((item.map_err(Into::into), rest))
    })
}
