use quietband_runtime::Result;
use quietband_schema::{
    Time,
    case::{CaseStatus, DutyKind},
    id::CaseId,
    registry::CommitmentKind,
    statistics::Figures,
    table::{acknowledgement, log_entry, log_reader, network},
};
use quietband_workflows::statistics::Tally;
use sea_orm::{ColumnTrait, PaginatorTrait, QueryFilter};

use super::{CaseFilter, LogFilter, Reader, Window};

const AT_ONCE: u64 = 500;

pub struct PeriodReport {
    pub figures: Figures,
    /// As they stand now.
    pub missing_commitments: Vec<(network::Model, Vec<CommitmentKind>)>,
    /// Those that the Bureau's staff flagged in the period.
    pub difficulties: Vec<log_entry::Model>,
}

impl Reader {
    /// Of the cases that opened in a period, less those in which the caller was ruled out.
    pub async fn period_report(
        &self,
        since: Option<Time>,
        until: Option<Time>,
    ) -> Result<PeriodReport> {
        let (mut tally, mut window) = (Tally::default(), Some(Window::oldest(AT_ONCE)));
        while let Some(this) = window {
            let page =
                self.cases(CaseFilter { since, until, ..CaseFilter::default() }, this).await?;
            window = page.next(this, |row| row.case_id);
            let own = page.rows.iter().filter(|row| row.status != CaseStatus::RuledOut);
            own.clone().for_each(|row| tally.add(&row.view.case));
            self.add_from_log(&mut tally, own.map(|row| row.case_id).collect()).await?;
        }
        let types = Some(vec!["assistance.difficulty_flagged".to_owned()]);
        let terminals = self.esims_named(&tally.terminals()).await?;
        Ok(PeriodReport {
            figures: tally.figures(|id| terminals.iter().find(|it| it.id == id).map(|it| it.kind)),
            missing_commitments: self.missing_commitments(None).await?,
            difficulties: self
                .whole_log(LogFilter { types, since, until, ..LogFilter::default() })
                .await?,
        })
    }

    /// A case forgets how a party did once it leaves or joins anew, and an order keeps its own deadline.
    async fn add_from_log(&self, tally: &mut Tally, cases: Vec<CaseId>) -> Result<()> {
        let in_cases = log_reader::Column::CaseId.is_in(cases);
        let answers =
            self.joined_to_entry(acknowledgement::Entity, acknowledgement::Column::EntryId);
        for it in answers.filter(in_cases.clone()).all(self.db()).await? {
            tally.add_acknowledgement(it.role, it.seconds);
        }
        for (event, duty) in [
            ("case.deadline_missed", DutyKind::Acknowledge),
            ("order.overdue", DutyKind::CarryOutOrder),
        ] {
            let misses = self
                .joined_to_entry(log_entry::Entity, log_entry::Column::Id)
                .filter(in_cases.clone())
                .filter(log_entry::Column::EventType.eq(event));
            (0..misses.count(self.db()).await?).for_each(|_| tally.add_miss(duty));
        }
        Ok(())
    }
}
