//! Findings, episodes and notes in English.

use quietband_limits::{Episode, Finding, Measure, Provision, Reason, Unit, Verdict};
use quietband_tracks::{AltitudeUnit, DateOrder};

use crate::Note;

const MOST_NAMES_LISTED: usize = 30;

/// Such as "within 70 km of USA from 08:36 to 14:02, nearest 0.4 km". The day on which it starts
/// is left to the caller.
pub fn episode(episode: &Episode) -> String {
    let Episode { from, to, worst, .. } = episode;
    let same_day = from.date_naive() == to.date_naive();
    let end = to.format(if same_day { "%H:%M" } else { "%Y-%m-%d %H:%M" }).to_string();
    let start = from.format("%H:%M").to_string();
    let when = if start == end { format!("at {start}") } else { format!("from {start} to {end}") };
    let doubt = if worst.verdict == Verdict::Uncertain { "possibly " } else { "" };
    let extent = worst.measure.map(|measure| format!(", {}", extent(worst, measure)));
    let why = worst.reason.map(|why| format!(" ({})", reason(why)));
    format!(
        "{doubt}{} {when}{}{}",
        matter(worst),
        extent.unwrap_or_default(),
        why.unwrap_or_default()
    )
}

fn matter(finding: &Finding) -> String {
    if finding.verdict == Verdict::Uncertain && finding.measure.is_none() && finding.place.is_none()
    {
        let towards = finding.administration.map(|symbol| format!(" towards {symbol}"));
        return format!("in breach of {}{}", finding.provision, towards.unwrap_or_default());
    }
    let state = finding.administration.map_or("disputed land", |symbol| symbol.as_str());
    let limit = finding.measure.map_or(0.0, |measure| measure.limit);
    match finding.provision {
        Provision::Bands => "outside the bands whose limits are known".to_owned(),
        Provision::Authorization => format!("in the territory of {state} without authorization"),
        Provision::Pointing => format!("pointing error above {limit}°"),
        Provision::Order => "transmitting against an order".to_owned(),
        Provision::OffAxisDensity => "off-axis e.i.r.p. density above the mask".to_owned(),
        Provision::OnAxisEirp => "above both the off-axis mask and the on-axis cap".to_owned(),
        Provision::FeederLinks => format!("near a feeder-link station of {state}"),
        Provision::CoastDistance => format!("within {limit} km of {state}"),
        Provision::HorizonEirp if finding.reason == Some(Reason::NoStateInRange) => {
            "too strong towards the horizon".to_owned()
        }
        Provision::HorizonEirp => format!("too strong towards {state}"),
        Provision::PfdAbove3Km | Provision::PfdUpTo3Km => format!("pfd above the limit in {state}"),
        Provision::Airspace => format!("in the airspace of {state} without agreement"),
        Provision::Envelope => "outside the envelope of the typical earth stations".to_owned(),
        Provision::FiledCharacteristics => "outside what was filed for it".to_owned(),
        Provision::CoordinationAgreement => "outside a coordination agreement".to_owned(),
        Provision::BureauFinding => "transmitting after an unfavourable finding".to_owned(),
        Provision::Elevation => format!("under {limit}° of elevation"),
        Provision::Resolution156Mask => "above the off-axis mask of Resolution 156".to_owned(),
        Provision::Resolution123 => "outside the limits of Resolution 123".to_owned(),
    }
}

fn extent(finding: &Finding, measure: Measure) -> String {
    let Measure { value, limit, unit } = measure;
    let margin = measure.margin();
    match unit {
        Unit::Kilometres => format!("nearest {value:.1} km"),
        Unit::Degrees => format!("worst {value:.2}°"),
        Unit::DegreesOfElevation => format!("lowest {value:.1}°"),
        Unit::Megahertz => format!("widest {value} MHz"),
        _ => {
            let side = if margin < 0.0 { "over" } else { "under" };
            let place = finding.place.map(|place| format!(" at {place}")).unwrap_or_default();
            format!("worst {:.1} dB {side} {limit:.1} {unit}{place}", margin.abs())
        }
    }
}

pub fn reason(reason: Reason) -> &'static str {
    match reason {
        Reason::Authorized => "authorized",
        Reason::Agreed => "the limit is an agreed one",
        Reason::NoSharedBand => "no fixed or mobile service shares the band",
        Reason::ApproximateMap => "the built-in map cannot settle it",
        Reason::UnmappedLand => "its territorial sea suggests nearer land than the map shows",
        Reason::OverWaters => "over territorial waters only",
        Reason::DisputedTerritory => "the map names no owner",
        Reason::NoStateInRange => "towards no State within range",
        Reason::ClassBZone => "class B: keep 500 km away until coordination is agreed",
        Reason::ClassCZone => "class C: keep 725 km away",
        Reason::ClassCCondition => "class C: no harmful interference within 1,450 km",
        Reason::OutOfBand => "the limits of this band are not known",
        Reason::SatelliteBelowHorizon => "the satellite is below the horizon",
        Reason::OnGround => "the aircraft is on the ground",
        Reason::NoSatellite => "the satellite's longitude is not given",
        Reason::NoAltitude => "the altitude is not given",
        Reason::NoEirp => "the e.i.r.p. is not given",
        Reason::NoFrequency => "the frequency is not given",
        Reason::NoPattern => "the antenna pattern is not given",
        Reason::NoPointingAccuracy => "no pointing accuracy is declared",
        Reason::NoPointingError => "no pointing error is reported",
        Reason::NoFeederLinks => "no feeder-link stations are given",
        Reason::NoAnnex2Class => "the parameters of Annex 2 are not all declared",
        Reason::ServicesUndeclared => "the administration's fixed and mobile bands are not given",
        Reason::GroundHeight => "it depends on the height of the ground",
        Reason::BelowGround => "the altitude is below the ground",
        Reason::LimitsUnknown => "the limits of this Resolution are not built in",
        Reason::OutsideEnvelopeBand => "no typical earth station has this frequency",
        Reason::NoPeakGain => "the antenna's peak gain is not given",
        Reason::NoFiledEirp => "no e.i.r.p. is filed",
        Reason::NotReported => "the position does not say that it transmitted, or how",
    }
}

pub fn note(note: &Note) -> String {
    match note {
        Note::Columns { read, ignored } if ignored.is_empty() => {
            format!("Columns read: {}.", list(read))
        }
        Note::Columns { read, ignored } => {
            format!("Columns read: {}. Not used: {}.", list(read), list(ignored))
        }
        Note::OtherSheets { read, others } => {
            format!("Only the sheet {read} was checked. These hold tracks too: {}.", list(others))
        }
        Note::AltitudeUnit(AltitudeUnit::Feet) => "Altitudes are read as feet.".to_owned(),
        Note::AltitudeUnit(AltitudeUnit::Metres) => "Altitudes are read as metres.".to_owned(),
        Note::DateOrder(DateOrder::DayFirst) => "Dates are read day first.".to_owned(),
        Note::DateOrder(DateOrder::MonthFirst) => "Dates are read month first.".to_owned(),
        Note::OutOfOrder(jumps) => format!(
            "Time runs backwards at {}, so episodes may be split: sort the file by time.",
            count(*jumps, "position")
        ),
        Note::EpisodesLeftOut(more) => {
            format!(
                "The list leaves out {}: --format csv gives everything.",
                count(*more, "episode")
            )
        }
    }
}

fn list(names: &[String]) -> String {
    let listed = names.iter().take(MOST_NAMES_LISTED).map(|name| format!("{name:.40}"));
    let more = (names.len() > MOST_NAMES_LISTED).then(|| "…".to_owned());
    listed.chain(more).collect::<Vec<_>>().join(", ")
}

/// Such as "1 row" and "1,520 rows".
pub(crate) fn count(number: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(number), if number == 1 { "" } else { "s" })
}

pub(crate) fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// A user's text with nothing in it that a terminal would obey, or that XML forbids.
pub(crate) fn printable(text: &str) -> String {
    let is_unsafe =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{fffe}' | '\u{ffff}');
    text.replace(is_unsafe, "\u{fffd}")
}
