//! What each kind of order demands.

use chrono::TimeDelta;
use quietband_limits::{Demand, Emission, Order, Verdict};
use quietband_schema::{
    order::{OrderAction, OrderStatus, OrderTerms},
    reason,
    refusal::Refusal,
    table::order,
    units::{Fix, Measure, Megahertz},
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
    let uplink = crate::sources::uplink_span();
    let is_uplink = terms.band.is_none_or(|it| it.low < it.high && it.overlaps(uplink));
    checks.ensure(is_uplink, "terms.band", reason!("band-outside", bands = uplink));
    checks.within("terms.area.latitude", terms.area.map(|it| it.latitude.0), -90.0..=90.0);
    checks.within("terms.area.longitude", terms.area.map(|it| it.longitude.0), -180.0..=180.0);
    checks.within("terms.area.radius", terms.area.map(|it| it.radius.0), 0.1..=5_000.0);
    checks.finish()
}

/// The order as the limits know it, for a log of positions: it binds once it is confirmed.
pub fn as_confirmed(order: &order::Model) -> Option<Order> {
    let first_moment = order.confirmed_at? + CLOCK_DOUBT + TimeDelta::microseconds(1);
    Some(Order { from: Some(first_moment), ..as_issued(order)? })
}

/// The same, for a question about what is permitted: it binds from the moment that it is given.
pub fn as_issued(order: &order::Model) -> Option<Order> {
    Some(Order {
        demand: demand(order.action, &order.terms)
            .filter(|_| order.status != OrderStatus::Refused)?,
        from: Some(order.issued_at),
        until: order.lifted_at,
        reference: Some(order.id.to_string()),
    })
}

/// `None` for an action that ends another.
pub fn demand(action: OrderAction, terms: &OrderTerms) -> Option<Demand> {
    match action {
        OrderAction::DisableTransmission | OrderAction::MuteTest => Some(Demand::Silence),
        OrderAction::ReducePower => terms.max_eirp.map(Demand::MostEirp),
        OrderAction::AvoidBand => terms.band.map(Demand::Avoid),
        OrderAction::KeepOut => {
            terms.area.map(|it| Demand::KeepOut { centre: it.centre(), radius: it.radius })
        }
        OrderAction::EnableTransmission | OrderAction::EndRestriction => None,
    }
}

/// `Some` if the position itself shows transmission against the order, with the figure if there is
/// one. Nothing is assumed: a position that gives no power breaks no order on power.
pub fn disobeyed_by(order: &order::Model, fix: &Fix) -> Option<Option<Measure>> {
    let unknown = Emission { frequency: Megahertz(0.0), bandwidth: Megahertz(0.0), eirp: None };
    let finding = as_confirmed(order)?.judge(fix, &unknown.at(fix), false)?;
    (finding.verdict == Verdict::Breach).then_some(finding.measure)
}
