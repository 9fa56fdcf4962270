use quietband_limits::resolutions::RESOLUTION_169;
use quietband_schema::{
    Time,
    actor::{Actor, Agent, Matter},
    case::{Allowances, Case, Inquiry, Lapse, MessageKind, PartyRole},
    event::CaseEvent,
    id::{EsimId, InformationRequestId, NetworkId, OrderId, OrganisationId, ReportId},
    log::SealedText,
    order::OrderAction,
    reason,
    refusal::Refusal,
    report::Observation,
    table::{network, organisation},
};

use super::{
    admission,
    assistance::{self, BureauAct, Plea},
    correspondence::{self, Words},
    ending::{self, Ending},
    evolve::begin,
    law,
    mitigation::{answer_mute_test, request_order},
    standing::{awaited, lapses_ahead, open_inquiries, traced_by},
    suspicion::rule_out_terminal,
    tracing::{identify, persist, rule_out, withdraw},
};
use crate::{
    Moment,
    access::{Right, sight},
};

/// A network to ask.
#[derive(Clone, Debug)]
pub struct Lead {
    pub network: network::Model,
    pub named_in_report: bool,
    /// Those that licensed the terminal which the report points to.
    pub authorizing_administrations: Vec<OrganisationId>,
}

impl From<network::Model> for Lead {
    fn from(network: network::Model) -> Self {
        Self { network, named_in_report: false, authorizing_administrations: Vec::new() }
    }
}

#[derive(Clone, Debug)]
pub struct Terminal {
    pub esim: EsimId,
    pub network: NetworkId,
    pub name: String,
    pub authorized_by: Vec<OrganisationId>,
}

/// What a party does. A terminal or a lead is `None` when its identifier names nothing.
#[derive(Clone, Debug)]
pub enum Step {
    Acknowledge,
    Identify {
        terminal: Option<Terminal>,
        remarks: Option<SealedText>,
    },
    RuleOut {
        network: NetworkId,
        remarks: Option<SealedText>,
        possible_sources: Vec<Lead>,
    },
    RuleOutTerminal {
        terminal: Option<Terminal>,
        remarks: Option<SealedText>,
    },
    Withdraw {
        esim: EsimId,
        remarks: Option<SealedText>,
    },
    AnswerMuteTest {
        order: OrderId,
        paused: bool,
        remarks: Option<SealedText>,
    },
    RequestOrder {
        network: NetworkId,
        action: OrderAction,
        remarks: Option<SealedText>,
    },
    ReportPersistence {
        remarks: Option<SealedText>,
    },
    Ask(Option<Lead>),
    Resolve(Ending),
    Reopen {
        since: Time,
        remarks: Option<SealedText>,
    },
    Post {
        kind: MessageKind,
        network: Option<NetworkId>,
        words: Words,
    },
    RequestInformation {
        request: InformationRequestId,
        to: OrganisationId,
        network: Option<NetworkId>,
        text: SealedText,
    },
    AnswerRequest {
        request: InformationRequestId,
        declined: bool,
        words: Words,
    },
    AddParty {
        network: NetworkId,
        administration: Option<organisation::Model>,
        text: SealedText,
    },
    SetDirectDealing {
        network: NetworkId,
        agreed: bool,
        operator: Option<organisation::Model>,
    },
    RequestAssistance(Plea),
    Assist(BureauAct),
}

/// A case in which nothing has happened yet, and its first events. A report that leads nowhere
/// waits for triage; it never vanishes.
pub fn open(
    report: ReportId,
    reference: String,
    reporter: OrganisationId,
    observation: Observation,
    leads: Vec<Lead>,
    moment: Moment,
) -> (Case, Vec<CaseEvent>) {
    let allowances = Allowances {
        remedy_seconds: moment.deadlines.administration_progress.num_seconds(),
        result_seconds: moment.deadlines.reporter.num_seconds(),
    };
    let case =
        begin(report, reference.clone(), reporter, observation.clone(), allowances, moment.now);
    let opened = CaseEvent::Opened { report, reference, reporter, observation, allowances };
    let events = [opened].into_iter().chain(ask_or_triage(&case, leads, moment)).collect();
    (case, events)
}

pub fn decide(
    case: &Case,
    step: Step,
    actor: &Actor,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    match (&actor.agent, &step) {
        (Agent::Paged { about, .. }, Step::Acknowledge) if *about == Matter::Case(case.id) => {}
        _ => Right::WorkOnCases.check(actor)?,
    }
    // Refusals are drawn from the caller's own view, so that none reveals what it may not see.
    let me = actor.organisation;
    let seen = sight::to_act_in(sight::view(case, me).ok_or_else(Refusal::not_found)?)?;
    match step {
        Step::Post { kind, network, words } => {
            correspondence::post(&seen, me, kind, network, words)
        }
        Step::AnswerRequest { request, declined, words } => {
            correspondence::answer(&seen, me, request, declined, words)
        }
        Step::RequestAssistance(plea) => assistance::request(&seen, actor, plea, moment),
        Step::Assist(act) => assistance::act(&seen, me, act, moment),
        Step::Reopen { since, remarks } if me == case.reporter => {
            ending::reopen(case, since, remarks, moment)
        }
        Step::Reopen { .. } => Err(Refusal::forbidden(reason!("forbidden-not-reporter"))),

        // Every step below needs an open case.
        _ if seen.resolution.is_some() => Err(Refusal::conflict(reason!("case-resolved"))),
        Step::RequestInformation { request, to, network, text } => {
            correspondence::request(&seen, me, (request, to, network), text, moment)
        }
        Step::AddParty { network, administration, text } => {
            admission::add_party(&seen, me, network, administration, text, moment)
        }
        Step::SetDirectDealing { network, agreed, operator } => {
            admission::set_direct_dealing(&seen, me, network, agreed, operator)
        }
        Step::Acknowledge => acknowledge(&seen, me),
        Step::Identify { terminal, remarks } => {
            let (inquiry, terminal) = own_terminal(&seen, me, terminal)?;
            identify(case, inquiry, me, terminal, remarks, moment)
        }
        Step::RuleOutTerminal { terminal, remarks } => {
            let (inquiry, terminal) = own_terminal(&seen, me, terminal)?;
            rule_out_terminal(inquiry, me, terminal.esim, remarks)
        }
        Step::RuleOut { network, remarks, possible_sources } => {
            let inquiry = own_inquiry(&seen, me, network)?
                .ok_or_else(|| reason!("network-not-in-case").at("network"))?;
            let remarks = remarks.ok_or_else(|| reason!("required").at("remarks"))?;
            rule_out(case, inquiry, me, remarks, possible_sources, moment)
        }
        Step::Withdraw { esim, remarks } => {
            let names_it =
                |inquiry: &&Inquiry| inquiry.suspects.iter().any(|suspect| suspect.esim == esim);
            let network = seen
                .inquiries
                .iter()
                .find(names_it)
                .map_or(NetworkId::UNKNOWN, |inquiry| inquiry.network);
            let inquiry = own_inquiry(&seen, me, network)?
                .ok_or_else(|| reason!("terminal-not-named").at("esim"))?;
            Ok(withdraw(inquiry, esim, remarks.ok_or_else(|| reason!("required").at("remarks"))?))
        }
        // Every step below is the reporter's.
        _ if me != case.reporter => Err(Refusal::forbidden(reason!("forbidden-not-reporter"))),
        Step::AnswerMuteTest { order, paused, remarks } => {
            answer_mute_test(case, order, paused, remarks)
        }
        Step::RequestOrder { network, action, remarks } => {
            request_order(case, network, action, remarks)
        }
        Step::Ask(lead) => {
            let lead = lead.ok_or_else(|| reason!("network-unknown").at("network"))?;
            if open_inquiries(case).any(|inquiry| inquiry.network == lead.network.id) {
                return Err(Refusal::conflict(reason!("network-already-asked")));
            }
            Ok(ask(case, lead, moment))
        }
        Step::ReportPersistence { remarks } => persist(case, remarks),
        Step::Resolve(ending) => ending::resolve(case, ending),
    }
}

/// Records each duty that is now late, once.
pub fn miss_deadlines(case: &Case, moment: Moment) -> Vec<CaseEvent> {
    let lapsed = lapses_ahead(case).filter(|&(_, due_at)| due_at <= moment.now).map(
        |(Lapse { network, duty }, due_at)| CaseEvent::DutyLapsed {
            network,
            organisation: duty.organisation,
            duty: duty.kind,
            due_at,
        },
    );
    awaited(case)
        .filter(|(_, party, due)| *due <= moment.now && !party.missed_deadline)
        .map(|(network, party, _)| CaseEvent::DeadlineMissed {
            network,
            organisation: party.organisation,
        })
        .chain(lapsed)
        .chain(
            law::ahead(case)
                .filter(|(_, it)| it.due_at <= moment.now)
                .map(|(network, it)| CaseEvent::ClockExpired { network, clock: it.kind }),
        )
        .collect()
}

pub(super) fn ask_or_triage(case: &Case, leads: Vec<Lead>, moment: Moment) -> Vec<CaseEvent> {
    if leads.is_empty() {
        return vec![CaseEvent::TriageNeeded {}];
    }
    leads.into_iter().flat_map(|lead| ask(case, lead, moment)).collect()
}

pub(super) fn ask(case: &Case, lead: Lead, moment: Moment) -> Vec<CaseEvent> {
    let Lead { network, named_in_report, authorizing_administrations } = lead;
    let (notifier, law) =
        (network.notifying_administration_id, law::applicable(&network, &case.observation));
    let authorizers = authorizing_administrations
        .into_iter()
        .filter(|&other| other != notifier && law.authorizers_owe_remedy);
    let governed = (*law != RESOLUTION_169)
        .then_some(CaseEvent::ResolutionApplies { network: network.id, resolution: law.number });
    let parties = network
        .operator_id
        .map(|operator| (operator, PartyRole::Operator))
        .into_iter()
        .chain([(notifier, PartyRole::NotifyingAdministration)])
        .chain(authorizers.map(|authorizer| (authorizer, PartyRole::AuthorizingAdministration)))
        .map(|(organisation, role)| join(case, network.id, organisation, role, moment));
    let asked =
        CaseEvent::NetworkAsked { network: network.id, name: network.name, named_in_report };
    [asked].into_iter().chain(governed).chain(parties).collect()
}

pub(super) fn join(
    case: &Case,
    network: NetworkId,
    organisation: OrganisationId,
    role: PartyRole,
    moment: Moment,
) -> CaseEvent {
    let allowed = match role {
        PartyRole::Operator => moment.deadlines.contact_point,
        _ => moment.deadlines.administration,
    };
    let acknowledge_by = (organisation != case.reporter).then_some(moment.now + allowed);
    CaseEvent::PartyJoined { network, organisation, role, acknowledge_by }
}

/// A party has answered a notice with the word. From one that owes none, that means nothing.
pub fn acknowledge_by_mail(case: &Case, party: OrganisationId) -> Vec<CaseEvent> {
    acknowledge(case, party).ok().filter(|_| case.resolution.is_none()).unwrap_or_default()
}

/// A second acknowledgement is harmless: two people may well be woken by one case.
fn acknowledge(seen: &Case, me: OrganisationId) -> Result<Vec<CaseEvent>, Refusal> {
    if sight::oversees(seen, me) {
        return Err(Refusal::forbidden(reason!("forbidden-own-report")));
    }
    Ok(open_inquiries(seen).filter_map(|inquiry| acknowledgement(inquiry, me)).collect())
}

pub(super) fn acknowledgement(inquiry: &Inquiry, me: OrganisationId) -> Option<CaseEvent> {
    let mine = sight::party_in(inquiry, me)?;
    (mine.acknowledge_by.is_some() && mine.acknowledged_at.is_none())
        .then_some(CaseEvent::Acknowledged { network: inquiry.network, organisation: me })
}

fn own_terminal(
    seen: &Case,
    me: OrganisationId,
    terminal: Option<Terminal>,
) -> Result<(&Inquiry, Terminal), Refusal> {
    let network = terminal.as_ref().map_or(NetworkId::UNKNOWN, |it| it.network);
    let own = own_inquiry(seen, me, network)?.zip(terminal);
    Ok(own.ok_or_else(|| reason!("terminal-not-in-case").at("esim"))?)
}

fn own_inquiry(
    seen: &Case,
    me: OrganisationId,
    network: NetworkId,
) -> Result<Option<&Inquiry>, Refusal> {
    if traced_by(seen, me).next().is_none() {
        return Err(Refusal::forbidden(reason!("forbidden-not-tracer")));
    }
    Ok(traced_by(seen, me).find(|inquiry| inquiry.network == network))
}
