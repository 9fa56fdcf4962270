//! Loads what the rows of a page refer to, with one query for each kind rather than for each row.
//! Nothing is cached, so a subscription never sees stale data.

use std::{collections::HashMap, hash::Hash};

use async_graphql::{
    Context, Result,
    dataloader::{DataLoader, Loader},
};
use quietband_gateway::{
    Reader,
    read::{Gap, SeenLetter, SeenMail, SeenReport, Tracing},
};
use quietband_schema::{
    id::*,
    notice::Recipient,
    refusal::Refusal,
    table::{
        account, attachment, attempt, bounce, case_view, contact_point, disclosure, esim,
        esim_type, named_terminal, network, order, organisation, text,
    },
};

use crate::caller;

pub type Batch = DataLoader<Source>;

pub struct Source(Reader);

pub fn new(reader: Reader) -> Batch {
    DataLoader::new(Source(reader), tokio::spawn)
}

/// Every row that goes by a key.
pub async fn all<K, Row, T>(context: &Context<'_>, key: K) -> Result<Vec<T>>
where
    K: Send + Sync + Hash + Eq + Clone + 'static,
    Source: Loader<K, Value = Vec<Row>, Error = Refusal>,
    T: From<Row>,
{
    let rows = caller(context)?.batch.load_one(key).await?;
    Ok(rows.into_iter().flatten().map(T::from).collect())
}

/// The row that an optional reference points to, if the caller may see it.
pub async fn maybe<K, Row, T>(context: &Context<'_>, key: Option<K>) -> Result<Option<T>>
where
    K: Send + Sync + Hash + Eq + Clone + 'static,
    Source: Loader<K, Value = Vec<Row>, Error = Refusal>,
    T: From<Row>,
{
    let Some(key) = key else { return Ok(None) };
    Ok(all(context, key).await?.pop())
}

pub async fn one<K, Row, T>(context: &Context<'_>, key: K) -> Result<T>
where
    K: Send + Sync + Hash + Eq + Clone + 'static,
    Source: Loader<K, Value = Vec<Row>, Error = Refusal>,
    T: From<Row>,
{
    Ok(maybe(context, Some(key)).await?.ok_or_else(Refusal::not_found)?)
}

/// Keys for what belongs to something, since that thing's identifier already loads the thing itself.
macro_rules! keys {
    ($($key:ident($owner:ty)),+) => {$(
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $key(pub $owner);

        impl From<$key> for $owner {
            fn from(key: $key) -> Self {
                key.0
            }
        }
    )+};
}

keys!(
    AttemptsOf(PageId),
    BounceOf(Recipient),
    ContactPointsOf(OrganisationId),
    EvidenceIn(CaseId),
    GapAt(DeskId),
    LettersIn(CaseId),
    NamingsOf(EsimId),
    OrdersIn(CaseId),
    RepliesIn(CaseId),
    TracingIn(CaseId)
);

macro_rules! loaders {
    ($($key:ty => $row:ty: $read:ident, $key_of:expr;)+) => {$(
        impl Loader<$key> for Source {
            type Value = Vec<$row>;
            type Error = Refusal;

            async fn load(&self, keys: &[$key]) -> Result<HashMap<$key, Vec<$row>>, Refusal> {
                let key_of: fn(&$row) -> $key = $key_of;
                let ids: Vec<_> = keys.iter().map(|&key| key.into()).collect();
                let mut found = HashMap::<_, Vec<_>>::new();
                for row in self.0.$read(&ids).await.map_err(|error| error.into_refusal())? {
                    found.entry(key_of(&row)).or_default().push(row);
                }
                Ok(found)
            }
        }
    )+};
}

loaders! {
    AccountId => account::Model: colleagues_among, |row| row.id;
    AttachmentId => attachment::Model: attachments_named, |row| row.id;
    AttemptsOf => attempt::Model: attempts_of, |row| AttemptsOf(row.page_id);
    BounceOf => bounce::Model: bounces_among, |row| BounceOf(row.recipient);
    CaseId => case_view::Model: cases_among, |row| row.case_id;
    ContactPointsOf => contact_point::Model: contact_points_of, |row| ContactPointsOf(row.organisation_id);
    EsimId => esim::Model: esims_named, |row| row.id;
    EsimTypeId => esim_type::Model: esim_types_among, |row| row.id;
    EvidenceIn => disclosure::Model: disclosures_in, |row| EvidenceIn(row.case_id);
    GapAt => Gap: gaps_among, |row| GapAt(row.desk);
    LettersIn => SeenLetter: letters_in, |seen| LettersIn(seen.row.case_id);
    NamingsOf => named_terminal::Model: namings_of, |row| NamingsOf(row.esim_id);
    NetworkId => network::Model: networks_named, |row| row.id;
    OrdersIn => order::Model: orders_in, |row| OrdersIn(row.case_id.unwrap_or(CaseId::UNKNOWN));
    OrganisationId => organisation::Model: organisations_named, |row| row.id;
    RepliesIn => SeenMail: replies_in, |row| RepliesIn(row.case.unwrap_or(CaseId::UNKNOWN));
    ReportId => SeenReport: reports_among, |row| row.id;
    TextId => text::Model: texts_named, |row| row.id;
    TracingIn => Tracing: tracings_in, |row| TracingIn(row.case);
}
