//! What correspondents add to a case's page, and to Home.

use maud::{Markup, html};
use quietband_gateway::read::{DueLetter, MailFilter, SeenLetter, SeenMail, Window};
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::{
    case::{Case, CaseStatus, CaseView, Inquiry, Party},
    id::{CaseId, OrganisationId},
    letter::{LetterKind, LetterStatus},
    log::Audience,
    paging::MailStatus,
    registry::OrganisationKind,
};
use quietband_workflows::{
    access::{Right, sight},
    case::{letters::kinds_for, sayings_of},
    registry::correspondents::Correspondent,
};

use super::contacts;
use crate::{
    pages::home::{Debt, MOST},
    parts::{Look, Names, Table, aside, link_button, section},
    web::{User, with_query},
};

/// The parties of one case that do not sign in.
pub struct Outsiders {
    /// The reader's own correspondents, in this case or not.
    own: Vec<Correspondent>,
    /// Anybody's.
    unpaged: Vec<OrganisationId>,
    /// Whether a Bureau signs in here.
    pub has_bureau: bool,
}

impl Outsiders {
    pub async fn of(user: &User, case: &Case) -> Result<Self> {
        let unpaged = user.reader.unpaged_among(Vec::from_iter(sight::viewers(case))).await?;
        let mut own = user.reader.correspondents().await?;
        own.retain(Correspondent::is_by_letter);
        let has_bureau = user.reader.others_here().await?.contains(&OrganisationKind::Bureau);
        Ok(Self { own, unpaged: unpaged.iter().map(|it| it.id).collect(), has_bureau })
    }

    pub fn has(&self, party: OrganisationId) -> bool {
        self.unpaged.contains(&party)
    }

    /// Whether nobody who traces in an inquiry signs in, so that it has no positions and takes no order.
    pub fn have_all_of(&self, inquiry: &Inquiry) -> bool {
        inquiry
            .parties
            .iter()
            .filter(|it| sight::traces(inquiry, it.organisation))
            .all(|it| self.has(it.organisation))
    }

    /// The other parties that would read a message.
    pub fn readers(&self, case: &Case, me: OrganisationId) -> Vec<OrganisationId> {
        sight::readers(case, &Audience::Parties)
            .into_iter()
            .filter(|&it| it != me && !self.has(it))
            .collect()
    }

    pub fn contacts(&self, user: &User, party: &Party) -> Option<Markup> {
        let own = self.own.iter().find(|it| it.id == party.organisation);
        self.has(party.organisation).then(|| own.map_or(html! { "–" }, |it| contacts(user, it)))
    }

    /// Where the Bureau is not here, the way to it is a letter.
    pub fn way_to_bureau(&self, user: &User, view: &CaseView) -> Option<String> {
        let (case, is_open) = (view.case.id, view.case.resolution.is_none());
        match self.own.iter().find(|it| it.kind == OrganisationKind::Bureau) {
            _ if user.organisation.kind != OrganisationKind::Administration
                || user.reader.actor.is_guest =>
            {
                None
            }
            _ if self.has_bureau => Some(format!("/cases/{case}/bureau")),
            Some(bureau) => kinds_for(view, user.me(), bureau)
                .contains(&LetterKind::BureauRequest)
                .then(|| letter_address(case, bureau.id, LetterKind::BureauRequest)),
            None => (is_open
                && user.me() == view.case.reporter
                && user.may(Right::ManageCorrespondents))
            .then(|| {
                with_query(
                    "/correspondents/new",
                    [("kind", "BUREAU"), ("next", &format!("/cases/{case}"))],
                )
            }),
        }
    }

    /// What to do next about them, and then their letters. Both are empty in a case without any.
    pub async fn sections(
        &self,
        user: &User,
        view: &CaseView,
        names: &Names,
    ) -> Result<(Markup, Markup)> {
        let (language, case) = (user.language, &view.case);
        let parties = Vec::from_iter(self.own.iter().filter(|it| self.has(it.id)));
        let (due, letters) = (
            user.reader.letters_due(Some(case.id)).await?,
            user.reader.letters_in(&[case.id]).await?,
        );
        let unread = unrecorded(case, user.reader.replies_in(&[case.id]).await?);
        let next = html! { @if !parties.is_empty() { section.panel.owing[!due.is_empty() || !unread.is_empty()] {
            h2 { (t!(language, "correspondents")) }
            @if !due.is_empty() || !unread.is_empty() { .buttons {
                @for mail in &unread { (link_button(&format!("/mail/{}", mail.id), t!(language, "read-answer-of", name = mail.correspondent.map_or("", |it| names.of(it))), Look::Primary)) }
                @for it in &due { (link_button(&letter_address(case.id, it.to.id, it.kind), task(user, it), Look::Primary)) }
            } }
            @for party in &parties {
                h3 { (party.name) }
                @if let Some(last) = case.statements.iter().rfind(|it| it.correspondent == party.id) {
                    p { (user.label(last.said)) (aside(html! { (t!(language, "recorded-by", organisation = names.of(last.recorded_by))) " · " (user.time(last.recorded_at)) })) }
                }
                p.further {
                    @if view.status != CaseStatus::RuledOut && !sayings_of(case, party.id).is_empty() {
                        a href={ "/cases/" (case.id) "/statements/new?correspondent=" (party.id) } { (t!(language, "record-what-it-said")) span.unseen { " " (party.name) } }
                    }
                    @for kind in kinds_for(view, user.me(), party) {
                        a href=(letter_address(case.id, party.id, kind)) { (t!(language, "write-letter-of-kind", kind = user.label(kind))) span.unseen { " " (party.name) } }
                    }
                }
            }
        } } };
        Ok((next, self.table(user, &letters, names)))
    }

    fn table(&self, user: &User, letters: &[SeenLetter], names: &Names) -> Markup {
        let language = user.language;
        let name = |id| self.own.iter().find(|it| it.id == id).map_or(names.of(id), |it| &it.name);
        let rows = letters.iter().map(|it| [
            html! { a href={ "/letters/" (it.row.id) } { (user.label(it.row.kind)) } (aside(name(it.row.correspondent_id))) },
            html! { (user.status(it.status)) @if let Some(detail) = it.row.means.as_ref().or(it.fault.as_ref()) { (aside(detail)) } },
            user.time(it.row.issued_at.unwrap_or(it.row.written_at)),
        ]);
        let table = Table::new(
            [t!(language, "letter"), t!(language, "status"), t!(language, "date")],
            rows,
            String::new(),
        );
        html! { @if !letters.is_empty() { (section(t!(language, "letters"), html! {}, html! { (table) })) } }
    }
}

pub fn letter_address(case: CaseId, to: OrganisationId, kind: LetterKind) -> String {
    format!("/cases/{case}/letters/new?to={to}&kind={kind}")
}

fn task(user: &User, it: &DueLetter) -> String {
    let (language, name) = (user.language, it.to.name.as_str());
    match it.kind {
        LetterKind::Reminder => t!(language, "task-remind", name = name),
        LetterKind::Answer => t!(language, "task-answer", name = name),
        LetterKind::Closing => t!(language, "task-close", name = name),
        _ => t!(language, "task-write", name = name),
    }
}

/// The mails of an open case that have come since their sender's last statement was recorded.
fn unrecorded(case: &Case, mut mails: Vec<SeenMail>) -> Vec<SeenMail> {
    mails.retain(|mail| {
        let later = case.statements.iter().filter(|it| it.recorded_at >= mail.received_at);
        let is_dealt_with = later
            .clone()
            .any(|it| it.mail == Some(mail.id) || Some(it.correspondent) == mail.correspondent);
        let can_speak = mail.correspondent.is_some_and(|it| !sayings_of(case, it).is_empty());
        mail.case == Some(case.id) && case.resolution.is_none() && can_speak && !is_dealt_with
    });
    mails
}

pub async fn debts(user: &User) -> Result<Vec<Debt>> {
    let (reader, language) = (&user.reader, user.language);
    let about = |case: &Case| html! { span.reference { (case.reference) } };
    let due = reader.letters_due(None).await?;
    let drafts = reader.letters_in(&Vec::from_iter(due.iter().map(|it| it.case.case_id))).await?;
    let mut debts = Vec::from_iter(due.iter().map(|it| {
        let is_its_draft = |draft: &&SeenLetter| {
            (draft.status, draft.row.case_id, draft.row.correspondent_id, draft.row.kind)
                == (LetterStatus::Draft, it.case.case_id, it.to.id, it.kind)
        };
        let draft =
            drafts.iter().find(is_its_draft).map(|draft| format!("/letters/{}", draft.row.id));
        let href = draft.unwrap_or_else(|| letter_address(it.case.case_id, it.to.id, it.kind));
        Debt { what: task(user, it), href, about: about(&it.case.view.case), due: None }
    }));

    let placed = MailFilter { status: Some(vec![MailStatus::Placed]) };
    let mut mails = reader.mails(placed, Window::newest(MOST)).await?.rows;
    mails.retain(|it| it.correspondent.is_some());
    let mut names = Names::default();
    names.organisations.extend(mails.iter().filter_map(|it| it.correspondent));
    let names = names.load(reader).await?;
    for row in reader.cases_among(&Vec::from_iter(mails.iter().filter_map(|it| it.case))).await? {
        debts.extend(unrecorded(&row.view.case, mails.clone()).iter().map(|mail| Debt {
            what: t!(
                language,
                "read-answer-of",
                name = mail.correspondent.map_or("", |it| names.of(it))
            ),
            href: format!("/mail/{}", mail.id),
            about: about(&row.view.case),
            due: None,
        }));
    }
    Ok(debts)
}
