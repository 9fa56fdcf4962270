//! Who is told what. Nobody is mailed about what their own organisation has just done.

use std::collections::BTreeSet;

use quietband_schema::{
    case::{Case, Duty, DutyKind, Inquiry, Mitigation, Party, PartyRole},
    event::{CaseEvent, ControlEvent, OrderEvent, ReportEvent},
    id::{EsimId, NetworkId, OrderId, OrganisationId},
    log::{Audience, Entry},
    notice::Notice,
    paging::Desk,
    table::{agreement, network, order},
    units::Verdict,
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

impl Summons {
    pub fn desk(&self) -> Desk {
        Desk { organisation: self.organisation, network: self.network }
    }
}

type Admits<'a> = dyn Fn(&Inquiry, &Party) -> bool + 'a;

fn parties(case: &Case, notice: Notice, admits: &Admits) -> Vec<Summons> {
    let all = open_inquiries(case).flat_map(|inquiry| {
        inquiry.parties.iter().filter(|party| admits(inquiry, party)).map(|party| Summons {
            notice,
            organisation: party.organisation,
            network: (party.role == PartyRole::Operator).then_some(inquiry.network),
        })
    });
    all.collect()
}

fn readers(case: &Case, notice: Notice, audience: &Audience) -> Vec<Summons> {
    let readers = sight::readers(case, audience);
    let thread = if let Audience::Inquiry(network) = *audience { Some(network) } else { None };
    let mut all = parties(case, notice, &|inquiry, party| {
        thread.is_none_or(|it| it == inquiry.network) && readers.contains(&party.organisation)
    });
    let overseers = sight::overseers(case).filter(|it| readers.contains(it));
    all.extend(overseers.map(|organisation| Summons { notice, organisation, network: None }));
    all
}

/// A reply by mail is announced as a message is.
pub fn about_reply(case: &Case, writer: OrganisationId, audience: &Audience) -> BTreeSet<Summons> {
    let all = readers(case, Notice::Message, audience).into_iter();
    all.filter(|it| it.organisation != writer).collect()
}

pub fn about_case(case: &Case, entry: &Entry, event: &CaseEvent) -> Vec<Summons> {
    let to_reporter = |notice| Summons { notice, organisation: case.reporter, network: None };
    let to_parties = |notice, admits: &Admits| parties(case, notice, admits);
    // Those who read the entry, or only one of them.
    let to_readers = |notice, only: Option<OrganisationId>| {
        let mut all = readers(case, notice, &entry.audience);
        all.retain(|it| only.is_none_or(|only| only == it.organisation));
        all
    };
    let mut summonses = match *event {
        CaseEvent::PartyJoined { network, role: PartyRole::VictimOperator, .. } => {
            to_parties(Notice::DirectDealingAgreed, &|inquiry, party| {
                inquiry.network == network
                    && matches!(party.role, PartyRole::Operator | PartyRole::VictimOperator)
            })
        }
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
                inquiry.network == network && sight::traces(inquiry, party.organisation)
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
                Mitigation::Restricted => vec![to_reporter(Notice::TerminalRestricted)],
                Mitigation::Transmitting => vec![to_reporter(Notice::TerminalFreed)],
                Mitigation::Ordered => Vec::new(),
            }
        }
        CaseEvent::MuteTestBegun { .. } => vec![to_reporter(Notice::MuteTestBegun)],
        CaseEvent::MuteTestAnswered { network, .. } => {
            to_parties(Notice::MuteTestAnswered, &|inquiry, party| {
                inquiry.network == network && sight::traces(inquiry, party.organisation)
            })
        }
        CaseEvent::OrderRequested { network, .. } => {
            to_parties(Notice::OrderRequested, &|inquiry, _| inquiry.network == network)
        }
        // The network's side and the order's issuer are told of the finding itself.
        CaseEvent::OrderBreached { .. } => vec![to_reporter(Notice::OrderBreached)],
        CaseEvent::Resolved { .. } => to_readers(Notice::CaseResolved, None),
        // Whoever is asked because of it is told by its own notice.
        CaseEvent::ReportTakenIn { .. } => to_parties(Notice::ReportChanged, &|_, party| {
            party.joined_at < entry.at && party.organisation != case.reporter
        }),
        CaseEvent::MessagePosted { .. } => to_readers(Notice::Message, None),
        CaseEvent::ResponsibilityDenied { .. } => to_readers(Notice::Denial, None),
        CaseEvent::InformationRequested { to, .. } => {
            to_readers(Notice::InformationRequested, Some(to))
        }
        CaseEvent::InformationGiven { request, .. }
        | CaseEvent::InformationDeclined { request, .. } => to_readers(
            Notice::InformationAnswered,
            case.information_requests.iter().find(|it| it.id == request).map(|it| it.from),
        ),
        // An administration that has not acted is being paged for the lack of progress, unless it
        // is the reporter, for which no call was begun.
        CaseEvent::DutyLapsed { duty: DutyKind::RemoveInterference, organisation, .. }
            if organisation != case.reporter =>
        {
            Vec::new()
        }
        CaseEvent::DutyLapsed { organisation, .. } => {
            to_readers(Notice::DutyOverdue, Some(organisation))
        }
        CaseEvent::ClockExpired { .. } => to_readers(Notice::ClockExpired, None),
        CaseEvent::DirectDealingSet { network, agreement } => {
            match (agreement.victim_operator, agreement.notifier_agrees) {
                (None, true) => vec![to_reporter(Notice::DirectDealingProposed)],
                (Some(_), false) => to_parties(Notice::DirectDealingProposed, &|inquiry, party| {
                    inquiry.network == network && party.role == PartyRole::NotifyingAdministration
                }),
                _ => Vec::new(),
            }
        }
        CaseEvent::AssistanceRequested { .. } => to_readers(Notice::AssistanceRequested, None),
        CaseEvent::AssistanceTakenUp { request } => to_readers(
            Notice::BureauActed,
            case.assistance.iter().find(|it| it.id == request).map(|it| it.requester),
        ),
        CaseEvent::Recommended { .. }
        | CaseEvent::ReferredToBoard { .. }
        | CaseEvent::AssistanceClosed { .. } => to_readers(Notice::BureauActed, None),
        CaseEvent::PartyReminded { organisation, .. } => {
            to_readers(Notice::BureauReminder, Some(organisation))
        }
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

/// A fleet order is announced once, not for each of its terminals, and so is a refusal of it.
pub fn about_order(
    order: &order::Model,
    network: &network::Model,
    entry: &Entry,
    event: &OrderEvent,
    first_refused_of_its_fleet: Option<OrderId>,
) -> Vec<Summons> {
    match event {
        OrderEvent::Refused { .. }
            if first_refused_of_its_fleet.is_none_or(|first| first == order.id) =>
        {
            let told = [order.issuer_id, network.notifying_administration_id];
            to_all(Notice::OrderRefused, network, told)
        }
        _ if order.fleet_order_id.is_some() => Vec::new(),
        OrderEvent::Issued { .. } => {
            others_than(entry, to_all(Notice::OrderIssued, network, [runs(network)]))
        }
        OrderEvent::Overdue { .. } => overdue(network, order.issuer_id),
        _ => Vec::new(),
    }
}

/// `issuer` is that of the fleet order, if the event is about one.
pub fn about_control(
    network: &network::Model,
    issuer: Option<OrganisationId>,
    entry: &Entry,
    event: &ControlEvent,
) -> Vec<Summons> {
    match event {
        ControlEvent::FleetOrderIssued { .. } | ControlEvent::FleetOrderLifted { .. } => {
            others_than(entry, to_all(Notice::OrderIssued, network, [runs(network)]))
        }
        ControlEvent::FleetOrderOverdue { .. } => overdue(network, issuer.unwrap_or(runs(network))),
        ControlEvent::NcmcSilent { .. } => to_all(Notice::NcmcSilent, network, [runs(network)]),
        ControlEvent::NcmcHeard { .. } => Vec::new(),
    }
}

/// The notifying administration must see that ships and aircraft conform (Annex 3 §2 and §3).
/// Advice and doubts are listed, and wake nobody.
pub fn about_finding(
    network: &network::Model,
    verdict: Verdict,
    disobeyed: Option<&order::Model>,
) -> Vec<Summons> {
    let notice = if disobeyed.is_some() { Notice::OrderBreached } else { Notice::LimitBreached };
    let told = access::responsible_for(network).into_iter().chain(disobeyed.map(|it| it.issuer_id));
    to_all(notice, network, told.filter(|_| verdict == Verdict::Breach))
}

fn overdue(network: &network::Model, issuer: OrganisationId) -> Vec<Summons> {
    let above = if issuer == runs(network) { network.notifying_administration_id } else { issuer };
    to_all(Notice::OrderOverdue, network, [runs(network), above])
}

fn runs(network: &network::Model) -> OrganisationId {
    network.operator_id.unwrap_or(network.notifying_administration_id)
}

/// Each once, and the network's operator through its permanent contact point.
fn to_all(
    notice: Notice,
    network: &network::Model,
    organisations: impl IntoIterator<Item = OrganisationId>,
) -> Vec<Summons> {
    let summons = |organisation| Summons {
        notice,
        organisation,
        network: access::desk_at(network, organisation).network,
    };
    BTreeSet::from_iter(organisations).into_iter().map(summons).collect()
}

fn others_than(entry: &Entry, mut summonses: Vec<Summons>) -> Vec<Summons> {
    summonses.retain(|summons| Some(summons.organisation) != entry.by.organisation);
    summonses
}

/// Every side of an agreement hears of a step that it did not take itself.
pub fn about_agreement(
    notice: Notice,
    agreement: &agreement::Model,
    network: &network::Model,
    entry: &Entry,
) -> Vec<Summons> {
    let sides = access::sides_of(agreement, network).into_iter();
    let told =
        sides.filter(|&side| notice != Notice::AgreementProposed || side == agreement.grantor_id);
    others_than(entry, to_all(notice, network, told))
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
