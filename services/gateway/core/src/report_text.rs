//! A report in words, for a page and for a letter alike.

use quietband_language::{label, message, t, utc};
use quietband_schema::{
    account::Language,
    report::{Emission, Level, Period, Report},
    units::Megahertz,
};

use crate::questions::SECTIONS;

/// Every answer that was given, by its letter in Appendix 10, and last those that have none.
pub fn in_appendix_order(
    language: Language,
    report: &Report,
    network: Option<&str>,
) -> Vec<(String, String)> {
    let kind = report.observation.kind;
    let mut questions = Vec::from_iter(
        SECTIONS
            .iter()
            .flat_map(|section| section.questions.iter().map(move |question| (section, question))),
    );
    questions.sort_by_key(|(_, question)| question.item_in_appendix().unwrap_or(char::MAX));
    let stations =
        [message!("section-interferer"), message!("section-wanted"), message!("section-victim")];
    let rows = questions.into_iter().filter_map(|(section, question)| {
        let whose = stations.contains(&section.title).then(|| section.title(language, kind));
        let label = Vec::from_iter(whose.into_iter().chain([question.plain_label(language, kind)]))
            .join(" · ");
        let letter = question
            .item_in_appendix()
            .filter(|_| kind.is_interference())
            .map(|letter| format!("({letter}) "))
            .unwrap_or_default();
        Some((letter + &label, answer(language, report, network, question.name)?))
    });
    rows.collect()
}

pub fn period(language: Language, Period { start, end }: &Period) -> String {
    format!("{} – {}", utc(*start), end.map_or_else(|| t!(language, "still-going-on"), utc))
}

pub fn orbital_position(
    language: Language,
    network: &quietband_schema::table::network::Model,
) -> String {
    network.longitude().map_or_else(|| label(language, network.orbit), |east| longitude(east.0))
}

pub fn longitude(degrees: f64) -> String {
    format!("{}° {}", (degrees.abs() * 1e4).round() / 1e4, if degrees < 0.0 { 'W' } else { 'E' })
}

/// The answer to a question, as it was understood. `network` is the name of the suspected one.
pub fn answer(
    language: Language,
    report: &Report,
    network: Option<&str>,
    name: &str,
) -> Option<String> {
    let (observed, it) = (&report.observation, &report.particulars);
    let (victim, interferer, wanted, suspect, ellipse) =
        (&it.victim, &it.interferer, &it.wanted, &it.suspect, observed.ellipse);
    let spectrum = |value: Option<Megahertz>| value.map(|value| value.to_string());
    let level = |level: Option<Level>| {
        level.map(|level| format!("{} {}", level.value, label(language, level.unit)))
    };
    let emission = |emission: &Option<Emission>| {
        emission.as_ref().map(|it| {
            it.bandwidth
                .map_or(it.designator.clone(), |width| format!("{} ({width})", it.designator))
        })
    };
    match name {
        "kind" => (!observed.kind.is_interference()).then(|| label(language, observed.kind)),
        "interferer.measuredAt" => interferer.measured_at.map(utc),
        "wanted.measuredAt" => wanted.measured_at.map(utc),
        "victim.location" => Some(observed.location.to_string()),
        "periods" => {
            Some(Vec::from_iter(observed.periods.iter().map(|it| period(language, it))).join("\n"))
        }
        "frequency" => spectrum(Some(observed.frequency)),
        "bandwidth" => spectrum(observed.bandwidth),
        "victim.safetyService" => observed.safety_service.then(|| t!(language, "yes")),
        "suspect.network" => network.map(str::to_owned),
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
        "interferer.polarization" => interferer.polarization.map(|it| label(language, it)),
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
        "victim.service" => victim.service.map(|it| label(language, it)),
        "victim.bearings" => {
            Some(victim.bearings.iter().map(ToString::to_string).collect::<Vec<_>>().join("; "))
                .filter(|it| !it.is_empty())
        }
        "victim.antenna" => victim.antenna.clone(),
        "victim.polarization" => victim.polarization.map(|it| label(language, it)),
        "victim.satellite.name" => victim.satellite_name.clone(),
        "victim.satellite.longitude" => victim.satellite_longitude.map(|it| longitude(it.0)),
        "victim.satellite.ellipseCentre" => ellipse.map(|it| it.centre.to_string()),
        "victim.satellite.ellipseSemiMajor" => ellipse.map(|it| it.semi_major.to_string()),
        "victim.satellite.ellipseSemiMinor" => ellipse.map(|it| it.semi_minor.to_string()),
        "victim.satellite.ellipseOrientation" => ellipse.map(|it| it.orientation.to_string()),
        // A zone and a unit are shown with the values that they qualify.
        _ => None,
    }
}
