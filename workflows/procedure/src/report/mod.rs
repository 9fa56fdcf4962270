//! Reads a report as it was typed. Only a place, a frequency and a period are required, since a
//! reporter rarely knows the source.

mod extract;
mod observation;
mod particulars;
#[cfg(test)]
mod tests;

use chrono::TimeDelta;
use chrono_tz::Tz;
pub use extract::found_in;
use quietband_schema::{
    Time,
    id::AttachmentId,
    reason,
    refusal::{Problem, Reason, Refusal},
    report::{
        Observation, Particulars, Report, ReportInput, VictimInput, VictimService, WantedInput,
    },
    units::Band,
};

use crate::{checks::Checks, sources, typed};

pub const MOST_PERIODS: usize = 100;
pub const MOST_ATTACHMENTS: usize = 50;

/// How far ahead of ours a reporter's clock may run.
const CLOCK_TOLERANCE: TimeDelta = TimeDelta::minutes(10);

/// What the store says of the things that a report refers to.
#[derive(Debug, Default)]
pub struct Known {
    pub suspected_network_exists: bool,
    /// Those of its attachments that the reporter may use.
    pub attachments: Vec<AttachmentId>,
}

/// The report as it is understood, or all of its faults.
pub fn read(input: &ReportInput, known: &Known, now: Time) -> Result<Report, Refusal> {
    let mut checks = Checks::default();
    let zone = checks.optional("timeZone", input.time_zone.as_deref(), typed::zone);
    // A zone that is wrong is one fault, not one for each time.
    let zone = zone.or((!crate::checks::is_blank(input.time_zone.as_deref())).then_some(Tz::UTC));
    let calendar = Calendar { zone, now };

    let mut observation = observation::read(&mut checks, input, calendar);
    let particulars = particulars::read(&mut checks, input, known, calendar);
    if let (Some(observation), Some(emission)) =
        (&mut observation, &particulars.interferer.emission)
    {
        observation.bandwidth = observation.bandwidth.or(emission.bandwidth);
    }
    let place_alone =
        VictimInput { location: input.victim.location.clone(), ..VictimInput::default() };
    let has_victim = input.victim != place_alone || input.wanted != WantedInput::default();
    checks.ensure(
        input.kind.unwrap_or_default().is_interference() || !has_victim,
        "victim",
        reason!("unauthorized-has-no-victim"),
    );
    let observation = checks.finish_with(observation)?;
    let warnings = warnings(&observation, &particulars);
    Ok(Report { observation, particulars, warnings })
}

/// All that is asked of a draft.
pub fn check_size(input: &ReportInput) -> Result<(), Refusal> {
    let mut checks = Checks::default();
    checks.ensure(
        input.periods.len() <= MOST_PERIODS,
        "report.periods",
        reason!("too-many", limit = MOST_PERIODS),
    );
    checks.ensure(
        input.attachments.len() <= MOST_ATTACHMENTS,
        "report.attachments",
        reason!("too-many", limit = MOST_ATTACHMENTS),
    );
    checks.finish()
}

#[derive(Clone, Copy)]
struct Calendar {
    zone: Option<Tz>,
    now: Time,
}

impl Calendar {
    fn past(self, text: &str) -> Result<Time, Reason> {
        let time = typed::instant(text, self.zone)?;
        if time > self.now + CLOCK_TOLERANCE {
            return Err(reason!("time-in-future", time = time.format("%Y-%m-%d %H:%M UTC")));
        }
        Ok(time)
    }
}

fn warnings(observation: &Observation, particulars: &Particulars) -> Vec<Problem> {
    let band = sources::band_of(observation);
    let mut warnings = Vec::new();
    if particulars.victim.service == Some(VictimService::Esim) && band.overlaps(Band::ESIM_DOWNLINK)
    {
        // Resolves 1.1.8, 1.1.9 and 1.2.1.
        warnings.push(reason!("warning-no-protection").at("victim.service"));
    }
    if !band.overlaps(sources::uplink_span()) {
        warnings.push(reason!("warning-outside-uplink").at("frequency"));
    }
    if particulars.suspect.imo_number.as_deref().is_some_and(|n| !typed::imo_check_digit_holds(n)) {
        warnings.push(reason!("warning-imo-check-digit").at("suspect.imoNumber"));
    }
    warnings
}
