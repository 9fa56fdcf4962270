//! Recording what a correspondent said. It moves the case as the correspondent's own step would
//! have, and each of its entries is the recorder's.

use quietband_schema::{
    Time,
    case::{AssistanceStatus, Case, Inquiry, Mitigation, Outcome, Said},
    event::CaseEvent,
    id::{MailId, NetworkId, OrganisationId},
    log::SealedText,
    reason,
    refusal::Refusal,
    secret::Digest,
};

use super::{Lead, Terminal, evolve, open_inquiries, tracing};
use crate::{
    Moment,
    access::sight::{self, party_in, traces},
};

#[derive(Clone, Debug)]
pub struct Testimony {
    pub correspondent: OrganisationId,
    pub recorded_by: OrganisationId,
    pub said: Said,
    pub network: Option<NetworkId>,
    pub terminal: Option<Terminal>,
    pub silenced_at: Option<Time>,
    pub outcome: Option<Outcome>,
    pub mail: Option<(MailId, Digest)>,
    pub their_reference: Option<String>,
    /// What the recorder typed.
    pub text: Option<SealedText>,
    /// The mail's words, for a step that needs some where none were typed.
    pub mail_text: Option<SealedText>,
    /// To ask next, if the last network rules itself out.
    pub possible_sources: Vec<Lead>,
}

/// The open inquiries to which an organisation is a party; with `network`, that one alone.
pub fn inquiries_of(
    case: &Case,
    party: OrganisationId,
    network: Option<NetworkId>,
) -> Vec<&Inquiry> {
    let is_meant = |it: &&Inquiry| network.is_none_or(|only| only == it.network);
    open_inquiries(case).filter(is_meant).filter(|it| party_in(it, party).is_some()).collect()
}

/// What a correspondent is in a position to say.
pub fn sayings_of(case: &Case, correspondent: OrganisationId) -> Vec<Said> {
    use Said::*;
    let own = inquiries_of(case, correspondent, None);
    let traced = Vec::from_iter(own.iter().filter(|it| traces(it, correspondent)));
    let has_named = traced.iter().any(|it| !it.suspects.is_empty());
    match () {
        () if sight::bureau(case) == Some(correspondent) => vec![Acknowledged, Answered, Closed],
        () if correspondent != case.reporter && own.is_empty() => Vec::new(),
        () if case.resolution.is_some() => vec![Answered],
        () if correspondent == case.reporter => vec![Closed, Persists, Answered],
        () if traced.is_empty() => vec![Acknowledged, Denied, Answered],
        () if has_named => vec![
            Silenced,
            NamedTerminal,
            WithdrewTerminal,
            RuledOut,
            Acknowledged,
            Denied,
            Answered,
        ],
        () => vec![Acknowledged, NamedTerminal, Silenced, RuledOut, Denied, Answered],
    }
}

pub fn record(case: &Case, mut it: Testimony, moment: Moment) -> Result<Vec<CaseEvent>, Refusal> {
    match sayings_of(case, it.correspondent) {
        none if none.is_empty() => return Err(reason!("party-unknown").at("correspondent").into()),
        some if !some.contains(&it.said) => {
            return Err(reason!("cannot-say-that").at("said").into());
        }
        _ => {}
    }
    if it.mail.is_none() && it.text.is_none() {
        return Err(reason!("say-who-spoke").at("text").into());
    }
    if let Some(time) = it.silenced_at.filter(|&time| time > moment.now) {
        return Err(reason!("time-in-future", time = time).at("silencedAt").into());
    }
    let steps = if sight::oversees(case, it.correspondent) {
        it.network = None;
        of_overseer(case, &it)?
    } else {
        of_party(case, &mut it, moment)?
    };
    let is_told =
        |event: &CaseEvent| quietband_schema::event::Event::from(event.clone()).text().is_some();
    let (mail, mail_sha256) = it.mail.unzip();
    let recorded = CaseEvent::StatementRecorded {
        correspondent: it.correspondent,
        recorded_by: it.recorded_by,
        said: it.said,
        network: it.network,
        esim: it.terminal.map(|terminal| terminal.esim),
        silenced_at: it.silenced_at.filter(|_| it.said == Said::Silenced),
        mail,
        mail_sha256,
        their_reference: it.their_reference,
        text: it.text.filter(|_| !steps.iter().any(is_told)),
    };
    Ok([recorded].into_iter().chain(steps).collect())
}

impl Testimony {
    fn words(&self) -> Result<SealedText, Refusal> {
        Ok(self.text.clone().or(self.mail_text.clone()).ok_or(reason!("required").at("text"))?)
    }
}

fn of_overseer(case: &Case, it: &Testimony) -> Result<Vec<CaseEvent>, Refusal> {
    let is_reporter = it.correspondent == case.reporter;
    let open = case.assistance.iter().filter(|it| !is_reporter && it.closed_at.is_none());
    let waiting = open.clone().filter(|it| it.status == AssistanceStatus::Waiting);
    let mut events =
        Vec::from_iter(waiting.map(|it| CaseEvent::AssistanceTakenUp { request: it.id }));
    match it.said {
        Said::Closed if is_reporter => {
            let outcome = it.outcome.ok_or(reason!("required").at("outcome"))?;
            events.push(CaseEvent::Resolved { outcome, source: None });
        }
        Said::Closed => {
            for request in open {
                events.push(CaseEvent::AssistanceClosed { request: request.id, text: it.words()? });
            }
        }
        Said::Persists => events.extend(tracing::persist(case, None)?),
        Said::Answered => events.extend(answers(case, it)?),
        _ => {}
    }
    Ok(events)
}

/// Settles which network and which terminal the statement is about.
fn of_party(case: &Case, it: &mut Testimony, moment: Moment) -> Result<Vec<CaseEvent>, Refusal> {
    let (organisation, own) = (it.correspondent, inquiries_of(case, it.correspondent, it.network));
    let is_about_terminal =
        matches!(it.said, Said::NamedTerminal | Said::Silenced | Said::WithdrewTerminal);
    match own[..] {
        [only] => it.network = Some(only.network),
        [_, _, ..] if !is_about_terminal && sight::oversees(case, it.recorded_by) => {}
        _ => return Err(reason!("choose-one").at("network").into()),
    }
    it.terminal = match (it.terminal.take(), &own[0].suspects[..]) {
        _ if !is_about_terminal => None,
        (None, [only]) if it.said != Said::NamedTerminal => Some(Terminal {
            esim: only.esim,
            network: own[0].network,
            name: only.name.clone(),
            authorized_by: only.authorized_by.clone(),
        }),
        (given, _) => Some(given.ok_or(reason!("required").at("terminal.name"))?),
    };

    let (mut case, mut events) = (case.clone(), Vec::new());
    for network in own.iter().map(|inquiry| inquiry.network) {
        let mut take = |case: &mut Case, more: Vec<CaseEvent>| {
            more.iter().for_each(|event| evolve(case, event, moment.now));
            events.extend(more);
        };
        let inquiry = |case: &Case| inquiries_of(case, organisation, Some(network))[0].clone();
        if party_in(&inquiry(&case), organisation).is_some_and(|it| it.acknowledged_at.is_none()) {
            take(&mut case, vec![CaseEvent::Acknowledged { network, organisation }]);
        }
        let steps = in_inquiry(&case, &inquiry(&case), it, moment)?;
        take(&mut case, steps);
    }
    if it.said == Said::Answered {
        events.extend(answers(&case, it)?);
    }
    Ok(events)
}

fn in_inquiry(
    case: &Case,
    inquiry: &Inquiry,
    it: &Testimony,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    let (organisation, network) = (it.correspondent, inquiry.network);
    let named = |terminal: &Terminal| inquiry.suspects.iter().find(|it| it.esim == terminal.esim);
    Ok(match (it.said, &it.terminal) {
        (Said::Acknowledged | Said::Answered, _) => Vec::new(),
        (Said::Denied, _) => {
            let (text, files) = (it.words()?, Vec::new());
            vec![CaseEvent::ResponsibilityDenied { network, organisation, text, files }]
        }
        _ if !traces(inquiry, organisation) => {
            return Err(reason!("cannot-say-that").at("said").into());
        }
        (Said::WithdrewTerminal, Some(terminal)) => {
            named(terminal).ok_or(reason!("terminal-not-named").at("terminal.name"))?;
            tracing::withdraw(inquiry, terminal.esim, it.words()?)
        }
        // Its operator and its administration may each tell of the same terminal.
        (said, Some(terminal)) => {
            let mut events = match named(terminal) {
                Some(_) => Vec::new(),
                None => {
                    tracing::identify(case, inquiry, organisation, terminal.clone(), None, moment)?
                }
            };
            let (esim, mitigation) = (terminal.esim, Mitigation::Silenced);
            if said == Said::Silenced
                && named(terminal).is_none_or(|it| it.mitigation != mitigation)
            {
                events.push(CaseEvent::MitigationChanged { esim, mitigation, confirm_by: None });
            }
            events
        }
        (_, None) => tracing::rule_out(
            case,
            inquiry,
            organisation,
            it.words()?,
            it.possible_sources.clone(),
            moment,
        )?,
    })
}

fn answers(case: &Case, it: &Testimony) -> Result<Vec<CaseEvent>, Refusal> {
    let open = case.information_requests.iter().filter(|asked| {
        asked.to == it.correspondent && asked.from == it.recorded_by && asked.answer.is_none()
    });
    open.map(|asked| {
        Ok(CaseEvent::InformationGiven { request: asked.id, text: it.words()?, files: Vec::new() })
    })
    .collect()
}
