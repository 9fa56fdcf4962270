use quietband_schema::{
    case::Case,
    report::{LevelUnit, Particulars},
    units::{Band, Degrees, Kilometres, Megahertz},
};
use quietband_tracing::{Complaint, Ellipse, Period, Victim};

/// Taken when a report gives no bandwidth.
const NARROW: Megahertz = Megahertz(0.1);
/// From dB(µV/m) to dB(W/m²) in free space (Rec. P.525).
const FIELD_TO_PFD: f64 = -145.8;
/// How far an unauthorized station may be from where it was reported.
const THEREABOUTS: Kilometres = Kilometres(10.0);

/// A case as the tracer takes it. The particulars add bearings, a level and a victim's longitude.
pub fn complaint(case: &Case, particulars: Option<&Particulars>) -> Complaint {
    let observed = &case.observation;
    let victim = if !observed.kind.is_interference() {
        // With no receiver, all that is known is the place: as it is with a geolocated source.
        let circle = Ellipse {
            centre: observed.location,
            semi_major: THEREABOUTS,
            semi_minor: THEREABOUTS,
            orientation: Degrees(0.0),
        };
        Victim::Satellite { longitude: None, ellipse: Some(circle) }
    } else if observed.satellite_victim {
        Victim::Satellite {
            longitude: particulars.and_then(|it| it.victim.satellite_longitude),
            ellipse: observed.ellipse.as_ref().map(|it| Ellipse {
                centre: it.centre,
                semi_major: it.semi_major,
                semi_minor: it.semi_minor,
                orientation: it.orientation,
            }),
        }
    } else {
        let level = particulars.and_then(|it| it.interferer.level.as_ref());
        Victim::Ground {
            position: observed.location,
            bearings: particulars.map(|it| it.victim.bearings.clone()).unwrap_or_default(),
            pfd: level.and_then(|level| match level.unit {
                LevelUnit::DbwPerSquareMetre => Some(level.value),
                LevelUnit::DbuvPerMetre => Some(level.value + FIELD_TO_PFD),
                LevelUnit::DbwPerSquareMetrePerMhz => {
                    Some(level.value + 10.0 * observed.bandwidth?.0.max(1.0).log10())
                }
                // A received power says nothing of the flux without the antenna's gain.
                LevelUnit::Dbw | LevelUnit::Dbm => None,
            }),
        }
    };
    Complaint {
        victim,
        band: Band::around(observed.frequency, observed.bandwidth.unwrap_or(NARROW)),
        periods: observed
            .periods
            .iter()
            .map(|it| Period { start: it.start, end: it.end })
            .collect(),
        made_at: case.observed_at,
    }
    .latest()
}
