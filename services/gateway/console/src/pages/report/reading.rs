//! A report as it was understood.

use maud::{Markup, html};
use quietband_language::{explain, message, say, t};
use quietband_runtime::Result;
use quietband_schema::{
    report::{Emission, Level, Observation, Report, ReportInput},
    units::Megahertz,
};

use super::questions::{Kind, SECTIONS, flatten};
use crate::{
    parts::{Names, answers_list, aside, typed},
    web::{User, Visit},
};

/// Where, on what frequency and when.
pub fn observation_facts(visit: &Visit, observed: &Observation) -> Vec<(String, Markup)> {
    let language = visit.language;
    let mut rows = vec![
        (t!(language, "place"), html! { (observed.location) }),
        (t!(language, "frequency"), html! { (observed.frequency) }),
    ];
    rows.extend(observed.bandwidth.map(|width| (t!(language, "bandwidth"), html! { (width) })));
    rows.extend(
        observed.periods.iter().map(|it| (t!(language, "period"), visit.period(it.start, it.end))),
    );
    rows.extend(observed.ellipse.map(|it| {
        (t!(language, "geolocation"), html! { (it.centre) (aside(format!("{} × {}, {}", it.semi_major, it.semi_minor, it.orientation))) })
    }));
    rows
}

/// Every answer that was given, by section. With `input`, beside what was typed; with `edit`,
/// with a link back to its field.
pub async fn answers(
    user: &User,
    report: &Report,
    input: Option<&ReportInput>,
    edit: Option<&String>,
) -> Result<Markup> {
    let language = user.language;
    let mut names = Names::default();
    names.networks.extend(report.particulars.suspect.network);
    let names = names.load(&user.reader).await?;
    let files = user.reader.attachments_named(&report.particulars.attachments).await?;
    let keyed_in = input.map(flatten).unwrap_or_default();
    let as_typed =
        |name: &str| keyed_in.iter().find(|(key, _)| key == name).map(|(_, text)| text.as_str());

    let row = |label: String, name: &str, understood: Markup, was: Option<String>| {
        let warnings =
            report.warnings.iter().filter(|warning| warning.field.as_deref() == Some(name));
        html! { div {
            dt { (label) }
            dd {
                (understood)
                @if let Some(was) = was { (aside(t!(language, "you-typed", text = was))) }
                @for warning in warnings { p.notice.warning { (explain(language, &warning.reason)) } }
            }
            @if let Some(edit) = edit { dd.change {
                a href={ (edit) "#field-" (name.replace('.', "-")) } { (t!(language, "change")) span.unseen { " " (label) } }
            } }
        } }
    };
    let sections = SECTIONS.iter().map(|section| {
        let rows = section.questions.iter().flat_map(|question| match question.kind {
            Kind::Periods => {
                Vec::from_iter(report.observation.periods.iter().enumerate().map(|(index, it)| {
                    let [start, end] =
                        ["start", "end"].map(|edge| format!("periods.{index}.{edge}"));
                    let zone =
                        as_typed("timeZone").map(|zone| format!(" ({zone})")).unwrap_or_default();
                    let was = as_typed(&start)
                        .map(|from| format!("{from} – {}{zone}", as_typed(&end).unwrap_or("…")));
                    row(question.label(language), &start, user.period(it.start, it.end), was)
                }))
            }
            kind => Vec::from_iter(understood(user, report, &names, question.name).map(|value| {
                let is_free = matches!(kind, Kind::Words | Kind::Value);
                let was =
                    as_typed(question.name).filter(|was| is_free && typed(was.trim()).0 != value.0);
                row(question.label(language), question.name, value, was.map(str::to_owned))
            })),
        });
        (section.title, rows.collect::<Vec<_>>())
    });
    Ok(html! {
        @for (title, rows) in sections.filter(|(_, rows)| !rows.is_empty()) {
            section.panel { h2 { (say(language, title, [])) } dl.facts.answers { @for row in rows { (row) } } }
        }
        @if !files.is_empty() { section.panel {
            h2 { (t!(language, "attachments")) }
            dl.facts.answers { @for file in &files { div {
                dt { a href={ "/files/" (file.id) } { (file.name) } }
                dd { (t!(language, "bytes", count = file.size)) span.aside { "SHA-256 " code { (file.sha256.as_str()) } } }
            } } }
        } }
    })
}

/// Every answer that was given, by its letter in Appendix 10, and last those that have none.
pub async fn in_appendix_order(user: &User, report: &Report) -> Result<Markup> {
    let mut names = Names::default();
    names.networks.extend(report.particulars.suspect.network);
    let names = names.load(&user.reader).await?;
    let mut questions = Vec::from_iter(
        SECTIONS
            .iter()
            .flat_map(|section| section.questions.iter().map(move |question| (section, question))),
    );
    questions.sort_by_key(|(_, question)| question.item_in_appendix().unwrap_or(char::MAX));
    let rows = questions.into_iter().filter_map(|(section, question)| {
        let value = match question.kind {
            Kind::Periods => html! { @for it in &report.observation.periods { div { (user.period(it.start, it.end)) } } },
            _ => understood(user, report, &names, question.name)?,
        };
        let whose = Some(section.title).filter(|title| [message!("section-interferer"), message!("section-wanted"), message!("section-victim")].contains(title));
        let label = whose.map(|title| say(user.language, title, [])).into_iter().chain([question.plain_label(user.language)]);
        let letter = question.item_in_appendix().map(|letter| format!("({letter}) ")).unwrap_or_default();
        Some((letter + &Vec::from_iter(label).join(" · "), value))
    });
    Ok(answers_list(rows))
}

fn understood(visit: &Visit, report: &Report, names: &Names, name: &str) -> Option<Markup> {
    let (observed, it) = (&report.observation, &report.particulars);
    let (victim, interferer, wanted, suspect, ellipse) =
        (&it.victim, &it.interferer, &it.wanted, &it.suspect, observed.ellipse);
    let spectrum = |value: Option<Megahertz>| value.map(|value| value.to_string());
    let level = |level: Option<Level>| {
        level.map(|level| format!("{} {}", level.value, visit.label(level.unit)))
    };
    let emission = |emission: &Option<Emission>| {
        emission.as_ref().map(|it| {
            it.bandwidth
                .map_or(it.designator.clone(), |width| format!("{} ({width})", it.designator))
        })
    };
    let text = match name {
        "interferer.measuredAt" => return interferer.measured_at.map(|at| visit.time(at)),
        "wanted.measuredAt" => return wanted.measured_at.map(|at| visit.time(at)),
        "victim.location" => Some(observed.location.to_string()),
        "frequency" => spectrum(Some(observed.frequency)),
        "bandwidth" => spectrum(observed.bandwidth),
        "victim.safetyService" => observed.safety_service.then(|| t!(visit.language, "yes")),
        "suspect.network" => suspect.network.map(|network| names.of(network).to_owned()),
        "suspect.mmsi" => suspect.mmsi.clone(),
        "suspect.imoNumber" => suspect.imo_number.clone(),
        "suspect.icaoAddress" => suspect.icao_address.clone(),
        "suspect.carrierId" => suspect.carrier_id.clone(),
        "nature" => it.nature.clone(),
        "method" => it.method.clone(),
        "actionRequested" => it.action_requested.clone(),
        "interferer.name" => interferer.name.clone(),
        "interferer.emission" => emission(&interferer.emission),
        "interferer.level" => level(interferer.level),
        "interferer.polarization" => interferer.polarization.map(|it| visit.label(it)),
        "interferer.stationClass" => interferer.station_class.clone(),
        "interferer.location" => interferer.location.clone(),
        "interferer.facility" => interferer.facility.clone(),
        "wanted.name" => wanted.name.clone(),
        "wanted.assignedFrequency" => spectrum(wanted.assigned_frequency),
        "wanted.measuredFrequency" => spectrum(wanted.measured_frequency),
        "wanted.emission" => emission(&wanted.emission),
        "wanted.bandwidth" => spectrum(wanted.bandwidth),
        "wanted.location" => wanted.location.clone(),
        "wanted.facility" => wanted.facility.clone(),
        "wanted.level" => level(wanted.level),
        "victim.name" => victim.name.clone(),
        "victim.service" => victim.service.map(|it| visit.label(it)),
        "victim.bearings" => {
            Some(victim.bearings.iter().map(ToString::to_string).collect::<Vec<_>>().join("; "))
                .filter(|it| !it.is_empty())
        }
        "victim.antenna" => victim.antenna.clone(),
        "victim.polarization" => victim.polarization.map(|it| visit.label(it)),
        "victim.satellite.name" => victim.satellite_name.clone(),
        "victim.satellite.longitude" => {
            victim.satellite_longitude.map(|it| crate::pages::directory::longitude(it.0))
        }
        "victim.satellite.ellipseCentre" => ellipse.map(|it| it.centre.to_string()),
        "victim.satellite.ellipseSemiMajor" => ellipse.map(|it| it.semi_major.to_string()),
        "victim.satellite.ellipseSemiMinor" => ellipse.map(|it| it.semi_minor.to_string()),
        "victim.satellite.ellipseOrientation" => ellipse.map(|it| it.orientation.to_string()),
        // A zone and a unit are shown with the values that they qualify.
        _ => None,
    };
    text.as_deref().map(typed)
}
