//! Values that check themselves as they are read, so that an error has its line.

use chrono::{DateTime, TimeDelta, Utc};
use quietband_limits::Curve;
use quietband_tabular::parse_time;
use quietband_units::Band;
use serde::{Deserialize, Deserializer, de::IntoDeserializer};

/// An enum's name, in any letter case.
pub fn keyword<'de, D: Deserializer<'de>, T: Deserialize<'de>>(from: D) -> Result<T, D::Error> {
    T::deserialize(String::deserialize(from)?.trim().to_lowercase().into_deserializer())
}

#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "f64")]
pub struct Within<const LOW: i32, const HIGH: i32>(pub f64);

impl<const LOW: i32, const HIGH: i32> TryFrom<f64> for Within<LOW, HIGH> {
    type Error = String;

    fn try_from(value: f64) -> Result<Self, String> {
        let fits = (f64::from(LOW)..=f64::from(HIGH)).contains(&value);
        fits.then_some(Self(value))
            .ok_or_else(|| format!("{value} is not between {LOW} and {HIGH}"))
    }
}

#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "Within<0, HIGH>")]
pub struct Positive<const HIGH: i32>(pub f64);

impl<const HIGH: i32> TryFrom<Within<0, HIGH>> for Positive<HIGH> {
    type Error = &'static str;

    fn try_from(Within(value): Within<0, HIGH>) -> Result<Self, Self::Error> {
        if value > 0.0 { Ok(Self(value)) } else { Err("it must be more than 0") }
    }
}

#[derive(Deserialize)]
#[serde(try_from = "Curve")]
pub struct Pattern(pub Curve);

impl TryFrom<Curve> for Pattern {
    type Error = &'static str;

    fn try_from(curve: Curve) -> Result<Self, Self::Error> {
        if curve.points()[0] != [0.0, 0.0] || curve.points().iter().any(|point| point[1] > 0.0) {
            return Err("it is relative to boresight: start at [0, 0], and stay at or under 0 dB");
        }
        Ok(Self(curve))
    }
}

#[derive(Deserialize)]
#[serde(try_from = "Curve")]
pub struct Fuselage(pub Curve);

impl TryFrom<Curve> for Fuselage {
    type Error = &'static str;

    fn try_from(curve: Curve) -> Result<Self, Self::Error> {
        let is_loss = curve.points().iter().all(|point| point[1] >= 0.0);
        if is_loss { Ok(Self(curve)) } else { Err("a loss is 0 dB or more") }
    }
}

#[derive(Deserialize)]
#[serde(try_from = "Vec<[Within<1000, 100_000>; 2]>")]
pub struct Bands(pub Vec<Band>);

impl TryFrom<Vec<[Within<1000, 100_000>; 2]>> for Bands {
    type Error = &'static str;

    fn try_from(edges: Vec<[Within<1000, 100_000>; 2]>) -> Result<Self, Self::Error> {
        let band = |[Within(low), Within(high)]: [_; 2]| (low < high).then(|| Band::new(low, high));
        let bands: Option<_> = edges.into_iter().map(band).collect();
        bands.map(Self).ok_or("a band is [lower edge, upper edge]")
    }
}

/// A date, which lasts its whole day in UTC, or an instant.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "toml::Value")]
pub struct Moment {
    pub start: DateTime<Utc>,
    pub end: DateTime<Utc>,
}

impl TryFrom<toml::Value> for Moment {
    type Error = String;

    fn try_from(value: toml::Value) -> Result<Self, String> {
        let text = match value {
            toml::Value::String(text) => text,
            toml::Value::Datetime(time) => time.to_string(),
            _ => return Err("write a date, such as 2026-01-04".to_owned()),
        };
        let start = parse_time(&text, None).map_err(|error| format!("{text:?} {error}"))?;
        Ok(Self { start, end: start + TimeDelta::days(i64::from(!text.contains(':'))) })
    }
}
