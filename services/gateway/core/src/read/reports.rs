use async_graphql::InputObject;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Time,
    case::CaseStatus,
    id::{AttachmentId, CaseId, DraftId, OrganisationId, ReportId},
    refusal::{Problem, Refusal},
    report::{Filing, Observation, Particulars, Receipt, Report, ReportInput},
    table::{attachment, case_attachment, draft, further_report, report, report_attachment},
};
use quietband_workflows::access::{self, Right};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter};

use super::{Page, Reader, Window, mentions, page::within};
use crate::reports;

/// Which of your reports to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct ReportFilter {
    /// Part of a reference, or of a name or an identifier in the report.
    pub search: Option<String>,
    /// Filed at or after this time.
    pub since: Option<Time>,
    /// Filed before this time.
    pub until: Option<Time>,
}

/// A report, with only what the caller may read.
#[derive(Clone, Debug)]
pub struct SeenReport {
    pub id: ReportId,
    /// The one that it has opened or joined, or is about to open.
    pub case: CaseId,
    /// This is the moment of its filing, at which it has no case.
    pub is_just_filed: bool,
    pub reference: String,
    pub reporter: OrganisationId,
    /// Who entered it, if its reporter is a correspondent.
    pub recorder: Option<OrganisationId>,
    pub filed_at: Time,
    pub observation: Observation,
    pub particulars: Option<Particulars>,
    pub warnings: Vec<Problem>,
    /// When the caller was ruled out of its case.
    pub(super) known_until: Option<Time>,
}

impl SeenReport {
    fn new(row: report::Model, case: CaseId, whole: bool) -> Self {
        let Report { observation, particulars, warnings } = row.report.0;
        Self {
            id: row.id,
            case,
            is_just_filed: false,
            reference: row.reference,
            reporter: row.reporter_id,
            recorder: row.recorder_id,
            filed_at: row.filed_at,
            observation,
            particulars: whole.then_some(particulars),
            warnings: if whole { warnings } else { Vec::new() },
            known_until: None,
        }
    }
}

impl Reader {
    pub async fn report(&self, id: ReportId) -> Result<SeenReport> {
        Ok(self.reports_among(&[id]).await?.pop().ok_or_else(Refusal::not_found)?)
    }

    /// The report that the caller has just filed, or filed again.
    pub async fn receipted(&self, Receipt { id, filing }: Receipt) -> Result<SeenReport> {
        let Some(Filing { reference, filed_at, report }) = filing else {
            return self.report(id).await;
        };
        let Report { observation, particulars, warnings } = report;
        let (reporter, particulars) = (self.me()?, Some(particulars));
        Ok(SeenReport {
            id,
            case: CaseId::opened_by(id),
            is_just_filed: true,
            reference,
            reporter,
            recorder: None,
            filed_at,
            observation,
            particulars,
            warnings,
            known_until: None,
        })
    }

    /// Those of these reports that the caller filed, or to whose case it is a party.
    pub async fn reports_among(&self, ids: &[ReportId]) -> Result<Vec<SeenReport>> {
        let me = self.me()?;
        let rows = self.referred_to(report::Entity, report::Column::Id, ids).await?;
        let case_of = self.cases_of(&rows).await?;
        let foreign: Vec<_> =
            rows.iter().filter(|row| row.reporter_id != me).map(|row| case_of(row.id)).collect();
        let views =
            if foreign.is_empty() { Vec::new() } else { self.cases_among(&foreign).await? };
        let view_of = |report| views.iter().find(|view| view.case_id == case_of(report));
        let left_at = |report| {
            view_of(report).filter(|it| it.status == CaseStatus::RuledOut).map(|it| it.updated_at)
        };
        let left = Vec::from_iter(ids.iter().copied().filter(|&id| left_at(id).is_some()));
        let (earlier, mut seen) = (self.earlier_versions(&left).await?, Vec::new());
        for mut row in rows {
            let (case, known_until) = (case_of(row.id), left_at(row.id));
            let whole = match view_of(row.id) {
                _ if row.reporter_id == me || row.recorder_id == Some(me) => true,
                Some(view) if known_until.is_none_or(|end| row.filed_at <= end) => {
                    view.sees_particulars
                }
                _ => continue,
            };
            let then = |end| earlier.iter().find(|it| it.outlasted(row.id, end));
            if let Some(version) = known_until.and_then(then) {
                row.report.0 = version.read()?;
            }
            seen.push(SeenReport { known_until, ..SeenReport::new(row, case, whole) });
        }
        Ok(seen)
    }

    async fn cases_of(
        &self,
        reports: &[report::Model],
    ) -> Result<impl Fn(ReportId) -> CaseId + use<>> {
        let ids = Vec::from_iter(reports.iter().map(|row| row.id));
        let joined = self
            .referred_to(further_report::Entity, further_report::Column::ReportId, &ids)
            .await?;
        Ok(move |id| {
            joined
                .iter()
                .find(|it| it.report_id == id)
                .map_or(CaseId::opened_by(id), |it| it.case_id)
        })
    }

    /// One of the caller's own reports, as it was typed.
    pub async fn report_input(&self, id: ReportId) -> Result<ReportInput> {
        let own = report::Entity::find_by_id(id).filter(report::Column::ReporterId.eq(self.me()?));
        Ok(self.only(own).await?.input.0)
    }

    /// The reports that the caller's organisation filed.
    pub async fn reports(&self, filter: ReportFilter, window: Window) -> Result<Page<SeenReport>> {
        use report::Column;
        let search = |typed: String| {
            Condition::any()
                .add(mentions(Column::Reference, &typed))
                .add(mentions(Column::Search, &typed))
        };
        let conditions = Condition::all()
            .add(Column::ReporterId.eq(self.me()?))
            .add_option(filter.search.map(search))
            .add(within(Column::FiledAt, filter.since, filter.until));
        let Page { rows, has_more } =
            self.page(report::Entity::find().filter(conditions), Column::Id, window).await?;
        let case_of = self.cases_of(&rows).await?;
        let seen = |row: report::Model| {
            let case = case_of(row.id);
            SeenReport::new(row, case, true)
        };
        Ok(Page { rows: rows.into_iter().map(seen).collect(), has_more })
    }

    /// How a report would be understood if it were filed now.
    pub async fn understand(&self, input: &ReportInput) -> Result<Report> {
        self.me()?;
        reports::understand(self.db(), &self.actor, input, self.gateway.runtime.clock.now()).await
    }

    pub async fn draft(&self, id: DraftId) -> Result<draft::Model> {
        self.me()?;
        let found = self.db().find(draft::Entity, id).await?;
        Ok(found
            .filter(|draft| access::sees_draft(&self.actor, draft))
            .ok_or_else(Refusal::not_found)?)
    }

    /// Drafts that have not been filed.
    pub async fn drafts(&self, window: Window) -> Result<Page<draft::Model>> {
        use draft::Column;
        let me = self.me()?;
        let own = Condition::any().add(Column::AuthorId.eq(me)).add(Column::HolderId.eq(me));
        self.page(
            draft::Entity::find().filter(own).filter(Column::FiledAs.is_null()),
            Column::Id,
            window,
        )
        .await
    }

    /// Those of a draft's files that the caller holds.
    pub async fn attachments_of_draft(
        &self,
        input: &ReportInput,
    ) -> Result<Vec<attachment::Model>> {
        Right::Read.check(&self.actor)?;
        reports::held_attachments(self.db(), &self.actor, input).await
    }

    /// The files that particulars which the caller may read refer to.
    pub async fn attachments_named(&self, ids: &[AttachmentId]) -> Result<Vec<attachment::Model>> {
        self.referred_to(attachment::Entity, attachment::Column::Id, ids).await
    }

    /// A file is for whoever holds it, and whoever reads a message, or the particulars of a report, that has it.
    pub async fn attachment(&self, id: AttachmentId) -> Result<attachment::Model> {
        self.me()?;
        let file = self.db().get(attachment::Entity, id).await?;
        let in_messages =
            self.joined_to_entry(case_attachment::Entity, case_attachment::Column::EntryId);
        let in_messages = in_messages.filter(case_attachment::Column::AttachmentId.eq(id));
        if access::holds_attachment(&self.actor, &file)
            || in_messages.one(self.db()).await?.is_some()
            || self.is_agreed_in(id).await?
        {
            return Ok(file);
        }
        let uses = self
            .referred_to(report_attachment::Entity, report_attachment::Column::AttachmentId, &[id])
            .await?;
        let reports =
            self.reports_among(&uses.iter().map(|used| used.report_id).collect::<Vec<_>>()).await?;
        for report in reports.iter().filter(|report| report.particulars.is_some()) {
            for version in self.versions_of(report).await? {
                if version.read()?.particulars.attachments.contains(&id) {
                    return Ok(file);
                }
            }
        }
        Err(Refusal::not_found().into())
    }
}
