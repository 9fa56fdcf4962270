//! Looks ahead in a file for what settles its dates and its altitudes.

use std::collections::BTreeSet;

use quietband_tabular::{DateOrder, FileError, Layout, Row, Source, Table, normalise};

use crate::{AltitudeUnit, columns};

/// With a known layout, only this many rows are searched for dates that contradict it.
const ROWS_AGAINST_LAYOUT: usize = 10_000;
/// No aircraft that carries an ESIM flies this many metres up.
const CEILING: f64 = 20_000.0;
/// Fewer telling altitudes than this may be glitches or chance.
const ENOUGH_ALTITUDES: usize = 10;
/// The step in which transponders report, in feet.
const TRANSPONDER_STEP: f64 = 25.0;

fn rows(source: &Source) -> Result<impl Iterator<Item = Row>, FileError> {
    Ok(Table::open(&source.aside(), columns::ALL)?.flatten())
}

pub(crate) fn date_order(source: &Source, layout: &Layout) -> Result<Option<DateOrder>, FileError> {
    let is_danish = layout.ignored.iter().any(|name| normalise(name) == "typeofmobile");
    let searched = if is_danish { ROWS_AGAINST_LAYOUT } else { usize::MAX };
    let evident = rows(source)?.take(searched).find_map(|row| {
        [columns::TIME, columns::DATE]
            .iter()
            .find_map(|column| row.get(column)?.evident_date_order())
    });
    Ok(evident.or(is_danish.then_some(DateOrder::DayFirst)))
}

pub(crate) fn altitude_unit(
    source: &Source,
    layout: &Layout,
) -> Result<Option<AltitudeUnit>, FileError> {
    let named = |column, name| layout.heading(column).is_some_and(|heading| heading.name == name);
    let is_open_sky =
        named(&columns::TERMINAL, "icao24") && named(&columns::ALTITUDE, "baroaltitude");
    if is_open_sky {
        return Ok(Some(AltitudeUnit::Metres));
    }
    if layout.heading(&columns::REGISTER).is_some() {
        return Ok(Some(AltitudeUnit::Feet));
    }
    let altitudes = rows(source)?.filter_map(|row| {
        row.get(&columns::ALTITUDE).or(row.get(&columns::GEOMETRIC_ALTITUDE))?.quantity().ok()
    });
    let (mut count, mut too_high) = (0, 0);
    let (mut odd_steps, mut all_in_steps) = (BTreeSet::new(), true);
    for (altitude, _) in altitudes.filter(|(_, unit)| unit.is_none()) {
        count += 1;
        too_high += usize::from(altitude > CEILING);
        if too_high >= ENOUGH_ALTITUDES && too_high * 100 > count {
            return Ok(Some(AltitudeUnit::Feet));
        }
        all_in_steps &= altitude % TRANSPONDER_STEP == 0.0;
        if all_in_steps && altitude % (2.0 * TRANSPONDER_STEP) != 0.0 {
            odd_steps.insert(altitude as i64);
        }
    }
    let feet = too_high * 4 > count || (all_in_steps && odd_steps.len() >= ENOUGH_ALTITUDES);
    Ok(feet.then_some(AltitudeUnit::Feet))
}
