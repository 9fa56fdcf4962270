//! Reads tracks: any table that `quietband-tabular` reads, or raw AIS. The Danish, NOAA and
//! OpenSky layouts work as they are.
//!
//! Feet or metres, and day or month first, come from an option, the layout or evidence in the
//! file. When nothing settles them, reading stops with a message that names the option.

mod columns;
mod coordinate;
mod evidence;
mod nmea;
mod rows;

use quietband_tabular::Layout;
pub use quietband_tabular::{BadRow, DateOrder, FileError, SizeLimits, Source};
use quietband_units::Fix;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AltitudeUnit {
    Feet,
    Metres,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TrackOptions {
    /// For altitudes whose heading and value give no unit.
    pub altitude_unit: Option<AltitudeUnit>,
    pub date_order: Option<DateOrder>,
    /// Leaves altitudes unread, so that a ship's file is not refused over their unit.
    pub ignore_altitude: bool,
}

/// One position of one terminal.
#[derive(Clone, Debug, PartialEq)]
pub struct TrackPoint {
    pub line: u64,
    /// As the file names it: an MMSI, an ICAO address or any other text.
    pub terminal: Option<String>,
    pub fix: Fix,
}

/// What one row of a track turned out to be. Every row is one of these.
#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    Point(TrackPoint),
    /// A sound row that says that its position is not available.
    NoPosition {
        line: u64,
    },
    /// An AIS or NMEA sentence of a kind that gives no position of a moving station.
    OtherMessage {
        line: u64,
    },
    Bad(BadRow),
}

/// The entries of a file, in its order. Stop at the first error.
pub struct Track(Reader);

enum Reader {
    Table(Box<rows::Rows>),
    Nmea(quietband_tabular::Lines),
}

impl Track {
    pub fn open(source: &Source, options: TrackOptions) -> Result<Self, FileError> {
        Ok(Self(if nmea::recognises(source) {
            Reader::Nmea(quietband_tabular::Lines::open(source)?)
        } else {
            Reader::Table(Box::new(rows::Rows::open(source, options)?))
        }))
    }

    /// `None` for raw AIS.
    pub fn layout(&self) -> Option<&Layout> {
        match &self.0 {
            Reader::Table(rows) => Some(rows.layout()),
            Reader::Nmea(_) => None,
        }
    }

    /// The unit taken for altitudes that give none, once one has been read.
    pub fn altitude_unit(&self) -> Option<AltitudeUnit> {
        let Reader::Table(rows) = &self.0 else { return None };
        rows.altitude_unit
    }

    /// The order taken for dates such as `04/01/2026`, once one has been read.
    pub fn date_order(&self) -> Option<DateOrder> {
        let Reader::Table(rows) = &self.0 else { return None };
        rows.date_order
    }
}

impl Iterator for Track {
    type Item = Result<Entry, FileError>;

    fn next(&mut self) -> Option<Self::Item> {
        match &mut self.0 {
            Reader::Table(rows) => rows.next(),
            Reader::Nmea(lines) => {
                lines.find_map(|line| line.map(|(line, text)| nmea::entry(line, &text)).transpose())
            }
        }
    }
}
