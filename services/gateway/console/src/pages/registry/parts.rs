//! What the registries' pages have in common.

use chrono::TimeDelta;
use maud::{Markup, html};
use quietband_gateway::read::Version;
use quietband_language::{t, utc};
use quietband_runtime::Result;
use quietband_schema::{
    Time,
    registry::{
        AgreementStatus, BureauFinding, Conformity, CurvePoint, OrganisationKind, RowOutcome,
    },
    units::Band,
};

use crate::{
    parts::{Fields, Names, Status, Tone, aside, section, tabs, tag},
    web::{Form, User, answers::as_of},
};

pub fn registry_tabs(user: &User) -> Markup {
    let language = user.language;
    let all = [
        ("/authorizations", t!(language, "authorizations")),
        ("/agreements", t!(language, "agreements")),
        ("/commitments", t!(language, "commitments")),
        ("/examinations", t!(language, "examinations")),
        ("/territories", t!(language, "territories")),
        ("/sheets", t!(language, "import-and-export")),
    ];
    // The Bureau is a side of no authorization or agreement.
    let first = if user.organisation.kind == OrganisationKind::Bureau { 2 } else { 0 };
    tabs(user, t!(language, "registries"), &all[first..])
}

pub fn fleet_tabs(user: &User) -> Markup {
    let terminals = t!(user.language, "terminals");
    tabs(
        user,
        terminals.clone(),
        &[("/terminals", terminals), ("/esim-types", t!(user.language, "esim-types"))],
    )
}

/// A list's filters, with the day as of which it is read.
pub fn dated_filters(form: &Form, others: impl FnOnce(&Fields) -> Markup) -> Markup {
    let language = form.visit.language;
    html! {
        (form.filters(|fields| html! { (others(fields)) (fields.input("date", "asOf", t!(language, "as-of"))) }))
        @if let Ok(Some(at)) = as_of(form) { p.notice.warning { (t!(language, "shown-as-of", time = utc(at))) } }
    }
}

pub fn backdated(user: &User) -> Markup {
    tag(Tone::Warning, t!(user.language, "backdated"))
}

/// The versions of a fact, the latest first.
pub async fn history<T>(
    user: &User,
    versions: &[Version<T>],
    describe: impl Fn(&T) -> Markup,
) -> Result<Markup> {
    let mut names = Names::default();
    names.organisations.extend(versions.iter().filter_map(|it| it.author));
    let names = names.load(&user.reader).await?;
    let list = html! {
        @if versions.is_empty() { p.empty { (t!(user.language, "no-entries")) } }
        ol.timeline {
            @for version in versions.iter().rev() {
                li {
                    .when { (user.time(version.recorded_at)) }
                    .what {
                        (describe(&version.state))
                        @if version.is_backdated() {
                            div { (backdated(user)) " " (t!(user.language, "in-effect-from", time = utc(version.effective_at))) }
                        }
                        @if let Some(author) = version.author { (aside(names.of(author))) }
                    }
                }
            }
        }
    };
    Ok(section(t!(user.language, "history"), html! {}, list))
}

pub fn bands(bands: &[Band], when_empty: String) -> Markup {
    html! { @if bands.is_empty() { (when_empty) } @for band in bands { div { (band) } } }
}

/// As a person would type them.
pub fn typed_bands(bands: &[Band]) -> String {
    Vec::from_iter(bands.iter().map(Band::to_string)).join("; ")
}

pub fn last_day(until: Time) -> chrono::NaiveDate {
    (until - TimeDelta::microseconds(1)).date_naive()
}

pub fn days(user: &User, from: Option<Time>, until: Option<Time>) -> Markup {
    html! {
        span.day { @match from { Some(from) => (from.date_naive()), None => (t!(user.language, "once-agreed")) } }
        " – "
        span.day { @match until { Some(until) => (last_day(until)), None => (t!(user.language, "no-end")) } }
    }
}

pub fn curve(points: &[CurvePoint]) -> Option<Markup> {
    let listed = Vec::from_iter(points.iter().map(|it| format!("{}\u{a0}{}", it.angle, it.level)));
    (!points.is_empty()).then(|| html! { (listed.join(" · ")) })
}

/// The facts that have a value.
pub fn known<const N: usize>(rows: [(String, Option<Markup>); N]) -> Markup {
    let rows = rows.into_iter().filter_map(|(name, value)| Some((name, value?)));
    html! { .panel.particulars { (crate::parts::facts(rows)) } }
}

pub fn shown(value: Option<impl std::fmt::Display>) -> Option<Markup> {
    value.map(|value| html! { (value.to_string()) })
}

impl Status for AgreementStatus {
    fn tone(self) -> Tone {
        match self {
            Self::Proposed => Tone::Warning,
            Self::Agreed => Tone::Good,
            Self::Refused | Self::Ended | Self::Lapsed => Tone::Plain,
        }
    }
}

impl Status for BureauFinding {
    fn tone(self) -> Tone {
        match self {
            Self::Favourable => Tone::Good,
            Self::QualifiedFavourable => Tone::Warning,
            Self::Unfavourable => Tone::Danger,
        }
    }
}

impl Status for Conformity {
    fn tone(self) -> Tone {
        match self {
            Self::Conforms => Tone::Good,
            Self::Exceeds => Tone::Danger,
            Self::NotExamined => Tone::Warning,
            Self::NotApplicable => Tone::Plain,
        }
    }
}

impl Status for RowOutcome {
    fn tone(self) -> Tone {
        match self {
            Self::Created => Tone::Good,
            Self::Updated => Tone::Busy,
            Self::Unchanged => Tone::Plain,
            Self::Invalid => Tone::Danger,
        }
    }
}

/// A row that is there already is not added again, so a double click does no harm.
pub fn with_added<T: Clone + PartialEq>(list: &[T], new: T) -> Vec<T> {
    list.iter().cloned().chain((!list.contains(&new)).then_some(new)).collect()
}
