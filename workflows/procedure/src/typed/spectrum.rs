use std::ops::RangeInclusive;

use quietband_schema::{
    reason,
    refusal::Reason,
    units::{Band, Megahertz},
};

use super::number::readings;

/// Each unit in hertz, the shortest name last, since it ends the others.
const UNITS: [(&str, f64); 4] = [("ghz", 1e9), ("mhz", 1e6), ("khz", 1e3), ("hz", 1.0)];

/// Radio waves end at 3,000 GHz (No. 1.5).
const RADIO_HZ: RangeInclusive<f64> = 1e-3..=3e12;

/// `28,25 GHz` or `28250 MHz`; or a bare number, if some unit puts it near the ESIM bands.
pub fn frequency(text: &str) -> Result<Megahertz, Reason> {
    if let Some((number, unit)) = split_unit(text) {
        return with_unit(&number, unit, 1e9..=1e11);
    }
    let mut candidates =
        readings(text).into_iter().flat_map(|value| UNITS.map(|(_, unit)| value * unit));
    let near_esim_bands = candidates.find(|hertz| (1e10..=4e10).contains(hertz));
    near_esim_bands.map(megahertz).ok_or(reason!("frequency-unreadable"))
}

/// `6 MHz` or `180 kHz`. The unit is required.
pub fn bandwidth(text: &str) -> Result<Megahertz, Reason> {
    let (number, unit) = split_unit(text).ok_or(reason!("bandwidth-unreadable"))?;
    with_unit(&number, unit, 1.0..=2.5e9)
}

/// `27.5-29.5 GHz; 17700 – 19700`.
pub fn bands(text: &str) -> Result<Vec<Band>, Reason> {
    let band = |text: &str| {
        let (low, high) = text.split_once(['-', '–'])?;
        let (low, high) = (frequency(low).ok()?, frequency(high).ok()?);
        (low < high).then_some(Band { low, high })
    };
    let listed = text.split([';', '\n']).filter(|part| !part.trim().is_empty());
    listed.map(|part| band(part).ok_or(reason!("bands-unreadable"))).collect()
}

fn split_unit(text: &str) -> Option<(String, f64)> {
    let text = text.trim().to_lowercase();
    UNITS.iter().find_map(|(name, hertz)| Some((text.strip_suffix(name)?.to_owned(), *hertz)))
}

/// Of two readings, takes the only one that is `plausible`.
fn with_unit(number: &str, unit: f64, plausible: RangeInclusive<f64>) -> Result<Megahertz, Reason> {
    let hertz = match readings(number)[..] {
        [] => return Err(reason!("number-unreadable")),
        [only] => only * unit,
        [one, other, ..] => match [one, other].map(|value| plausible.contains(&(value * unit))) {
            [true, false] => one * unit,
            [false, true] => other * unit,
            _ => return Err(reason!("number-ambiguous", one = one, other = other)),
        },
    };
    RADIO_HZ.contains(&hertz).then(|| megahertz(hertz)).ok_or(reason!("not-radio"))
}

/// Rounded to the millihertz, which hides the error of multiplying by the unit.
pub(super) fn megahertz(hertz: f64) -> Megahertz {
    Megahertz((hertz * 1e3).round() / 1e9)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_frequency_in_many_spellings() {
        for typed in [
            "28,25 GHz",
            "28250 MHz",
            "28.25ghz",
            "28 250 MHz",
            "28,250 MHz",
            "28.250 GHz",
            "28250000 kHz",
            "28250",
            "28,25",
            "28.250",
        ] {
            assert_eq!(frequency(typed), Ok(Megahertz(28_250.0)), "{typed}");
        }
        assert_eq!(frequency("28.1234 GHz"), Ok(Megahertz(28_123.4)));
    }

    #[test]
    fn bands_are_listed_by_their_edges() {
        assert_eq!(
            bands("27,5-29,5 GHz; 17700 – 19700"),
            Ok(vec![Band::ESIM_UPLINK, Band::ESIM_DOWNLINK])
        );
        for no_band in ["28 GHz", "28-28 GHz", "29.5-27.5 GHz", "28000-298 228Hz"] {
            assert_eq!(bands(no_band).unwrap_err().id, "bands-unreadable", "{no_band}");
        }
    }

    #[test]
    fn doubtful_values_are_asked_about() {
        assert_eq!(frequency("500").unwrap_err().id, "frequency-unreadable");
        assert_eq!(frequency("-28 GHz").unwrap_err().id, "not-radio");
        assert_eq!(bandwidth("6").unwrap_err().id, "bandwidth-unreadable");
        assert_eq!(bandwidth("1,250 kHz").unwrap_err().id, "number-ambiguous");
        assert_eq!(bandwidth("6.000 MHz"), Ok(Megahertz(6.0)));
    }
}
