use quietband_schema::{
    reason,
    report::{Ellipse, Observation, Period, PeriodInput, ReportInput, SatelliteInput},
};

use super::{Calendar, MOST_PERIODS};
use crate::{
    checks::{Checks, is_blank},
    typed,
};

pub(super) fn read(
    checks: &mut Checks,
    input: &ReportInput,
    calendar: Calendar,
) -> Option<Observation> {
    let victim = &input.victim;
    let location = checks.required("victim.location", victim.location.as_deref(), typed::position);
    let frequency = checks.required("frequency", input.frequency.as_deref(), typed::frequency);
    let bandwidth = checks.optional("bandwidth", input.bandwidth.as_deref(), typed::bandwidth);
    let periods = periods(checks, &input.periods, calendar);
    let ellipse = ellipse(checks, &victim.satellite);
    let names_a_satellite = any_given([&victim.satellite.name, &victim.satellite.longitude]);
    Some(Observation {
        kind: input.kind.unwrap_or_default(),
        location: location?,
        frequency: frequency?,
        bandwidth,
        periods,
        safety_service: victim.safety_service,
        satellite_victim: names_a_satellite || ellipse.is_some(),
        ellipse,
    })
}

fn periods(checks: &mut Checks, typed: &[PeriodInput], calendar: Calendar) -> Vec<Period> {
    checks.ensure(!typed.is_empty(), "periods", reason!("period-required"));
    checks.ensure(
        typed.len() <= MOST_PERIODS,
        "periods",
        reason!("too-many", limit = MOST_PERIODS),
    );
    let mut periods = Vec::new();
    for (index, period) in typed.iter().take(MOST_PERIODS).enumerate() {
        let [start_field, end_field] =
            ["start", "end"].map(|edge| format!("periods.{index}.{edge}"));
        let start = checks.required(&start_field, period.start.as_deref(), |t| calendar.past(t));
        let end = checks.optional(&end_field, period.end.as_deref(), |t| calendar.past(t));
        if let Some(start) = start {
            checks.ensure(
                end.is_none_or(|end| start <= end),
                &end_field,
                reason!("ends-before-start"),
            );
            periods.push(Period { start, end });
        }
    }
    periods
}

fn ellipse(checks: &mut Checks, satellite: &SatelliteInput) -> Option<Ellipse> {
    let SatelliteInput {
        ellipse_centre: centre,
        ellipse_semi_major: major,
        ellipse_semi_minor: minor,
        ellipse_orientation: orientation,
        ..
    } = satellite;
    if !any_given([centre, major, minor, orientation]) {
        return None;
    }
    let field = |part| format!("victim.satellite.ellipse{part}");
    let centre = checks.required(&field("Centre"), centre.as_deref(), typed::position);
    let major = checks.required(&field("Major"), major.as_deref(), typed::kilometres);
    let minor = checks.optional(&field("Minor"), minor.as_deref(), typed::kilometres);
    let is_circle = minor.is_none() || minor == major;
    let orientation = if is_circle {
        checks.optional(&field("Orientation"), orientation.as_deref(), typed::bearing)
    } else {
        checks.required(&field("Orientation"), orientation.as_deref(), typed::bearing)
    };
    let (semi_major, semi_minor) = (major?, minor.or(major)?);
    checks.ensure(semi_minor <= semi_major, &field("Minor"), reason!("minor-axis-longer"));
    Some(Ellipse {
        centre: centre?,
        semi_major,
        semi_minor,
        orientation: orientation.unwrap_or_default(),
    })
}

fn any_given<const N: usize>(fields: [&Option<String>; N]) -> bool {
    fields.iter().any(|field| !is_blank(field.as_deref()))
}
