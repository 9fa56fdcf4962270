//! The symbols by which the ITU names its Member States. They are not ISO's: `MRT` is Martinique
//! to the one and Mauritania to the other.

use std::{fmt, str::FromStr, sync::LazyLock};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

struct MemberState {
    symbol: &'static str,
    iso_alpha2: &'static str,
    name: &'static str,
}

static MEMBER_STATES: LazyLock<Vec<MemberState>> = LazyLock::new(|| {
    let rows = include_str!("member-states.txt").lines().filter(|line| !line.starts_with('#'));
    rows.filter_map(|row| {
        let (symbol, rest) = row.split_once(' ')?;
        let (iso_alpha2, name) = rest.split_once(' ')?;
        Some(MemberState { symbol, iso_alpha2, name })
    })
    .collect()
});

/// A Member State's ITU symbol, such as `F`, `HOL` or `USA`. Symbols sort alphabetically.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ItuSymbol(u8);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("\"{0}\" is not the ITU symbol of a Member State (France is F, the Netherlands HOL)")]
pub struct UnknownSymbol(pub String);

impl ItuSymbol {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..=u8::MAX).take(MEMBER_STATES.len()).map(Self)
    }

    /// The Member State with this ISO 3166-1 code. A dependency's own code gives `None`.
    pub fn from_iso_alpha2(code: &str) -> Option<Self> {
        Self::all().find(|symbol| symbol.iso_alpha2().eq_ignore_ascii_case(code))
    }

    pub fn as_str(self) -> &'static str {
        self.state().symbol
    }

    pub fn iso_alpha2(self) -> &'static str {
        self.state().iso_alpha2
    }

    /// The State's short name in English.
    pub fn name(self) -> &'static str {
        self.state().name
    }

    fn state(self) -> &'static MemberState {
        &MEMBER_STATES[usize::from(self.0)]
    }
}

impl FromStr for ItuSymbol {
    type Err = UnknownSymbol;

    fn from_str(text: &str) -> Result<Self, UnknownSymbol> {
        let text = text.trim();
        Self::all()
            .find(|symbol| symbol.as_str().eq_ignore_ascii_case(text))
            .ok_or_else(|| UnknownSymbol(text.to_owned()))
    }
}

impl fmt::Display for ItuSymbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for ItuSymbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl Serialize for ItuSymbol {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for ItuSymbol {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use std::{collections::BTreeMap, path::Path};

    use super::*;

    #[test]
    fn the_table_holds_every_member_state_once_and_in_order() {
        let symbols: Vec<_> = ItuSymbol::all().map(ItuSymbol::as_str).collect();
        assert_eq!(symbols.len(), 194);
        assert!(symbols.is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn symbols_are_the_itus_and_not_isos() {
        assert_eq!(" mtn".parse::<ItuSymbol>().unwrap().name(), "Mauritania");
        assert_eq!(ItuSymbol::from_iso_alpha2("NL").unwrap().as_str(), "HOL");
        assert_eq!("MRT".parse::<ItuSymbol>(), Err(UnknownSymbol("MRT".into())));
        assert!("FRA".parse::<ItuSymbol>().is_err());
    }

    #[test]
    #[ignore = "needs QUIETBAND_CORPORA"]
    fn the_table_agrees_with_the_corpus() {
        let corpora = std::env::var("QUIETBAND_CORPORA").unwrap();
        let path = Path::new(&corpora).join("itu/itu_administrations.csv");
        let theirs: BTreeMap<_, _> = csv::Reader::from_path(path)
            .unwrap()
            .records()
            .map(Result::unwrap)
            .filter(|row| &row[4] == "Independent" && !row[0].is_empty())
            .map(|row| (row[0].to_owned(), row[1].to_owned()))
            .collect();
        let ours = ItuSymbol::all().map(|s| (s.to_string(), s.iso_alpha2().to_owned())).collect();
        assert_eq!(theirs, ours);
    }
}
