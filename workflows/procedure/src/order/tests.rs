use OrderAction::*;
use OrderStatus::*;
use chrono::TimeDelta;
use proptest::{prelude::*, test_runner::RngSeed};
use quietband_schema::{
    actor::Actor,
    event::OrderEvent,
    id::{EntryId, OrderId},
    order::{Circle, OrderAction, OrderTerms},
    registry::EsimKind,
    units::{Band, Dbw, Degrees, Fix, Kilometres, Megahertz, Position},
};

use super::*;
use crate::{Moment, cast::*};

struct Story {
    terminal: Terminal,
    operator: Actor,
    notifier: Actor,
}

impl Story {
    fn new() -> Self {
        let (operator, notifier) = (operator(), administration());
        let network = network_of(&operator, &notifier);
        let terminal = Terminal { esim: EsimId::generate(), network, orders: Vec::new() };
        Self { terminal, operator, notifier }
    }

    fn apply(&mut self, events: Vec<OrderEvent>) {
        for event in events {
            evolve(&mut self.terminal, &event, EntryId::generate(), noon().now);
        }
    }

    fn give(
        &mut self,
        by: &Actor,
        action: OrderAction,
        terms: OrderTerms,
    ) -> Result<OrderId, String> {
        let (next, demand) = (OrderId::generate(), Demand::new(by.organisation, action, terms));
        self.apply(issue(&self.terminal, demand, next, noon()).map_err(|it| it.to_string())?);
        Ok(next)
    }

    fn disable(&mut self, by: &Actor) -> Result<OrderId, String> {
        self.give(by, DisableTransmission, OrderTerms::default())
    }

    fn when(&mut self, by: &Actor, order: OrderId, step: Step) -> Result<(), String> {
        let events = decide(&self.terminal, order, step, by, OrderId::generate(), noon());
        self.apply(events.map_err(|refusal| refusal.to_string())?);
        Ok(())
    }

    fn ledger(&self) -> Vec<(i32, OrderAction, OrderStatus)> {
        self.terminal.orders.iter().map(|it| (it.sequence, it.action, it.status)).collect()
    }
}

fn story() -> (Story, Actor, Actor) {
    let story = Story::new();
    let (operator, notifier) = (story.operator.clone(), story.notifier.clone());
    (story, operator, notifier)
}

const WEAKER: OrderTerms =
    OrderTerms { max_eirp: Some(Dbw(40.0)), minutes: None, band: None, area: None };

#[test]
fn a_terminal_stays_silent_while_any_hold_remains() {
    let (mut it, operator, notifier) = story();
    let (own, ordered) = (it.disable(&operator).unwrap(), it.disable(&notifier).unwrap());

    assert_eq!(
        it.when(&operator, ordered, Step::Lift).unwrap_err(),
        "FORBIDDEN forbidden-not-issuer"
    );
    it.when(&operator, own, Step::Lift).unwrap();
    assert_eq!(it.ledger(), [(1, DisableTransmission, Lifted), (2, DisableTransmission, Issued)]);

    it.when(&notifier, ordered, Step::Lift).unwrap();
    assert_eq!(it.ledger()[2], (3, EnableTransmission, Issued));
}

#[test]
fn a_late_enable_cannot_undo_a_newer_disable() {
    let (mut it, operator, notifier) = story();
    let first = it.disable(&notifier).unwrap();
    it.when(&notifier, first, Step::Lift).unwrap();
    let enable = it.terminal.orders[1].id;

    it.disable(&notifier).unwrap();

    assert_eq!(it.when(&operator, enable, Step::Confirm).unwrap_err(), "CONFLICT order-overtaken");
    assert_eq!(it.disable(&notifier).unwrap_err(), "CONFLICT order-already-holds");
}

#[test]
fn a_restriction_ends_by_its_own_order_and_leaves_a_hold_alone() {
    let (mut it, _, notifier) = story();
    it.disable(&notifier).unwrap();
    let weaker = it.give(&notifier, ReducePower, WEAKER).unwrap();

    it.when(&notifier, weaker, Step::Lift).unwrap();

    assert_eq!(it.ledger()[1..], [(2, ReducePower, Lifted), (3, EndRestriction, Issued)]);
    let end = &it.terminal.orders[2];
    assert_eq!((end.ends_id, *end.terms), (Some(weaker), WEAKER));
}

#[test]
fn a_mute_test_runs_from_its_confirmation_and_then_lifts_itself() {
    let (mut it, operator, _) = story();
    let terms = OrderTerms { minutes: Some(10), ..OrderTerms::default() };
    let test = it.give(&operator, MuteTest, terms).unwrap();
    let after = |minutes| Moment { now: noon().now + TimeDelta::minutes(minutes), ..noon() };
    assert_eq!(end_mute_test(&it.terminal, OrderId::generate(), after(60)), []);

    it.when(&operator, test, Step::Confirm).unwrap();

    assert_eq!(next_deadline(&it.terminal), Some(after(10).now));
    assert_eq!(end_mute_test(&it.terminal, OrderId::generate(), after(9)), []);
    it.apply(end_mute_test(&it.terminal, OrderId::generate(), after(10)));
    assert_eq!(it.ledger(), [(1, MuteTest, Lifted), (2, EnableTransmission, Issued)]);
}

#[test]
fn a_refusal_needs_its_reason_and_is_final() {
    let (mut it, operator, notifier) = story();
    let order = it.disable(&notifier).unwrap();

    assert_eq!(
        it.when(&operator, order, Step::Refuse(None)).unwrap_err(),
        "INVALID_INPUT required"
    );
    it.when(&operator, order, Step::Refuse(remark())).unwrap();

    assert_eq!(it.ledger(), [(1, DisableTransmission, Refused)]);
    assert_eq!(it.when(&operator, order, Step::Confirm).unwrap_err(), "CONFLICT order-answered");
    assert!(it.disable(&notifier).is_ok());
}

#[test]
fn an_authorizing_administration_orders_within_its_jurisdiction_only() {
    let (it, ..) = story();
    let answer = |authorized_it, in_jurisdiction| {
        let standing = Standing { case: None, authorized_it, in_jurisdiction };
        authority(&it.terminal, administration().organisation, DisableTransmission, &standing)
            .map_err(|refusal| refusal.to_string())
    };
    assert_eq!(answer(true, true), Ok(()));
    assert_eq!(answer(true, false).unwrap_err(), "FORBIDDEN forbidden-order");
    assert_eq!(answer(false, true).unwrap_err(), "NOT_FOUND not-found");
}

#[test]
fn jurisdiction_is_the_flag_or_a_recent_position_in_the_territory() {
    let mut ship = terminal_on(&Story::new().terminal.network, "SHIP", EsimKind::Maritime);
    ship.flag = Some("NOR".into());
    let holds = |state: &str, lat, lon, hours| {
        let fix = Fix::new(noon().now - TimeDelta::hours(hours), Position { lat, lon });
        in_jurisdiction(state.parse().unwrap(), &ship, Some(fix), noon().now)
    };
    assert!(holds("NOR", 30.0, -40.0, 1) && !holds("E", 30.0, -40.0, 1));
    assert!(holds("E", 43.42, -8.45, 1) && !holds("E", 43.42, -8.45, 3));
}

#[test]
fn each_action_takes_its_own_figure_and_no_other() {
    let fields = |action, terms| {
        let problems = check_terms(action, &terms).err().map(|it| it.problems).unwrap_or_default();
        Vec::from_iter(problems.into_iter().filter_map(|problem| problem.field))
    };
    assert_eq!(fields(ReducePower, WEAKER), [""; 0]);
    assert_eq!(fields(AvoidBand, WEAKER), ["terms.maxEirp", "terms.band"]);
    assert_eq!(fields(EnableTransmission, OrderTerms::default()), ["action"]);
    let too_long = OrderTerms { minutes: Some(61), ..OrderTerms::default() };
    assert_eq!(fields(MuteTest, too_long), ["terms.minutes"]);
}

#[test]
fn only_what_a_position_shows_can_disobey_an_order() {
    let area = Circle { latitude: Degrees(0.0), longitude: Degrees(0.0), radius: Kilometres(50.0) };
    let seen = |minutes, lon| Fix {
        transmitting: Some(true),
        ..Fix::new(noon().now + TimeDelta::minutes(minutes), Position { lat: 0.0, lon })
    };
    let (none, fix) = (OrderTerms::default(), seen(5, 0.4));
    let band = OrderTerms { band: Some(Band::new(28_000.0, 28_100.0)), ..none };
    let on = |megahertz| Fix { frequency: Some(Megahertz(megahertz)), ..fix };
    for (action, terms, fix, disobeys) in [
        (DisableTransmission, none, fix, true),
        (DisableTransmission, none, seen(1, 0.4), false),
        (DisableTransmission, none, Fix { transmitting: None, ..fix }, false),
        (ReducePower, WEAKER, Fix { eirp: Some(Dbw(40.5)), ..fix }, true),
        (ReducePower, WEAKER, Fix { eirp: Some(Dbw(40.0)), ..fix }, false),
        (ReducePower, WEAKER, fix, false),
        (AvoidBand, band, on(28_050.0), true),
        (AvoidBand, band, on(28_150.0), false),
        (KeepOut, OrderTerms { area: Some(area), ..none }, fix, true),
        (KeepOut, OrderTerms { area: Some(area), ..none }, seen(5, 0.5), false),
    ] {
        let (mut it, operator, _) = story();
        let order = it.give(&operator, action, terms).unwrap();
        assert_eq!(disobeyed_by(&it.terminal.orders[0], &fix), None, "not yet confirmed");
        it.when(&operator, order, Step::Confirm).unwrap();
        let found = disobeyed_by(&it.terminal.orders[0], &fix);
        assert_eq!(found.is_some(), disobeys, "{action} {fix:?}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(169), ..Default::default() })]

    #[test]
    fn once_the_ncmc_has_caught_up_a_terminal_is_silent_exactly_while_it_is_held(
        moves in prop::collection::vec((0..4_u8, 0..8_usize), 0..24),
    ) {
        let (mut it, operator, notifier) = story();
        let (mut applied, mut silent) = (0, false);
        let mut carry_out = |it: &mut Story, order: order::Model| {
            if order.status.is_pending() && it.when(&operator, order.id, Step::Confirm).is_ok() && order.sequence > applied {
                (applied, silent) = (order.sequence, order.action.silences());
            }
        };
        for (kind, which) in moves {
            let issuer = [&operator, &notifier][which % 2];
            let Some(order) = it.terminal.orders.iter().rev().nth(which / 2).cloned().filter(|_| kind > 0) else {
                _ = it.disable(issuer);
                continue;
            };
            match kind {
                1 => _ = it.when(issuer, order.id, Step::Lift),
                2 if order.action.silences() => _ = it.when(&operator, order.id, Step::Refuse(remark())),
                _ => carry_out(&mut it, order),
            }
        }
        for order in it.terminal.orders.clone() {
            carry_out(&mut it, order);
        }
        prop_assert_eq!(silent, it.terminal.holds().next().is_some(), "{:?}", it.ledger());
    }
}
