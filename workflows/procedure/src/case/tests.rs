use chrono::TimeDelta;
use proptest::{prelude::*, test_runner::RngSeed};
use quietband_schema::{
    actor::Actor,
    case::{Case, CaseStatus, DutyKind, Mitigation, Outcome},
    event::CaseEvent,
    id::*,
    refusal::Refusal,
    table::network,
};

use super::*;
use crate::{Moment, access::sight, cast::*, sources::tests::observed_at};

struct Network {
    row: network::Model,
    operator: Actor,
    notifier: Actor,
}

impl Network {
    fn new() -> Self {
        let (operator, notifier) = (operator(), administration());
        Self { row: network_of(&operator, &notifier), operator, notifier }
    }

    fn lead(&self) -> Lead {
        self.row.clone().into()
    }

    fn identify(&self, authorizers: &[&Actor]) -> Step {
        let authorized_by = authorizers.iter().map(|actor| actor.organisation).collect();
        let terminal = Terminal {
            esim: EsimId::generate(),
            network: self.row.id,
            name: "SHIP".into(),
            authorized_by,
        };
        Step::Identify { terminal: Some(terminal), remarks: None }
    }

    fn rule_out(&self, possible_sources: Vec<Lead>) -> Step {
        Step::RuleOut { network: self.row.id, remarks: remark(), possible_sources }
    }
}

const RESOLVE: Step = Step::Resolve { outcome: Outcome::Eliminated, remarks: None };

struct Story {
    case: Case,
    reporter: Actor,
}

impl Story {
    fn opens_with(leads: Vec<Lead>) -> Self {
        let reporter = administration();
        let place = observed_at(43.0, -8.0);
        let case =
            begin(ReportId::generate(), "QB".into(), reporter.organisation, place, noon().now);
        let mut story = Self { case, reporter };
        story.apply(&open(&story.case, leads, noon()));
        story
    }

    fn apply(&mut self, events: &[CaseEvent]) {
        events.iter().for_each(|event| evolve(&mut self.case, event, noon().now));
    }

    fn when(&mut self, actor: &Actor, step: Step) -> Result<(), Refusal> {
        decide(&self.case, step, actor, noon()).map(|events| self.apply(&events))
    }

    fn first_suspect(&self) -> EsimId {
        let mut suspects = self.case.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
        suspects.next().map_or(EsimId::UNKNOWN, |suspect| suspect.esim)
    }

    fn silence(&mut self, esim: EsimId) {
        self.apply(&[CaseEvent::MitigationChanged {
            esim,
            mitigation: Mitigation::Silenced,
            confirm_by: None,
        }]);
    }

    fn refused(&mut self, actor: &Actor, step: Step) -> String {
        self.when(actor, step).unwrap_err().to_string()
    }

    fn owed_by(&self, actor: &Actor) -> Vec<DutyKind> {
        let own = duties(&self.case).into_iter().filter(|d| d.organisation == actor.organisation);
        own.map(|duty| duty.kind).collect()
    }

    fn status_for(&self, actor: &Actor) -> Option<CaseStatus> {
        sight::view(&self.case, actor.organisation).map(|view| view.status)
    }
}

#[test]
fn a_report_that_leads_nowhere_waits_for_its_reporter() {
    let story = Story::opens_with(vec![]);
    assert_eq!(status(&story.case), CaseStatus::Triage);
    assert_eq!(story.owed_by(&story.reporter), [DutyKind::Triage]);
}

#[test]
fn naming_the_terminal_acknowledges_and_calls_in_its_administration() {
    let (network, authorizer) = (Network::new(), administration());
    let mut story = Story::opens_with(vec![network.lead()]);
    assert_eq!(story.owed_by(&network.operator), [DutyKind::Acknowledge, DutyKind::Trace]);
    assert_eq!(story.status_for(&authorizer), None);

    story.when(&network.operator, network.identify(&[&authorizer])).unwrap();

    assert_eq!(story.owed_by(&network.operator), []);
    for bound in [&authorizer, &network.notifier] {
        assert_eq!(story.owed_by(bound), [DutyKind::Acknowledge, DutyKind::RemoveInterference]);
    }
}

#[test]
fn an_administration_called_in_for_another_terminal_is_released() {
    let (network, mistaken) = (Network::new(), administration());
    let lead = Lead { authorizing_administrations: vec![mistaken.organisation], ..network.lead() };
    let mut story = Story::opens_with(vec![lead]);
    assert_eq!(story.status_for(&mistaken), Some(CaseStatus::Tracing));

    story.when(&network.operator, network.identify(&[])).unwrap();

    assert_eq!(story.status_for(&mistaken), None);
}

#[test]
fn a_competitor_learns_nothing_of_the_other_inquiry() {
    let (source, competitor) = (Network::new(), Network::new());
    let mut story = Story::opens_with(vec![source.lead(), competitor.lead()]);
    let before = sight::view(&story.case, competitor.operator.organisation).unwrap();

    story.when(&source.operator, source.identify(&[])).unwrap();

    assert_eq!(sight::view(&story.case, competitor.operator.organisation).unwrap(), before);
    assert!(!before.sees_particulars);
    let refusal = story.refused(&competitor.operator, source.identify(&[]));
    assert_eq!(refusal, "INVALID_INPUT terminal-not-in-case");
}

#[test]
fn when_the_last_network_is_ruled_out_the_search_widens_and_then_waits() {
    let (first, second) = (Network::new(), Network::new());
    let both = || vec![first.lead(), second.lead()];
    let mut story = Story::opens_with(vec![first.lead()]);

    story.when(&first.operator, first.rule_out(both())).unwrap();
    assert_eq!(story.status_for(&first.operator), Some(CaseStatus::RuledOut));
    assert_eq!(story.status_for(&second.operator), Some(CaseStatus::Tracing));

    story.when(&second.notifier, second.rule_out(both())).unwrap();
    assert_eq!(status(&story.case), CaseStatus::Triage);

    story.when(&story.reporter.clone(), RESOLVE).unwrap();
    assert_eq!(story.status_for(&first.operator), Some(CaseStatus::RuledOut));
    assert_eq!(story.refused(&first.operator, Step::Acknowledge), "CONFLICT case-ruled-out");
}

#[test]
fn only_the_reporter_ends_a_case_and_only_once() {
    let network = Network::new();
    let mut story = Story::opens_with(vec![network.lead()]);
    let reporter = story.reporter.clone();
    assert_eq!(story.refused(&network.notifier, RESOLVE), "FORBIDDEN forbidden-not-reporter");
    assert_eq!(story.refused(&administration(), RESOLVE), "NOT_FOUND not-found");
    story.when(&reporter, RESOLVE).unwrap();
    assert_eq!(story.refused(&reporter, RESOLVE), "CONFLICT case-resolved");
    assert_eq!(next_deadline(&story.case), None);
}

#[test]
fn each_deadline_is_missed_once() {
    let network = Network::new();
    let mut story = Story::opens_with(vec![network.lead()]);
    let late = Moment { now: noon().now + TimeDelta::minutes(15), ..noon() };
    assert_eq!(next_deadline(&story.case), Some(late.now));

    let missed = miss_deadlines(&story.case, late);
    let organisation = network.operator.organisation;
    assert_eq!(missed, [CaseEvent::DeadlineMissed { network: network.row.id, organisation }]);

    story.apply(&missed);
    assert_eq!(miss_deadlines(&story.case, late), []);
    assert_eq!(next_deadline(&story.case), Some(noon().now + TimeDelta::hours(24)));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(169), ..Default::default() })]

    #[test]
    fn somebody_always_owes_something_and_nobody_sees_a_foreign_inquiry(
        moves in prop::collection::vec((0..6_usize, 0..2_usize, 0..8_u8), 0..25),
    ) {
        let (networks, authorizer) = ([Network::new(), Network::new()], administration());
        let mut story = Story::opens_with(vec![networks[0].lead()]);
        let [a, b] = &networks;
        let reporter = story.reporter.clone();
        let actors = [&reporter, &authorizer, &a.operator, &a.notifier, &b.operator, &b.notifier];
        for (actor, network, step) in moves {
            let network = &networks[network];
            let step = match step {
                0 => Step::Acknowledge,
                1 => network.identify(&[&authorizer]),
                2 => network.rule_out(vec![a.lead(), b.lead()]),
                3 => Step::Ask(Some(network.lead())),
                4 => Step::Withdraw { esim: story.first_suspect(), remarks: remark() },
                5 => Step::ReportPersistence { remarks: None },
                6 => {
                    story.silence(story.first_suspect());
                    continue;
                }
                _ => RESOLVE,
            };
            let _ = story.when(actors[actor], step);

            prop_assert_eq!(duties(&story.case).is_empty(), story.case.resolution.is_some());
            for (own, other) in [(a, b), (b, a)] {
                let seen = sight::view(&story.case, own.operator.organisation);
                let inquiries = seen.map(|view| view.case.inquiries).unwrap_or_default();
                prop_assert!(inquiries.iter().all(|inquiry| inquiry.network != other.row.id));
            }
        }
    }
}
