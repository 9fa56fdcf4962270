//! Turns the rows of a table into fixes.

use chrono::{DateTime, Utc};
use quietband_tabular::{
    BadRow, Column, DateOrder, Field, FileError, Layout, ReadError, Row, Source, Table, TimeError,
    normalise, parse_time,
};
use quietband_units::{Dbw, Degrees, Fix, Megahertz, Metres, Position};

use crate::{
    AltitudeUnit, Entry, TrackOptions, TrackPoint, columns,
    coordinate::{self, NO_LATITUDE, NO_LONGITUDE},
    evidence,
};

const METRES_PER_FOOT: f64 = 0.3048;
/// The ADS-B message that only an aircraft on the ground sends.
const SURFACE_POSITION: &str = "6";

pub(crate) struct Rows {
    table: Table,
    source: Source,
    ignore_altitude: bool,
    pub altitude_unit: Option<AltitudeUnit>,
    pub date_order: Option<DateOrder>,
}

impl Rows {
    pub fn open(source: &Source, options: TrackOptions) -> Result<Self, FileError> {
        let TrackOptions { altitude_unit, date_order, ignore_altitude } = options;
        let table = Table::open(source, columns::ALL)?;
        Ok(Self { table, source: source.clone(), ignore_altitude, altitude_unit, date_order })
    }

    pub fn layout(&self) -> &Layout {
        self.table.layout()
    }

    pub fn next(&mut self) -> Option<Result<Entry, FileError>> {
        Some(match self.table.next()?.and_then(|row| self.entry(&row)) {
            Ok(entry) => Ok(entry),
            Err(ReadError::Row(bad)) => Ok(Entry::Bad(bad)),
            Err(ReadError::File(error)) => Err(error),
        })
    }

    fn entry(&mut self, row: &Row) -> Result<Entry, ReadError> {
        let time = self.time(row)?;
        let Some(position) = position(row)? else {
            return Ok(Entry::NoPosition { line: row.line });
        };
        let fix = Fix {
            time,
            position,
            altitude: if self.ignore_altitude { None } else { self.altitude(row)? },
            transmitting: given(row, &columns::TRANSMITTING).map(transmitting).transpose()?,
            frequency: given(row, &columns::FREQUENCY).map(frequency).transpose()?,
            bandwidth: given(row, &columns::BANDWIDTH).map(bandwidth).transpose()?,
            eirp: given(row, &columns::EIRP).map(eirp).transpose()?,
            pointing_error: given(row, &columns::POINTING_ERROR).map(angle).transpose()?,
        };
        let fix = silent_or_sound(row, fix)?;
        let terminal = row.get(&columns::TERMINAL).map(terminal);
        Ok(Entry::Point(TrackPoint { line: row.line, terminal, fix }))
    }

    fn time(&mut self, row: &Row) -> Result<DateTime<Utc>, ReadError> {
        let field = row.require(&columns::TIME)?;
        let date = row.get(&columns::DATE).filter(|date| date.heading.name != field.heading.name);
        let read = |order| match (field.time(order), date) {
            (Err(TimeError::Unreadable), Some(date)) => {
                let day = date.time(order)?.date_naive();
                parse_time(&format!("{day} {}", field.text()), order)
            }
            (time, _) => time,
        };
        let mut time = read(self.date_order);
        if time == Err(TimeError::NeedsOrder) {
            // A date that is none in either order says nothing about the file.
            if [DateOrder::DayFirst, DateOrder::MonthFirst].iter().all(|&o| read(Some(o)).is_err())
            {
                return Err(field.refuse(TimeError::Unreadable).into());
            }
            let question = "can be read day first or month first, and nothing in the file says \
                            which: give --date-order day-first or --date-order month-first";
            let order = evidence::date_order(&self.source, self.layout())?;
            self.date_order = Some(order.ok_or_else(|| unclear(date.unwrap_or(field), question))?);
            time = read(self.date_order);
        }
        Ok(time.map_err(|error| field.refuse(error))?)
    }

    fn altitude(&mut self, row: &Row) -> Result<Option<Metres>, ReadError> {
        let on_ground = given(row, &columns::ON_GROUND).map(Field::boolean).transpose()?
            == Some(true)
            || row
                .get(&columns::REGISTER)
                .is_some_and(|r| r.text().trim_start_matches('0') == SURFACE_POSITION);
        if on_ground {
            return Ok(Some(Metres(0.0)));
        }
        let field = given(row, &columns::GEOMETRIC_ALTITUDE).or(given(row, &columns::ALTITUDE));
        let Some(field) = field else { return Ok(None) };
        let metres = match field.quantity()? {
            (value, Some("km")) => value * 1000.0,
            (value, Some("ft" | "feet")) => value * METRES_PER_FOOT,
            (value, Some(_)) => value,
            (value, None) => match self.settle_altitude_unit(field)? {
                AltitudeUnit::Feet => value * METRES_PER_FOOT,
                AltitudeUnit::Metres => value,
            },
        };
        if !(-1000.0..=30_000.0).contains(&metres) {
            return Err(field.refuse("is not between -1 km and 30 km").into());
        }
        Ok(Some(Metres(metres)))
    }

    fn settle_altitude_unit(&mut self, field: &Field) -> Result<AltitudeUnit, FileError> {
        if self.altitude_unit.is_none() {
            self.altitude_unit = evidence::altitude_unit(&self.source, self.layout())?;
        }
        let question = "can be in feet or metres, and nothing in the file says which: \
                        give --altitude-unit feet or --altitude-unit metres";
        self.altitude_unit.ok_or_else(|| unclear(field, question))
    }
}

/// A doubt that holds for the whole file, shown on the first value that raises it.
fn unclear(field: &Field, question: &str) -> FileError {
    let BadRow { line, cause } = field.refuse(question);
    FileError::Unclear { line, cause }
}

fn given<'a>(row: &'a Row, column: &Column) -> Option<&'a Field> {
    row.get(column).filter(|field| !field.is_placeholder())
}

fn position(row: &Row) -> Result<Option<Position>, BadRow> {
    if given(row, &columns::LATITUDE).or(given(row, &columns::LONGITUDE)).is_none() {
        return Ok(None);
    }
    let (north, east) = (row.require(&columns::LATITUDE)?, row.require(&columns::LONGITUDE)?);
    let (lat, lon) =
        (coordinate::degrees(north, ['N', 'S'])?, coordinate::degrees(east, ['E', 'W'])?);
    match Position::new(lat, lon) {
        None if lat == NO_LATITUDE || lon == NO_LONGITUDE => Ok(None),
        None if lat.abs() <= 90.0 => Err(east.refuse("is not between -180 and 180")),
        None if Position::new(lon, lat).is_some() => {
            Err(north.refuse("is not between -90 and 90: are latitude and longitude swapped?"))
        }
        None => Err(north.refuse("is not between -90 and 90")),
        position => Ok(position),
    }
}

/// A spreadsheet takes an MMSI for a number, and may drop its zeros or group its digits.
fn terminal(field: &Field) -> String {
    match (field.heading.name, field.quantity()) {
        ("mmsi", Ok((number, _))) if number.fract() == 0.0 && (0.0..1e9).contains(&number) => {
            format!("{:09}", number as u32)
        }
        ("icao24" | "icao", _) => field.text().to_lowercase(),
        _ => field.text().into_owned(),
    }
}

fn transmitting(field: &Field) -> Result<bool, BadRow> {
    match normalise(&field.text()).as_str() {
        "enabled" | "transmitting" | "tx" | "active" | "unmuted" => Ok(true),
        "disabled" | "muted" | "mute" | "silent" | "idle" | "inhibited" => Ok(false),
        _ => field.boolean(),
    }
}

fn megahertz(value: f64, unit: &str) -> Megahertz {
    Megahertz(match unit {
        "hz" => value / 1e6,
        "khz" => value / 1e3,
        "ghz" => value * 1e3,
        _ => value,
    })
}

/// With no unit, only one reading falls among the satellite bands.
fn frequency(field: &Field) -> Result<Megahertz, BadRow> {
    let plausible = |frequency: &Megahertz| (1e3..1e5).contains(&frequency.0) || frequency.0 == 0.0;
    let frequency = match field.quantity()? {
        (value, Some(unit)) => Some(megahertz(value, unit)).filter(plausible),
        (value, None) => {
            ["ghz", "mhz", "khz", "hz"].map(|u| megahertz(value, u)).into_iter().find(plausible)
        }
    };
    frequency.ok_or_else(|| field.refuse("is not between 1 and 100 GHz"))
}

fn bandwidth(field: &Field) -> Result<Megahertz, ReadError> {
    let (value, unit) = field.quantity()?;
    let unit = unit.ok_or_else(|| {
        unclear(field, "has no unit: name the column bandwidth_mhz or bandwidth_khz")
    })?;
    let bandwidth = megahertz(value, unit);
    if !(0.0..=5000.0).contains(&bandwidth.0) {
        return Err(field.refuse("is not between 0 and 5 GHz").into());
    }
    Ok(bandwidth)
}

fn eirp(field: &Field) -> Result<Dbw, ReadError> {
    let eirp = match field.small_quantity()? {
        (value, Some("dbm")) => value - 30.0,
        (value, Some(_)) => value,
        (_, None) => {
            return Err(unclear(field, "has no unit: name the column eirp_dbw or eirp_dbm").into());
        }
    };
    if eirp.abs() > 150.0 {
        return Err(field.refuse("is not between -150 and 150 dBW").into());
    }
    Ok(Dbw(eirp))
}

fn angle(field: &Field) -> Result<Degrees, BadRow> {
    Ok(Degrees(field.small_quantity()?.0))
}

/// Logs write zeros for a terminal that is silent. For one that transmits, they are a fault.
fn silent_or_sound(row: &Row, mut fix: Fix) -> Result<Fix, BadRow> {
    let values =
        [(&mut fix.frequency, &columns::FREQUENCY), (&mut fix.bandwidth, &columns::BANDWIDTH)];
    for (value, column) in values {
        if value.take_if(|value| value.0 == 0.0).is_some() && fix.transmitting != Some(false) {
            return Err(row.require(column)?.refuse("is zero, but the terminal is transmitting"));
        }
    }
    Ok(fix)
}
