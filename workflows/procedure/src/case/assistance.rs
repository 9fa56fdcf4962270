//! The Bureau's assistance (instructs 1). It asks, reminds and recommends, and decides nothing for a party.

use std::collections::BTreeSet;

use quietband_schema::{
    actor::Actor,
    case::{AssistanceKind, AssistanceStatus, BureauStep, Case},
    event::CaseEvent,
    id::{AccountId, AssistanceId, NetworkId, OrganisationId},
    log::SealedText,
    reason,
    refusal::Refusal,
    registry::OrganisationKind,
};

use super::{correspondence::thread, law, standing::owed};
use crate::Moment;

#[derive(Clone, Debug)]
pub struct Plea {
    pub request: AssistanceId,
    /// `None` in an installation without it.
    pub bureau: Option<OrganisationId>,
    pub kind: AssistanceKind,
    pub network: Option<NetworkId>,
    pub text: SealedText,
}

#[derive(Clone, Debug)]
pub struct BureauAct {
    pub request: AssistanceId,
    pub step: BureauStep,
    pub text: Option<SealedText>,
    /// `None` if the input names nobody of the Bureau's.
    pub assignee: Option<AccountId>,
}

pub(super) fn request(
    seen: &Case,
    actor: &Actor,
    plea: Plea,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    let (Plea { request, bureau, kind, network, text }, requester) = (plea, actor.organisation);
    if actor.kind != OrganisationKind::Administration || actor.is_guest {
        return Err(Refusal::forbidden(reason!("forbidden-assistance")));
    }
    let bureau = bureau.ok_or_else(|| Refusal::conflict(reason!("no-bureau")))?;
    let network = thread(seen, requester, network)?;
    // One who has only informed the Bureau can still ask it to act.
    let mut open = seen.assistance.iter().filter(|it| it.status != AssistanceStatus::Closed);
    if open.any(|it| (it.requester, it.network) == (requester, network) && it.kind >= kind) {
        return Err(Refusal::conflict(reason!("assistance-already-requested")));
    }
    let take_up_by =
        (kind == AssistanceKind::Action).then_some(moment.now + moment.deadlines.bureau);
    Ok(vec![CaseEvent::AssistanceRequested {
        request,
        network,
        requester,
        bureau,
        kind,
        take_up_by,
        text,
    }])
}

pub(super) fn act(
    seen: &Case,
    me: OrganisationId,
    act: BureauAct,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    let BureauAct { request, step, text, assignee } = act;
    let it = seen.assistance.iter().find(|it| it.id == request).ok_or_else(Refusal::not_found)?;
    if me != it.bureau {
        return Err(Refusal::forbidden(reason!("forbidden-organisation")));
    }
    // A difficulty is often clear only in hindsight.
    if it.status == AssistanceStatus::Closed && step != BureauStep::FlagDifficulty {
        return Err(Refusal::conflict(reason!("assistance-closed")));
    }
    let words = || text.clone().ok_or(reason!("required").at("text"));
    let mut events = Vec::from_iter(
        (it.status == AssistanceStatus::Waiting)
            .then_some(CaseEvent::AssistanceTakenUp { request }),
    );
    match step {
        BureauStep::Assign => {
            let assignee = assignee.ok_or(reason!("person-not-yours").at("assignee"))?;
            events.push(CaseEvent::AssistanceAssigned { request, assignee });
        }
        BureauStep::Remind => {
            let concerned = owed(seen).filter(|(network, _)| {
                it.network.is_none() || network.is_none() || *network == it.network
            });
            // Under a Resolution with clocks, the notifying administration answers for all that is owed.
            let (notifiers, clocks): (Vec<_>, Vec<_>) =
                law::started_by_reminder(seen, it.network, moment.now).into_iter().unzip();
            let debtors = concerned.map(|(_, duty)| duty.organisation).chain(notifiers);
            let debtors = BTreeSet::from_iter(debtors.filter(|&debtor| debtor != me));
            events.extend(clocks);
            if debtors.is_empty() {
                return Err(Refusal::conflict(reason!("nobody-to-remind")));
            }
            events.extend(debtors.into_iter().map(|organisation| CaseEvent::PartyReminded {
                request,
                organisation,
                remarks: text.clone(),
            }));
        }
        BureauStep::AskForAuthorizers => {
            let asked = law::ask_for_lists(seen, it.network, me, &words()?, moment.now);
            if asked.is_empty() {
                return Err(Refusal::conflict(reason!("no-list-to-ask-for")));
            }
            events.extend(asked);
        }
        BureauStep::Recommend => events.push(CaseEvent::Recommended { request, text: words()? }),
        BureauStep::Refer => events.push(CaseEvent::ReferredToBoard { request, text: words()? }),
        BureauStep::FlagDifficulty => {
            events.push(CaseEvent::DifficultyFlagged { request, text: words()? })
        }
        BureauStep::Close => events.push(CaseEvent::AssistanceClosed { request, text: words()? }),
    }
    Ok(events)
}
