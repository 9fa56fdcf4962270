//! Loads a case under its lock, and stores all that follows from its new events.

use std::collections::BTreeSet;

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    Time,
    actor::{Actor, Agent},
    case::{Case, CaseView},
    event::CaseEvent,
    id::{CaseId, OrganisationId},
    table::{self, Document, case_view, log_entry, log_reader},
};
use quietband_workflows::{
    Moment,
    access::{Right, sight},
    case,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

pub fn moment(work: &Work, case: &Case) -> Moment {
    Moment { now: work.now, deadlines: work.policy.deadlines(case.observation.safety_service) }
}

pub struct Dossier {
    pub case: Case,
    is_new: bool,
}

impl Dossier {
    /// `None` if the report has its case already.
    pub async fn create(work: &Work, case: Case) -> Result<Option<Self>> {
        let row = table::case::Model { id: case.id, state: Document(case.clone()) };
        Ok((work.insert_new(vec![row]).await? == 1).then_some(Self { case, is_new: true }))
    }

    pub async fn load(work: &mut Work, id: CaseId) -> Result<Self> {
        work.lock(id).await?;
        Ok(Self { case: work.get(table::case::Entity, id).await?.state.0, is_new: false })
    }

    /// A stranger gets the same answer whether or not the case exists, and whatever else it sent.
    pub async fn load_for(work: &mut Work, id: CaseId, actor: &Actor) -> Result<Self> {
        if !matches!(actor.agent, Agent::Paged { .. }) {
            Right::WorkOnCases.check(actor)?;
        }
        work.get(case_view::Entity, (actor.organisation, id)).await?;
        Self::load(work, id).await
    }

    pub async fn save(self, work: &mut Work, events: Vec<CaseEvent>) -> Result<()> {
        let Self { case: before, is_new } = self;
        let mut case = before.clone();
        let mut entries = Vec::new();
        for event in events {
            // Whoever an event removes still reads that event.
            let audience = sight::audience(&case, &event);
            let readers = sight::readers(&case, &audience);
            case::evolve(&mut case, &event, work.now);
            entries.push((event, audience, readers));
        }
        let widens_sight = entries.iter().any(|(event, ..)| {
            matches!(event, CaseEvent::PartyJoined { .. } | CaseEvent::TerminalIdentified { .. })
        });
        if widens_sight {
            share_earlier_entries(work, &case).await?;
        }
        for (event, audience, mut readers) in entries {
            readers.extend(sight::readers(&case, &audience));
            work.record(NewEntry { event: event.into(), case: Some(case.id), audience, readers });
        }
        work.set_timer(case.id, case::next_deadline(&case)).await?;
        work.put(changed_views((!is_new).then_some(&before), &case, work.now)).await?;
        if case != before {
            work.update(table::case::Model { id: case.id, state: Document(case) }).await?;
        }
        Ok(())
    }
}

/// A party that joins reads what its circles were told before it came.
async fn share_earlier_entries(work: &Work, case: &Case) -> Result<()> {
    let earlier = log_entry::Entity::find()
        .filter(log_entry::Column::CaseId.eq(case.id))
        .all(work.db())
        .await?;
    let grants = earlier.iter().flat_map(|row| {
        let readers = sight::readers(case, &row.entry.audience).into_iter();
        readers.map(|organisation_id| log_reader::Model {
            organisation_id,
            entry_id: row.id,
            case_id: row.case_id,
        })
    });
    work.insert_new(grants.collect()).await.map(drop)
}

/// A view that has not changed is left alone, so not even its time betrays another inquiry.
fn changed_views(before: Option<&Case>, after: &Case, now: Time) -> Vec<case_view::Model> {
    let viewers: BTreeSet<_> = before.into_iter().chain([after]).flat_map(sight::viewers).collect();
    let changed = viewers.into_iter().filter_map(|viewer| {
        let old = before.and_then(|before| sight::view(before, viewer));
        let new = sight::view(after, viewer).or_else(|| old.clone().map(sight::closed))?;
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
        search: names
            .chain([&view.case.reference])
            .map(|name| name.to_lowercase() + "\n")
            .collect(),
        view: Document(view),
    }
}
