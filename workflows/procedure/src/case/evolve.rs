use quietband_schema::{
    Time,
    case::*,
    event::CaseEvent,
    id::{
        AssistanceId, CaseId, EsimId, InformationRequestId, NetworkId, OrderId, OrganisationId,
        ReportId, TextId,
    },
    report::{Observation, Period},
};

use crate::report::MOST_PERIODS;

/// The case that its events, in their order and with their times, add up to.
pub fn replay<'a>(events: impl IntoIterator<Item = (&'a CaseEvent, Time)>) -> Option<Case> {
    let mut events = events.into_iter();
    let (first, at) = events.next()?;
    let CaseEvent::Opened { report, reference, reporter, observation, allowances } = first.clone()
    else {
        return None;
    };
    let mut case = begin(report, reference, reporter, observation, allowances, at);
    events.for_each(|(event, at)| evolve(&mut case, event, at));
    Some(case)
}

pub(super) fn begin(
    report: ReportId,
    reference: String,
    reporter: OrganisationId,
    observation: Observation,
    allowances: Allowances,
    at: Time,
) -> Case {
    Case {
        id: CaseId::opened_by(report),
        report,
        reference,
        reporter,
        observation,
        opened_at: at,
        observed_at: at,
        later_periods: Vec::new(),
        later_safety_service: false,
        further_reports: Vec::new(),
        allowances,
        inquiries: Vec::new(),
        information_requests: Vec::new(),
        assistance: Vec::new(),
        lapses: Vec::new(),
        statements: Vec::new(),
        resolution: None,
    }
}

pub fn evolve(case: &mut Case, event: &CaseEvent, at: Time) {
    match event.clone() {
        CaseEvent::Opened { .. }
        | CaseEvent::TriageNeeded {}
        | CaseEvent::RemarkAdded { .. }
        | CaseEvent::MessagePosted { .. }
        | CaseEvent::NoteAdded { .. }
        | CaseEvent::PartyReminded { .. }
        | CaseEvent::Recommended { .. }
        | CaseEvent::DifficultyFlagged { .. }
        | CaseEvent::OrderRequested { .. } => {}
        CaseEvent::ReportTakenIn { report, observation, .. } if report == case.report => {
            case.observation = observation;
            observe(case, Vec::new(), at);
        }
        CaseEvent::ReportTakenIn { report, observation, .. } => {
            case.further_reports.retain(|&known| known != report);
            case.further_reports.push(report);
            case.later_safety_service |= observation.safety_service;
            observe(case, observation.periods, at);
        }
        CaseEvent::NetworkAsked { network, name, named_in_report } => {
            // A network that is asked again starts afresh, and keeps the sight that it had.
            let earlier =
                case.inquiries.extract_if(.., |inquiry| inquiry.network == network).last();
            case.inquiries.push(Inquiry {
                network,
                network_name: name,
                named_in_report: named_in_report || earlier.is_some_and(|it| it.named_in_report),
                asked_at: at,
                moved_at: at,
                direct_dealing: DirectDealing::default(),
                parties: Vec::new(),
                suspects: Vec::new(),
                traced: Vec::new(),
                cleared: Vec::new(),
                mute_tests: Vec::new(),
                governed_by: None,
                clocks: Vec::new(),
                ruled_out_at: None,
            });
        }
        CaseEvent::ResolutionApplies { network, resolution } => {
            with_inquiry(case, network, |inquiry| inquiry.governed_by = Some(resolution));
        }
        CaseEvent::ClockStarted { network, clock: kind, due_at } => {
            let clock = LegalClock { kind, started_at: at, due_at, expired: false };
            with_inquiry(case, network, |inquiry| inquiry.clocks.push(clock));
        }
        CaseEvent::ClockExpired { network, clock } => with_inquiry(case, network, |inquiry| {
            inquiry
                .clocks
                .iter_mut()
                .filter(|it| it.kind == clock)
                .for_each(|it| it.expired = true);
        }),
        CaseEvent::NetworkNamed { network } => {
            with_inquiry(case, network, |inquiry| inquiry.named_in_report = true);
        }
        CaseEvent::PartyJoined { network, organisation, role, acknowledge_by } => {
            with_inquiry(case, network, |inquiry| {
                let earlier =
                    inquiry.parties.extract_if(.., |it| it.organisation == organisation).last();
                inquiry.parties.push(Party {
                    organisation,
                    role,
                    joined_at: at,
                    acknowledge_by,
                    acknowledged_at: None,
                    missed_deadline: false,
                    denied_at: earlier.and_then(|it| it.denied_at),
                    recorded_by: None,
                });
            });
        }
        CaseEvent::PartyReleased { network, organisation } => {
            with_inquiry(case, network, |inquiry| {
                inquiry.parties.retain(|party| party.organisation != organisation);
            })
        }
        CaseEvent::Acknowledged { network, organisation } => {
            with_party(case, network, organisation, |party| party.acknowledged_at = Some(at));
        }
        CaseEvent::DeadlineSet { network, organisation, acknowledge_by } => {
            with_party(case, network, organisation, |it| it.acknowledge_by = Some(acknowledge_by));
        }
        CaseEvent::StatementRecorded {
            correspondent,
            recorded_by,
            said,
            network,
            esim,
            silenced_at,
            mail,
            their_reference,
            ..
        } => {
            let parties = case.inquiries.iter_mut().flat_map(|it| &mut it.parties);
            for party in parties.filter(|it| it.organisation == correspondent) {
                party.recorded_by = Some(recorded_by);
            }
            case.statements.push(Statement {
                correspondent,
                recorded_by,
                recorded_at: at,
                said,
                network,
                esim,
                silenced_at,
                mail,
                their_reference,
            });
        }
        CaseEvent::DeadlineMissed { network, organisation } => {
            with_party(case, network, organisation, |party| party.missed_deadline = true);
        }
        CaseEvent::TerminalSuspected { network, esim, authorized_by } => {
            with_inquiry(case, network, |it| it.traced.push(Traced { esim, authorized_by }));
        }
        CaseEvent::SuspicionDropped { network, esim } => {
            with_inquiry(case, network, |inquiry| inquiry.traced.retain(|it| it.esim != esim));
        }
        CaseEvent::TerminalIdentified { network, esim, name, authorized_by } => {
            with_inquiry(case, network, |inquiry| {
                inquiry.traced.clear();
                inquiry.cleared.retain(|&cleared| cleared != esim);
                inquiry.suspects.push(Suspect {
                    esim,
                    name,
                    named_at: at,
                    authorized_by,
                    mitigation: Mitigation::Transmitting,
                    since: at,
                    silenced_at: None,
                    confirm_by: None,
                    silence_did_not_help: false,
                    breached: Vec::new(),
                });
            });
        }
        CaseEvent::TerminalWithdrawn { network, esim }
        | CaseEvent::TerminalRuledOut { network, esim, .. } => {
            with_inquiry(case, network, |inquiry| {
                inquiry.suspects.retain(|suspect| suspect.esim != esim);
                inquiry.traced.retain(|traced| traced.esim != esim);
                inquiry.cleared.push(esim);
            });
        }
        CaseEvent::MuteTestBegun { network, order, from, until } => {
            let test = MuteTest { order, from, until, paused: None };
            with_inquiry(case, network, |inquiry| inquiry.mute_tests.push(test));
        }
        CaseEvent::MuteTestCutShort { order, until, .. } => {
            with_mute_test(case, order, |test| test.until = until);
        }
        CaseEvent::MuteTestAnswered { order, paused, .. } => {
            with_mute_test(case, order, |test| test.paused = Some(paused));
        }
        CaseEvent::OrderBreached { esim, order } => {
            with_suspect(case, esim, |suspect| suspect.breached.push(order));
        }
        CaseEvent::InterferencePersists { esim, .. } => {
            with_suspect(case, esim, |suspect| suspect.silence_did_not_help = true)
        }
        CaseEvent::NetworkRuledOut { network } => {
            with_inquiry(case, network, |inquiry| inquiry.ruled_out_at = Some(at));
        }
        CaseEvent::MitigationChanged { esim, mitigation, confirm_by } => {
            let stated =
                case.statements.last().filter(|it| (it.esim, it.recorded_at) == (Some(esim), at));
            let fell_silent = stated.and_then(|it| it.silenced_at).unwrap_or(at);
            with_suspect(case, esim, |suspect| {
                (suspect.mitigation, suspect.since, suspect.confirm_by) =
                    (mitigation, at, confirm_by);
                suspect.silenced_at = suspect
                    .silenced_at
                    .or((mitigation == Mitigation::Silenced).then_some(fell_silent));
            });
        }
        CaseEvent::Resolved { outcome, source } => {
            case.resolution = Some(Resolution { outcome, source, at })
        }
        CaseEvent::Reopened { since } => {
            let ended = case.resolution.take().map_or(since, |end| end.at.min(since));
            for period in case.observation.periods.iter_mut().chain(&mut case.later_periods) {
                period.end.get_or_insert(ended.max(period.start));
            }
            observe(case, vec![Period { start: since, end: None }], at);
            case.inquiries
                .iter_mut()
                .flat_map(|it| &mut it.suspects)
                .for_each(|suspect| suspect.since = at);
        }
        CaseEvent::DutyLapsed { network, organisation, duty: kind, due_at } => {
            case.lapses
                .push(Lapse { network, duty: Duty { organisation, kind, due_at: Some(due_at) } });
        }
        CaseEvent::DirectDealingSet { network, agreement } => {
            with_inquiry(case, network, |it| it.direct_dealing = agreement)
        }
        CaseEvent::ResponsibilityDenied { network, organisation, .. } => {
            with_party(case, network, organisation, |party| party.denied_at = Some(at))
        }
        CaseEvent::InformationRequested { request: id, network, from, to, due_at, text } => {
            case.information_requests.push(InformationRequest {
                id,
                network,
                from,
                to,
                text: text.id,
                asked_at: at,
                due_at,
                answer: None,
            });
        }
        CaseEvent::InformationGiven { request, text, .. } => {
            answer(case, request, false, text.id, at)
        }
        CaseEvent::InformationDeclined { request, text, .. } => {
            answer(case, request, true, text.id, at)
        }
        CaseEvent::AssistanceRequested {
            request: id,
            network,
            requester,
            bureau,
            kind,
            take_up_by,
            text,
        } => {
            let (text, status) = (text.id, AssistanceStatus::Waiting);
            case.assistance.push(Assistance {
                id,
                network,
                requester,
                bureau,
                kind,
                text,
                requested_at: at,
                take_up_by,
                status,
                assignee: None,
                closed_at: None,
            });
        }
        CaseEvent::AssistanceTakenUp { request } => {
            with_assistance(case, request, |it| it.status = AssistanceStatus::TakenUp)
        }
        CaseEvent::AssistanceAssigned { request, assignee } => {
            with_assistance(case, request, |it| it.assignee = Some(assignee))
        }
        CaseEvent::ReferredToBoard { request, .. } => {
            with_assistance(case, request, |it| it.status = AssistanceStatus::Referred)
        }
        CaseEvent::AssistanceClosed { request, .. } => with_assistance(case, request, |it| {
            (it.status, it.closed_at) = (AssistanceStatus::Closed, Some(at))
        }),
    }
    if let CaseEvent::Acknowledged { network, .. }
    | CaseEvent::TerminalIdentified { network, .. }
    | CaseEvent::TerminalWithdrawn { network, .. }
    | CaseEvent::InterferencePersists { network, .. }
    | CaseEvent::MuteTestBegun { network, .. }
    | CaseEvent::MuteTestAnswered { network, .. } = *event
    {
        with_inquiry(case, network, |inquiry| inquiry.moved_at = at);
    }
}

/// A period that is told of again replaces its earlier telling. Past the limit, the oldest go.
fn observe(case: &mut Case, periods: Vec<Period>, at: Time) {
    let merge = |known: &mut Vec<Period>, newer: &[Period]| {
        known.retain(|old| newer.iter().all(|new| new.start != old.start));
        known.extend(newer);
        known.sort_by_key(|period| period.start);
        known.drain(..known.len().saturating_sub(MOST_PERIODS));
    };
    merge(&mut case.later_periods, &periods);
    merge(&mut case.observation.periods, &case.later_periods);
    case.observation.safety_service |= case.later_safety_service;
    case.observed_at = at;
}

fn answer(case: &mut Case, request: InformationRequestId, declined: bool, text: TextId, at: Time) {
    for asked in case.information_requests.iter_mut().filter(|it| it.id == request) {
        asked.answer = Some(Answer { at, declined, text });
    }
}

fn with_assistance(case: &mut Case, request: AssistanceId, change: impl FnMut(&mut Assistance)) {
    case.assistance.iter_mut().filter(|it| it.id == request).for_each(change);
}

fn with_inquiry(case: &mut Case, network: NetworkId, change: impl FnOnce(&mut Inquiry)) {
    if let Some(inquiry) = case.inquiries.iter_mut().find(|inquiry| inquiry.network == network) {
        change(inquiry);
    }
}

fn with_suspect(case: &mut Case, esim: EsimId, change: impl FnMut(&mut Suspect)) {
    let suspects = case.inquiries.iter_mut().flat_map(|inquiry| &mut inquiry.suspects);
    suspects.filter(|suspect| suspect.esim == esim).for_each(change);
}

fn with_mute_test(case: &mut Case, order: OrderId, change: impl FnMut(&mut MuteTest)) {
    let tests = case.inquiries.iter_mut().flat_map(|inquiry| &mut inquiry.mute_tests);
    tests.filter(|test| test.order == order).for_each(change);
}

fn with_party(
    case: &mut Case,
    network: NetworkId,
    organisation: OrganisationId,
    change: impl FnMut(&mut Party),
) {
    with_inquiry(case, network, |inquiry| {
        inquiry
            .parties
            .iter_mut()
            .filter(|party| party.organisation == organisation)
            .for_each(change);
    });
}
