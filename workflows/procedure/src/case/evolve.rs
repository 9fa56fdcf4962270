use quietband_schema::{
    Time,
    case::{Case, Inquiry, Mitigation, Party, Resolution, Suspect},
    event::CaseEvent,
    id::{CaseId, EsimId, NetworkId, OrganisationId, ReportId},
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
        CaseEvent::Opened { .. } | CaseEvent::TriageNeeded {} | CaseEvent::RemarkAdded { .. } => {}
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
        CaseEvent::TerminalIdentified { network, esim, name, authorized_by } => {
            with_inquiry(case, network, |inquiry| {
                inquiry.suspects.push(Suspect {
                    esim,
                    name,
                    named_at: at,
                    authorized_by,
                    mitigation: Mitigation::Transmitting,
                    confirm_by: None,
                    silence_did_not_help: false,
                });
            });
        }
        CaseEvent::TerminalWithdrawn { network, esim } => {
            with_inquiry(case, network, |inquiry| {
                inquiry.suspects.retain(|suspect| suspect.esim != esim)
            });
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
