//! What the pages that read a track file have in common.

use maud::{Markup, html};
use quietband_check::{AltitudeUnit, BadRow, DateOrder};
use quietband_language::t;
use quietband_schema::{
    account::Language,
    reason,
    refusal::{ErrorCode, Refusal},
};
use tokio::sync::{Semaphore, SemaphorePermit};

use super::{Fields, Table};
use crate::web::Form;

/// Each request that waits holds its files in memory.
static PLACES_IN_LINE: Semaphore = Semaphore::const_new(4);

pub fn place_in_line() -> Result<SemaphorePermit<'static>, Refusal> {
    PLACES_IN_LINE
        .try_acquire()
        .map_err(|_| Refusal::new(ErrorCode::Unavailable, reason!("checks-are-waiting")))
}

/// The two things that a file may leave in doubt.
pub fn options(language: Language, fields: &Fields) -> Markup {
    let units = vec![
        ("feet".to_owned(), t!(language, "feet")),
        ("metres".to_owned(), t!(language, "metres")),
    ];
    let orders = vec![
        ("day".to_owned(), t!(language, "day-first")),
        ("month".to_owned(), t!(language, "month-first")),
    ];
    html! {
        (fields.select_or(t!(language, "from-the-file"), "altitudeUnit", t!(language, "altitude-unit"), units).short())
        (fields.select_or(t!(language, "from-the-file"), "dateOrder", t!(language, "date-order"), orders).short())
    }
}

/// The answers to [`options`].
pub fn chosen(form: &Form) -> (Option<AltitudeUnit>, Option<DateOrder>) {
    let unit = match form.text("altitudeUnit") {
        "feet" => Some(AltitudeUnit::Feet),
        "metres" => Some(AltitudeUnit::Metres),
        _ => None,
    };
    let order = match form.text("dateOrder") {
        "day" => Some(DateOrder::DayFirst),
        "month" => Some(DateOrder::MonthFirst),
        _ => None,
    };
    (unit, order)
}

pub fn bad_rows(language: Language, rows: &[BadRow]) -> Markup {
    let rows =
        rows.iter().map(|row| [html! { (row.line) }, html! { span lang="en" { (row.cause) } }]);
    html! { (Table::new([t!(language, "line"), t!(language, "why")], rows, String::new())) }
}
