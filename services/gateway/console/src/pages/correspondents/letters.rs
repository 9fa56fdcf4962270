//! Writing a letter, and one that has been written.

use maud::html;
use quietband_language::{message, t};
use quietband_schema::{
    id::{AttachmentId, CaseId, Id, LetterId},
    letter::{DiscardLetter, LetterStatus, SendLetter, WriteLetter},
    refusal::Refusal,
};

use super::in_case::letter_address;
use crate::{
    pages::{At, press},
    parts::{Look, Names, aside, facts, link_button, section, typed},
    web::{
        Form, Reply, User,
        answers::{WithFiles, files_field, uploads},
        go_to,
    },
};

pub async fn write(user: User, At(case): At<CaseId>, WithFiles(mut form): WithFiles) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let (to, kind, draft) =
        (form.id("to"), form.chosen("kind")?, form.optional_id::<LetterId>("letter"));
    let write = |form: &Form| {
        let (typed, ticked) =
            (|name| Some(form.text(name).to_owned()), |name| Some(form.given(name).is_some()));
        let kept = form.all("files").map(AttachmentId::or_unknown);
        Ok(WriteLetter {
            letter: draft,
            subject: typed("subject"),
            text: typed("text"),
            our_reference: typed("ourReference"),
            their_reference: typed("theirReference"),
            signatory: typed("signatory"),
            attachments: Some(kept.chain(uploads(form, "attachments")?).collect()),
            with_map: ticked("withMap"),
            with_positions: ticked("withPositions"),
            with_data_file: ticked("withDataFile"),
            send: form.text("then") == "send",
            ..WriteLetter::new(case, to, kind)
        })
    };
    match form.submit(&user, write).await? {
        Some(_) if form.text("then") == "send" => {
            return user.done(message!("done-letter-sent"), &format!("/cases/{case}"));
        }
        Some(id) => return go_to(&format!("/letters/{id}")),
        None => {}
    }

    let (usual, addressee) =
        (reader.letter_template(case, to, kind).await?, reader.correspondent(to).await?);
    let begun = match draft {
        Some(id) => reader.letter(id).await?.row.input.0,
        None => usual.as_input(case, to),
    };
    for (name, value) in [
        ("subject", begun.subject),
        ("text", begun.text),
        ("ourReference", begun.our_reference),
        ("theirReference", begun.their_reference),
        ("signatory", begun.signatory),
    ] {
        form.suggest(name, value.unwrap_or_default());
    }
    for (name, is_on) in [
        ("withMap", begun.with_map),
        ("withPositions", begun.with_positions),
        ("withDataFile", begun.with_data_file),
    ] {
        is_on.filter(|&is_on| is_on).inspect(|_| form.suggest(name, "true"));
    }
    let chosen = begun.attachments.unwrap_or_default();
    chosen.iter().for_each(|file| form.suggest("files", file));
    let view = reader.case(case).await?.view.0;
    let reported = reader
        .report(view.case.report)
        .await?
        .particulars
        .map(|it| it.attachments)
        .unwrap_or_default();
    let files = reader.attachments_named(&[reported, chosen].concat()).await?;
    let files = Vec::from_iter(files.into_iter().map(|it| (it.id.to_string(), it.name)));
    let addresses = addressee.addresses();
    let can_mail = user.console.sends_mail && !addresses.is_empty();
    Ok(form.page(t!(language, "letter-title", kind = user.label(kind), name = addressee.name.as_str())).wide().back(&format!("/cases/{case}"), &view.case.reference).with(form.post(|fields| html! {
        p.lead { (t!(language, "letter-explained", language = user.label(usual.language))) }
        @if can_mail { p { (t!(language, "letter-goes-to", addresses = addresses.join(", "))) } }
        @else { p.notice { (if addresses.is_empty() { t!(language, "correspondent-without-address") } else { t!(language, "no-mail-server") }) } }
        .pair {
            (fields.text("ourReference", t!(language, "our-reference")))
            (fields.text("theirReference", t!(language, "their-reference")))
        }
        (fields.text("subject", t!(language, "letter-subject")))
        .letter-text { (fields.area("text", t!(language, "letter-text"))) }
        (fields.text("signatory", t!(language, "signatory")))
        @if !files.is_empty() { (fields.checkboxes("files", t!(language, "files-of-case"), files)) }
        (fields.checkbox("withMap", t!(language, "with-map")))
        @if usual.with_positions { (fields.checkbox("withPositions", t!(language, "with-positions"))) }
        (fields.checkbox("withDataFile", t!(language, "with-data-file")))
        (files_field(&form, fields, "attachments", t!(language, "add-files")))
        .buttons {
            // Enter presses the first button, which must send nothing.
            button class={ "button " (if can_mail { Look::Secondary } else { Look::Primary }) } { (t!(language, "keep-letter")) }
            @if can_mail { button.button.primary name="then" value="send" { (t!(language, "send-by-mail")) } }
        }
    })))
}

pub async fn show(user: User, At(id): At<LetterId>, mut form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let letter = reader.letter(id).await?;
    let (row, by_mail) = (&letter.row, form.text("then") == "send");
    let back = format!("/cases/{}", row.case_id);
    let send = |form: &Form| {
        Ok(SendLetter { letter: id, means: (!by_mail).then(|| form.text("means").to_owned()) })
    };
    if form.submit(&user, send).await?.is_some() {
        return user.done(
            if by_mail { message!("done-letter-sent") } else { message!("done-recorded") },
            &back,
        );
    }
    let mut names = Names::default();
    names.texts.push(row.text_id);
    let (names, to) =
        (names.load(reader).await?, reader.correspondent(row.correspondent_id).await?);
    let files = reader.attachments_named(&Vec::from_iter(row.files.iter().map(|it| it.id))).await?;
    let files = row.files.iter().filter_map(|it| files.iter().find(|file| file.id == it.id));
    let is_draft = letter.status == LetterStatus::Draft;
    let about = facts([
        (
            t!(language, "status"),
            html! { (user.status(letter.status)) @if let Some(detail) = row.means.as_ref().or(letter.fault.as_ref()) { (aside(detail)) } },
        ),
        (
            t!(language, "correspondent"),
            html! { (to.name) @if row.means.is_none() { (aside(row.addresses.join(", "))) } },
        ),
        (t!(language, "date"), user.time(row.issued_at.unwrap_or(row.written_at))),
        (
            t!(language, "attachments"),
            html! { @for file in files { div { a href={ "/files/" (file.id) } { (file.name) } } } },
        ),
    ]);
    let changes = html! { @if is_draft {
        (link_button(&format!("{}&letter={id}", letter_address(row.case_id, to.id, row.kind)), t!(language, "change"), Look::Secondary))
        (user.button(&format!("/letters/{id}/discard"), t!(language, "discard-draft"), Look::Secondary))
    } };
    let title = t!(language, "letter-title", kind = user.label(row.kind), name = to.name.as_str());
    Ok(form.page(title).wide().back(&back, t!(language, "case")).beside(changes).with(html! {
        section.panel #letter data-live { (about) }
        @if is_draft || form.refusal.is_some() { (form.post(|fields| html! {
            (fields.text("means", t!(language, "sent-by-other-means")).hint(t!(language, "hint-other-means")).short())
            .buttons {
                button.button.secondary { (t!(language, "record-as-sent")) }
                @if user.console.sends_mail && !to.addresses().is_empty() { button.button.primary name="then" value="send" { (t!(language, "send-by-mail")) } }
            }
        })) }
        (section(t!(language, "letter-text"), html! {}, html! { .panel { (typed(names.find(row.text_id).ok_or_else(Refusal::not_found)?)) } }))
    }))
}

pub async fn discard(user: User, At(letter): At<LetterId>, form: Form) -> Reply {
    let back = format!("/cases/{}", user.reader.letter(letter).await?.row.case_id);
    press(&user, form, DiscardLetter { letter }, |_| user.done(message!("done-discarded"), &back))
        .await
}
