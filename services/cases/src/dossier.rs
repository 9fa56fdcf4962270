//! Loads a case under its lock, and stores all that follows from its new events.

use std::collections::BTreeMap;

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::{Actor, Agent},
    case::{Case, Party},
    event::{CaseEvent, Event},
    id::{AssistanceId, CaseId, EntryId},
    report::Observation,
    table::{
        self, Document, acknowledgement, assistance_request, case_attachment, case_view, log_entry,
        log_reader,
    },
};
use quietband_workflows::{
    Moment,
    access::{Right, sight},
    case,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{correspondents, views};

pub fn moment(work: &Work, observed: &Observation) -> Moment {
    Moment { now: work.now, deadlines: work.policy.deadlines(observed.safety_service) }
}

pub struct Dossier {
    pub case: Case,
    is_new: bool,
}

impl Dossier {
    /// Saving it does nothing if its report has a case already.
    pub fn new(case: Case) -> Self {
        Self { case, is_new: true }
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

    pub async fn save(self, work: &mut Work, mut events: Vec<CaseEvent>) -> Result<()> {
        correspondents::defer_deadlines(work, &mut events).await?;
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
        let row = || table::case::Model::from(case.clone());
        if is_new {
            if work.insert_new(vec![row()]).await? == 0 {
                return Ok(());
            }
        } else if case != before {
            work.update(row()).await?;
        }
        let widens_sight = entries.iter().any(|(event, ..)| {
            matches!(
                event,
                CaseEvent::PartyJoined { .. }
                    | CaseEvent::NetworkNamed { .. }
                    | CaseEvent::TerminalIdentified { .. }
                    | CaseEvent::AssistanceRequested { .. }
            )
        });
        if widens_sight {
            share_earlier_entries(work, &case).await?;
        }
        let (mut files, mut moved) = (Vec::new(), BTreeMap::new());
        for (event, audience, mut readers) in entries {
            readers.extend(sight::readers(&case, &audience));
            let acknowledger = acknowledger(&case, &event);
            let (request, event) = (request_moved_by(&event), Event::from(event));
            let attached = Vec::from_iter(event.files().iter().map(|file| file.id));
            let entry_id = work.record(NewEntry { event, case: Some(case.id), audience, readers });
            files.extend(
                attached
                    .into_iter()
                    .map(|attachment_id| case_attachment::Model { attachment_id, entry_id }),
            );
            moved.extend(request.map(|request| (request, entry_id)));
            if let Some(&Party { role, joined_at, .. }) = acknowledger {
                let seconds = (work.now - joined_at).num_seconds();
                work.insert_at_commit(acknowledgement::Model { entry_id, role, seconds });
            }
        }
        work.insert_new(files).await?;
        store_queue(work, &before, &case, &moved).await?;
        work.set_timer(case.id, case::next_deadline(&case));
        views::store(work, (!is_new).then_some(&before), &case).await
    }
}

fn acknowledger<'a>(case: &'a Case, event: &CaseEvent) -> Option<&'a Party> {
    let &CaseEvent::Acknowledged { network, organisation } = event else { return None };
    let inquiry = case.inquiries.iter().find(|it| it.network == network)?;
    inquiry.parties.iter().find(|it| it.organisation == organisation)
}

/// The request to the Bureau whose status an event sets.
fn request_moved_by(event: &CaseEvent) -> Option<AssistanceId> {
    match *event {
        CaseEvent::AssistanceRequested { request, .. }
        | CaseEvent::AssistanceTakenUp { request }
        | CaseEvent::ReferredToBoard { request, .. }
        | CaseEvent::AssistanceClosed { request, .. } => Some(request),
        _ => None,
    }
}

/// A request is shown to those who may read the entry that gave it its present status.
async fn store_queue(
    work: &Work,
    before: &Case,
    case: &Case,
    moved: &BTreeMap<AssistanceId, EntryId>,
) -> Result<()> {
    for &request in case.assistance.iter().filter(|it| !before.assistance.contains(it)) {
        let entry_id = match moved.get(&request.id) {
            Some(&entry) => entry,
            None => work.get(assistance_request::Entity, request.id).await?.entry_id,
        };
        let (id, status) = (request.id, request.status);
        work.put(vec![assistance_request::Model {
            id,
            case_id: case.id,
            entry_id,
            status,
            request: Document(request),
        }])
        .await?;
    }
    Ok(())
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
