//! Gathers offences into episodes, so that people hear of each matter once. The episodes come out
//! the same in whatever order the positions arrive.

use std::collections::BTreeSet;

use chrono::TimeDelta;
use quietband_schema::{
    Time,
    event::TrackingEvent,
    id::{EntryId, FindingId, NetworkId, OrganisationId},
    table::{Document, finding},
    tracking::Worst,
};

use super::inspect::Offence;
use crate::{
    access,
    registry::{authorizers, chronicle::Chronicle},
};

/// Offences further apart than this are separate episodes. A clear position between them ends
/// nothing, or a ship that sails along the 70 km line would raise one for each crossing.
pub const LONGEST_GAP: TimeDelta = TimeDelta::hours(6);

/// Adds one terminal's offences to its episodes, and says what is new. An episode that this opens
/// has yet to be given its entry.
pub fn gather(
    episodes: &mut Vec<finding::Model>,
    network: NetworkId,
    mut offences: Vec<Offence>,
) -> Vec<TrackingEvent> {
    offences.sort_by_key(|offence| offence.at.time);
    let (known, mut events, mut to_silence) = (episodes.len(), Vec::new(), None);
    for offence in offences {
        let mut near = episodes.iter_mut().filter(|episode| takes(episode, &offence));
        let id = match near.next() {
            Some(first) => {
                absorb(first, &begin(&offence, network));
                for other in near {
                    absorb(first, other);
                    other.merged_into = Some(first.id);
                    let (finding, esim, into) = (other.id, other.esim_id, first.id);
                    events.push(TrackingEvent::FindingMerged { finding, esim, into });
                }
                first.id
            }
            None => {
                let id = FindingId::generate();
                episodes.push(finding::Model { id, ..begin(&offence, network) });
                id
            }
        };
        if offence.calls_for_silence {
            to_silence = Some(id);
        }
    }
    let to_silence = episodes.iter().find(|it| Some(it.id) == to_silence).map(|it| {
        TrackingEvent::FindingCallsForSilence {
            finding: it.merged_into.unwrap_or(it.id),
            esim: it.esim_id,
        }
    });
    // One that began only to join an older episode within this very batch was never news.
    let fleeting: Vec<_> =
        episodes.extract_if(known.., |it| it.merged_into.is_some()).map(|it| it.id).collect();
    events.retain(|event| {
        !matches!(event, TrackingEvent::FindingMerged { finding, .. } if fleeting.contains(finding))
    });
    episodes[known..].iter().map(opening).chain(events).chain(to_silence).collect()
}

/// The network's side; and an administration that authorized the terminal, if the matter concerns
/// its territory or the terminal flies its flag.
pub fn readers(
    chronicle: &Chronicle,
    episode: &finding::Model,
    now: Time,
) -> BTreeSet<OrganisationId> {
    let mut readers = access::responsible_for(chronicle.network.latest());
    let Some(history) = chronicle.fleet.get(&episode.esim_id) else { return readers };
    let terminal = history.described_at(episode.first_at);
    let granted = [None, Some(terminal.id)].map(|to| chronicle.granted_to(to, now));
    let granted: Vec<_> = granted.into_iter().flatten().cloned().collect();
    let is_concerned = |authorizer: &OrganisationId| {
        let state = chronicle.states.get(authorizer).map(|state| state.as_str());
        state.is_some()
            && [&episode.administration, &terminal.flag].map(Option::as_deref).contains(&state)
    };
    let authorizers = authorizers(terminal, &granted, episode.first_at, episode.last_at);
    readers.extend(authorizers.into_iter().filter(is_concerned));
    readers
}

fn takes(episode: &finding::Model, offence: &Offence) -> bool {
    episode.merged_into.is_none()
        && (episode.provision, episode.order_id, episode.verdict)
            == (offence.provision, offence.order, offence.verdict)
        && episode.administration.as_deref() == offence.administration.map(|it| it.as_str())
        && (episode.first_at - LONGEST_GAP..=episode.last_at + LONGEST_GAP)
            .contains(&offence.at.time)
}

fn begin(offence: &Offence, network_id: NetworkId) -> finding::Model {
    finding::Model {
        id: FindingId::UNKNOWN,
        esim_id: offence.esim,
        network_id,
        entry_id: EntryId::UNKNOWN,
        provision: offence.provision,
        administration: offence.administration.map(|it| it.to_string()),
        order_id: offence.order,
        verdict: offence.verdict,
        first_at: offence.at.time,
        last_at: offence.at.time,
        positions: 1,
        worst: Document(offence.at),
        merged_into: None,
    }
}

fn absorb(episode: &mut finding::Model, other: &finding::Model) {
    episode.first_at = episode.first_at.min(other.first_at);
    episode.last_at = episode.last_at.max(other.last_at);
    episode.positions += other.positions;
    let rank = |it: &Worst| (it.measure.map(|measure| measure.margin()), it.time);
    if rank(&other.worst) < rank(&episode.worst) {
        episode.worst = other.worst.clone();
    }
}

fn opening(episode: &finding::Model) -> TrackingEvent {
    TrackingEvent::FindingOpened {
        finding: episode.id,
        esim: episode.esim_id,
        provision: episode.provision,
        administration: episode.administration.clone(),
        order: episode.order_id,
        verdict: episode.verdict,
        position_at: episode.first_at,
    }
}
