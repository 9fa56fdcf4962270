use quietband_schema::{
    Time,
    case::{Case, Inquiry, Mitigation, MuteTest, Party, Resolution, Suspect, Traced},
    event::CaseEvent,
    id::{CaseId, EsimId, NetworkId, OrderId, OrganisationId, ReportId},
    report::Observation,
};

/// A case in which nothing has happened yet.
pub fn begin(
    report: ReportId,
    reference: String,
    reporter: OrganisationId,
    observation: Observation,
    at: Time,
) -> Case {
    Case {
        id: CaseId::opened_by(report),
        report,
        reference,
        reporter,
        observation,
        opened_at: at,
        inquiries: Vec::new(),
        resolution: None,
    }
}

pub fn evolve(case: &mut Case, event: &CaseEvent, at: Time) {
    match event.clone() {
        CaseEvent::Opened { .. }
        | CaseEvent::TriageNeeded {}
        | CaseEvent::RemarkAdded { .. }
        | CaseEvent::OrderRequested { .. } => {}
        CaseEvent::NetworkAsked { network, name, named_in_report } => {
            // A network that is asked again starts afresh, and keeps the sight that it had.
            let earlier =
                case.inquiries.extract_if(.., |inquiry| inquiry.network == network).last();
            case.inquiries.push(Inquiry {
                network,
                network_name: name,
                named_in_report: named_in_report || earlier.is_some_and(|it| it.named_in_report),
                asked_at: at,
                parties: Vec::new(),
                suspects: Vec::new(),
                traced: Vec::new(),
                cleared: Vec::new(),
                mute_tests: Vec::new(),
                ruled_out_at: None,
            });
        }
        CaseEvent::PartyJoined { network, organisation, role, acknowledge_by } => {
            with_inquiry(case, network, |inquiry| {
                inquiry.parties.push(Party {
                    organisation,
                    role,
                    joined_at: at,
                    acknowledge_by,
                    acknowledged_at: None,
                    missed_deadline: false,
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
            with_suspect(case, esim, |suspect| {
                (suspect.mitigation, suspect.confirm_by) = (mitigation, confirm_by)
            });
        }
        CaseEvent::Resolved { outcome } => case.resolution = Some(Resolution { outcome, at }),
    }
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
