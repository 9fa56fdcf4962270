//! What can be computed of a filing: resolves 1.1.1, 1.1.3, 1.1.6, 1.1.7 and 1.2.5.

use quietband_limits::{
    Beam, Footprint, Look, Propagation, Station, Unit, Verdict,
    annex1::{self, TightestAngle},
    annex2,
    masks::PfdMask,
};
use quietband_schema::{
    registry::*,
    table::{esim_type, network},
    units::{Decibels, Degrees, Metres, Position},
};

use super::{terminal, transmitter};

/// Each mask is tightest at its lowest altitude, so both sides of 3 km are here.
const ALTITUDES: [f64; 12] = [
    10.0, 500.0, 1000.0, 2000.0, 3000.0, 3001.0, 4000.0, 6000.0, 8000.0, 10_000.0, 12_000.0,
    15_000.0,
];

pub fn calculate(filed: &esim_type::Model, network: &network::Model) -> Calculations {
    let declared = &*filed.characteristics;
    let stations: Vec<_> = terminal::emissions(declared)
        .map(|emission| terminal::station(filed.kind, declared, emission, network))
        .collect();
    let lowest = declared.lowest_elevation.filter(|_| filed.kind == EsimKind::Aeronautical);
    Calculations {
        emissions: stations
            .iter()
            .map(|it| of_emission(it, declared.peak_gain, &network.envelopes))
            .collect(),
        altitudes: ALTITUDES
            .into_iter()
            .filter_map(|it| from_altitude(&stations, Metres(it), lowest?))
            .collect(),
    }
}

fn of_emission(
    station: &Station,
    gain: Option<Decibels>,
    envelopes: &[Envelope],
) -> EmissionResult {
    let (emission, band) = (&station.emission, station.emission.band());
    let of_kind = |kind| envelopes.iter().filter(move |it| it.kind == kind);
    let conformity = |excesses: &[Excess]| match excesses {
        [] => Conformity::Conforms,
        _ if excesses.iter().all(|it| it.value.is_none() && it.limit.is_some()) => {
            Conformity::NotExamined
        }
        _ => Conformity::Exceeds,
    };
    let best = of_kind(EnvelopeKind::TypicalEarthStation)
        .map(|typical| excesses(station, gain, typical))
        .min_by_key(|it| (conformity(it) == Conformity::Exceeds, it.len()));
    let agreed = of_kind(EnvelopeKind::CoordinationAgreement)
        .filter(|it| it.band.overlaps(band))
        .flat_map(|it| excesses(station, gain, it))
        .filter(|it| it.quantity != EnvelopeQuantity::Band);
    let tightest = station.antenna.pattern.as_ref().map(TightestAngle::of);
    let class = annex2::class(emission, &station.annex2.checked(emission, tightest))
        .filter(|_| band.overlaps(annex2::BAND));
    EmissionResult {
        frequency: emission.frequency,
        envelope: best.as_deref().map_or(Conformity::NotExamined, conformity),
        excesses: best.into_iter().flatten().chain(agreed).collect(),
        annex1: match annex1::check(emission, tightest).map(|finding| finding.verdict) {
            None => Conformity::NotApplicable,
            Some(Verdict::Clear) => Conformity::Conforms,
            Some(Verdict::Breach) => Conformity::Exceeds,
            Some(_) => Conformity::NotExamined,
        },
        annex2: class.map(|class| match class {
            annex2::Class::A => Annex2Class::A,
            annex2::Class::B => Annex2Class::B,
            annex2::Class::C => Annex2Class::C,
        }),
    }
}

/// A limit for which the filing lacks the figure is listed too, so that it never passes unseen.
fn excesses(station: &Station, gain: Option<Decibels>, envelope: &Envelope) -> Vec<Excess> {
    let emission = &station.emission;
    let excess = |quantity, value, limit| Excess {
        kind: envelope.kind,
        envelope: envelope.name.clone(),
        quantity,
        value,
        limit,
    };
    let beyond =
        transmitter::envelope(envelope).excesses(emission, station.antenna.pattern.as_ref(), gain);
    let beyond = beyond.into_iter().map(|it| {
        let quantity = match it.unit {
            Unit::Megahertz => EnvelopeQuantity::Bandwidth,
            Unit::Dbw => EnvelopeQuantity::Eirp,
            Unit::DbwPer1Mhz => EnvelopeQuantity::PowerDensity,
            _ => EnvelopeQuantity::OffAxisDensity,
        };
        excess(quantity, it.value.ok(), Some(it.limit))
    });
    let out_of_band = !envelope.band.contains(emission.band());
    out_of_band
        .then(|| excess(EnvelopeQuantity::Band, None, None))
        .into_iter()
        .chain(beyond)
        .collect()
}

fn from_altitude(
    stations: &[Station],
    altitude: Metres,
    lowest: Degrees,
) -> Option<AltitudeResult> {
    let mask = PfdMask::at_altitude(altitude);
    // Only the height matters here, since the elevation is given.
    let look = Look::new(Position { lat: 0.0, lon: 0.0 }, altitude, Degrees(0.0))?;
    let footprints = stations.iter().map(|it| {
        Some(Footprint::new(Beam {
            look,
            eirp: it.emission.eirp_in(mask.reference_bandwidth())?,
            frequency: it.emission.frequency,
            pattern: it.antenna.pattern.as_ref()?,
            fuselage_loss: it.antenna.fuselage_loss.as_ref(),
            propagation: Propagation::WithGasLoss,
        }))
    });
    let footprints: Vec<_> = footprints.collect::<Option<_>>()?;
    let pfd =
        |angle| footprints.iter().map(|it| it.strongest_at(angle, lowest)).fold(f64::MIN, f64::max);
    let searched = arrival_angles(1000)
        .chain(mask.joints().flat_map(|it| [it, Degrees((it.0 + 1e-6).min(90.0))]));
    let margin = searched.map(|angle| mask.limit(angle) - pfd(angle)).reduce(f64::min)?;
    let plotted = arrival_angles(60)
        .map(|angle| CurvePoint { angle, level: (pfd(angle) * 100.0).round() / 100.0 });
    Some(AltitudeResult { altitude, margin: Decibels(margin), pfd: plotted.collect() })
}

/// From 0.01° to 90°, evenly on a logarithmic scale, as the masks are drawn.
pub fn arrival_angles(steps: u32) -> impl Iterator<Item = Degrees> {
    (0..=steps).map(move |step| {
        Degrees((0.01 * 9000_f64.powf(f64::from(step) / f64::from(steps))).min(90.0))
    })
}
