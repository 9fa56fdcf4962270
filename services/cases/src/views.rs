//! Stores what each party may know of a case.

use std::collections::BTreeSet;

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    Time,
    case::{Case, CaseStatus, CaseView},
    id::OrganisationId,
    table::{Document, case_view, named_terminal},
};
use quietband_workflows::{access::sight, case::likeness::named_terminals};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

pub async fn store(work: &Work, before: Option<&Case>, after: &Case) -> Result<()> {
    let changed = changed_views(before, after, work.now);
    if before.into_iter().chain([after]).flat_map(named_terminals).next().is_some() {
        index_terminals(work, after, &changed).await?;
    }
    work.put(changed).await
}

async fn index_terminals(work: &Work, case: &Case, changed: &[case_view::Model]) -> Result<()> {
    let stale = named_terminal::Entity::delete_many()
        .filter(named_terminal::Column::CaseId.eq(case.id))
        .filter(
            named_terminal::Column::OrganisationId
                .is_in(changed.iter().map(|row| row.organisation_id)),
        );
    stale.exec(work.db()).await?;
    let named = changed.iter().filter(|row| row.status != CaseStatus::RuledOut).flat_map(|row| {
        named_terminals(&row.view.case).map(|esim_id| named_terminal::Model {
            organisation_id: row.organisation_id,
            esim_id,
            case_id: case.id,
        })
    });
    work.insert_new(named.collect()).await.map(drop)
}

/// A view that has not changed is left alone, so not even its time betrays another inquiry.
fn changed_views(before: Option<&Case>, after: &Case, now: Time) -> Vec<case_view::Model> {
    let viewers: BTreeSet<_> = before.into_iter().chain([after]).flat_map(sight::viewers).collect();
    let changed = viewers.into_iter().filter_map(|viewer| {
        let old = before.and_then(|before| sight::view(before, viewer));
        let new = sight::next_view(old.as_ref(), after, viewer)?;
        // A party that was ruled out sees nothing further, not even a later report.
        if old.as_ref().is_some_and(|old| old.status == CaseStatus::RuledOut)
            && new.status == CaseStatus::RuledOut
        {
            return None;
        }
        (old.as_ref() != Some(&new)).then(|| row(viewer, new, now))
    });
    changed.collect()
}

fn row(viewer: OrganisationId, view: CaseView, now: Time) -> case_view::Model {
    let own_duties = || view.duties.iter().filter(|duty| duty.organisation == viewer);
    let names = view.case.inquiries.iter().flat_map(|inquiry| {
        inquiry.suspects.iter().map(|suspect| &suspect.name).chain([&inquiry.network_name])
    });
    case_view::Model {
        organisation_id: viewer,
        case_id: view.case.id,
        status: view.status,
        sees_particulars: view.sees_particulars,
        owes: own_duties().next().is_some(),
        due_at: own_duties().filter_map(|duty| duty.due_at).min(),
        opened_at: view.case.opened_at,
        updated_at: now,
        frequency_mhz: view.case.observation.frequency.0,
        search: names
            .chain([&view.case.reference])
            .map(|name| name.to_lowercase() + "\n")
            .collect(),
        view: Document(view),
    }
}
