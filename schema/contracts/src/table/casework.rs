//! The tables of `cases`, `mitigation` and `paging`.

use super::Document;
use crate::{
    Time,
    case::{Case, CaseStatus, CaseView},
    id::*,
    notice::{LinkPurpose, Notice, PageStatus, Recipient},
    order::{OrderAction, OrderStatus},
    secret::{Digest, Secret},
    signed_order::SignedOrder,
};

table! {
    /// The whole of each case, which only the rules read.
    case "cases" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: CaseId,
        pub state: Document<Case>,
    }
}

table! {
    /// A case as each party may know it. Without a row here, the case does not exist for them.
    case_view "case_views" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub organisation_id: OrganisationId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub case_id: CaseId,
        pub status: CaseStatus,
        pub sees_particulars: bool,
        pub owes: bool,
        /// The earliest deadline among this party's own duties.
        pub due_at: Option<Time>,
        pub opened_at: Time,
        pub updated_at: Time,
        /// The reference, and the networks and terminals in the view, in lower case.
        pub search: String,
        pub view: Document<CaseView>,
    }
}

table! {
    order "orders" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: OrderId,
        pub esim_id: EsimId,
        pub network_id: NetworkId,
        pub sequence: i32,
        pub action: OrderAction,
        pub status: OrderStatus,
        pub case_id: Option<CaseId>,
        pub issuer_id: OrganisationId,
        /// The log entry that issued it. Whoever may read that may see the order.
        pub entry_id: EntryId,
        pub remarks_id: Option<TextId>,
        pub issued_at: Time,
        pub confirm_by: Time,
        pub missed_deadline: bool,
        pub delivered_at: Option<Time>,
        pub confirmed_at: Option<Time>,
        pub lifted_at: Option<Time>,
        /// `None` only between the decision and its storing.
        pub signed: Option<Document<SignedOrder>>,
    }
}

table! {
    /// The keys that have signed orders. The highest number is the present one.
    order_key "order_keys" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub number: i32,
        pub public_key: String,
        /// `None` for a key that the host keeps.
        pub secret_key: Option<Document<Secret>>,
    }
}

table! {
    /// One mail to one person. It is worded when it is sent, from what they may know by then.
    page "pages" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: PageId,
        pub notice: Notice,
        /// The log entry that called for it.
        pub entry_id: EntryId,
        pub case_id: Option<CaseId>,
        pub organisation_id: OrganisationId,
        pub recipient: Document<Recipient>,
        pub status: PageStatus,
        pub attempts: i32,
        pub next_attempt_at: Time,
        pub last_error: Option<String>,
    }
}

table! {
    /// A link that was mailed. Only the mail holds its key.
    link "links" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: LinkId,
        pub digest: Digest,
        pub purpose: Document<LinkPurpose>,
        pub expires_at: Time,
    }
}
