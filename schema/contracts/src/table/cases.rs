use super::Document;
use crate::{
    Time,
    case::{Assistance, AssistanceStatus, Case, CaseStatus, CaseView, PartyRole},
    id::*,
};

table! {
    /// How long each took, for the host's metrics.
    acknowledgement "acknowledgements" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub entry_id: EntryId,
        pub role: PartyRole,
        pub seconds: i64,
    }
}

table! {
    /// The whole of each case, which only the rules read.
    case "cases" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: CaseId,
        pub state: Document<Case>,
        /// With the latitude, for finding the case that a further report belongs to.
        pub frequency_mhz: f64,
        pub latitude: f64,
    }
}

impl From<Case> for case::Model {
    fn from(case: Case) -> Self {
        let (frequency_mhz, latitude) =
            (case.observation.frequency.0, case.observation.location.lat);
        Self { id: case.id, frequency_mhz, latitude, state: Document(case) }
    }
}

table! {
    /// The reports that joined a case. Any other shares its digits with the case that it opened.
    further_report "further_reports" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub report_id: ReportId,
        pub case_id: CaseId,
    }
}

table! {
    /// The terminals that are named in each party's view, so that one which is named again shows.
    named_terminal "named_terminals" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub organisation_id: OrganisationId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub esim_id: EsimId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub case_id: CaseId,
    }
}

table! {
    /// Each link is here in both directions.
    case_link "case_links" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub case_id: CaseId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub other_id: CaseId,
    }
}

table! {
    /// Whoever may read the entry may have the file.
    case_attachment "case_attachments" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub attachment_id: AttachmentId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub entry_id: EntryId,
    }
}

table! {
    /// The Bureau's queue. A request is for whoever may read the entry that made it.
    assistance_request "assistance_requests" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: AssistanceId,
        pub case_id: CaseId,
        /// The entry that gave it this status.
        pub entry_id: EntryId,
        pub status: AssistanceStatus,
        pub request: Document<Assistance>,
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
        pub frequency_mhz: f64,
        /// The reference, and the networks and terminals in the view, in lower case.
        pub search: String,
        pub view: Document<CaseView>,
    }
}
