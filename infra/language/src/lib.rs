//! Everything that Quietband says to a person, in English, Spanish and French (Fluent).
//!
//! The result is plain text. Whoever puts it in a page or a header escapes it there.

use std::sync::LazyLock;

pub use fluent_bundle::FluentValue;
use fluent_bundle::{FluentArgs, FluentResource, concurrent::FluentBundle};
use quietband_schema::{
    Choice, Time,
    account::Language,
    order::{OrderAction, OrderTerms},
    refusal::{Reason, Refusal},
    units::{Provision, Verdict},
};

#[cfg(test)]
mod tests;

/// A message by its identifier: `t!(language, "case-title", reference = text)`. A test checks that
/// every identifier given here exists in every language.
#[macro_export]
macro_rules! t {
    ($language:expr, $id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::say($language, $id, [$((stringify!($name), $crate::FluentValue::from($value))),*])
    };
}

/// The identifier of a message that is said later. It is checked like those of [`t!`].
#[macro_export]
macro_rules! message {
    ($id:literal) => {
        $id
    };
}

fn source(language: Language) -> &'static str {
    macro_rules! files {
        ($tag:literal) => {
            concat!(
                include_str!(concat!("../locales/", $tag, "/reasons.ftl")),
                include_str!(concat!("../locales/", $tag, "/labels.ftl")),
                include_str!(concat!("../locales/", $tag, "/mail.ftl")),
                include_str!(concat!("../locales/", $tag, "/console.ftl")),
                include_str!(concat!("../locales/", $tag, "/check.ftl")),
                include_str!(concat!("../locales/", $tag, "/registry.ftl")),
                include_str!(concat!("../locales/", $tag, "/tracking.ftl")),
                include_str!(concat!("../locales/", $tag, "/paging.ftl")),
                include_str!(concat!("../locales/", $tag, "/correspondents.ftl")),
                include_str!(concat!("../locales/", $tag, "/resolutions.ftl")),
                include_str!(concat!("../locales/", $tag, "/letters.ftl")),
                include_str!(concat!("../locales/", $tag, "/telephones.ftl")),
                include_str!(concat!("../locales/", $tag, "/record.ftl")),
            )
        };
    }
    match language {
        Language::En => files!("en"),
        Language::Es => files!("es"),
        Language::Fr => files!("fr"),
    }
}

/// In the order of [`Language::ALL`].
static BUNDLES: LazyLock<Vec<FluentBundle<FluentResource>>> = LazyLock::new(|| {
    let bundle = |&language: &Language| {
        let locale: unic_langid::LanguageIdentifier = tag(language).parse().unwrap_or_default();
        let mut bundle = FluentBundle::new_concurrent(vec![locale]);
        // Isolation marks would end up in links, subjects and exports.
        bundle.set_use_isolating(false);
        let messages = FluentResource::try_new(source(language).to_owned());
        bundle.add_resource_overriding(messages.unwrap_or_else(|(readable, _)| readable));
        bundle
    };
    Language::ALL.iter().map(bundle).collect()
});

/// The language's BCP 47 tag.
pub fn tag(language: Language) -> &'static str {
    match language {
        Language::En => "en",
        Language::Es => "es",
        Language::Fr => "fr",
    }
}

/// The best of our languages for an `Accept-Language` header.
pub fn negotiate(header: &str) -> Language {
    let offers = header.split(',').filter_map(|offer| {
        let (range, weight) = offer.split_once(';').unwrap_or((offer, "q=1"));
        let weight: f32 = weight.trim().strip_prefix("q=")?.parse().ok()?;
        let primary = range.trim().split('-').next()?;
        Some((Language::from_code(&primary.to_ascii_uppercase())?, weight))
    });
    offers.fold((Language::En, 0.0), |best, offer| if offer.1 > best.1 { offer } else { best }).0
}

/// Prefer [`t!`], whose identifiers are checked.
pub fn say<'a>(
    language: Language,
    id: &str,
    values: impl IntoIterator<Item = (&'a str, FluentValue<'a>)>,
) -> String {
    let bundle = &BUNDLES[language as usize];
    let Some(pattern) = bundle.get_message(id).and_then(|message| message.value()) else {
        tracing::error!(id, %language, "a message is missing");
        return id.to_owned();
    };
    let (values, mut errors) = (FluentArgs::from_iter(values), Vec::new());
    let text = bundle.format_pattern(pattern, Some(&values), &mut errors).into_owned();
    if !errors.is_empty() {
        tracing::error!(id, %language, ?errors, "a message lacks a value");
    }
    text
}

pub fn knows(id: &str) -> bool {
    BUNDLES[0].has_message(id)
}

/// What an entry of the log is called, by its event's type.
pub fn event_title(language: Language, event_type: &str) -> String {
    say(language, &format!("Event-{}", event_type.replace('.', "-")), [])
}

pub fn explain(language: Language, reason: &Reason) -> String {
    say(language, &reason.id, reason.values.iter().map(|(name, value)| (&**name, value.into())))
}

/// A refusal on one line for each problem, for a terminal.
pub fn explain_all(language: Language, refusal: &Refusal) -> String {
    let lines = refusal.problems.iter().map(|problem| match &problem.field {
        Some(field) => format!("{field}: {}", explain(language, &problem.reason)),
        None => explain(language, &problem.reason),
    });
    lines.collect::<Vec<_>>().join("\n")
}

pub fn label<C: Choice>(language: Language, choice: C) -> String {
    say(language, &format!("{}-{}", C::KIND, choice.code()), [])
}

/// An administration that goes by its State's English name gets that name in `language`.
pub fn state_name(language: Language, name: &str) -> &str {
    let column = match language {
        Language::En => return name,
        Language::Es => 1,
        Language::Fr => 2,
    };
    let symbol = quietband_schema::units::ItuSymbol::all().find(|it| it.name() == name);
    let mut rows = include_str!("../locales/states.txt").lines().map(|row| row.split('|'));
    let row = rows.find(|row| row.clone().next() == symbol.map(|it| it.as_str()));
    row.and_then(|mut row| row.nth(column)).unwrap_or(name)
}

/// What a provision is about, and its number.
pub fn provision_title(language: Language, provision: Provision) -> String {
    say(language, &format!("Provision-{}", provision.as_str().replace('.', "-")), [])
}

pub fn verdict_title(language: Language, verdict: Verdict) -> String {
    say(language, &format!("Verdict-{verdict}"), [])
}

/// An action with its figure, such as "Reduce power: 45 dBW".
pub fn order_in_words(language: Language, action: OrderAction, terms: &OrderTerms) -> String {
    let area = |it: quietband_schema::order::Circle| {
        t!(language, "within-of", radius = it.radius.to_string(), centre = it.centre().to_string())
    };
    let figure = (terms.minutes.map(|minutes| format!("{minutes} min")))
        .or(terms.max_eirp.map(|eirp| eirp.to_string()))
        .or(terms.band.map(|band| band.to_string()))
        .or(terms.area.map(area));
    let name = label(language, action);
    figure.map_or(name.clone(), |value| t!(language, "name-and-value", name = name, value = value))
}

/// The same in every language, since parties compare times across them.
pub fn utc(time: Time) -> String {
    time.format("%Y-%m-%d %H:%M UTC").to_string()
}
