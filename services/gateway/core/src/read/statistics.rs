use quietband_runtime::Result;
use quietband_schema::{
    Time,
    case::CaseStatus,
    registry::CommitmentKind,
    statistics::Figures,
    table::{log_entry, network},
};
use quietband_workflows::statistics::Tally;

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
        let of_type = |name: &str| LogFilter {
            types: Some(vec![name.to_owned()]),
            since,
            ..LogFilter::default()
        };
        let overdue = self.whole_log(of_type("order.overdue")).await?;
        let (mut tally, mut window) = (Tally::default(), Some(Window::oldest(AT_ONCE)));
        while let Some(this) = window {
            let page =
                self.cases(CaseFilter { since, until, ..CaseFilter::default() }, this).await?;
            window = page.next(this, |row| row.case_id);
            for row in page.rows.iter().filter(|row| row.status != CaseStatus::RuledOut) {
                tally.add(&row.view.case);
                overdue
                    .iter()
                    .filter(|it| it.case_id == Some(row.case_id))
                    .for_each(|_| tally.add_overdue_order());
            }
        }
        let terminals = self.esims_named(&tally.terminals()).await?;
        Ok(PeriodReport {
            figures: tally.figures(|id| terminals.iter().find(|it| it.id == id).map(|it| it.kind)),
            missing_commitments: self.missing_commitments(None).await?,
            difficulties: self
                .whole_log(LogFilter { until, ..of_type("assistance.difficulty_flagged") })
                .await?,
        })
    }
}
