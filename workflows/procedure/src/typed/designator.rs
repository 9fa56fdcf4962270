use quietband_schema::{reason, refusal::Reason, report::Emission, units::Megahertz};

use super::spectrum::megahertz;

/// The symbols that each place of a class of emission allows (Appendix 1).
const CLASS_SYMBOLS: [&str; 5] =
    ["NAHRJBCFGDPKLMQVWX", "0123789X", "NABCDEFWX", "ABCDEFGHJKLMNWX", "NCFTWX"];

/// A bandwidth (`6M00`), a class (`G7W`), or the one followed by the other.
pub fn emission(text: &str) -> Result<Emission, Reason> {
    let designator = text.split_whitespace().collect::<String>().to_ascii_uppercase();
    let bandwidth = designator.get(..4).and_then(necessary_bandwidth);
    let class = if bandwidth.is_some() { &designator[4..] } else { &designator };
    let is_class = (3..=5).contains(&class.len())
        && class.chars().zip(CLASS_SYMBOLS).enumerate().all(|(place, (symbol, allowed))| {
            allowed.contains(symbol) || (place >= 3 && symbol == '-')
        });
    if is_class || (bandwidth.is_some() && class.is_empty()) {
        Ok(Emission { designator, bandwidth })
    } else {
        Err(reason!("designator-unreadable"))
    }
}

/// Three digits, with the unit's letter standing where the decimal point would.
fn necessary_bandwidth(code: &str) -> Option<Megahertz> {
    let (letter, unit) = [('H', 1.0), ('K', 1e3), ('M', 1e6), ('G', 1e9)]
        .into_iter()
        .find(|(letter, _)| code.contains(*letter))?;
    let three_digits = code.chars().filter(char::is_ascii_digit).count() == 3;
    let value: f64 = code.replace(letter, ".").parse().ok()?;
    let well_formed = three_digits && value > 0.0 && !code.starts_with(['0', 'K', 'M', 'G']);
    well_formed.then(|| megahertz(value * unit))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_letter_is_the_decimal_point() {
        for (typed, mhz) in [
            ("6M00G7W", 6.0),
            ("180K", 0.18),
            ("25H3", 25.3e-6),
            ("H002", 2e-9),
            ("5g65 G7W--", 5650.0),
        ] {
            assert_eq!(emission(typed).unwrap().bandwidth, Some(Megahertz(mhz)), "{typed}");
        }
        assert_eq!(emission("G7W").unwrap().bandwidth, None);
    }

    #[test]
    fn other_text_is_no_designator() {
        for typed in ["6MG7W", "M600", "0M60", "6M00Z7W", "6M00G", "6 MHz", "éééé"] {
            assert!(emission(typed).is_err(), "{typed}");
        }
    }
}
