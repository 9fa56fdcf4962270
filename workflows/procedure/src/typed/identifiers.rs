use quietband_schema::{reason, refusal::Reason};

/// The text without spaces and in capitals, if it is then `count` digits after an optional prefix.
fn digits(text: &str, prefix: &str, count: usize, radix: u32) -> Option<String> {
    let compact = text.split_whitespace().collect::<String>().to_ascii_uppercase();
    let digits = compact.strip_prefix(prefix).unwrap_or(&compact);
    (digits.len() == count && digits.chars().all(|c| c.is_digit(radix))).then(|| digits.to_owned())
}

pub fn mmsi(text: &str) -> Result<String, Reason> {
    digits(text, "MMSI", 9, 10).ok_or(reason!("mmsi-unreadable"))
}

pub fn imo_number(text: &str) -> Result<String, Reason> {
    digits(text, "IMO", 7, 10).ok_or(reason!("imo-unreadable"))
}

pub fn icao_address(text: &str) -> Result<String, Reason> {
    digits(text, "0X", 6, 16).ok_or(reason!("icao-unreadable"))
}

/// An MMSI, an IMO number or an ICAO address. Their lengths tell them apart.
pub fn carrier(text: &str) -> Option<String> {
    [mmsi, imo_number, icao_address].into_iter().find_map(|read| read(text).ok())
}

pub fn imo_check_digit_holds(number: &str) -> bool {
    let digits: Vec<u32> = number.chars().filter_map(|c| c.to_digit(10)).collect();
    let weighted: u32 =
        digits.iter().zip((2..=7).rev()).map(|(digit, weight)| digit * weight).sum();
    digits.get(6) == Some(&(weighted % 10))
}

/// A plain address, in lower case. Quoted local parts and address literals are refused, so that
/// nothing that is typed can reach into an SMTP command.
pub fn email(text: &str) -> Result<String, Reason> {
    let dotted = |part: &str, also: &str| {
        let allowed = |c: char| c.is_ascii_alphanumeric() || also.contains(c);
        part.split('.').all(|atom| (1..=63).contains(&atom.len()) && atom.chars().all(allowed))
    };
    let address = text.trim().to_ascii_lowercase();
    let plain = address.split_once('@').is_some_and(|(local, domain)| {
        local.len() <= 64 && dotted(local, "'+-=_") && dotted(domain, "-") && domain.contains('.')
    });
    plain.then_some(address).ok_or(reason!("email-unreadable"))
}

pub fn telephone(text: &str) -> Result<String, Reason> {
    let digits = text.chars().filter(char::is_ascii_digit).count();
    let plain = text
        .strip_prefix('+')
        .is_some_and(|number| number.chars().all(|c| c.is_ascii_digit() || " -.()".contains(c)));
    (plain && (7..=15).contains(&digits))
        .then(|| text.to_owned())
        .ok_or(reason!("telephone-unreadable"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn identifiers_are_normalised() {
        assert_eq!(mmsi("999 000 101").unwrap(), "999000101");
        assert_eq!(imo_number("imo 1234567").unwrap(), "1234567");
        assert_eq!(icao_address("0xf0000a").unwrap(), "F0000A");
        assert!(mmsi("99900010").is_err());
        assert!(imo_check_digit_holds("1234567") && !imo_check_digit_holds("1234568"));
    }

    #[test]
    fn only_plain_addresses_are_taken() {
        assert_eq!(email(" Duty.Desk+esim@Example.org").unwrap(), "duty.desk+esim@example.org");
        for typed in [
            "\"a b\"@example.org",
            "a@example.org\r\nRCPT",
            "a@b@example.org",
            "a@",
            "a..b@example.org",
        ] {
            assert!(email(typed).is_err(), "{typed}");
        }
    }
}
