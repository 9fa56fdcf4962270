use std::fmt;

use quietband_geography::Holder;
use quietband_units::{ItuSymbol, Position};
use serde::{Deserialize, Serialize};

/// An enum whose variants have fixed names in data, which `as_str` and `Display` give too.
macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub enum $name {
            $($(#[$variant_doc])* #[serde(rename = $text)] $variant,)+
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)+
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.as_str())
            }
        }
    };
}

named! {
    /// The part of the Resolution that a finding is about.
    Provision {
        /// The bands that the Resolution governs.
        Bands = "resolves1",
        Authorization = "resolves3",
        Pointing = "resolves5.1",
        OffAxisDensity = "annex1.a",
        OnAxisEirp = "annex1.b",
        FeederLinks = "annex2",
        CoastDistance = "annex3.2.1",
        HorizonEirp = "annex3.2.2",
        PfdAbove3Km = "annex3.3.1",
        PfdUpTo3Km = "annex3.3.2",
        Airspace = "annex3.3.3",
    }
}

named! {
    /// In rising order of concern. Only a breach is grounds for an order.
    Verdict {
        Clear = "clear",
        NotChecked = "not_checked",
        /// Annex 2, which is advice.
        Advisory = "advisory",
        Uncertain = "uncertain",
        Breach = "breach",
    }
}

named! {
    Unit {
        Kilometres = "km",
        Degrees = "deg",
        Dbw = "dBW",
        DbwPer40Khz = "dB(W/40 kHz)",
        DbwPer14Mhz = "dB(W/14 MHz)",
        PfdPer14Mhz = "dB(W/(m2*14 MHz))",
        PfdPer1Mhz = "dB(W/(m2*1 MHz))",
    }
}

named! {
    /// Why a finding has its verdict, where its value and limit do not tell.
    Reason {
        Authorized = "authorized",
        Agreed = "agreed",
        NoSharedBand = "no_shared_band",
        /// Too near the limit for the built-in map to tell.
        ApproximateMap = "approximate_map",
        /// A territorial sea suggests land that the built-in map lacks.
        UnmappedLand = "unmapped_land",
        /// Exceeded over territorial waters as the built-in map draws them, but not over land.
        OverWaters = "over_waters",
        DisputedTerritory = "disputed_territory",
        /// Above the limit of §2.2, but towards no State within range.
        NoStateInRange = "no_state_in_range",
        ClassBZone = "class_b_zone",
        ClassCZone = "class_c_zone",
        /// Class C, from 725 to 1,450 km: on condition of no harmful interference.
        ClassCCondition = "class_c_condition",
        OutOfBand = "out_of_band",
        SatelliteBelowHorizon = "satellite_below_horizon",
        OnGround = "on_ground",
        NoSatellite = "no_satellite",
        NoAltitude = "no_altitude",
        NoEirp = "no_eirp",
        NoPattern = "no_pattern",
        NoPointingAccuracy = "no_pointing_accuracy",
        NoPointingError = "no_pointing_error",
        NoFeederLinks = "no_feeder_links",
        NoAnnex2Class = "no_annex2_class",
        ServicesUndeclared = "services_undeclared",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measure {
    pub value: f64,
    /// After any agreement.
    pub limit: f64,
    pub unit: Unit,
}

impl Measure {
    /// Negative past the limit. A distance is a minimum; everything else is a maximum.
    pub fn margin(&self) -> f64 {
        match self.unit {
            Unit::Kilometres => self.value - self.limit,
            _ => self.limit - self.value,
        }
    }
}

/// How one fix stands with one provision, towards one administration.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub provision: Provision,
    /// The one protected. `None` for a limit that protects all alike, and for disputed land.
    pub administration: Option<ItuSymbol>,
    pub verdict: Verdict,
    pub measure: Option<Measure>,
    /// The nearest point of the coast, the worst point on the ground, or the feeder link.
    pub place: Option<Position>,
    pub reason: Option<Reason>,
    /// The reference of the authorization or agreement that was applied.
    pub relied_on: Option<String>,
}

impl Finding {
    pub(crate) fn new(provision: Provision, verdict: Verdict) -> Self {
        let (administration, measure, place, reason, relied_on) = Default::default();
        Self { provision, administration, verdict, measure, place, reason, relied_on }
    }

    pub(crate) fn measured(provision: Provision, value: f64, limit: f64, unit: Unit) -> Self {
        let measure = Measure { value, limit, unit };
        let verdict = if measure.margin() >= 0.0 { Verdict::Clear } else { Verdict::Breach };
        Self { measure: Some(measure), ..Self::new(provision, verdict) }
    }

    pub(crate) fn not_checked(provision: Provision, reason: Reason) -> Self {
        Self::new(provision, Verdict::NotChecked).because(reason)
    }

    pub(crate) fn because(self, reason: Reason) -> Self {
        Self { reason: Some(reason), ..self }
    }

    pub(crate) fn uncertain(self, reason: Reason) -> Self {
        Self { verdict: Verdict::Uncertain, ..self.because(reason) }
    }

    pub(crate) fn at(self, place: Position) -> Self {
        Self { place: Some(place), ..self }
    }

    pub(crate) fn under(self, agreement: Option<&crate::Agreement>) -> Self {
        let Some(agreement) = agreement else { return self };
        Self { relied_on: agreement.reference.clone(), ..self.because(Reason::Agreed) }
    }

    /// Disputed land names no owner, so nothing towards it is a certain breach.
    pub(crate) fn towards(self, holder: Holder) -> Self {
        match (holder, self.verdict) {
            (Holder::Administration(symbol), _) => Self { administration: Some(symbol), ..self },
            (_, Verdict::Breach | Verdict::Uncertain) => self.uncertain(Reason::DisputedTerritory),
            _ => Self { reason: self.reason.or(Some(Reason::DisputedTerritory)), ..self },
        }
    }
}

/// Everything found for one fix. A terminal that is not transmitting has no findings.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Assessment {
    pub findings: Vec<Finding>,
}

impl Assessment {
    /// Clear, uncertain or breach. Advice and what was not checked leave it as it is.
    pub fn verdict(&self) -> Verdict {
        let verdicts = self.findings.iter().map(|finding| finding.verdict);
        verdicts.filter(|&verdict| verdict >= Verdict::Uncertain).max().unwrap_or(Verdict::Clear)
    }
}
