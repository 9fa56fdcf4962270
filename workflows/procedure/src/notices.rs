//! Who is told what. Nobody is mailed about what their own organisation has just done.

use quietband_schema::{
    case::{Case, Duty, DutyKind, Inquiry, Mitigation, Party, PartyRole},
    event::{CaseEvent, OrderEvent, ReportEvent},
    id::{EsimId, NetworkId, OrganisationId},
    log::Entry,
    notice::Notice,
    table::{agreement, network, order},
};

use crate::{
    access::{self, sight},
    case::open_inquiries,
};

/// An organisation to tell. An operator is told through one network's permanent contact point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Summons {
    pub notice: Notice,
    pub organisation: OrganisationId,
    pub network: Option<NetworkId>,
}

pub fn about_case(case: &Case, entry: &Entry, event: &CaseEvent) -> Vec<Summons> {
    let to_reporter = |notice| Summons { notice, organisation: case.reporter, network: None };
    let to_parties = |notice, admits: &dyn Fn(&Inquiry, &Party) -> bool| {
        open_inquiries(case)
            .flat_map(|inquiry| {
                inquiry.parties.iter().filter(|party| admits(inquiry, party)).map(|party| Summons {
                    notice,
                    organisation: party.organisation,
                    network: (party.role == PartyRole::Operator).then_some(inquiry.network),
                })
            })
            .collect::<Vec<_>>()
    };
    let mut summonses = match *event {
        CaseEvent::PartyJoined { acknowledge_by: None, .. } => Vec::new(),
        CaseEvent::PartyJoined { network, organisation, role, .. } => {
            once_per_administration(case, Notice::CaseOpened, network, organisation, role)
        }
        CaseEvent::DeadlineMissed { network, organisation } => {
            let late = to_parties(Notice::Reminder, &|inquiry, party| {
                inquiry.network == network && party.organisation == organisation
            });
            let operator_is_late = late.iter().any(|summons| summons.network.is_some());
            // Resolves 5: the notifying administration answers for its permanent contact point.
            let above = to_parties(Notice::Escalation, &|inquiry, party| {
                operator_is_late
                    && inquiry.network == network
                    && party.role == PartyRole::NotifyingAdministration
            });
            [late, above].concat()
        }
        CaseEvent::TriageNeeded {} => vec![to_reporter(Notice::TriageNeeded)],
        CaseEvent::TerminalIdentified { esim, .. } => {
            // Whoever joins with this step is told by its own notice.
            let earlier = to_parties(Notice::TerminalIdentified, &|inquiry, party| {
                party.joined_at < entry.at && answers_for(inquiry, party, esim)
            });
            [earlier, vec![to_reporter(Notice::TerminalIdentified)]].concat()
        }
        CaseEvent::TerminalWithdrawn { network, .. } => {
            let own_side = to_parties(Notice::TerminalWithdrawn, &|inquiry, party| {
                inquiry.network == network && party.role != PartyRole::AuthorizingAdministration
            });
            [own_side, vec![to_reporter(Notice::TerminalWithdrawn)]].concat()
        }
        CaseEvent::PartyReleased { organisation, .. } => {
            vec![Summons { notice: Notice::PartyReleased, organisation, network: None }]
        }
        CaseEvent::InterferencePersists { esim, .. } => {
            to_parties(Notice::InterferencePersists, &|inquiry, party| {
                answers_for(inquiry, party, esim)
            })
        }
        CaseEvent::MitigationChanged { mitigation, .. } if case.resolution.is_none() => {
            match mitigation {
                Mitigation::Silenced => vec![to_reporter(Notice::TerminalSilenced)],
                Mitigation::Transmitting => vec![to_reporter(Notice::TerminalFreed)],
                Mitigation::Ordered => Vec::new(),
            }
        }
        CaseEvent::Resolved { .. } => to_parties(Notice::CaseResolved, &|_, _| true),
        _ => Vec::new(),
    };
    summonses.retain(|summons| {
        Some(summons.organisation) != entry.by.organisation || summons.notice == Notice::CaseOpened
    });
    summonses.sort();
    summonses.dedup();
    summonses
}

/// An operator hands its draft to its administration, and hears what became of it.
pub fn about_draft(entry: &Entry, event: &ReportEvent) -> Option<Summons> {
    let (notice, organisation) = match *event {
        ReportEvent::DraftSubmitted { administration, .. } => {
            (Notice::DraftSubmitted, administration)
        }
        ReportEvent::DraftFiled { author, .. } => (Notice::DraftFiled, author),
        ReportEvent::DraftDiscarded { author, .. } => (Notice::DraftDiscarded, author),
        _ => return None,
    };
    (Some(organisation) != entry.by.organisation).then_some(Summons {
        notice,
        organisation,
        network: None,
    })
}

pub fn about_order(
    order: &order::Model,
    network: &network::Model,
    event: &OrderEvent,
) -> Vec<Summons> {
    let runs_it = network.operator_id.unwrap_or(network.notifying_administration_id);
    let operator = |notice| Summons {
        notice,
        organisation: runs_it,
        network: network.operator_id.map(|_| network.id),
    };
    let issuer = (order.issuer_id != runs_it).then_some(order.issuer_id);
    match event {
        OrderEvent::Issued { .. } if issuer.is_some() => vec![operator(Notice::OrderIssued)],
        OrderEvent::Overdue { .. } => {
            let notice = Notice::OrderOverdue;
            let above = issuer.unwrap_or(network.notifying_administration_id);
            vec![operator(notice), Summons { notice, organisation: above, network: None }]
        }
        _ => Vec::new(),
    }
}

/// Every side of an agreement hears of a step that it did not take itself.
pub fn about_agreement(
    notice: Notice,
    agreement: &agreement::Model,
    network: &network::Model,
    entry: &Entry,
) -> Vec<Summons> {
    let sides = access::sides_of(agreement, network).into_iter();
    sides
        .filter(|&side| Some(side) != entry.by.organisation)
        .filter(|&side| notice != Notice::AgreementProposed || side == agreement.grantor_id)
        .map(|organisation| Summons {
            notice,
            organisation,
            network: (Some(organisation) == network.operator_id).then_some(network.id),
        })
        .collect()
}

/// Whether an organisation has yet to acknowledge, going by its own duties.
pub fn must_acknowledge(duties: &[Duty], organisation: OrganisationId) -> bool {
    duties
        .iter()
        .any(|duty| duty.organisation == organisation && duty.kind == DutyKind::Acknowledge)
}

fn answers_for(inquiry: &Inquiry, party: &Party, esim: EsimId) -> bool {
    inquiry.suspects.iter().any(|it| it.esim == esim && sight::answers_for(party, it))
}

/// An administration that joins for several networks at once gets one notice, not one for each.
fn once_per_administration(
    case: &Case,
    notice: Notice,
    network: NetworkId,
    organisation: OrganisationId,
    role: PartyRole,
) -> Vec<Summons> {
    if role == PartyRole::Operator {
        return vec![Summons { notice, organisation, network: Some(network) }];
    }
    let joined_at = |inquiry: &Inquiry| {
        inquiry
            .parties
            .iter()
            .find(|party| party.organisation == organisation)
            .map(|party| party.joined_at)
    };
    let this = case.inquiries.iter().find(|inquiry| inquiry.network == network).and_then(joined_at);
    let first = case.inquiries.iter().find(|inquiry| this.is_some() && joined_at(inquiry) == this);
    first
        .filter(|first| first.network == network)
        .map(|_| Summons { notice, organisation, network: None })
        .into_iter()
        .collect()
}
