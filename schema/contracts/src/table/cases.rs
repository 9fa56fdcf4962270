use super::Document;
use crate::{
    Time,
    case::{Case, CaseStatus, CaseView},
    id::*,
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
