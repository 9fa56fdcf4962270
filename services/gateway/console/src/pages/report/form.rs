//! The report form: three questions, with the rest of Appendix 10 folded away beneath them. Each
//! press saves a draft, so nothing that was typed can be lost.

use axum::extract::Multipart;
use maud::{Markup, html};
use quietband_gateway::{
    Purpose,
    questions::{Kind, Question, SECTIONS, Section, flatten, gather},
};
use quietband_language::{message, say, t};
use quietband_runtime::Error;
use quietband_schema::{
    Choice,
    id::{AttachmentId, DraftId, Id, ReportId},
    reason,
    refusal::Refusal,
    report::{
        LevelUnit, PeriodInput, Polarization, ReportInput, ReportKind, SaveDraft, VictimService,
    },
    table::draft,
};
use quietband_workflows::{access::Right, report::MOST_PERIODS};

use crate::{
    pages::{At, directory::network_options, press},
    parts::{Fields, choices},
    web::{Form, Reply, User, go_to, multipart::Parts},
};

/// The form gets its draft's address at once, so that "back" and "reload" find what was saved.
pub async fn begin(user: User, form: Form) -> Reply {
    user.must(Right::DraftReports)?;
    let kind = form.choice::<ReportKind>("kind").map(|kind| format!("?kind={kind}"));
    go_to(&format!("/drafts/{}/edit{}", DraftId::generate(), kind.unwrap_or_default()))
}

/// An amendment is a draft that begins as the report was typed.
pub async fn amend(user: User, At(id): At<ReportId>, form: Form) -> Reply {
    let report = user.reader.report_input(id).await?;
    let save = SaveDraft { draft: None, revision: None, amends: Some(id), report };
    press(&user, form, save, |draft| go_to(&format!("/drafts/{draft}/edit"))).await
}

pub async fn edit(user: User, At(id): At<DraftId>, mut form: Form) -> Reply {
    user.must(Right::DraftReports)?;
    let Some(draft) = stored(&user, id).await? else {
        let time_zone = Some(user.zone.map_or("UTC", |zone| zone.name()).to_owned());
        return show(
            &user,
            id,
            0,
            &ReportInput { kind: form.choice("kind"), time_zone, ..ReportInput::default() },
            None,
        )
        .await;
    };
    if draft.filed_as.is_some() || draft.holder_id != user.me() {
        return go_to(&format!("/drafts/{id}"));
    }
    if form.given("check").is_some() {
        form.absorb(user.reader.understand(&draft.input).await)?;
    }
    show(&user, id, draft.revision, &draft.input, form.refusal).await
}

async fn stored(user: &User, id: DraftId) -> Result<Option<draft::Model>, Error> {
    match user.reader.draft(id).await {
        Err(Error::Refused(_)) => Ok(None),
        found => found.map(Some),
    }
}

pub async fn save(user: User, At(id): At<DraftId>, body: Multipart) -> Reply {
    let mut form = receive(&user, body).await?;
    let mut input = gather(|name| form.given(name))
        .ok_or_else(|| reason!("choose-one").at("victim.service"))?;
    input.attachments = form.all("attachments").map(AttachmentId::or_unknown).collect();
    let period = |index| PeriodInput {
        start: form.given(&format!("periods.{index}.start")),
        end: form.given(&format!("periods.{index}.end")),
    };
    input.periods =
        (0..MOST_PERIODS).map(period).filter(|period| *period != PeriodInput::default()).collect();
    let adds_period = form.text("then") == "add-period";
    if adds_period && input.periods.is_empty() {
        input.periods.push(PeriodInput::default());
    }
    if adds_period || input.periods.is_empty() {
        input.periods.push(PeriodInput::default());
    }

    let save = SaveDraft {
        draft: Some(id),
        revision: form.text("revision").parse().ok(),
        amends: None,
        report: input.clone(),
    };
    let saved = user.gateway().send(&user.reader.actor, save, None).await;
    form.absorb(saved)?;
    match (form.text("then"), &form.refusal) {
        (_, Some(_)) => {}
        ("add-period", None) => {
            return go_to(&format!(
                "/drafts/{id}/edit#field-periods-{}-start",
                input.periods.len() - 1
            ));
        }
        ("leave", None) => return user.done(message!("done-saved"), "/reports"),
        (_, None) => {
            if form.absorb(user.reader.understand(&input).await)?.is_some() {
                return go_to(&format!("/drafts/{id}"));
            }
        }
    }
    let revision = stored(&user, id).await?.map_or(0, |draft| draft.revision);
    show(&user, id, revision, &input, form.refusal).await
}

/// Stores the form's files, which then count among its attachments.
async fn receive(user: &User, mut body: Multipart) -> Result<Form, Refusal> {
    let mut parts = Parts::new(user);
    while let Ok(Some(part)) = body.next_field().await {
        let Some(file) = parts.take(part).await? else { continue };
        match user
            .gateway()
            .upload(&user.reader.actor, Purpose::Attachment, &file.name, file.content)
            .await
        {
            Ok(stored) => parts.add("attachments".to_owned(), stored.id.to_string()),
            Err(error) => parts.refuse(&file.field, error.into_refusal()),
        }
    }
    parts.finish()
}

async fn show(
    user: &User,
    id: DraftId,
    revision: i32,
    input: &ReportInput,
    refusal: Option<Refusal>,
) -> Reply {
    let language = user.language;
    let mut form = Form::new(user.visit.clone(), flatten(input));
    form.refusal = refusal;
    let networks = network_options(user, |_| true).await?;
    let files = user.reader.attachments_of_draft(input).await?;
    let files: Vec<_> = files.into_iter().map(|file| (file.id.to_string(), file.name)).collect();
    let faulty: Vec<_> = form
        .refusal
        .iter()
        .flat_map(|it| &it.problems)
        .filter_map(|it| it.field.as_deref())
        .collect();
    let in_use = |name: &str| form.given(name).is_some() || faulty.contains(&name);
    let kind = input.kind.unwrap_or_default();
    let asked = |section: &Section| section.questions.iter().filter(move |it| it.is_asked_in(kind));
    let megabytes = user.gateway().limits.attachment_bytes.div_ceil(1 << 20);

    let body = form.post_to(&format!("/drafts/{id}/edit"), true, |fields| html! {
        p.lead { (t!(language, "report-explained")) }
        @if kind.is_interference() && revision == 0 { p { a href={ "/reports/new?kind=" (ReportKind::UnauthorizedOperation) } { (t!(language, "report-unauthorized-instead")) } } }
        input type="hidden" name="revision" value=(revision);
        // Enter presses a form's first button, which must not be "add a period".
        button.unseen tabindex="-1" aria-hidden="true" { (t!(language, "continue")) }
        @for question in asked(&SECTIONS[0]) { (field(user, &form, fields, question, input, &networks)) }
        h2 { (t!(language, "more-detail")) }
        p.hint { (t!(language, "more-detail-explained")) }
        @for section in SECTIONS[1..].iter().filter(|it| asked(it).next().is_some()) {
            details open[section.questions.iter().any(|question| in_use(question.name))] {
                summary { (section.title(language, kind)) }
                @for question in asked(section) { (field(user, &form, fields, question, input, &networks)) }
            }
        }
        details open[!input.attachments.is_empty() || in_use("file")] {
            summary { (t!(language, "attachments")) }
            @if !files.is_empty() { (fields.checkboxes("attachments", t!(language, "attached"), files).hint(t!(language, "attached-hint"))) }
            (fields.files("file", t!(language, "add-files")).hint(t!(language, "add-files-hint", megabytes = megabytes)))
        }
        .buttons {
            button.button.primary { (t!(language, "continue")) }
            button.button.secondary name="then" value="leave" { (t!(language, "save-for-later")) }
        }
    });
    Ok(form
        .page(if kind.is_interference() {
            t!(language, "report-interference")
        } else {
            t!(language, "report-unauthorized")
        })
        .back("/reports", t!(language, "reports"))
        .with(body))
}

fn field(
    user: &User,
    form: &Form,
    fields: &Fields<'_>,
    question: &Question,
    input: &ReportInput,
    networks: &[(String, String)],
) -> Markup {
    let (language, name) = (user.language, question.name);
    let label = question.label(language, input.kind.unwrap_or_default());
    let list = |options| fields.select_or(t!(language, "not-stated"), name, label.clone(), options);
    let field = match question.kind {
        Kind::Hidden => {
            return html! { @if let Some(value) = form.given(name) { input type="hidden" name=(name) value=(value); } };
        }
        Kind::Periods => return periods(user, fields, input.periods.len().max(1)),
        Kind::Words => fields.text(name, label),
        Kind::Value => fields.text(name, label).short(),
        Kind::Paragraphs => fields.area(name, label),
        Kind::Tick => fields.checkbox(name, label),
        Kind::Zone => fields.select(name, label, user.zones(form.text(name))).short(),
        Kind::Service => list(choices(language, VictimService::ALL)),
        Kind::Polarization => list(choices(language, Polarization::ALL)).short(),
        Kind::LevelUnit => list(choices(language, LevelUnit::ALL)).short(),
        Kind::Network => list(networks.to_vec()),
    };
    match question.hint {
        Some(hint) => html! { (field.hint(say(language, hint, []))) },
        None => html! { (field) },
    }
}

fn periods(user: &User, fields: &Fields<'_>, count: usize) -> Markup {
    let language = user.language;
    let example = user
        .now
        .with_timezone(&user.zone.unwrap_or(chrono_tz::UTC))
        .format("%Y-%m-%d %H:%M")
        .to_string();
    html! {
        fieldset.periods {
            legend { (t!(language, "field-periods")) }
            p.hint { (t!(language, "hint-periods", example = example)) }
            @for index in 0..count { .pair {
                (fields.text(&format!("periods.{index}.start"), t!(language, "period-start", number = index + 1)))
                (fields.text(&format!("periods.{index}.end"), t!(language, "period-end", number = index + 1)))
            } }
            button.button.link name="then" value="add-period" { (t!(language, "add-period")) }
        }
    }
}
