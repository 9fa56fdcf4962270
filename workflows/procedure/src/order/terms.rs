//! What each kind of order demands.

use chrono::TimeDelta;
use quietband_geography::distance;
use quietband_schema::{
    order::{OrderAction, OrderTerms},
    reason,
    refusal::Refusal,
    table::order,
    units::{Band, Fix, Measure, Megahertz, Unit},
};

use crate::checks::{Checks, DECIBELS};

/// How far the clock behind a position may run ahead of the one that timed the confirmation.
const CLOCK_DOUBT: TimeDelta = TimeDelta::minutes(1);

/// An action takes its own figure, and no other.
pub fn check_terms(action: OrderAction, terms: &OrderTerms) -> Result<(), Refusal> {
    let mut checks = Checks::default();
    checks.ensure(action.is_given(), "action", reason!("order-enable-by-lifting"));
    for (field, owner, given) in [
        ("terms.minutes", OrderAction::MuteTest, terms.minutes.is_some()),
        ("terms.maxEirp", OrderAction::ReducePower, terms.max_eirp.is_some()),
        ("terms.band", OrderAction::AvoidBand, terms.band.is_some()),
        ("terms.area", OrderAction::KeepOut, terms.area.is_some()),
    ] {
        let fault = if given { reason!("order-term-of-another") } else { reason!("required") };
        checks.ensure(given == (action == owner), field, fault);
    }
    checks.within("terms.minutes", terms.minutes.map(f64::from), 1.0..=60.0);
    checks.within("terms.maxEirp", terms.max_eirp.map(|it| it.0), DECIBELS);
    let is_uplink = terms.band.is_none_or(|it| it.low < it.high && it.overlaps(Band::ESIM_UPLINK));
    checks.ensure(is_uplink, "terms.band", reason!("band-outside", bands = Band::ESIM_UPLINK));
    checks.within("terms.area.latitude", terms.area.map(|it| it.latitude.0), -90.0..=90.0);
    checks.within("terms.area.longitude", terms.area.map(|it| it.longitude.0), -180.0..=180.0);
    checks.within("terms.area.radius", terms.area.map(|it| it.radius.0), 0.1..=5_000.0);
    checks.finish()
}

/// `Some` if the position itself shows transmission against the order, with the figure if there is
/// one. Nothing is assumed: a position that gives no power breaks no order on power.
pub fn disobeyed_by(order: &order::Model, fix: &Fix) -> Option<Option<Measure>> {
    let stood = order.confirmed_at? + CLOCK_DOUBT < fix.time
        && order.lifted_at.is_none_or(|end| fix.time < end);
    if !stood || fix.transmitting != Some(true) {
        return None;
    }
    let past = |value, limit, unit| {
        Some(Measure { value, limit, unit }).filter(|it| it.margin() < 0.0).map(Some)
    };
    match order.action {
        OrderAction::DisableTransmission | OrderAction::MuteTest => Some(None),
        OrderAction::ReducePower => past(fix.eirp?.0, order.terms.max_eirp?.0, Unit::Dbw),
        OrderAction::AvoidBand => {
            let emission = Band::around(fix.frequency?, fix.bandwidth.unwrap_or(Megahertz(0.0)));
            emission.overlaps(order.terms.band?).then_some(None)
        }
        OrderAction::KeepOut => {
            let area = order.terms.area?;
            past(distance(area.centre(), fix.position).0, area.radius.0, Unit::Kilometres)
        }
        OrderAction::EnableTransmission | OrderAction::EndRestriction => None,
    }
}
