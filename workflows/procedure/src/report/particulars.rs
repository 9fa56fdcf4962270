use quietband_schema::{
    id::AttachmentId,
    reason,
    refusal::Reason,
    report::{
        Interferer, InterfererInput, Level, LevelUnit, Particulars, ReportInput, SuspectInput,
        Suspicion, Victim, VictimInput, Wanted, WantedInput,
    },
};

use super::{Calendar, Known, MOST_ATTACHMENTS};
use crate::{
    checks::{Checks, LONG_TEXT, SHORT_TEXT},
    typed,
};

pub(super) fn read(
    checks: &mut Checks,
    input: &ReportInput,
    known: &Known,
    calendar: Calendar,
) -> Particulars {
    Particulars {
        victim: victim(Section { checks, path: "victim" }, &input.victim),
        interferer: interferer(Section { checks, path: "interferer" }, &input.interferer, calendar),
        wanted: wanted(Section { checks, path: "wanted" }, &input.wanted, calendar),
        suspect: suspect(Section { checks, path: "suspect" }, &input.suspect, known),
        nature: checks.text("nature", input.nature.as_deref(), LONG_TEXT),
        method: checks.text("method", input.method.as_deref(), LONG_TEXT),
        action_requested: checks.text(
            "actionRequested",
            input.action_requested.as_deref(),
            LONG_TEXT,
        ),
        attachments: attachments(checks, &input.attachments, known),
    }
}

/// The checks of one group of optional fields.
struct Section<'a> {
    checks: &'a mut Checks,
    path: &'static str,
}

impl Section<'_> {
    fn value<T>(
        &mut self,
        field: &str,
        typed: &Option<String>,
        read: impl FnOnce(&str) -> Result<T, Reason>,
    ) -> Option<T> {
        let typed = typed.as_deref()?;
        self.checks.optional(&format!("{}.{field}", self.path), Some(typed), read)
    }

    fn words(&mut self, field: &str, typed: &Option<String>) -> Option<String> {
        let typed = typed.as_deref()?;
        self.checks.text(&format!("{}.{field}", self.path), Some(typed), SHORT_TEXT)
    }

    fn level(&mut self, typed: &Option<String>, unit: Option<LevelUnit>) -> Option<Level> {
        let value = self.value("level", typed, typed::decibels)?;
        let field = format!("{}.levelUnit", self.path);
        self.checks.ensure(unit.is_some(), &field, reason!("level-without-unit"));
        Some(Level { value, unit: unit? })
    }
}

fn victim(mut section: Section<'_>, input: &VictimInput) -> Victim {
    Victim {
        name: section.words("name", &input.name),
        service: input.service,
        bearings: section.value("bearings", &input.bearings, typed::bearings).unwrap_or_default(),
        antenna: section.words("antenna", &input.antenna),
        polarization: input.polarization,
        satellite_name: section.words("satellite.name", &input.satellite.name),
        satellite_longitude: section.value(
            "satellite.longitude",
            &input.satellite.longitude,
            typed::longitude,
        ),
    }
}

fn interferer(mut section: Section<'_>, input: &InterfererInput, calendar: Calendar) -> Interferer {
    Interferer {
        name: section.words("name", &input.name),
        measured_at: section.value("measuredAt", &input.measured_at, |text| calendar.past(text)),
        emission: section.value("emission", &input.emission, typed::emission),
        level: section.level(&input.level, input.level_unit),
        polarization: input.polarization,
        station_class: section.words("stationClass", &input.station_class),
        location: section.words("location", &input.location),
        facility: section.words("facility", &input.facility),
    }
}

fn wanted(mut section: Section<'_>, input: &WantedInput, calendar: Calendar) -> Wanted {
    Wanted {
        name: section.words("name", &input.name),
        assigned_frequency: section.value(
            "assignedFrequency",
            &input.assigned_frequency,
            typed::frequency,
        ),
        measured_frequency: section.value(
            "measuredFrequency",
            &input.measured_frequency,
            typed::frequency,
        ),
        measured_at: section.value("measuredAt", &input.measured_at, |text| calendar.past(text)),
        emission: section.value("emission", &input.emission, typed::emission),
        bandwidth: section.value("bandwidth", &input.bandwidth, typed::bandwidth),
        location: section.words("location", &input.location),
        facility: section.words("facility", &input.facility),
        level: section.level(&input.level, input.level_unit),
    }
}

fn suspect(mut section: Section<'_>, input: &SuspectInput, known: &Known) -> Suspicion {
    let network_holds = input.network.is_none() || known.suspected_network_exists;
    section.checks.ensure(network_holds, "suspect.network", reason!("network-unknown"));
    Suspicion {
        network: input.network,
        mmsi: section.value("mmsi", &input.mmsi, typed::mmsi),
        imo_number: section.value("imoNumber", &input.imo_number, typed::imo_number),
        icao_address: section.value("icaoAddress", &input.icao_address, typed::icao_address),
        carrier_id: section.words("carrierId", &input.carrier_id),
    }
}

fn attachments(checks: &mut Checks, given: &[AttachmentId], known: &Known) -> Vec<AttachmentId> {
    let too_many = reason!("too-many", limit = MOST_ATTACHMENTS);
    checks.ensure(given.len() <= MOST_ATTACHMENTS, "attachments", too_many);
    let mut distinct = Vec::new();
    for (index, file) in given.iter().take(MOST_ATTACHMENTS).enumerate() {
        if !known.attachments.contains(file) {
            checks.fault(&format!("attachments.{index}"), reason!("attachment-unknown"));
        } else if !distinct.contains(file) {
            distinct.push(*file);
        }
    }
    distinct
}
