//! Which letters a case calls for, what each states, and what follows once one has gone.

use quietband_schema::{
    Time,
    case::{
        Assistance, AssistanceKind, Case, CaseStatus, CaseView, Mitigation, Said, StatedTerminal,
    },
    event::CaseEvent,
    id::{AssistanceId, InformationRequestId, OrganisationId},
    letter::{LetterKind, Stated},
    log::SealedText,
    registry::OrganisationKind,
    table::{esim, letter},
};

use super::{inquiries_of, likely_sources, traced_by};
use crate::{
    Moment,
    access::sight::{self, party_in},
    registry::correspondents::Correspondent,
};

/// The letters that make sense between these two. `seen` is the sender's view.
pub fn kinds_for(seen: &CaseView, sender: OrganisationId, to: &Correspondent) -> Vec<LetterKind> {
    use LetterKind::*;
    let case = &seen.case;
    let (is_reporter, is_party) =
        (sender == case.reporter, !inquiries_of(case, to.id, None).is_empty());
    let is_open = !matches!(seen.status, CaseStatus::Resolved | CaseStatus::RuledOut);
    let was_party = case.inquiries.iter().any(|it| party_in(it, to.id).is_some());
    let is_asked = sight::bureau(case) == Some(to.id);
    let owes = seen.duties.iter().any(|duty| duty.organisation == to.id);
    let is_the_bureau = to.kind == OrganisationKind::Bureau;
    let offered = [
        (Report, is_open && is_party),
        (
            BureauRequest,
            is_open
                && is_the_bureau
                && sight::bureau(case).is_none_or(|it| it == to.id)
                && is_reporter,
        ),
        (Answer, to.id == case.reporter || (was_party || is_asked) && (!is_reporter || is_open)),
        (Reminder, owes),
        (InformationRequest, is_open && (is_party || to.id == case.reporter)),
        (Closing, is_reporter && case.resolution.is_some() && (was_party || is_asked)),
    ];
    offered.into_iter().filter(|(_, makes_sense)| *makes_sense).map(|(kind, _)| kind).collect()
}

/// The letter that a correspondent is waiting for. `letters` are the sender's in this case.
pub fn due(
    seen: &CaseView,
    sender: OrganisationId,
    to: &Correspondent,
    letters: &[letter::Model],
    now: Time,
) -> Option<LetterKind> {
    let case = &seen.case;
    let issued =
        || letters.iter().filter(|it| it.correspondent_id == to.id && it.issued_at.is_some());
    let since = |time: Time| issued().filter(move |it| it.issued_at >= Some(time));
    let mut own = inquiries_of(case, to.id, None).into_iter().filter_map(|it| party_in(it, to.id));
    let is_due = |kind: &LetterKind| match kind {
        LetterKind::Report => {
            sender == case.reporter
                && own
                    .any(|it| it.acknowledged_at.is_none() && since(it.joined_at).next().is_none())
        }
        LetterKind::Reminder => {
            let deadlines =
                seen.duties.iter().filter(|it| it.organisation == to.id).filter_map(|it| it.due_at);
            let missed = deadlines.filter(|&due| due <= now).max();
            issued().next().is_some() && missed.is_some_and(|due| since(due).next().is_none())
        }
        LetterKind::Answer if to.id == case.reporter && case.resolution.is_none() => {
            let told =
                issued().filter_map(|it| it.statement.as_ref()).next_back().map(|it| it.said);
            told != standing_of(seen, sender, &[]).map(|it| it.said)
        }
        LetterKind::Closing => {
            issued().next().is_some()
                && case.resolution.is_some_and(|end| since(end.at).next().is_none())
        }
        _ => false,
    };
    kinds_for(seen, sender, to).into_iter().find(is_due)
}

/// Where the sender of an answer or of a closing letter stands. `terminals` describes those named.
pub fn standing_of(
    seen: &CaseView,
    sender: OrganisationId,
    terminals: &[esim::Model],
) -> Option<Stated> {
    let stated =
        |said| Stated { said, network: None, terminal: None, silenced_at: None, outcome: None };
    if sender == seen.case.reporter {
        let persists = seen
            .case
            .inquiries
            .iter()
            .flat_map(|it| &it.suspects)
            .any(|it| it.silence_did_not_help);
        return match seen.case.resolution {
            Some(end) => Some(Stated { outcome: Some(end.outcome), ..stated(Said::Closed) }),
            None => {
                (persists && seen.status == CaseStatus::Tracing).then(|| stated(Said::Persists))
            }
        };
    }
    if seen.status == CaseStatus::RuledOut {
        return Some(stated(Said::RuledOut));
    }
    let named =
        traced_by(&seen.case, sender).flat_map(|it| likely_sources(it).map(move |one| (it, one)));
    let Some((inquiry, suspect)) = named.max_by_key(|(_, it)| it.named_at) else {
        return Some(stated(Said::Acknowledged));
    };
    let is_silent = suspect.mitigation == Mitigation::Silenced;
    Some(Stated {
        network: Some(inquiry.network_name.clone()),
        terminal: terminals.iter().find(|it| it.id == suspect.esim).map(|it| StatedTerminal {
            name: it.name.clone(),
            kind: it.kind,
            identifier: it.mmsi.clone().or(it.imo_number.clone()).or(it.icao_address.clone()),
        }),
        silenced_at: is_silent.then_some(suspect.since),
        ..stated(if is_silent { Said::Silenced } else { Said::NamedTerminal })
    })
}

/// A letter is read in office hours, so an operator gets an administration's time to acknowledge it.
pub fn follow(
    case: &Case,
    (from, to): (OrganisationId, OrganisationId),
    kind: LetterKind,
    text: SealedText,
    moment: Moment,
) -> Vec<CaseEvent> {
    if case.resolution.is_some() {
        return Vec::new();
    }
    let (now, deadlines, own) = (moment.now, moment.deadlines, inquiries_of(case, to, None));
    let unasked = own.iter().filter(|it| {
        party_in(it, to).is_some_and(|it| it.acknowledge_by.or(it.acknowledged_at).is_none())
    });
    let begin = |network| CaseEvent::DeadlineSet {
        network,
        organisation: to,
        acknowledge_by: now + deadlines.administration,
    };
    let mut events =
        Vec::from_iter(unasked.filter(|_| kind != LetterKind::Answer).map(|it| begin(it.network)));
    let is_open = |it: &Assistance| it.bureau == to && it.closed_at.is_none();
    match kind {
        LetterKind::InformationRequest => events.push(CaseEvent::InformationRequested {
            request: InformationRequestId::generate(),
            network: own.first().or(inquiries_of(case, from, None).first()).map(|it| it.network),
            from,
            to,
            due_at: now + deadlines.information,
            text,
        }),
        LetterKind::BureauRequest if !case.assistance.iter().any(is_open) => {
            events.push(CaseEvent::AssistanceRequested {
                request: AssistanceId::generate(),
                network: None,
                requester: from,
                bureau: to,
                kind: AssistanceKind::Action,
                take_up_by: Some(now + deadlines.bureau),
                text,
            });
        }
        _ => {}
    }
    events
}
