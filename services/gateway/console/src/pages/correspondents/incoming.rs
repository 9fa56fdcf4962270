//! What can be made of an outsider's mail: a statement, a case, or what its data file offers.

use maud::{Markup, html};
use quietband_gateway::{letters::Offer, read::SeenMail};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    account::Language,
    id::MailId,
    letter::{AcceptOffer, Complaint, KeyStatus, OfferStatus},
    paging::MailStatus,
    units::ItuSymbol,
};

use super::states;
use crate::{
    pages::At,
    parts::{Look, aside, choices, facts, link_button},
    web::{Form, Reply, User, go_to, with_query},
};

pub async fn complaint_button(user: &User, look: Look) -> Markup {
    html! { @if user.reader.may_record_complaints().await { (link_button("/complaints/new", t!(user.language, "record-complaint"), look)) } }
}

/// For a mail's page.
pub async fn next_steps(user: &User, mail: &SeenMail) -> Result<Markup> {
    if mail.holder != Some(user.me()) {
        return Ok(html! {});
    }
    let (language, id, offer) =
        (user.language, mail.id.to_string(), user.reader.offer_in(mail.id).await?);
    let look = if offer.as_ref().is_some_and(|it| it.status == OfferStatus::Ready) {
        Look::Secondary
    } else {
        Look::Primary
    };
    let has_correspondents = !user.reader.correspondents().await?.is_empty();
    let from = mail.correspondent.map(|it| it.to_string()).unwrap_or_default();
    let statement = mail.case.filter(|_| has_correspondents).map(|case| {
        with_query(
            &format!("/cases/{case}/statements/new"),
            [("correspondent", &from), ("mail", &id)],
        )
    });
    let may_open_case = (mail.status.can_be_placed()
        || mail.status == MailStatus::Drafted && mail.correspondent.is_some())
        && offer.as_ref().is_none_or(|it| it.status != OfferStatus::Accepted)
        && user.reader.may_record_complaints().await;
    Ok(html! {
        @if let Some(offer) = &offer { (offered(user, mail.id, offer)) }
        @if statement.is_some() || may_open_case { .buttons {
            @if let Some(address) = statement { (link_button(&address, t!(language, "record-what-it-said"), look)) }
            @if may_open_case { (link_button(&with_query("/complaints/new", [("mail", &id)]), t!(language, "open-case-from-mail"), look)) }
        } }
    })
}

fn offered(user: &User, mail: MailId, offer: &Offer) -> Markup {
    let language = user.language;
    let mut rows = Vec::new();
    if let Some(it) = offer.content() {
        rows.push((t!(language, "sender"), html! { (it.from.name) }));
        rows.push((t!(language, "addressed-to"), html! { (it.to.name) }));
        if let Some(report) = &it.report {
            let typed = |text: &Option<String>| html! { (text.as_deref().unwrap_or_default()) };
            rows.extend([
                (t!(language, "place"), typed(&report.victim.location)),
                (t!(language, "frequency"), typed(&report.frequency)),
            ]);
            rows.extend(report.periods.iter().map(|it| {
                (t!(language, "period"), html! { (typed(&it.start)) " – " (typed(&it.end)) })
            }));
        }
        if let Some(stated) = &it.statement {
            rows.push((t!(language, "it-said"), html! { (user.label(stated.said)) @if let Some(outcome) = stated.outcome { (aside(user.label(outcome))) } }));
            rows.extend(stated.terminal.as_ref().map(|it| {
                (
                    t!(language, "terminal"),
                    html! { (it.name) (aside(it.identifier.as_deref().unwrap_or_default())) },
                )
            }));
            rows.extend(stated.silenced_at.map(|at| (t!(language, "silent-since"), user.time(at))));
        }
        rows.push((
            t!(language, "letter-key"),
            html! { code { (offer.fingerprint().unwrap_or_default()) } },
        ));
    }
    let (is_ready, has_changed) =
        (offer.status == OfferStatus::Ready, offer.key == KeyStatus::Changed);
    let accept =
        format!("/mail/{mail}/accept{}", if has_changed { "?withChangedKey=true" } else { "" });
    html! { section.panel {
        h2 { (t!(language, "data-file")) }
        @if is_ready { p.notice.warning[offer.key == KeyStatus::New].danger[has_changed] { (user.label(offer.key)) } }
        @else { p.notice.danger[offer.status == OfferStatus::Altered] { (user.label(offer.status)) } }
        (facts(rows))
        @if is_ready { .buttons { @match (has_changed, offer.case) {
            (true, _) => (user.button(&accept, t!(language, "accept-with-changed-key"), Look::Danger)),
            (false, Some(_)) => (user.button(&accept, t!(language, "accept-statement"), Look::Primary)),
            (false, None) => (user.button(&accept, t!(language, "accept-report"), Look::Primary)),
        } } }
    } }
}

pub async fn accept(user: User, At(mail): At<MailId>, form: Form) -> Reply {
    let input = AcceptOffer { mail, with_changed_key: form.given("withChangedKey").is_some() };
    let key = form.given(Form::NONCE).map(|nonce| format!("{mail} {nonce}"));
    let filed = user.gateway().accept_offer(&user.reader.actor, input, key).await?;
    match (filed, user.reader.offer_in(mail).await?.and_then(|it| it.case)) {
        (Some(report), _) => user.done(message!("done-filed"), &format!("/reports/{report}")),
        (None, Some(case)) => user.done(message!("done-recorded"), &format!("/cases/{case}")),
        (None, None) => go_to(&format!("/mail/{mail}")),
    }
}

pub async fn complaint(user: User, mut form: Form) -> Reply {
    let (reader, language, mail) =
        (&user.reader, user.language, form.optional_id::<MailId>("mail"));
    if user.is_post {
        let input = Complaint {
            administration: form.text("administration").to_owned(),
            mail,
            language: form.choice("language"),
        };
        let key = form.given(Form::NONCE).map(|nonce| format!("{nonce} {}", input.administration));
        let drafted = user.gateway().draft_complaint(&reader.actor, input, key).await;
        if let Some(draft) = form.absorb(drafted)? {
            return go_to(&if mail.is_some() {
                format!("/drafts/{draft}")
            } else {
                format!("/drafts/{draft}/edit")
            });
        }
    }
    let mail = match mail {
        Some(id) => Some(reader.mail(id).await?),
        None => None,
    };
    let sender = mail.as_ref().and_then(|it| it.sender.as_deref());
    let known = reader
        .correspondents()
        .await?
        .into_iter()
        .find(|it| Some(it.id) == mail.as_ref().and_then(|it| it.correspondent));
    let by_domain =
        sender.and_then(|it| ItuSymbol::from_iso_alpha2(&it.rsplit('.').next()?.to_uppercase()));
    form.suggest(
        "administration",
        known
            .and_then(|it| it.details.symbol)
            .or(by_domain.map(|it| it.to_string()))
            .unwrap_or_default(),
    );
    Ok(form.page(t!(language, "record-complaint")).back("/", t!(language, "home")).with(form.post(|fields| html! {
        p.lead { (t!(language, "record-complaint-explained")) }
        @if let Some(sender) = sender { p { (t!(language, "complaint-came-from", address = sender)) } }
        (fields.select_or(t!(language, "choose"), "administration", t!(language, "complaining-administration"), states()))
        (fields.select("language", t!(language, "language-of-letters"), choices(language, Language::ALL)).short())
        (fields.submit(t!(language, "continue"), Look::Primary))
    })))
}
