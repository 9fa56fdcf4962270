//! The facts and the links of a page, by what it is about.

use quietband_language::{event_title, label, message, order_in_words, provision_title, t, utc};
use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    Time,
    account::Language,
    actor::Matter,
    case::{Case, CaseView, DutyKind},
    event::{
        CaseEvent, ControlEvent, DeskEvent, Event, LetterEvent, MailEvent, PageEvent, ReportEvent,
        TrackingEvent,
    },
    id::{AgreementId, CallId, FindingId, NetworkId, OrderId, OrganisationId},
    log::Entry,
    notice::{LinkPurpose, Notice, Recipient},
    order::OrderAction,
    paging::{CallKind, Desk},
    table::{
        agreement, call, case, esim, finding, fleet_order, log_reader, mail, network, order,
        organisation, page, text,
    },
};
use quietband_workflows::{case::open_inquiries, notices::must_acknowledge};
use url::Url;

use super::{
    Section, Sheet, grounds,
    links::{self, LINK_LIFE, RESET_LINK_LIFE},
};

type Fact = (String, String);

pub struct Subject<'a> {
    pub work: &'a Work,
    pub page: &'a page::Model,
    /// The recipient's own.
    pub view: Option<CaseView>,
    pub language: Language,
    pub site: &'a Url,
}

impl Subject<'_> {
    pub async fn section(&self, entry: &Entry) -> Result<Section> {
        let reference = self.view.as_ref().map(|view| view.case.reference.clone());
        let mut section = Section {
            reference,
            opening: self.view.as_ref().and_then(|view| opening(&view.case)),
            is_urgent: false,
            acknowledge_at: None,
            sheet: Sheet::new(self.language),
        };
        self.words(entry, &mut section.sheet).await?;
        self.event(&entry.event, &mut section).await?;
        if let Some(view) = &self.view {
            self.case(view, &mut section).await?;
        }
        Ok(section)
    }

    /// What a party wrote, so that it can be read, and answered, from a mailbox.
    async fn words(&self, entry: &Entry, sheet: &mut Sheet) -> Result<()> {
        let (work, language) = (self.work, self.language);
        let (event @ (Event::Case(_) | Event::Mail(_)), Some(author)) =
            (&entry.event, entry.by.organisation)
        else {
            return Ok(());
        };
        let may_read =
            work.find(log_reader::Entity, (self.page.organisation_id, entry.id)).await?.is_some();
        let words = work
            .follow(text::Entity, entry.event.text().map(|it| it.id).filter(|_| may_read))
            .await?;
        if words.is_some() || matches!(event, Event::Case(CaseEvent::AssistanceTakenUp { .. })) {
            sheet.facts([(
                event_title(language, entry.event.type_name()),
                self.name_of(author).await?,
            )]);
        }
        words.into_iter().for_each(|it| sheet.quotation(it.body));
        Ok(())
    }

    async fn event(&self, event: &Event, section: &mut Section) -> Result<()> {
        let (language, sheet) = (self.language, &mut section.sheet);
        match *event {
            Event::Order(ref event) => self.order(event.subject().0, sheet).await?,
            Event::Control(ref event) => self.control(event, sheet).await?,
            Event::Tracking(
                TrackingEvent::FindingOpened { finding, .. }
                | TrackingEvent::FindingDisclosed { finding, .. },
            ) => self.finding(finding, sheet).await?,
            Event::Registry(ref event) => self.agreement(event.agreement(), sheet).await?,
            Event::Desk(DeskEvent::TelephoneEntered { .. }) => {}
            Event::Desk(DeskEvent::TelephoneCapReached { until, shared }) => {
                sheet.paragraph(if shared {
                    t!(language, "cap-of-installation")
                } else {
                    t!(language, "cap-of-organisation")
                });
                sheet.facts([(t!(language, "until"), utc(until))]);
            }
            Event::Desk(ref event) => self.rota(event, sheet).await?,
            Event::Page(
                PageEvent::CallBegun { call, kind, .. }
                | PageEvent::CallAnswered { call, kind, .. }
                | PageEvent::CallUnanswered { call, kind, .. },
            ) if kind != CallKind::Case => self.call(call, section).await?,
            Event::Case(CaseEvent::MuteTestBegun { from, until, .. }) => {
                sheet.facts([(label(language, OrderAction::MuteTest), between(from, until))]);
            }
            Event::Case(CaseEvent::MuteTestAnswered { paused: true, .. }) => {
                sheet.paragraph(t!(language, "it-paused"))
            }
            Event::Case(CaseEvent::MuteTestAnswered { .. }) => {
                sheet.paragraph(t!(language, "it-did-not-pause"))
            }
            Event::Case(CaseEvent::ClockExpired { clock, .. }) => {
                sheet.paragraph(label(language, clock))
            }
            Event::Case(CaseEvent::OrderRequested { action, .. }) => {
                sheet.facts([(t!(language, "order"), label(language, action))])
            }
            Event::Report(
                ReportEvent::DraftSubmitted { draft, .. } | ReportEvent::DraftFiled { draft, .. },
            )
            | Event::Mail(MailEvent::Drafted { draft, .. }) => {
                sheet
                    .link(t!(language, "mail-open-draft"), self.address(format!("drafts/{draft}")));
            }
            Event::Mail(MailEvent::Placed { mail, .. }) => {
                let files = self.work.get(mail::Entity, mail).await?.files.0;
                let names = Vec::from_iter(files.into_iter().map(|it| it.name)).join(", ");
                if !names.is_empty() {
                    sheet.facts([(t!(language, "attachments"), names)]);
                }
                if self.page.notice == Notice::LetterAnswered {
                    sheet
                        .link(t!(language, "mail-open-mail"), self.address(format!("mail/{mail}")));
                }
            }
            Event::Letter(LetterEvent::Issued { to, .. } | LetterEvent::ReminderDue { to, .. }) => {
                sheet.facts([(t!(language, "correspondent"), self.name_of(to).await?)]);
            }
            // Anybody can have written it, so none of its words go out in our name.
            Event::Mail(MailEvent::Quarantined { mail, reason }) => {
                sheet.facts([(t!(language, "status"), label(language, reason))]);
                sheet.link(t!(language, "mail-open-mail"), self.address(format!("mail/{mail}")));
            }
            Event::Account(_) => {
                let Recipient::Account(account) = self.page.recipient else { return Ok(()) };
                let life = if self.page.notice == Notice::PasswordReset {
                    RESET_LINK_LIFE
                } else {
                    LINK_LIFE
                };
                let link =
                    links::issue(self.work, LinkPurpose::SetPassword { account }, life, self.site);
                sheet.link(String::new(), link);
            }
            _ => {}
        }
        Ok(())
    }

    async fn case(&self, view: &CaseView, section: &mut Section) -> Result<()> {
        let (language, page, case) = (self.language, self.page, &view.case);
        if must_acknowledge(&view.duties, page.organisation_id) {
            self.offer_answer(Matter::Case(case.id), t!(language, "mail-acknowledge"), section);
        } else if let Some(call) = page.call_id.filter(|_| page.notice == Notice::NoProgress) {
            self.offer_answer(Matter::Call(call), t!(language, "mail-still-on-it"), section);
        }
        let reporter = self.work.get(organisation::Entity, case.reporter).await?;
        let reported_by = (t!(language, "reported-by"), reporter.name.clone());
        section.sheet.facts([reported_by].into_iter().chain(case_facts(
            view,
            page.organisation_id,
            language,
        )));
        if page.notice == Notice::CaseOpened {
            let grounds = grounds::of(self.work, case, &reporter, language).await?;
            section.is_urgent = grounds.urgent;
            grounds.paragraphs.into_iter().for_each(|it| section.sheet.paragraph(it));
        }
        section
            .sheet
            .link(t!(language, "mail-open-case"), self.address(format!("cases/{}", case.id)));
        Ok(())
    }

    async fn call(&self, id: CallId, section: &mut Section) -> Result<()> {
        let (work, language) = (self.work, self.language);
        let call = work.get(call::Entity, id).await?;
        section.reference =
            work.follow(case::Entity, call.case_id).await?.map(|it| it.state.0.reference);
        for words in [call.text_id, call.answer_id] {
            if let Some(words) = work.follow(text::Entity, words).await? {
                section.sheet.quotation(words.body);
            }
        }
        if self.page.organisation_id == call.organisation_id {
            self.offer_answer(Matter::Call(id), t!(language, "mail-answer-call"), section);
        }
        let mut facts = vec![(t!(language, "began"), utc(call.began_at))];
        if let Some(caller) = call.caller_id {
            facts.push((t!(language, "called-by"), self.name_of(caller).await?));
        }
        section.sheet.facts(self.network(call.network_id).await?.into_iter().chain(facts));
        section.sheet.link(t!(language, "mail-open-call"), self.address(format!("calls/{id}")));
        Ok(())
    }

    fn offer_answer(&self, about: Matter, invitation: String, section: &mut Section) {
        let purpose = LinkPurpose::Acknowledge {
            about,
            organisation: self.page.organisation_id,
            recipient: self.page.recipient,
        };
        let link = links::issue(self.work, purpose, LINK_LIFE, self.site);
        section.sheet.button(invitation, link.clone(), label(self.language, DutyKind::Acknowledge));
        section.acknowledge_at = Some(link);
    }

    async fn order(&self, id: OrderId, sheet: &mut Sheet) -> Result<()> {
        let (language, order) = (self.language, self.work.get(order::Entity, id).await?);
        sheet.facts([
            (t!(language, "order"), order_in_words(language, order.action, &order.terms)),
            (t!(language, "terminal"), self.work.get(esim::Entity, order.esim_id).await?.name),
            (t!(language, "issued-by"), self.name_of(order.issuer_id).await?),
            (t!(language, "confirm-by"), utc(order.confirm_by)),
        ]);
        if self.view.is_none() {
            sheet.link(t!(language, "mail-open-orders"), self.address("orders"));
        }
        Ok(())
    }

    async fn control(&self, event: &ControlEvent, sheet: &mut Sheet) -> Result<()> {
        let (language, (network, fleet_order)) = (self.language, event.subject());
        let given = self.work.follow(fleet_order::Entity, fleet_order).await?.map(|it| {
            let what = if it.lifted_at.is_some() {
                t!(language, "lift-order")
            } else {
                t!(language, "order-fleet")
            };
            (what, order_in_words(language, it.action, &it.terms))
        });
        sheet.facts(self.network(Some(network)).await?.into_iter().chain(given));
        sheet.link(t!(language, "mail-open-orders"), self.address("orders"));
        Ok(())
    }

    async fn finding(&self, id: FindingId, sheet: &mut Sheet) -> Result<()> {
        let (language, it) = (self.language, self.work.get(finding::Entity, id).await?);
        let facts = [
            (t!(language, "terminal"), self.work.get(esim::Entity, it.esim_id).await?.name),
            (t!(language, "provision"), provision_title(language, it.provision)),
            (t!(language, "place"), it.worst.position.to_string()),
            (t!(language, "period"), between(it.first_at, it.last_at)),
        ];
        sheet.facts(
            facts
                .into_iter()
                .chain(it.administration.map(|symbol| (t!(language, "state"), symbol))),
        );
        sheet.link(t!(language, "mail-open-finding"), self.address(format!("findings/{id}")));
        Ok(())
    }

    async fn agreement(&self, id: Option<AgreementId>, sheet: &mut Sheet) -> Result<()> {
        let Some(it) = self.work.follow(agreement::Entity, id).await? else { return Ok(()) };
        let language = self.language;
        let mut facts = vec![
            (t!(language, "agreement"), label(language, it.kind)),
            (t!(language, "state"), self.name_of(it.grantor_id).await?),
        ];
        facts.extend(self.network(Some(it.network_id)).await?);
        facts.push((t!(language, "status"), label(language, it.status)));
        facts.extend(it.terms.valid_until.map(|end| (t!(language, "ends"), utc(end))));
        sheet.facts(facts);
        sheet.link(
            t!(language, "mail-open-agreement"),
            self.address(format!("agreements/{}", it.id)),
        );
        Ok(())
    }

    async fn rota(&self, event: &DeskEvent, sheet: &mut Sheet) -> Result<()> {
        let (language, page) = (self.language, self.page);
        let when = match *event {
            DeskEvent::HandedOver { until, .. } if page.notice == Notice::ShiftBegun => {
                Some((t!(language, "until"), utc(until)))
            }
            DeskEvent::GapFound { from, .. } => Some((t!(language, "from"), utc(from))),
            DeskEvent::OverrideLeftBehind { from, until, .. } => {
                Some((t!(language, "period"), between(from, until)))
            }
            _ => None,
        };
        sheet.facts(self.network(page.network_id).await?.into_iter().chain(when));
        let desk = Desk { organisation: page.organisation_id, network: page.network_id };
        sheet.link(t!(language, "mail-open-rota"), self.address(format!("on-call/{}", desk.id())));
        Ok(())
    }

    async fn network(&self, id: Option<NetworkId>) -> Result<Option<Fact>> {
        Ok(self
            .work
            .follow(network::Entity, id)
            .await?
            .map(|it| (t!(self.language, "network"), it.name)))
    }

    async fn name_of(&self, id: OrganisationId) -> Result<String> {
        Ok(self.work.get(organisation::Entity, id).await?.name)
    }

    fn address(&self, path: impl std::fmt::Display) -> String {
        format!("{}{path}", self.site)
    }
}

/// The subject and the first paragraph of a case's first notice, where the usual ones would be untrue.
fn opening(case: &Case) -> Option<[&'static str; 2]> {
    if !case.observation.kind.is_interference() {
        return Some([
            message!("unauthorized-opened-subject"),
            message!("unauthorized-opened-body"),
        ]);
    }
    let is_under_other = case.inquiries.iter().any(|it| it.governed_by.is_some());
    is_under_other.then_some(["Notice-CASE_OPENED-subject", message!("opened-under-other-body")])
}

fn between(from: Time, until: Time) -> String {
    format!("{} – {}", utc(from), utc(until))
}

fn case_facts(view: &CaseView, reader: OrganisationId, language: Language) -> Vec<Fact> {
    let (case, observed) = (&view.case, &view.case.observation);
    let mut facts = vec![
        (t!(language, "place"), observed.location.to_string()),
        (t!(language, "frequency"), observed.frequency.to_string()),
    ];
    facts.extend(observed.bandwidth.map(|width| (t!(language, "bandwidth"), width.to_string())));
    facts.extend(observed.periods.iter().map(|period| {
        let end = period.end.map_or_else(|| t!(language, "still-going-on"), utc);
        (t!(language, "period"), format!("{} – {end}", utc(period.start)))
    }));
    facts.extend(
        observed.safety_service.then(|| (t!(language, "safety-service"), t!(language, "yes"))),
    );
    for inquiry in open_inquiries(case) {
        facts.push((t!(language, "network"), inquiry.network_name.clone()));
        facts.extend(inquiry.governed_by.map(|it| {
            (t!(language, "governed-by"), t!(language, "resolution-numbered", number = it))
        }));
        facts.extend(
            inquiry.suspects.iter().map(|suspect| (t!(language, "terminal"), suspect.name.clone())),
        );
    }
    facts
        .extend(case.resolution.map(|end| (t!(language, "outcome"), label(language, end.outcome))));
    facts.extend(view.duties.iter().filter(|duty| duty.organisation == reader).map(|duty| {
        let what = label(language, duty.kind);
        let owed = duty
            .due_at
            .map(|due| t!(language, "mail-duty-by", duty = what.as_str(), time = utc(due)));
        (t!(language, "you-owe"), owed.unwrap_or(what))
    }));
    facts
}
