//! Imports a sheet. Every row is judged by the rules of its command before any is stored, so a
//! dry run tells exactly what the real one will do.

mod authorizations;
mod cells;
mod correspondents;
mod networks;
mod terminals;

use std::collections::HashMap;

use cells::{Cells, Rows as SheetRows};
use quietband_runtime::{NewEntry, Result, Row, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    reason,
    refusal::{Problem, Refusal},
    registry::{ImportReport, ImportSheet, RowOutcome, RowResult, Sheet},
    table::Versioned,
};
use quietband_tabular::{BadRow, Column};
use quietband_workflows::access::Right;

use crate::{
    change::{self, Change},
    files,
};

/// What one valid row comes to.
enum Effect<T> {
    Create(Change<T>),
    Update(Change<T>),
    None,
}

/// The rows of one kind of sheet, against the registries as they stand.
trait Importer {
    type Fact: Versioned + Row;
    /// The column by which a person knows a row.
    const TITLE: Column;

    /// Also returns what makes two rows the same one.
    fn judge(&mut self, row: &Cells) -> Result<(String, Effect<Self::Fact>), Refusal>;
}

struct Plan<T> {
    results: Vec<RowResult>,
    changes: Vec<Change<T>>,
}

pub async fn run(work: &mut Work, actor: &Actor, input: ImportSheet) -> Result<ImportReport> {
    let sheet = input.sheet;
    change::begin(work, Right::to_import(sheet), actor).await?;
    let file = quietband_records::held(work.db(), actor, &input.file, "file").await?;
    let rows = files::read(work, &file, move |bytes| SheetRows::read(&bytes, sheet)).await??;
    let (rows_judged, applied) = match sheet {
        Sheet::Networks => {
            let mut importer = networks::Networks::load(work, actor).await?;
            let plan = plan(&mut importer, &rows);
            if applies(&plan.results, &input) {
                importer.register_administrations(work, &plan.changes).await?;
            }
            plan.carry_out(work, &input).await?
        }
        Sheet::Terminals => {
            plan(&mut terminals::Terminals::load(work, actor).await?, &rows)
                .carry_out(work, &input)
                .await?
        }
        Sheet::Correspondents => correspondents::run(work, actor, &rows, &input).await?,
        Sheet::Authorizations => {
            plan(&mut authorizations::Authorizations::load(work, actor).await?, &rows)
                .carry_out(work, &input)
                .await?
        }
    };
    let report = ImportReport { applied, ignored_columns: rows.layout.ignored, rows: rows_judged };
    let (rows, invalid) = (report.rows.len(), report.count(RowOutcome::Invalid));
    let event = RegistryEvent::ImportRun { sheet, file: file.sha256, rows, invalid, applied };
    work.record(NewEntry::among([actor.organisation], event));
    Ok(report)
}

fn plan<I: Importer>(importer: &mut I, sheet: &SheetRows) -> Plan<I::Fact> {
    let (mut changes, mut seen) = (Vec::new(), HashMap::new());
    let results = judge_each(sheet, &I::TITLE, |line, row| {
        let (key, effect) = importer.judge(row)?;
        let first = *seen.entry(key).or_insert(line);
        let (outcome, change) = match effect {
            _ if first != line => {
                return Err(Refusal::conflict(reason!("row-repeats", line = first)));
            }
            Effect::Create(change) => (RowOutcome::Created, Some(change)),
            Effect::Update(change) => (RowOutcome::Updated, Some(change)),
            Effect::None => (RowOutcome::Unchanged, None),
        };
        changes.extend(change);
        Ok(outcome)
    });
    Plan { results, changes }
}

fn judge_each(
    sheet: &SheetRows,
    title: &Column,
    mut judge: impl FnMut(u64, &Cells) -> Result<RowOutcome, Refusal>,
) -> Vec<RowResult> {
    let result = |row: &Result<quietband_tabular::Row, BadRow>| {
        let (line, name, judged) = match row {
            Ok(row) => {
                let cells = sheet.cells(row);
                let name = cells.text(title).unwrap_or_default().chars().take(60).collect();
                (row.line, name, judge(row.line, &cells))
            }
            Err(bad) => (bad.line, String::new(), Err(cells::unreadable(bad))),
        };
        let outcome = *judged.as_ref().unwrap_or(&RowOutcome::Invalid);
        let problems = judged.err().into_iter().flat_map(|it| it.problems).map(by_column).collect();
        RowResult { line, name, outcome, problems }
    };
    sheet.rows.iter().map(result).collect()
}

fn applies(results: &[RowResult], input: &ImportSheet) -> bool {
    let all_valid = results.iter().all(|row| row.outcome != RowOutcome::Invalid);
    !input.dry_run && (all_valid || input.skip_invalid)
}

/// A rule blames a field of its command, such as `terms.bands.0`, and a person looks for a column.
fn by_column(problem: Problem) -> Problem {
    let column = |path: String| {
        let name = path.rsplit('.').find(|part| part.parse::<usize>().is_err()).unwrap_or_default();
        let spaced =
            name.chars().flat_map(|c| c.is_uppercase().then_some(' ').into_iter().chain([c]));
        spaced.collect::<String>().to_lowercase()
    };
    Problem { field: problem.field.map(column), ..problem }
}

impl<T: Versioned + Row> Plan<T> {
    async fn carry_out(
        self,
        work: &mut Work,
        input: &ImportSheet,
    ) -> Result<(Vec<RowResult>, bool)> {
        let applies = applies(&self.results, input);
        if applies {
            change::save_all(work, self.changes).await?;
        }
        Ok((self.results, applies))
    }
}
