use super::Document;
use crate::{
    Time,
    id::{CallbackId, OrganisationId, PageId},
    notice::Recipient,
    paging::{CallbackKind, Challenge},
};

table! {
    /// Where somebody gets SMS and voice calls.
    telephone "telephones" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub recipient: Recipient,
        pub organisation_id: OrganisationId,
        /// Confirmed, and in E.164.
        pub number: Option<String>,
        /// For a number that is to take its place.
        pub challenge: Option<Document<Challenge>>,
        /// Within the last day.
        pub codes_sent: Document<Vec<Time>>,
    }
}

table! {
    /// An SMS or a voice call, as the daily caps count it.
    telephone_charge "telephone_charges" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub page_id: PageId,
        pub organisation_id: OrganisationId,
        pub at: Time,
    }
}

table! {
    /// The last time that an organisation was told that its telephones no longer ring.
    cap_reached "telephone_caps_reached" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub organisation_id: OrganisationId,
        pub until: Time,
        /// Whether the cap is the whole installation's.
        pub is_shared: bool,
    }
}

table! {
    /// What the telephone service has said about a page. It may repeat itself, but each kind is
    /// stored once.
    callback "telephone_callbacks" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: CallbackId,
        pub page_id: PageId,
        pub kind: CallbackKind,
        pub detail: Option<String>,
        pub is_handled: bool,
    }
}
