//! Reports that tell of the same interference, and cases that may share a source.

use chrono::TimeDelta;
use quietband_geography::distance;
use quietband_schema::{
    Time,
    case::Case,
    event::CaseEvent,
    id::{EsimId, OrganisationId, ReportId},
    report::Observation,
    secret::Digest,
    units::{Band, Kilometres, Megahertz},
};

use super::{
    decide::{Lead, ask},
    tracing::newcomers,
};
use crate::Moment;

/// Two readings of one station's place differ by less.
const SAME_PLACE: Kilometres = Kilometres(1.0);
/// More than that, in degrees of latitude.
pub const SAME_LATITUDE: f64 = 0.01;
/// Two stations that one aircraft can reach at once.
const NEARBY: Kilometres = Kilometres(800.0);
const LATELY: TimeDelta = TimeDelta::days(30);

/// The frequencies that are the same as a report's: those within its bandwidth, or within 1 MHz.
pub fn channel(observation: &Observation) -> Band {
    Band::around(
        observation.frequency,
        Megahertz(observation.bandwidth.map_or(0.0, |it| it.0).max(2.0)),
    )
}

/// Whether a further report belongs in a case. One that was left open long ago takes no new incident.
pub fn continues(case: &Case, reporter: OrganisationId, new: &Observation, now: Time) -> bool {
    let known = &case.observation;
    (case.reporter, case.resolution, known.kind, known.satellite_victim)
        == (reporter, None, new.kind, new.satellite_victim)
        && now - case.observed_at <= LATELY
        && shares_channel(new, known)
        && distance(known.location, new.location).0 <= SAME_PLACE.0
}

/// Whether two administrations' cases may have one source. Both are views of the one who asks.
pub fn resembles(one: &Case, other: &Case) -> bool {
    let (here, there) = (&one.observation, &other.observation);
    let shares_terminal =
        named_terminals(one).any(|esim| named_terminals(other).any(|it| it == esim));
    let is_near = here.satellite_victim
        || there.satellite_victim
        || distance(here.location, there.location).0 <= NEARBY.0;
    one.reporter != other.reporter
        && shares_channel(here, there)
        && (shares_terminal || (is_near && (one.observed_at - other.observed_at).abs() <= LATELY))
}

pub fn named_terminals(case: &Case) -> impl Iterator<Item = EsimId> {
    case.inquiries.iter().flat_map(|inquiry| &inquiry.suspects).map(|suspect| suspect.esim)
}

fn shares_channel(new: &Observation, known: &Observation) -> bool {
    let channel = channel(new);
    (channel.low.0..=channel.high.0).contains(&known.frequency.0)
}

/// A report as it now stands, and whom it points to.
pub struct News {
    pub report: ReportId,
    pub observation: Observation,
    pub sha256: Digest,
    pub files: Vec<Digest>,
    pub leads: Vec<Lead>,
}

pub fn take_in(
    case: &Case,
    News { report, observation, sha256, files, leads }: News,
    moment: Moment,
) -> Vec<CaseEvent> {
    let mut events = vec![CaseEvent::ReportTakenIn { report, observation, sha256, files }];
    if case.resolution.is_none() {
        events.extend(leads.into_iter().flat_map(|lead| follow(case, lead, moment)));
    }
    events
}

fn follow(case: &Case, lead: Lead, moment: Moment) -> Vec<CaseEvent> {
    let network = lead.network.id;
    let Some(inquiry) = case.inquiries.iter().find(|it| it.network == network) else {
        return ask(case, lead, moment);
    };
    // A network that has ruled itself out is asked again only if the reporter says so.
    if inquiry.ruled_out_at.is_some() || !lead.named_in_report {
        return Vec::new();
    }
    let mut events =
        Vec::from_iter((!inquiry.named_in_report).then_some(CaseEvent::NetworkNamed { network }));
    // Once the network has named its terminal, the report's guess calls nobody in.
    if inquiry.suspects.is_empty() {
        events.extend(newcomers(case, inquiry, &lead.authorizing_administrations, moment));
    }
    events
}
