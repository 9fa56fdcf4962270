use chrono::TimeDelta;
use quietband_schema::{
    Time,
    actor::Actor,
    case::{Case, CaseStatus, DutyKind, Mitigation, Outcome, ProtectedService},
    event::CaseEvent,
    id::*,
    paging::{CallKind, Desk},
    refusal::Refusal,
    report::{Observation, VictimService},
    secret::Digest,
    table::{call, network},
    units::Megahertz,
};

use super::*;
use crate::{
    Moment,
    access::sight,
    cast::*,
    paging::{escalation, placement},
    sources::tests::observed_at,
};

pub(super) struct Network {
    pub row: network::Model,
    pub operator: Actor,
    pub notifier: Actor,
}

impl Network {
    pub fn new() -> Self {
        let (operator, notifier) = (operator(), administration());
        Self { row: network_of(&operator, &notifier), operator, notifier }
    }

    pub fn lead(&self) -> Lead {
        self.row.clone().into()
    }

    pub fn identify(&self, authorizers: &[&Actor]) -> Step {
        let authorized_by = authorizers.iter().map(|actor| actor.organisation).collect();
        let terminal = Terminal {
            esim: EsimId::generate(),
            network: self.row.id,
            name: "SHIP".into(),
            authorized_by,
        };
        Step::Identify { terminal: Some(terminal), remarks: None }
    }

    pub fn rule_out(&self, possible_sources: Vec<Lead>) -> Step {
        Step::RuleOut { network: self.row.id, remarks: remark(), possible_sources }
    }
}

pub(super) const RESOLVE: Step = Step::Resolve(Ending {
    outcome: Outcome::Eliminated,
    source: None,
    victim: None,
    remarks: None,
});

#[derive(Clone)]
pub(super) struct Story {
    pub case: Case,
    pub reporter: Actor,
    pub moment: Moment,
    pub log: Vec<(CaseEvent, Time)>,
}

impl Story {
    pub fn opens_with(leads: Vec<Lead>) -> Self {
        let reporter = administration();
        let place = observed_at(43.0, -8.0);
        let (case, events) =
            open(ReportId::generate(), "QB".into(), reporter.organisation, place, leads, noon());
        let mut story = Self { case, reporter, moment: noon(), log: Vec::new() };
        story.apply(&events);
        story
    }

    fn apply(&mut self, events: &[CaseEvent]) {
        for event in events {
            evolve(&mut self.case, event, self.moment.now);
            self.log.push((event.clone(), self.moment.now));
        }
    }

    pub fn when(&mut self, actor: &Actor, step: Step) -> Result<(), Refusal> {
        decide(&self.case, step, actor, self.moment).map(|events| self.apply(&events))
    }

    pub fn first_suspect(&self) -> EsimId {
        let mut suspects = self.case.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
        suspects.next().map_or(EsimId::UNKNOWN, |suspect| suspect.esim)
    }

    pub fn mitigate(&mut self, mitigation: Mitigation) {
        self.apply(&[CaseEvent::MitigationChanged {
            esim: self.first_suspect(),
            mitigation,
            confirm_by: None,
        }]);
    }

    pub fn wait(&mut self, time: TimeDelta) {
        self.moment.now += time;
        self.apply(&miss_deadlines(&self.case, self.moment));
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
fn without_an_operator_the_notifying_administration_owes_its_part() {
    let mut network = Network::new();
    network.row.operator_id = None;
    let mut story = Story::opens_with(vec![network.lead()]);

    story.when(&network.notifier, Step::Acknowledge).unwrap();
    assert_eq!(story.owed_by(&network.notifier), [DutyKind::Trace]);

    story.when(&network.notifier, network.identify(&[])).unwrap();
    story.mitigate(Mitigation::Ordered);
    assert_eq!(story.owed_by(&network.notifier), [DutyKind::CarryOutOrder]);
}

#[test]
fn a_further_reports_safety_service_outlasts_an_amendment_and_the_first_reports_does_not() {
    let mut story = Story::opens_with(vec![]);
    let (first, further) = (story.case.report, ReportId::generate());
    for (report, says, expected) in
        [(first, true, true), (first, false, false), (further, true, true), (first, false, true)]
    {
        let observation = Observation { safety_service: says, ..observed_at(43.0, -8.0) };
        let (sha256, files) = (Digest::of(b""), Vec::new());
        story.apply(&[CaseEvent::ReportTakenIn { report, observation, sha256, files }]);
        assert_eq!(story.case.observation.safety_service, expected);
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
fn a_mail_from_a_party_to_two_inquiries_is_shown_to_neither_competitor() {
    let (first, mut second) = (Network::new(), Network::new());
    let notifier = first.notifier.organisation;
    second.row.notifying_administration_id = notifier;
    let case = Story::opens_with(vec![first.lead(), second.lead()]).case;

    let readers = sight::readers(&case, &placement::audience(&case, notifier, None).unwrap());

    assert_eq!(readers, [case.reporter, notifier].into());
}

#[test]
fn an_inquiry_that_is_ruled_out_gives_no_sight_to_a_party_of_another() {
    let (named, mut traced) = (Network::new(), Network::new());
    traced.row.notifying_administration_id = named.notifier.organisation;
    let mut story =
        Story::opens_with(vec![Lead { named_in_report: true, ..named.lead() }, traced.lead()]);
    let sees = |story: &Story| {
        sight::view(&story.case, named.notifier.organisation).unwrap().sees_particulars
    };
    assert!(sees(&story));

    for network in [&named, &traced] {
        story.wait(TimeDelta::minutes(1));
        story.when(&network.operator, network.rule_out(vec![])).unwrap();
        assert!(!sees(&story));
    }
}

#[test]
fn a_release_from_one_inquiry_gives_back_no_sight_of_another() {
    let (named, traced) = (Network::new(), Network::new());
    let both = named.notifier.organisation;
    let mut story = Story::opens_with(vec![
        Lead { named_in_report: true, ..named.lead() },
        Lead { authorizing_administrations: vec![both], ..traced.lead() },
    ]);
    story.when(&named.operator, named.rule_out(vec![])).unwrap();
    let before = sight::view(&story.case, both);

    story.when(&traced.operator, traced.identify(&[])).unwrap();

    let after = sight::next_view(before.as_ref(), &story.case, both).unwrap();
    assert_eq!((after.status, after.sees_particulars), (CaseStatus::RuledOut, false));
}

#[test]
fn each_of_an_operators_desks_is_called_for_its_own_network_alone() {
    let (done, mut searching) = (Network::new(), Network::new());
    let operator = done.operator.organisation;
    searching.row.operator_id = Some(operator);
    let mut story = Story::opens_with(vec![done.lead(), searching.lead()]);
    story.when(&done.operator, done.identify(&[])).unwrap();
    let view = sight::view(&story.case, operator);

    let needs = [&done, &searching].map(|network| {
        let desk = Desk { organisation: operator, network: Some(network.row.id) };
        let call = call::Model::new(CallKind::Case, desk, EntryId::generate(), noon().now);
        escalation::need(&call, view.as_ref())
    });

    assert_eq!(needs, [escalation::Need::NothingYet, escalation::Need::Answer]);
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

#[test]
fn a_silent_reporter_is_recorded_as_silent_and_nothing_closes() {
    let network = Network::new();
    let mut story = Story::opens_with(vec![network.lead()]);
    story.when(&network.operator, network.identify(&[])).unwrap();
    story.mitigate(Mitigation::Silenced);

    story.wait(TimeDelta::days(6));
    assert_eq!(reporter_silent_since(&story.case), None);
    story.wait(TimeDelta::days(400));

    assert_eq!(reporter_silent_since(&story.case), Some(noon().now + TimeDelta::days(7)));
    assert_eq!((status(&story.case), next_deadline(&story.case)), (CaseStatus::Silenced, None));
}

#[test]
fn no_protection_is_only_for_a_receiving_esim_in_that_sources_band() {
    use ProtectedService::*;
    let (esim, fixed) = (Some(VictimService::Esim), Some(VictimService::Fixed));
    for (victim, megahertz, source, fault) in [
        (esim, 18_500.0, Some(NonGsoFixedSatellite), None),
        (esim, 19_600.0, Some(Terrestrial), None),
        (esim, 18_500.0, Some(BssFeederLink), Some("INVALID_INPUT source-outside-band")),
        (esim, 18_500.0, None, Some("INVALID_INPUT required")),
        (fixed, 18_500.0, Some(Terrestrial), Some("INVALID_INPUT victim-not-an-esim")),
    ] {
        let mut story = Story::opens_with(vec![]);
        story.case.observation.frequency = Megahertz(megahertz);
        let ending = Ending { outcome: Outcome::NoProtection, source, victim, remarks: remark() };
        let refusal = story.when(&story.reporter.clone(), Step::Resolve(ending)).err();
        assert_eq!(refusal.map(|it| it.to_string()).as_deref(), fault);
    }
}
