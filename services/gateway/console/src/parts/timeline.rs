//! Entries of the audit log, in words.

use maud::{Markup, html};
use quietband_language::{event_title, order_in_words, t, utc};
use quietband_runtime::Result;
use quietband_schema::{
    case::DirectDealing,
    event::{AccountEvent, CaseEvent, ControlEvent, Event, LetterEvent, OrderEvent, ReportEvent},
    id::{AccountId, EsimId, NetworkId, OrganisationId},
    table::log_entry,
};

use super::{Names, folded, typed};
use crate::{
    pages::{paging, registry, tracking},
    web::User,
};

/// In lines. A longer letter is folded away.
const LONG: usize = 12;

/// One thing that an entry is about.
pub enum Detail {
    Organisation(OrganisationId),
    Network(NetworkId),
    Terminal(EsimId),
    Person(AccountId),
    Words(String),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Telling {
    /// Without anybody's words or files.
    InBrief,
    InFull,
    /// In full, with no letter folded away.
    ForPaper,
    /// In full, and each entry leads to its case.
    AcrossCases,
}

pub async fn timeline(
    user: &User,
    entries: &[log_entry::Model],
    telling: Telling,
) -> Result<Markup> {
    let (mut names, language) = (Names::default(), user.language);
    let details: Vec<_> = entries.iter().map(|row| details(user, &row.entry.event)).collect();
    for row in entries {
        names.organisations.extend(row.entry.by.organisation);
        names.organisations.extend(row.entry.by.recorded.map(|it| it.correspondent));
        names.accounts.extend(row.entry.by.account);
        names.texts.extend(row.entry.event.text().map(|text| text.id));
    }
    for detail in details.iter().flatten() {
        match *detail {
            Detail::Organisation(id) => names.organisations.push(id),
            Detail::Network(id) => names.networks.push(id),
            Detail::Terminal(id) => names.esims.push(id),
            Detail::Person(id) => names.accounts.push(id),
            Detail::Words(_) => {}
        }
    }
    let names = names.load(&user.reader).await?;
    let cases: Vec<_> = entries
        .iter()
        .filter_map(|row| row.case_id)
        .filter(|_| telling == Telling::AcrossCases)
        .collect();
    let cases = user.reader.cases_among(&cases).await?;

    let files =
        Vec::from_iter(entries.iter().flat_map(|row| row.entry.event.files()).map(|file| file.id));
    let files = user.reader.attachments_named(&files).await?;

    let in_words = |details: &[Detail]| {
        let words = details.iter().filter_map(|detail| match detail {
            Detail::Organisation(id) => names.find(*id),
            Detail::Network(id) => names.find(*id),
            Detail::Terminal(id) => names.find(*id),
            Detail::Person(id) => names.find(*id),
            Detail::Words(words) => Some(words),
        });
        words.flat_map(|word| [" · ", word]).collect::<String>()
    };
    Ok(html! {
        @if entries.is_empty() { p.empty { (t!(language, "no-entries")) } }
        ol.timeline { @for (row, details) in entries.iter().zip(&details) {
            @let (entry, by) = (&row.entry, &row.entry.by);
            li.minor[by.organisation.is_none()] {
                .when { (user.time(entry.at)) }
                .what {
                    strong { (event_title(language, &row.event_type)) } (in_words(details))
                    @if let Some(case) = cases.iter().find(|case| Some(case.case_id) == row.case_id) {
                        " · " a.reference href={ "/cases/" (case.case_id) } { (case.view.case.reference) }
                    }
                    @if let Some(organisation) = by.organisation { span.aside {
                        @match by.recorded {
                            None => (names.of(organisation)),
                            Some(it) => {
                                (t!(language, "according-to", name = names.of(it.correspondent))) " · "
                                (t!(language, "recorded-by", organisation = names.of(organisation)))
                                @match it.mail {
                                    Some(mail) if organisation == user.me() => { ", " a href={ "/mail/" (mail) } { (t!(language, "from-this-mail")) } },
                                    Some(_) => { ", " (t!(language, "from-a-mail")) },
                                    None => {},
                                }
                            },
                        }
                        @if let Some(person) = by.account.and_then(|id| names.find(id)) { " · " (person) }
                    } }
                    @if telling != Telling::InBrief && let Some(text) = entry.event.text().and_then(|text| names.find(text.id)) { blockquote {
                        @match entry.event {
                            Event::Mail(_) => (folded(language, text)),
                            Event::Letter(_) | Event::Case(CaseEvent::AssistanceRequested { .. } | CaseEvent::InformationRequested { .. }) if text.lines().count() > LONG => {
                                details open[telling == Telling::ForPaper] { summary { (t!(language, "letter-text")) } (typed(text)) }
                            },
                            _ => (typed(text)),
                        }
                        @for file in files.iter().filter(|file| entry.event.files().iter().any(|it| it.id == file.id)) { div { a href={ "/files/" (file.id) } { (file.name) } } }
                    } }
                }
            }
        } }
    })
}

pub fn direct_dealing(user: &User, agreement: DirectDealing) -> String {
    match (agreement.victim_operator, agreement.notifier_agrees) {
        (Some(_), true) => t!(user.language, "both-agree"),
        (Some(_), false) => t!(user.language, "reporter-agrees"),
        (None, true) => t!(user.language, "notifier-agrees"),
        (None, false) => t!(user.language, "neither-agrees"),
    }
}

fn details(user: &User, event: &Event) -> Vec<Detail> {
    use Detail::*;
    match event.clone() {
        Event::Case(event) => match event {
            CaseEvent::NetworkAsked { name, .. } | CaseEvent::TerminalIdentified { name, .. } => {
                vec![Words(name)]
            }
            CaseEvent::PartyJoined { organisation, role, .. } => {
                vec![Organisation(organisation), Words(user.label(role))]
            }
            CaseEvent::PartyReleased { organisation, .. }
            | CaseEvent::DeadlineMissed { organisation, .. } => vec![Organisation(organisation)],
            CaseEvent::Acknowledged { network, .. }
            | CaseEvent::NetworkNamed { network }
            | CaseEvent::NetworkRuledOut { network } => {
                vec![Network(network)]
            }
            CaseEvent::MitigationChanged { esim, mitigation, .. } => {
                vec![Terminal(esim), Words(user.label(mitigation))]
            }
            CaseEvent::TerminalWithdrawn { esim, .. }
            | CaseEvent::TerminalSuspected { esim, .. }
            | CaseEvent::SuspicionDropped { esim, .. }
            | CaseEvent::TerminalRuledOut { esim, .. }
            | CaseEvent::OrderBreached { esim, .. }
            | CaseEvent::InterferencePersists { esim, .. } => vec![Terminal(esim)],
            CaseEvent::MuteTestBegun { network, .. }
            | CaseEvent::MuteTestCutShort { network, .. } => {
                vec![Network(network)]
            }
            CaseEvent::MuteTestAnswered { paused: true, .. } => {
                vec![Words(t!(user.language, "it-paused"))]
            }
            CaseEvent::MuteTestAnswered { .. } => {
                vec![Words(t!(user.language, "it-did-not-pause"))]
            }
            CaseEvent::OrderRequested { network, action, .. } => {
                vec![Words(user.label(action)), Network(network)]
            }
            CaseEvent::Resolved { outcome, source } => [user.label(outcome)]
                .into_iter()
                .chain(source.map(|it| user.label(it)))
                .map(Words)
                .collect(),
            CaseEvent::DutyLapsed { organisation, duty, .. } => {
                vec![Organisation(organisation), Words(user.label(duty))]
            }
            CaseEvent::DirectDealingSet { network, agreement } => {
                vec![Network(network), Words(direct_dealing(user, agreement))]
            }
            CaseEvent::MessagePosted { network, .. } => network.into_iter().map(Network).collect(),
            CaseEvent::InformationRequested { to: organisation, .. }
            | CaseEvent::PartyReminded { organisation, .. } => vec![Organisation(organisation)],
            CaseEvent::AssistanceRequested { kind, .. } => vec![Words(user.label(kind))],
            CaseEvent::AssistanceAssigned { assignee, .. } => vec![Person(assignee)],
            CaseEvent::ResolutionApplies { resolution, .. } => {
                vec![Words(t!(user.language, "resolution-numbered", number = resolution))]
            }
            CaseEvent::ClockStarted { clock, due_at, .. } => {
                vec![Words(user.label(clock)), Words(utc(due_at))]
            }
            CaseEvent::ClockExpired { clock, .. } => vec![Words(user.label(clock))],
            CaseEvent::DeadlineSet { organisation, acknowledge_by, .. } => {
                vec![Organisation(organisation), Words(utc(acknowledge_by))]
            }
            CaseEvent::StatementRecorded { said, esim, silenced_at, .. } => {
                let about =
                    esim.map(Terminal).into_iter().chain(silenced_at.map(|at| Words(utc(at))));
                [Words(user.label(said))].into_iter().chain(about).collect()
            }
            CaseEvent::Reopened { since } => vec![Words(utc(since))],
            CaseEvent::Opened { .. }
            | CaseEvent::ReportTakenIn { .. }
            | CaseEvent::NoteAdded { .. }
            | CaseEvent::ResponsibilityDenied { .. }
            | CaseEvent::InformationGiven { .. }
            | CaseEvent::InformationDeclined { .. }
            | CaseEvent::AssistanceTakenUp { .. }
            | CaseEvent::Recommended { .. }
            | CaseEvent::ReferredToBoard { .. }
            | CaseEvent::DifficultyFlagged { .. }
            | CaseEvent::AssistanceClosed { .. }
            | CaseEvent::TriageNeeded {}
            | CaseEvent::RemarkAdded { .. } => vec![],
        },
        Event::Order(OrderEvent::Issued { esim, action, terms, .. }) => {
            vec![Words(order_in_words(user.language, action, &terms)), Terminal(esim)]
        }
        Event::Control(ControlEvent::FleetOrderIssued { network, action, terms, .. }) => {
            vec![Words(order_in_words(user.language, action, &terms)), Network(network)]
        }
        Event::Control(event) => vec![Network(event.subject().0)],
        Event::Tracking(event) => tracking::details(user, event),
        Event::Order(event) => vec![Terminal(event.subject().1)],
        Event::Page(event) => paging::page_details(user, event),
        Event::Desk(event) => paging::desk_details(event),
        Event::Mail(event) => paging::mail_details(user, event),
        Event::Report(ReportEvent::DraftSubmitted { administration, .. }) => {
            vec![Organisation(administration)]
        }
        Event::Letter(event) => match event {
            LetterEvent::Drafted { kind, to, .. } => {
                vec![Words(user.label(kind)), Organisation(to)]
            }
            LetterEvent::Issued { kind, to, means, .. } => {
                [Words(user.label(kind)), Organisation(to)]
                    .into_iter()
                    .chain(means.map(Words))
                    .collect()
            }
            LetterEvent::ReminderDue { to: it, .. }
            | LetterEvent::ComplaintRecorded { correspondent: it, .. }
            | LetterEvent::FileAccepted { correspondent: it, .. } => vec![Organisation(it)],
            LetterEvent::Discarded { .. } => vec![],
        },
        Event::Report(_) | Event::Audit(_) => vec![],
        Event::Registry(event) => registry::details(user, event),
        Event::Account(event) => match event {
            AccountEvent::Invited { account, role, .. }
            | AccountEvent::RoleChanged { account, role } => {
                vec![Person(account), Words(user.label(role))]
            }
            AccountEvent::Disabled { account } | AccountEvent::ResetRequested { account } => {
                vec![Person(account)]
            }
            AccountEvent::SignInChanged { change, .. } => vec![Words(user.label(change))],
            AccountEvent::ProviderSet { issuer, .. } => vec![Words(issuer)],
            AccountEvent::TokenCreated { scope, .. } => vec![Words(user.label(scope))],
            _ => vec![],
        },
    }
}
