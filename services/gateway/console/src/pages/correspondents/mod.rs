//! Outside parties that do not sign in: the notes on them, letters to them, and what they say.

mod forms;
mod in_case;
mod incoming;
mod letters;
mod statements;

use axum::{
    Router,
    extract::DefaultBodyLimit,
    routing::{get, post},
};
pub use in_case::{Outsiders, debts};
pub use incoming::{complaint_button, next_steps};
use maud::{Markup, html};
use quietband_gateway::report_text::orbital_position;
use quietband_language::t;
use quietband_schema::{
    registry::{CorrespondentStanding, OrganisationKind},
    units::ItuSymbol,
};
use quietband_workflows::{access::Right, registry::correspondents::Correspondent};

use super::form;
use crate::{
    parts::{Look, Names, Options, Table, Tone, aside, button_if, link_button, section, tag},
    web::{Reply, User},
};

const HERE: &str = "/correspondents";
pub const NEW_NETWORK: &str = "/correspondents/networks/new";

pub fn routes(with_files: DefaultBodyLimit) -> Router {
    Router::new()
        .route(HERE, get(list))
        .route("/correspondents/new", form(forms::add))
        .route("/correspondents/{correspondent}", form(forms::change))
        .route("/correspondents/{correspondent}/invite", form(forms::invite))
        .route(NEW_NETWORK, form(forms::note_network))
        .route("/correspondents/networks/{network}/remove", post(forms::remove_network))
        .route("/complaints/new", form(incoming::complaint))
        .route("/mail/{mail}/accept", post(incoming::accept))
        .route("/cases/{case}/letters/new", form(letters::write).layer(with_files))
        .route("/cases/{case}/statements/new", form(statements::record))
        .route("/letters/{letter}", form(letters::show))
        .route("/letters/{letter}/discard", post(letters::discard))
}

async fn list(user: User) -> Reply {
    let (reader, language, manages) =
        (&user.reader, user.language, user.may(Right::ManageCorrespondents));
    let (all, networks) = (reader.correspondents().await?, reader.noted_networks().await?);
    let rows = all.iter().map(|it| {
        let may_invite = it.is_by_letter() && it.kind != OrganisationKind::Bureau;
        [
            html! { (it.name) (aside(user.label(it.kind))) },
            contacts(&user, it),
            html! { (tag(if it.is_by_letter() { Tone::Plain } else { Tone::Good }, user.label(it.standing))) (aside(user.label(it.details.language))) },
            html! { @if manages && it.standing != CorrespondentStanding::Superseded { .actions {
                a href={ (HERE) "/" (it.id) } { (t!(language, "change")) span.unseen { " " (it.name) } }
                @if may_invite { a href={ (HERE) "/" (it.id) "/invite" } { (t!(language, "invite-correspondent")) } }
            } } },
        ]
    });
    let headings = [
        t!(language, "name"),
        t!(language, "contact-point"),
        t!(language, "status"),
        String::new(),
    ];
    let parties = Table::new(headings, rows, t!(language, "no-correspondents"));

    let mut names = Names::default();
    names.organisations.extend(
        networks.iter().flat_map(|(it, _)| quietband_workflows::access::responsible_for(it)),
    );
    let names = names.load(reader).await?;
    let rows = networks.iter().map(|(it, has_yielded)| [
        html! { a href={ "/networks/" (it.id) } { (it.name) } (aside(orbital_position(language, it))) @if *has_yielded { (tag(Tone::Good, t!(language, "note-has-yielded"))) } },
        html! { @if let Some(operator) = it.operator_id { (names.of(operator)) } (aside(names.of(it.notifying_administration_id))) },
        html! { @if manages { (user.button(&format!("{HERE}/networks/{}/remove", it.id), t!(language, "remove"), Look::Link)) } },
    ]);
    let headings = [t!(language, "network"), t!(language, "operator-and-notifier"), String::new()];
    let networks = Table::new(headings, rows, t!(language, "no-networks"));
    let add = html! { @if manages {
        (link_button("/sheets?sheet=CORRESPONDENTS", t!(language, "import"), Look::Secondary))
        (link_button(NEW_NETWORK, t!(language, "note-network"), Look::Primary))
    } };
    let key = reader.letter_key_fingerprint().await?;
    Ok(user.page(t!(language, "correspondents")).with(html! {
        p.lead { (t!(language, "correspondents-explained")) }
        (section(t!(language, "networks"), add, html! { (networks) }))
        (section(t!(language, "parties"), button_if(manages, "/correspondents/new", t!(language, "add-correspondent")), html! { (parties) }))
        @if let Some(key) = key { p.hint { (t!(language, "your-letter-key")) " " code { (key) } } }
    }))
}

fn contacts(user: &User, it: &Correspondent) -> Markup {
    html! {
        @if it.details.contact_points.is_empty() { (tag(Tone::Warning, t!(user.language, "none-given"))) }
        @for contact in &it.details.contact_points {
            (contact.name.as_deref().unwrap_or_default())
            .contact {
                @if let Some(number) = &contact.telephone { a href={ "tel:" (number.replace(|c: char| c != '+' && !c.is_ascii_digit(), "")) } { (number) } }
                a href={ "mailto:" (contact.email) } { (contact.email) }
            }
        }
    }
}

/// Every administration, by its State's name.
pub fn states() -> Options {
    let mut all = Vec::from_iter(
        ItuSymbol::all().map(|it| (it.to_string(), format!("{} ({it})", it.name()))),
    );
    all.sort_by(|one, other| one.1.cmp(&other.1));
    all
}
