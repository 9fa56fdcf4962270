//! Words a page just before it is sent, from what its recipient may know by then.

mod about;
mod grounds;
mod links;
mod need;
mod sheet;

pub use links::password_link;
use quietband_language::{say, t};
use quietband_records::Person;
use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    Choice, Time,
    case::CaseView,
    id::{CallId, CaseId, PageId},
    notice::{Channel, Notice, PageStatus},
    table::{case_view, log_entry, organisation, page, sent_text},
};
pub(crate) use sheet::{Sheet, excerpt, one_line};

use crate::Settings;

pub(crate) struct Notification {
    pub id: PageId,
    pub notice: Notice,
    pub caused_at: Time,
    pub thread: Option<CaseId>,
    pub call: Option<CallId>,
    pub reply_token: String,
    pub to: Person,
    pub subject: String,
    /// Its first paragraph.
    pub gist: String,
    pub awaits_answer: bool,
    pub sheet: Sheet,
    /// The link that acknowledges, unless there is none or there are several.
    pub acknowledge_at: Option<String>,
}

/// What a notification says about one page.
struct Section {
    /// Goes in brackets before the subject.
    reference: Option<String>,
    /// Messages in place of the subject and the body of a first notice.
    opening: Option<[&'static str; 2]>,
    is_urgent: bool,
    acknowledge_at: Option<String>,
    sheet: Sheet,
}

/// One notification for pages of one notice to one person, and those of them that it covers. The others
/// have been overtaken, and are dropped.
pub(crate) async fn write(
    work: &Work,
    pages: Vec<page::Model>,
    settings: &Settings,
) -> Result<(Option<Notification>, Vec<page::Model>)> {
    let Some(first) = pages.first() else { return Ok((None, pages)) };
    let people = quietband_records::people(work.db(), first.organisation_id).await?;
    let to = people.into_iter().find(|person| person.id == first.recipient);
    let (mut covered, mut sections) = (Vec::<page::Model>::new(), Vec::new());
    for mut page in pages {
        let entry = work.get(log_entry::Entity, page.entry_id).await?.entry.0;
        let view = view_of(work, &page).await?;
        match &to {
            Some(to) if need::is_needed(work, &page, &entry, view.as_ref()).await? => {
                let language = to.language;
                let subject = about::Subject {
                    work,
                    page: &page,
                    view,
                    language,
                    site: &settings.public_url,
                };
                sections.push(subject.section(&entry).await?);
                if let Some(lead) = covered.first() {
                    page.reply_token = lead.reply_token.clone();
                    work.update(page.clone()).await?;
                }
                covered.push(page);
            }
            _ => work.update(page::Model { status: PageStatus::Dropped, ..page }).await?,
        }
    }
    let (Some(to), Some(lead)) = (to, covered.first()) else { return Ok((None, covered)) };
    let organisation = one_line(&work.get(organisation::Entity, lead.organisation_id).await?.name);
    let is_mail = lead.channel == Channel::Mail;
    let invites_reply = is_mail && settings.post.takes_replies;
    let mut notification = compose(lead, to, &organisation, sections, invites_reply);
    if is_mail {
        if let Some(latest) = quietband_records::checkpoint(work.db()).await? {
            notification
                .sheet
                .verbatim(t!(notification.to.language, "mail-checkpoint"), latest.note);
        }
        let body = quietband_mail::wording(&notification.sheet.text(), &notification.sheet.html());
        let &page::Model { id: page_id, organisation_id, recipient, .. } = lead;
        work.put(vec![sent_text::Model { page_id, organisation_id, recipient, body }]).await?;
    }
    Ok((Some(notification), covered))
}

async fn view_of(work: &Work, page: &page::Model) -> Result<Option<CaseView>> {
    let row = work
        .follow(case_view::Entity, page.case_id.map(|case| (page.organisation_id, case)))
        .await?;
    Ok(row.map(|row| row.view.0))
}

fn compose(
    lead: &page::Model,
    to: Person,
    organisation: &str,
    sections: Vec<Section>,
    invites_reply: bool,
) -> Notification {
    let language = to.language;
    let single = sections.first().filter(|_| sections.len() == 1);
    let opening = single.and_then(|it| it.opening).filter(|_| lead.notice == Notice::CaseOpened);
    let usual = ["subject", "body"].map(|part| format!("Notice-{}-{part}", lead.notice.code()));
    let messages = opening.map_or(usual, |it| it.map(str::to_owned));
    let [mut subject, gist] =
        messages.map(|id| say(language, &id, [("organisation", organisation.into())]));
    if sections.iter().any(|section| section.is_urgent) {
        subject = format!("{}. {subject}", t!(language, "urgent"));
    }
    match single {
        Some(Section { reference: Some(reference), .. }) => {
            subject = format!("[{reference}] {subject}")
        }
        Some(_) => {}
        None => {
            subject = t!(language, "mail-bundle-subject", count = sections.len(), subject = subject)
        }
    }
    let (thread, acknowledge_at) =
        (single.and(lead.case_id), single.and_then(|it| it.acknowledge_at.clone()));
    let (is_bundle, awaits_answer) =
        (single.is_none(), sections.iter().any(|it| it.acknowledge_at.is_some()));

    let mut sheet = Sheet::new(language);
    sheet.paragraph(gist.clone());
    for section in sections {
        if is_bundle {
            sheet.heading(section.reference.unwrap_or_default());
        }
        sheet.append(section.sheet);
    }
    if invites_reply && awaits_answer {
        sheet.paragraph(t!(language, "mail-reply-to-acknowledge"));
    }
    if invites_reply && thread.is_some() {
        sheet.paragraph(t!(language, "mail-reply-joins-case"));
    }
    Notification {
        id: lead.id,
        notice: lead.notice,
        caused_at: lead.caused_at,
        thread,
        call: lead.call_id,
        reply_token: lead.reply_token.clone(),
        to,
        subject,
        gist,
        awaits_answer,
        sheet,
        acknowledge_at,
    }
}
