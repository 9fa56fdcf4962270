//! Every move that anybody can try in a case: at random for what must always hold, and in every
//! order for the manual's diagrams.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use chrono::TimeDelta;
use proptest::{prelude::*, test_runner::RngSeed};
use quietband_schema::{
    actor::Actor,
    case::{AssistanceKind, BureauStep, MessageKind, Mitigation},
    id::*,
    registry::OrganisationKind,
    table::organisation,
};
use strum::VariantArray;

use super::{tests::*, *};
use crate::{access::sight, cast::*};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display, VariantArray)]
#[strum(serialize_all = "title_case")]
enum Move {
    AskNetwork,
    RuleOut,
    Name,
    Withdraw,
    Order,
    ConfirmRestriction,
    ConfirmSilence,
    Lift,
    StillThere,
    Close,
    Reopen,
    Request,
    Assign,
    Recommend,
    Refer,
    CloseRequest,
    Acknowledge,
    Remind,
    Deny,
    AskInformation,
    Answer,
    AddParty,
    AllowDealing,
    EndDealing,
    Wait,
}

struct World {
    networks: [Network; 2],
    authorizer: Actor,
    bureau: Actor,
    victim: Actor,
}

impl World {
    fn new() -> Self {
        let (networks, bureau) =
            ([Network::new(), Network::new()], manager_of(OrganisationKind::Bureau));
        Self { networks, authorizer: administration(), bureau, victim: operator() }
    }

    fn actors(&self, story: &Story) -> [Actor; 8] {
        let [a, b] = &self.networks;
        [
            &story.reporter,
            &self.bureau,
            &a.operator,
            &a.notifier,
            &b.operator,
            &b.notifier,
            &self.authorizer,
            &self.victim,
        ]
        .map(Actor::clone)
    }

    /// `other` is whoever the move is aimed at. A move that is refused changes nothing.
    fn try_move(&self, story: &mut Story, what: Move, actor: &Actor, other: &Actor, own: &Network) {
        let (network, text, case) = (own.row.id, remark().unwrap(), &story.case);
        let words = Words { text: text.clone(), files: Vec::new() };
        let row = |it: &Actor| {
            Some(organisation::Model {
                id: it.organisation,
                kind: it.kind,
                name: String::new(),
                symbol: None,
                sponsor_id: Some(case.reporter),
                requires_second_factor: false,
                owner_id: None,
                correspondent: None,
            })
        };
        let assist = |step| {
            let request = case.assistance.last().map_or(AssistanceId::UNKNOWN, |it| it.id);
            Step::Assist(BureauAct { request, step, text: remark(), assignee: actor.account() })
        };
        let mitigation =
            case.inquiries.iter().flat_map(|it| &it.suspects).next().map(|it| it.mitigation);
        let is_ordered = mitigation == Some(Mitigation::Ordered);
        let step = match what {
            Move::Order if mitigation < Some(Mitigation::Silenced) && case.resolution.is_none() => {
                return story.mitigate(Mitigation::Ordered);
            }
            Move::ConfirmRestriction if is_ordered => {
                return story.mitigate(Mitigation::Restricted);
            }
            Move::ConfirmSilence if is_ordered => return story.mitigate(Mitigation::Silenced),
            Move::Lift => return story.mitigate(Mitigation::Transmitting),
            Move::Order | Move::ConfirmRestriction | Move::ConfirmSilence => return,
            Move::Wait => return story.wait(TimeDelta::hours(50)),
            Move::Acknowledge => Step::Acknowledge,
            Move::AskNetwork => Step::Ask(Some(own.lead())),
            Move::RuleOut => own.rule_out(Vec::new()),
            Move::Name => own.identify(&[&self.authorizer]),
            Move::Withdraw => Step::Withdraw { esim: story.first_suspect(), remarks: remark() },
            Move::StillThere => Step::ReportPersistence { remarks: None },
            Move::Close => RESOLVE,
            Move::Reopen => Step::Reopen { since: story.moment.now, remarks: None },
            Move::Deny => Step::Post { kind: MessageKind::Denial, network: None, words },
            Move::AskInformation => Step::RequestInformation {
                request: InformationRequestId::generate(),
                to: other.organisation,
                network: None,
                text,
            },
            Move::Answer => Step::AnswerRequest {
                request: case
                    .information_requests
                    .last()
                    .map_or(InformationRequestId::UNKNOWN, |it| it.id),
                declined: true,
                words,
            },
            Move::AddParty => {
                Step::AddParty { network, administration: row(&self.authorizer), text }
            }
            Move::AllowDealing | Move::EndDealing => Step::SetDirectDealing {
                network,
                agreed: what == Move::AllowDealing,
                operator: row(&self.victim),
            },
            Move::Request => Step::RequestAssistance(Plea {
                request: AssistanceId::generate(),
                bureau: Some(self.bureau.organisation),
                kind: AssistanceKind::Action,
                network: None,
                text,
            }),
            Move::Assign => assist(BureauStep::Assign),
            Move::Remind => assist(BureauStep::Remind),
            Move::Recommend => assist(BureauStep::Recommend),
            Move::Refer => assist(BureauStep::Refer),
            Move::CloseRequest => assist(BureauStep::Close),
        };
        story.when(actor, step).ok();
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(169), ..Default::default() })]

    #[test]
    fn somebody_always_owes_something_nobody_sees_a_foreign_inquiry_and_the_log_gives_the_state(
        moves in prop::collection::vec((prop::sample::select(Move::VARIANTS), 0..8_usize, 0..8_usize, 0..2_usize), 0..150),
        second_has_an_operator: bool,
    ) {
        let mut world = World::new();
        world.networks[1].row.operator_id.take_if(|_| !second_has_an_operator);
        let [a, b] = &world.networks;
        let mut story = Story::opens_with(vec![a.lead()]);
        let actors = world.actors(&story);
        for (what, actor, other, network) in moves {
            world.try_move(&mut story, what, &actors[actor], &actors[other], &world.networks[network]);

            let (case, owed) = (&story.case, duties(&story.case));
            prop_assert_eq!(owed.is_empty(), case.resolution.is_some());
            for duty in owed {
                let known = sight::view(case, duty.organisation).map(|view| view.duties).unwrap_or_default();
                prop_assert!(known.iter().any(|it| (it.organisation, it.kind) == (duty.organisation, duty.kind)), "{duty:?}");
            }
            for (own, foreign) in [(a, b), (b, a)] {
                let seen = serde_json::to_string(&sight::view(case, own.operator.organisation)).unwrap();
                prop_assert!(!seen.contains(&foreign.row.id.to_string()) && !seen.contains(&foreign.notifier.organisation.to_string()), "{seen}");
            }
        }
        let stored: Vec<(quietband_schema::event::CaseEvent, quietband_schema::Time)> = serde_json::from_str(&serde_json::to_string(&story.log).unwrap()).unwrap();
        prop_assert_eq!(replay(stored.iter().map(|(event, at)| (event, *at))), Some(story.case));
    }
}

/// Tries every move from every state that can be reached, with one network, one terminal and one request.
fn diagram(moves: &[Move], shown: fn(&Story) -> String) -> String {
    let world = World::new();
    let network = &world.networks[0];
    let starts = [vec![network.lead()], Vec::new()].map(Story::opens_with);
    let mut edges = BTreeMap::from_iter(
        starts.iter().map(|it| (("[*]".to_owned(), shown(it)), BTreeSet::new())),
    );
    let (mut waiting, mut known) = (VecDeque::from(starts), BTreeSet::new());
    while let Some(story) = waiting.pop_front() {
        let inquiries = story.case.inquiries.iter();
        let terminals = Vec::from_iter(
            inquiries
                .clone()
                .flat_map(|it| &it.suspects)
                .map(|it| (it.mitigation, it.silence_did_not_help)),
        );
        if !known.insert((
            shown(&story),
            terminals,
            Vec::from_iter(inquiries.map(|it| it.ruled_out_at.is_some())),
        )) {
            continue;
        }
        for (&what, actor) in
            moves.iter().flat_map(|what| world.actors(&story).map(|actor| (what, actor)))
        {
            let mut next = story.clone();
            world.try_move(&mut next, what, &actor, &actor, network);
            if next.case.inquiries.iter().any(|it| it.suspects.len() > 1)
                || next.case.assistance.len() > 1
            {
                continue;
            }
            if shown(&next) != shown(&story) {
                edges.entry((shown(&story), shown(&next))).or_default().insert(what);
            }
            waiting.push_back(next);
        }
    }
    let lines = edges.iter().filter(|((from, to), _)| from != to).map(|((from, to), moves)| {
        let words = Vec::from_iter(moves.iter().map(|it| it.to_string().to_lowercase())).join(", ");
        format!("    {from} --> {to}{}{words}\n", if words.is_empty() { "" } else { ": " })
    });
    format!("```mermaid\nstateDiagram-v2\n{}```\n", String::from_iter(lines))
}

#[test]
fn the_manuals_diagrams_are_what_the_rules_do() {
    let from = |first, last| {
        Vec::from_iter(Move::VARIANTS.iter().copied().filter(|it| (first..=last).contains(it)))
    };
    let of_case =
        diagram(&from(Move::AskNetwork, Move::Reopen), |story| status(&story.case).to_string());
    let of_request = diagram(&from(Move::Request, Move::CloseRequest), |story| {
        story.case.assistance.first().map_or("[*]".to_owned(), |it| it.status.to_string())
    });
    let page = format!(
        "# State diagrams\n\nA test draws these by trying every move in the rules, with one network, one terminal and one request.\n\n\
         ## [A case](cases.md#status-and-duties)\n\n{of_case}\n## [A request to the Bureau](cases.md#the-bureau)\n\n{of_request}"
    );
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/states.md");
    if std::env::var_os("QUIETBAND_BLESS").is_some() {
        std::fs::write(file, &page).unwrap();
    }
    assert_eq!(
        std::fs::read_to_string(file).unwrap(),
        page,
        "if that is meant, run this again with QUIETBAND_BLESS=1"
    );
}
