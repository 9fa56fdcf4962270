//! The words in which a transmission is judged.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};

/// An enum whose variants have fixed names in data, which `as_str` and `Display` give too.
macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[cfg_attr(
            feature = "contracts",
            derive(schemars::JsonSchema, sea_orm::DeriveValueType),
            sea_orm(value_type = "String")
        )]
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

        impl FromStr for $name {
            type Err = UnknownName;

            fn from_str(text: &str) -> Result<Self, UnknownName> {
                Self::ALL.iter().copied().find(|it| it.as_str() == text).ok_or(UnknownName)
            }
        }
    };
}

#[derive(Debug, thiserror::Error)]
#[error("not one of the known names")]
pub struct UnknownName;

named! {
    /// The part of the Resolution that a finding is about.
    Provision {
        /// The bands that the Resolution governs.
        Bands = "resolves1",
        Authorization = "resolves3",
        Pointing = "resolves5.1",
        /// An order that the NCMC has confirmed.
        Order = "resolves5.2",
        OffAxisDensity = "annex1.a",
        OnAxisEirp = "annex1.b",
        FeederLinks = "annex2",
        CoastDistance = "annex3.2.1",
        HorizonEirp = "annex3.2.2",
        PfdAbove3Km = "annex3.3.1",
        PfdUpTo3Km = "annex3.3.2",
        Airspace = "annex3.3.3",
        /// The envelope of the network's typical earth stations.
        Envelope = "resolves1.1.1",
        /// The power and the least elevation that were filed for the terminal's type.
        FiledCharacteristics = "resolves1.1.2",
        CoordinationAgreement = "resolves1.1.3",
        BureauFinding = "resolves1.1.5",
        /// Of the Radio Regulations.
        Elevation = "no21.14",
        Resolution156Mask = "res156.annex",
        Resolution123 = "res123",
    }
}

#[cfg(feature = "contracts")]
async_graphql::scalar!(
    Provision,
    "Provision",
    "A provision of the Resolution, such as `resolves3` or `annex3.2.1`."
);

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
        DegreesOfElevation = "deg elevation",
        Megahertz = "MHz",
        DbwPer1Mhz = "dB(W/1 MHz)",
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
        NoFrequency = "no_frequency",
        NoPattern = "no_pattern",
        NoPointingAccuracy = "no_pointing_accuracy",
        NoPointingError = "no_pointing_error",
        NoFeederLinks = "no_feeder_links",
        NoAnnex2Class = "no_annex2_class",
        ServicesUndeclared = "services_undeclared",
        /// The verdict depends on the height of the ground, which is only roughly known.
        GroundHeight = "ground_height",
        BelowGround = "below_ground",
        /// The limits of the Resolution that governs it are not built in.
        LimitsUnknown = "limits_unknown",
        OutsideEnvelopeBand = "outside_envelope_band",
        NoPeakGain = "no_peak_gain",
        NoFiledEirp = "no_filed_eirp",
        /// The position itself does not say that the terminal transmitted, or how.
        NotReported = "not_reported",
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
    /// Negative past the limit. A distance or an elevation is a minimum; everything else is a maximum.
    pub fn margin(&self) -> f64 {
        match self.unit {
            Unit::Kilometres | Unit::DegreesOfElevation => self.value - self.limit,
            _ => self.limit - self.value,
        }
    }
}
