//! Recording what a correspondent said, from its mail or after a telephone call.

use maud::html;
use quietband_language::{message, t};
use quietband_schema::{
    Choice,
    case::{Outcome, RecordStatement, Said, StatedTerminal},
    id::{CaseId, MailId, OrganisationId},
    registry::EsimKind,
};
use quietband_workflows::{
    access::sight,
    case::{inquiries_of, sayings_of},
    report::found_in,
    typed,
};

use crate::{
    pages::At,
    parts::{Look, Names, choices, folded, link_button},
    web::{Form, Reply, User, answers::Answers, with_query},
};

pub async fn record(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    let (reader, language, zone) =
        (&user.reader, user.language, user.zone.unwrap_or(chrono_tz::UTC));
    let (seen, mail) = (reader.case(case).await?.view.0.case, form.optional_id::<MailId>("mail"));
    let back = format!("/cases/{case}");
    let Some(correspondent) = form.optional_id::<OrganisationId>("correspondent") else {
        let mut all = reader.correspondents().await?;
        all.retain(|it| it.is_by_letter() && !sayings_of(&seen, it.id).is_empty());
        return Ok(form.page(t!(language, "who-said-it")).back(&back, &seen.reference).with(html! { .buttons { @for it in all {
            (link_button(&with_query(&user.path, [("correspondent", &*it.id.to_string()), ("mail", form.text("mail"))]), it.name, Look::Secondary))
        } } }));
    };
    let record = |form: &Form| {
        let mut answers = Answers::of(form);
        let silenced_at = answers.optional("silencedAt", |text| typed::instant(text, Some(zone)));
        let terminal = form.given("terminal.name").map(|name| StatedTerminal {
            name,
            kind: form.choice("terminal.kind").unwrap_or(EsimKind::Maritime),
            identifier: form.given("terminal.identifier"),
        });
        answers.finish(Some(RecordStatement {
            case,
            correspondent,
            said: form.chosen("said")?,
            network: form.optional_id("network"),
            terminal,
            silenced_at,
            outcome: form.choice("outcome"),
            mail,
            text: form.given("text"),
            their_reference: form.given("theirReference"),
        }))
    };
    if form.submit(&user, record).await?.is_some() {
        return user.done(message!("done-recorded"), &back);
    }

    let mut names = Names::default();
    if let Some(id) = mail {
        names.texts.extend(reader.mail(id).await?.text);
    }
    let (speaker, names) = (reader.correspondent(correspondent).await?, names.load(reader).await?);
    let words = names.texts.first().map(|&text| names.of(text));
    let own = inquiries_of(&seen, correspondent, None);
    if let [only] = Vec::from_iter(own.iter().flat_map(|it| &it.suspects))[..] {
        form.suggest("terminal.name", &only.name);
    }
    form.suggest(
        "terminal.identifier",
        words.and_then(|it| found_in(it).suspect.mmsi).unwrap_or_default(),
    );
    let (sayings, networks) = (
        sayings_of(&seen, correspondent),
        Vec::from_iter(own.iter().map(|it| (it.network.to_string(), it.network_name.clone()))),
    );
    let example = user.now.with_timezone(&zone).format("%Y-%m-%d %H:%M").to_string();
    let outcomes = Vec::from_iter(Outcome::ALL.iter().copied());
    Ok(form.page(t!(language, "what-did-it-say", name = speaker.name.as_str())).back(&back, &seen.reference).with(form.post(|fields| html! {
        p.lead { (t!(language, "statement-explained", organisation = user.organisation.name.as_str())) }
        @if let Some(words) = words { section.panel { (folded(language, words)) } }
        (fields.radios("said", t!(language, "it-said"), choices(language, &sayings)))
        @if networks.len() > 1 { (fields.select_or(t!(language, "all-its-networks"), "network", t!(language, "network"), networks)) }
        @if sayings.contains(&Said::NamedTerminal) { fieldset.panel {
            legend { (t!(language, "if-it-named-terminal")) }
            (fields.text("terminal.name", t!(language, "name-of-carrier")))
            .pair {
                (fields.select("terminal.kind", t!(language, "kind"), choices(language, EsimKind::ALL)))
                (fields.text("terminal.identifier", t!(language, "identifier-optional")))
            }
            (fields.text("silencedAt", t!(language, "silenced-at-optional")).hint(t!(language, "hint-time-in-zone", example = example, zone = zone.name())).short())
        } }
        @if sayings.contains(&Said::Closed) && sight::bureau(&seen) != Some(correspondent) {
            (fields.select_or(t!(language, "choose"), "outcome", t!(language, "outcome-if-closed"), choices(language, &outcomes)))
        }
        (fields.area("text", if mail.is_some() { t!(language, "remarks-optional") } else { t!(language, "who-spoke") }))
        (fields.text("theirReference", t!(language, "their-reference")).short())
        (fields.submit(t!(language, "record-it"), Look::Primary))
    })))
}
