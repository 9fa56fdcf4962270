//! A call pages one step after another until somebody answers. When the steps are used up it goes
//! above the desk, rests, and begins again: only a drill ever gives up.

use chrono::TimeDelta;
use quietband_schema::{
    Time,
    case::{CaseStatus, CaseView, DutyKind},
    event::CaseEvent,
    notice::{Channel, Notice, Recipient},
    paging::{CallKind, StepTarget},
    policy::Policy,
    table::{call, desk},
};

use crate::{
    case::{duties, open_inquiries},
    notices::must_acknowledge,
};

/// The rest doubles with each round, up to this.
const LONGEST_REST: TimeDelta = TimeDelta::days(7);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    pub target: StepTarget,
    pub person: Option<Recipient>,
    pub wait: TimeDelta,
}

/// A desk's steps as they apply to one matter, repeats and all.
#[derive(Clone, Debug)]
pub struct Ladder {
    pub steps: Vec<Step>,
    /// Of each step, once through.
    channels: Vec<Vec<Channel>>,
    /// To acknowledge.
    deadline: TimeDelta,
    progress: TimeDelta,
}

impl Ladder {
    pub fn new(desk: &desk::Model, policy: &Policy, safety_service: bool) -> Self {
        let it = policy.deadlines(safety_service);
        let (deadline, progress) = match desk.network_id {
            Some(_) => (it.contact_point, it.operator_progress),
            None => (it.administration, it.administration_progress),
        };
        let own = desk.steps.iter().map(|step| {
            let wait = TimeDelta::minutes(step.wait_minutes.into());
            Step {
                target: step.target,
                person: step.person,
                wait: if safety_service { wait.min(deadline) } else { wait },
            }
        });
        let usual = [StepTarget::OnCall, StepTarget::ContactPoints, StepTarget::Managers]
            .map(|target| Step { target, person: None, wait: deadline });
        let once = if desk.steps.is_empty() { usual.to_vec() } else { own.collect() };
        let steps = once.repeat(desk.repeats.unsigned_abs() as usize + 1);
        let channels = desk.steps.iter().map(|step| step.channels.clone()).collect();
        Self { steps, channels, deadline, progress }
    }

    /// Those of the step with this index. None means all.
    pub fn channels(&self, step: usize) -> &[Channel] {
        step.checked_rem(self.channels.len()).map_or(&[], |index| &self.channels[index])
    }
}

/// What a call still waits for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Need {
    Answer,
    /// Work is owed, and the case last moved at this time.
    Progress(Time),
    NothingYet,
    Nothing,
}

/// `case` is the desk's own view of the call's case.
pub fn need(call: &call::Model, case: Option<&CaseView>) -> Need {
    let view = match (call.kind, case) {
        _ if call.due_at.is_none() => return Need::Nothing,
        (CallKind::Case, Some(case)) => case,
        (CallKind::Case, None) => return Need::Nothing,
        _ if call.answered_at.is_some() => return Need::Nothing,
        _ => return Need::Answer,
    };
    // A permanent contact point answers for its own network, though its operator may have others.
    let mut case = view.case.clone();
    case.inquiries.retain(|it| call.network_id.is_none_or(|own| own == it.network));
    let owed = duties(&case);
    let mut own = owed.iter().filter(|duty| duty.organisation == call.organisation_id);
    if matches!(view.status, CaseStatus::Resolved | CaseStatus::RuledOut)
        || open_inquiries(&case).next().is_none()
    {
        Need::Nothing
    } else if must_acknowledge(&owed, call.organisation_id) {
        Need::Answer
    } else if own.any(|duty| {
        matches!(
            duty.kind,
            DutyKind::Trace | DutyKind::RemoveInterference | DutyKind::CarryOutOrder
        )
    }) {
        let moves = open_inquiries(&case)
            .flat_map(|it| it.suspects.iter().map(|suspect| suspect.since).chain([it.moved_at]));
        Need::Progress(moves.chain(call.answered_at).fold(call.began_at, Time::max))
    } else {
        Need::NothingYet
    }
}

/// Whether it changes what a case's calls wait for. One that is resting would not notice for days.
pub fn moves_calls(event: &CaseEvent) -> bool {
    use CaseEvent::*;
    matches!(
        event,
        Acknowledged { .. }
            | TerminalIdentified { .. }
            | TerminalWithdrawn { .. }
            | InterferencePersists { .. }
            | MitigationChanged { .. }
            | MuteTestBegun { .. }
            | MuteTestAnswered { .. }
    )
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    /// Until the call's `due_at`, or for good.
    Wait,
    /// If this reaches nobody, [`hurry`] and look again.
    Page(Step, Notice),
    /// From a permanent contact point, to the notifying administration, which answers for it
    /// (resolves 5). From any other desk, to its own managers.
    GoAbove(Notice),
}

/// Brings a call up to date, and says what is to be done about it now.
pub fn advance(call: &mut call::Model, need: Need, ladder: &Ladder, now: Time) -> Move {
    match need {
        Need::Nothing => call.due_at = None,
        Need::NothingYet => start_afresh(call, None, now + ladder.progress),
        Need::Progress(since) if now < since + ladder.progress => {
            start_afresh(call, None, since + ladder.progress)
        }
        Need::Progress(since) if call.stalled_since != Some(since) => {
            start_afresh(call, Some(since), now)
        }
        Need::Progress(_) | Need::Answer => {}
    }
    if call.due_at.is_none_or(|due| now < due) {
        return Move::Wait;
    }
    let (to_desk, to_above) = notices(call, need);
    if let Some(&step) = ladder.steps.get(call.steps_taken.unsigned_abs() as usize) {
        (call.steps_taken, call.due_at) = (call.steps_taken + 1, Some(now + step.wait));
        return Move::Page(step, to_desk);
    }
    let pace = if need == Need::Answer { ladder.deadline } else { ladder.progress };
    (call.steps_taken, call.rounds, call.stepped_at) = (0, call.rounds + 1, None);
    let rest = (pace * 2_i32.pow(call.rounds.min(12).unsigned_abs())).min(LONGEST_REST);
    call.due_at = (call.kind != CallKind::Drill).then_some(now + rest);
    Move::GoAbove(if call.network_id.is_some() { to_above } else { to_desk })
}

fn start_afresh(call: &mut call::Model, stalled_since: Option<Time>, due_at: Time) {
    (call.steps_taken, call.rounds, call.stepped_at) = (0, 0, None);
    (call.stalled_since, call.due_at) = (stalled_since, Some(due_at));
}

/// The last step has reached nobody, so the next need not wait for it.
pub fn hurry(call: &mut call::Model, now: Time) {
    call.due_at = call.due_at.map(|due| due.min(now));
}

/// Whether it is the call itself that can be answered. One that waits for a case's acknowledgement
/// is answered by that.
pub fn awaits_answer(call: &call::Model) -> bool {
    match call.kind {
        CallKind::Case => call.stalled_since.is_some() && call.due_at.is_some(),
        CallKind::UrgentRequest | CallKind::Drill => call.answered_at.is_none(),
    }
}

/// Whether a page about a call is still wanted when its turn comes.
pub fn still_pages(call: &call::Model, need: Need) -> bool {
    match need {
        Need::Answer => true,
        Need::Progress(since) => call.stalled_since == Some(since),
        Need::NothingYet | Need::Nothing => false,
    }
}

fn notices(call: &call::Model, need: Need) -> (Notice, Notice) {
    match (call.kind, need) {
        (CallKind::Drill, _) => (Notice::Drill, Notice::DrillUnanswered),
        (CallKind::UrgentRequest, _) => (Notice::UrgentRequest, Notice::UrgentUnanswered),
        (CallKind::Case, Need::Progress(_)) => (Notice::NoProgress, Notice::OperatorStalled),
        (CallKind::Case, _) if call.rounds == 0 => (Notice::CaseOpened, Notice::Escalation),
        (CallKind::Case, _) => (Notice::Reminder, Notice::Escalation),
    }
}

#[cfg(test)]
mod tests {
    use quietband_schema::{
        id::{EntryId, NetworkId, OrganisationId},
        paging::{Desk, EscalationStep},
        table::Document,
    };

    use super::*;
    use crate::cast::noon;

    fn desk() -> desk::Model {
        let step = |target, wait_minutes| EscalationStep {
            target,
            person: None,
            wait_minutes,
            channels: Vec::new(),
        };
        desk::Model {
            steps: Document(vec![step(StepTarget::OnCall, 3), step(StepTarget::Managers, 10)]),
            repeats: 1,
            ..desk::Model::blank(Desk {
                organisation: OrganisationId::generate(),
                network: Some(NetworkId::generate()),
            })
        }
    }

    /// Each move as "minute notice", looking whenever the call is due.
    fn moves(kind: CallKind, safety: bool, need: Need, count: usize) -> Vec<String> {
        let (desk, start) = (desk(), noon().now);
        let ladder = Ladder::new(&desk, &Policy::default(), safety);
        let mut call = call::Model::new(kind, desk.desk(), EntryId::generate(), start);
        let mut moves = Vec::new();
        while let Some(now) = call.due_at.filter(|_| moves.len() < count) {
            if let Move::Page(_, notice) | Move::GoAbove(notice) =
                advance(&mut call, need, &ladder, now)
            {
                moves.push(format!("{} {notice}", (now - start).num_minutes()));
                assert_eq!(
                    advance(&mut call.clone(), need, &ladder, now),
                    Move::Wait,
                    "taken twice"
                );
            }
        }
        moves
    }

    #[test]
    fn the_steps_repeat_go_above_and_begin_again_after_a_rest() {
        let opened = ["0", "3", "13", "16"].map(|minute| format!("{minute} CASE_OPENED"));
        let later = ["26 ESCALATION", "56 REMINDER"].map(str::to_owned);
        assert_eq!(moves(CallKind::Case, false, Need::Answer, 6), [&opened[..], &later].concat());
    }

    #[test]
    fn no_step_keeps_a_safety_service_waiting_past_its_deadline() {
        assert_eq!(moves(CallKind::Case, true, Need::Answer, 5)[4], "16 ESCALATION");
    }

    #[test]
    fn only_a_drill_gives_up() {
        assert_eq!(
            moves(CallKind::Drill, false, Need::Answer, 99).last().unwrap(),
            "26 DRILL_UNANSWERED"
        );
        assert_eq!(moves(CallKind::UrgentRequest, false, Need::Answer, 99).len(), 99);
    }

    #[test]
    fn a_case_that_stands_still_is_paged_from_the_first_step() {
        let stalled = moves(CallKind::Case, false, Need::Progress(noon().now), 6);
        assert_eq!(
            [&stalled[0], &stalled[4], &stalled[5]],
            ["60 NO_PROGRESS", "86 OPERATOR_STALLED", "206 NO_PROGRESS"]
        );
    }
}
