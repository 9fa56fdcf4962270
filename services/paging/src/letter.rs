//! Words a page just before it is sent, from its recipient's own view of the case.

use chrono::TimeDelta;
use quietband_language::{label, order_in_words, provision_title, say, t, utc};
use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    Choice,
    account::Language,
    case::{CaseStatus, CaseView, PartyRole},
    event::{CaseEvent, Event, ReportEvent, TrackingEvent},
    id::{AccountId, CaseId, LinkId, OrganisationId, PageId},
    notice::{LinkPurpose, Notice, Recipient},
    order::OrderAction,
    secret::Secret,
    table::{
        Document, account, agreement, case_view, contact_point, esim, finding, fleet_order, link,
        log_entry, network, order, organisation, page,
    },
};
use quietband_workflows::{case::open_inquiries, notices::must_acknowledge};
use url::Url;

use crate::grounds::{self, Grounds};

const LINK_LIFE: TimeDelta = TimeDelta::days(7);
const RESET_LINK_LIFE: TimeDelta = TimeDelta::hours(1);

pub(crate) struct Letter {
    pub id: PageId,
    pub thread: Option<CaseId>,
    pub to: String,
    pub subject: String,
    pub body: String,
}

/// `None` when the page has been overtaken: by an acknowledgement, a confirmation or a departure.
pub(crate) async fn write(work: &Work, page: &page::Model, site: &Url) -> Result<Option<Letter>> {
    let Some((to, language)) = address(work, *page.recipient).await? else { return Ok(None) };
    let view = work
        .follow(case_view::Entity, page.case_id.map(|case| (page.organisation_id, case)))
        .await?;
    let view = view.map(|row| row.view.0);
    let entry = work.get(log_entry::Entity, page.entry_id).await?.entry.0;
    let order = match &entry.event {
        Event::Order(event) => Some(work.get(order::Entity, event.subject().0).await?),
        _ => None,
    };
    let awaits_ncmc = matches!(page.notice, Notice::OrderIssued | Notice::OrderOverdue);
    if order.as_ref().is_some_and(|order| awaits_ncmc && !order.status.is_pending())
        || view.as_ref().is_some_and(|view| is_overtaken(page, view))
    {
        return Ok(None);
    }

    let mut sheet = Sheet { language, paragraphs: Vec::new() };
    let own_name = name_of(work, page.organisation_id).await?;
    let wording = |part| {
        say(
            language,
            &format!("Notice-{}-{part}", page.notice.code()),
            [("organisation", own_name.as_str().into())],
        )
    };
    sheet.paragraphs.push(wording("body"));
    if let Some(order) = &order {
        sheet.order(
            order,
            &work.get(esim::Entity, order.esim_id).await?,
            &name_of(work, order.issuer_id).await?,
        );
    }
    match entry.event {
        Event::Case(CaseEvent::MuteTestBegun { from, until, .. }) => {
            sheet.facts([(
                label(language, OrderAction::MuteTest),
                format!("{} – {}", utc(from), utc(until)),
            )]);
        }
        Event::Case(CaseEvent::MuteTestAnswered { paused, .. }) => {
            sheet.paragraphs.push(if paused {
                t!(language, "it-paused")
            } else {
                t!(language, "it-did-not-pause")
            });
        }
        Event::Case(CaseEvent::OrderRequested { action, .. }) => {
            sheet.facts([(t!(language, "order"), label(language, action))]);
        }
        _ => {}
    }
    let grounds = match &view {
        Some(view) if page.notice == Notice::CaseOpened => {
            grounds::of(work, &view.case, language).await?
        }
        _ => Grounds::default(),
    };
    match (&view, &entry.event, *page.recipient) {
        (Some(view), ..) => {
            if must_acknowledge(&view.duties, page.organisation_id) {
                let purpose = LinkPurpose::Acknowledge {
                    case: view.case.id,
                    organisation: page.organisation_id,
                    recipient: *page.recipient,
                };
                let key = issue_link(work, purpose, LINK_LIFE).await?;
                sheet.link(
                    t!(language, "mail-acknowledge"),
                    site,
                    &format!("acknowledge/{}", key.reveal()),
                );
            }
            sheet.case(view, page.organisation_id, &name_of(work, view.case.reporter).await?);
            sheet.paragraphs.extend(grounds.paragraphs);
            sheet.link(t!(language, "mail-open-case"), site, &format!("cases/{}", view.case.id));
        }
        (None, Event::Account(_), Recipient::Account(account)) => {
            let life =
                if page.notice == Notice::PasswordReset { RESET_LINK_LIFE } else { LINK_LIFE };
            sheet.paragraphs.push(password_link_lasting(work, account, site, life).await?);
        }
        (None, Event::Report(ReportEvent::DraftDiscarded { .. }), _) => {}
        (
            None,
            Event::Report(
                ReportEvent::DraftSubmitted { draft, .. } | ReportEvent::DraftFiled { draft, .. },
            ),
            _,
        ) => {
            sheet.link(t!(language, "mail-open-draft"), site, &format!("drafts/{draft}"));
        }
        (None, Event::Registry(event), _) => {
            let Some(it) = work.follow(agreement::Entity, event.agreement()).await? else {
                return Ok(None);
            };
            sheet.facts(
                [
                    (t!(language, "agreement"), label(language, it.kind)),
                    (t!(language, "state"), name_of(work, it.grantor_id).await?),
                    (t!(language, "network"), work.get(network::Entity, it.network_id).await?.name),
                    (t!(language, "status"), label(language, it.status)),
                ]
                .into_iter()
                .chain(it.terms.valid_until.map(|end| (t!(language, "ends"), utc(end)))),
            );
            sheet.link(t!(language, "mail-open-agreement"), site, &format!("agreements/{}", it.id));
        }
        (None, &Event::Tracking(TrackingEvent::FindingOpened { finding, .. }), _) => {
            let it = work.get(finding::Entity, finding).await?;
            sheet.facts(
                [
                    (t!(language, "terminal"), work.get(esim::Entity, it.esim_id).await?.name),
                    (t!(language, "provision"), provision_title(language, it.provision)),
                    (t!(language, "place"), it.worst.position.to_string()),
                    (t!(language, "period"), format!("{} – {}", utc(it.first_at), utc(it.last_at))),
                ]
                .into_iter()
                .chain(it.administration.map(|symbol| (t!(language, "state"), symbol))),
            );
            sheet.link(t!(language, "mail-open-finding"), site, &format!("findings/{finding}"));
        }
        (None, Event::Control(event), _) => {
            let (network, fleet_order) = event.subject();
            let given = work.follow(fleet_order::Entity, fleet_order).await?;
            let network = (t!(language, "network"), work.get(network::Entity, network).await?.name);
            let given = given.map(|it| {
                let what = if it.lifted_at.is_some() {
                    t!(language, "lift-order")
                } else {
                    t!(language, "order-fleet")
                };
                (what, order_in_words(language, it.action, &it.terms))
            });
            sheet.facts([network].into_iter().chain(given));
            sheet.link(t!(language, "mail-open-orders"), site, "orders");
        }
        (None, ..) => sheet.link(t!(language, "mail-open-orders"), site, "orders"),
    }
    sheet.paragraphs.push(format!("-- \n{}", t!(language, "mail-footer")));

    let subject = match &view {
        Some(view) if grounds.urgent => {
            format!("[{}] {}. {}", view.case.reference, t!(language, "urgent"), wording("subject"))
        }
        Some(view) => format!("[{}] {}", view.case.reference, wording("subject")),
        None => wording("subject"),
    };
    Ok(Some(Letter {
        id: page.id,
        thread: page.case_id,
        to,
        subject,
        body: sheet.paragraphs.join("\n\n") + "\n",
    }))
}

fn is_overtaken(page: &page::Model, view: &CaseView) -> bool {
    match page.notice {
        Notice::Reminder => !must_acknowledge(&view.duties, page.organisation_id),
        Notice::Escalation => {
            let mut parties = view.case.inquiries.iter().flat_map(|inquiry| &inquiry.parties);
            !parties.any(|it| {
                it.role == PartyRole::Operator && must_acknowledge(&view.duties, it.organisation)
            })
        }
        Notice::CaseOpened => {
            matches!(view.status, CaseStatus::Resolved | CaseStatus::RuledOut)
        }
        Notice::TriageNeeded => view.status != CaseStatus::Triage,
        Notice::TerminalSilenced
        | Notice::TerminalRestricted
        | Notice::MuteTestBegun
        | Notice::TerminalFreed
        | Notice::InterferencePersists => view.status == CaseStatus::Resolved,
        // An administration can leave one inquiry and still be a party to another.
        Notice::PartyReleased => view.status != CaseStatus::RuledOut,
        _ => false,
    }
}

/// Stores a link, and returns its key, which is kept nowhere.
async fn issue_link(work: &Work, purpose: LinkPurpose, life: TimeDelta) -> Result<Secret> {
    let key = Secret::generate();
    let (id, digest, expires_at) = (LinkId::generate(), key.digest(), work.now + life);
    work.insert(link::Model { id, digest, purpose: Document(purpose), expires_at }).await?;
    Ok(key)
}

/// The address at which an account's holder chooses a password.
pub async fn password_link(work: &Work, account: AccountId, site: &Url) -> Result<String> {
    password_link_lasting(work, account, site, LINK_LIFE).await
}

async fn password_link_lasting(
    work: &Work,
    account: AccountId,
    site: &Url,
    life: TimeDelta,
) -> Result<String> {
    let key = issue_link(work, LinkPurpose::SetPassword { account }, life).await?;
    Ok(format!("{site}password/{}", key.reveal()))
}

async fn address(work: &Work, recipient: Recipient) -> Result<Option<(String, Language)>> {
    Ok(match recipient {
        Recipient::ContactPoint(id) => {
            let contact = work.get(contact_point::Entity, id).await?;
            contact.removed_at.is_none().then_some((contact.email, contact.language))
        }
        Recipient::Account(id) => {
            let account = work.get(account::Entity, id).await?;
            account
                .disabled_at
                .is_none()
                .then_some((account.email, account.language.unwrap_or(Language::En)))
        }
    })
}

async fn name_of(work: &Work, id: OrganisationId) -> Result<String> {
    Ok(one_line(&work.get(organisation::Entity, id).await?.name))
}

/// Users' text cannot start a line or a header of its own.
pub(crate) fn one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_control() || c.is_whitespace());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

struct Sheet {
    language: Language,
    paragraphs: Vec<String>,
}

impl Sheet {
    fn link(&mut self, invitation: String, site: &Url, path: &str) {
        self.paragraphs.push(format!("{invitation}\n{site}{path}"));
    }

    fn facts(&mut self, facts: impl IntoIterator<Item = (String, String)>) {
        let line = |(name, value): (String, String)| {
            t!(self.language, "name-and-value", name = name, value = one_line(&value))
        };
        let lines: Vec<_> = facts.into_iter().map(line).collect();
        self.paragraphs.push(lines.join("\n"));
    }

    fn order(&mut self, order: &order::Model, terminal: &esim::Model, issuer: &str) {
        let language = self.language;
        self.facts([
            (t!(language, "order"), order_in_words(language, order.action, &order.terms)),
            (t!(language, "terminal"), terminal.name.clone()),
            (t!(language, "issued-by"), issuer.to_owned()),
            (t!(language, "confirm-by"), utc(order.confirm_by)),
        ]);
    }

    fn case(&mut self, view: &CaseView, reader: OrganisationId, reporter: &str) {
        let (language, case) = (self.language, &view.case);
        let observed = &case.observation;
        let mut facts = vec![
            (t!(language, "reported-by"), reporter.to_owned()),
            (t!(language, "place"), observed.location.to_string()),
            (t!(language, "frequency"), observed.frequency.to_string()),
        ];
        facts
            .extend(observed.bandwidth.map(|width| (t!(language, "bandwidth"), width.to_string())));
        facts.extend(observed.periods.iter().map(|period| {
            let end = period.end.map_or_else(|| t!(language, "still-going-on"), utc);
            (t!(language, "period"), format!("{} – {end}", utc(period.start)))
        }));
        facts.extend(
            observed.safety_service.then(|| (t!(language, "safety-service"), t!(language, "yes"))),
        );
        for inquiry in open_inquiries(case) {
            facts.push((t!(language, "network"), inquiry.network_name.clone()));
            facts.extend(
                inquiry
                    .suspects
                    .iter()
                    .map(|suspect| (t!(language, "terminal"), suspect.name.clone())),
            );
        }
        facts.extend(
            case.resolution.map(|end| (t!(language, "outcome"), label(language, end.outcome))),
        );
        facts.extend(view.duties.iter().filter(|duty| duty.organisation == reader).map(|duty| {
            let what = label(language, duty.kind);
            let owed = duty
                .due_at
                .map(|due| t!(language, "mail-duty-by", duty = what.as_str(), time = utc(due)));
            (t!(language, "you-owe"), owed.unwrap_or(what))
        }));
        self.facts(facts);
    }
}
