//! An operator hands in its NCMC's log, and sees what became of it.

use maud::{Markup, html};
use quietband_gateway::read::Window;
use quietband_language::{explain, t};
use quietband_schema::{
    Choice,
    id::PositionFileId,
    reason,
    table::position_file,
    tracking::{AltitudeUnit, DateOrder, ImportPositions, PositionFileStatus},
};
use quietband_workflows::access::Right;

use super::own_tabs;
use crate::{
    pages::At,
    parts::{Look, ROWS, Status, Table, Tone, aside, choices, link_button, section},
    web::{
        Form, Reply, User,
        answers::{self, WithFiles, file_field},
        go_to,
    },
};

impl Status for PositionFileStatus {
    fn tone(self) -> Tone {
        match self {
            Self::Reading => Tone::Busy,
            Self::Stored => Tone::Good,
            Self::Unreadable => Tone::Danger,
        }
    }
}

pub async fn upload(user: User, WithFiles(mut form): WithFiles) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    user.must(Right::CarryOutOrders)?;
    let import = |form: &Form| {
        Ok(ImportPositions {
            network: form.id("network"),
            file: answers::upload(form, "file")?
                .ok_or_else(|| reason!("file-required").at("file"))?,
            terminal: form.given("terminal"),
            altitude_unit: form.choice("altitudeUnit"),
            date_order: form.choice("dateOrder"),
        })
    };
    if let Some(file) = form.submit(&user, import).await? {
        return go_to(&format!("/positions/{file}"));
    }
    let centres = reader.control_centres().await?.into_iter();
    let networks = centres.map(|it| (it.network.id.to_string(), it.network.name)).collect();
    let upload = form.post_to("/positions", true, |fields| html! {
        p { (t!(language, "upload-log-explained")) }
        (fields.select("network", t!(language, "network"), networks))
        details open[form.refusal.is_some()] {
            summary { (t!(language, "more-options")) }
            (fields.text("terminal", t!(language, "terminal")).hint(t!(language, "hint-default-terminal")))
            (fields.select_or(t!(language, "from-the-file"), "altitudeUnit", t!(language, "altitude-unit"), choices(language, AltitudeUnit::ALL)).short())
            (fields.select_or(t!(language, "from-the-file"), "dateOrder", t!(language, "date-order"), choices(language, DateOrder::ALL)).short())
        }
        (file_field(&form, fields, "file", t!(language, "ncmc-log"), t!(language, "hint-ncmc-log")))
        (fields.submit(t!(language, "store-positions"), Look::Primary))
    });
    let files = reader.position_files(Window::newest(ROWS)).await?.rows;
    let rows = files.iter().map(|it| {
        [
            html! { a href={ "/positions/" (it.id) } { (it.name) } (aside(user.time(it.received_at))) },
            user.status(it.status),
            counts(&user, it),
        ]
    });
    let headings = [t!(language, "file"), t!(language, "status"), t!(language, "positions")];
    let earlier = html! { (Table::new(headings, rows, t!(language, "no-logs"))) };
    Ok(form.page(t!(language, "positions")).wide().with(html! {
        (own_tabs(&user))
        (section(t!(language, "upload-log"), html! {}, html! { .panel { (upload) } }))
        #files data-live { (section(t!(language, "earlier-logs"), html! {}, earlier)) }
    }))
}

pub async fn show(user: User, At(id): At<PositionFileId>) -> Reply {
    let (language, it) = (user.language, user.reader.position_file(id).await?);
    let progress = &it.progress;
    let rows = progress
        .first_bad_rows
        .iter()
        .map(|row| [html! { (row.line) }, html! { (explain(language, &row.cause)) }]);
    let bad_rows = Table::new([t!(language, "line"), t!(language, "why")], rows, String::new());
    let status = html! { #status data-live { (user.status(it.status)) } };
    Ok(user.page(&it.name).back("/positions", t!(language, "positions")).beside(status).with(html! {
        #outcome data-live {
            @match &progress.unreadable {
                Some(why) => p.notice.warning { (explain(language, why)) " " (t!(language, "nothing-stored")) },
                None => .panel { (counts(&user, &it)) },
            }
            @if it.status == PositionFileStatus::Stored { .buttons {
                (link_button("/", t!(language, "what-you-owe"), Look::Primary))
                (link_button("/findings", t!(language, "findings"), Look::Secondary))
            } }
            @if progress.bad_rows > 0 { (section(t!(language, "bad-rows"), html! {}, html! { (bad_rows) })) }
        }
    }))
}

fn counts(user: &User, it: &position_file::Model) -> Markup {
    let (language, tally) = (user.language, it.progress.tally);
    html! {
        div { (t!(language, "positions-stored", count = tally.stored)) }
        @if tally.repeated > 0 { div { (t!(language, "positions-repeated", count = tally.repeated)) } }
        @if tally.conflicting > 0 { div { (t!(language, "positions-conflicting", count = tally.conflicting)) } }
        @if it.progress.bad_rows > 0 { div { (t!(language, "positions-left-out", count = it.progress.bad_rows)) } }
    }
}
