//! The prior agreements of Annexes 2 and 3. A network's side proposes, and only the State
//! concerned can make one hold.

use chrono::TimeDelta;
use quietband_limits::{HORIZON_EIRP_LIMIT, MINIMUM_DISTANCE, resolutions};
use quietband_schema::{
    Time,
    actor::Actor,
    id::*,
    reason,
    refusal::Refusal,
    registry::*,
    table::{Document, agreement::Model, network, organisation},
};

use crate::{
    access::{self, Right},
    checks::{Checks, SHORT_TEXT},
};

/// How long before an agreement lapses both sides are told.
pub const WARNING: TimeDelta = TimeDelta::days(30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Accept,
    Amend,
    Refuse,
    End,
}

pub fn propose(
    input: &ProposeAgreement,
    network: Option<&network::Model>,
    grantor: Option<&organisation::Model>,
    actor: &Actor,
    now: Time,
) -> Result<Model, Refusal> {
    Right::ManageFleet.check(actor)?;
    let mut checks = Checks::default();
    let own = network.is_some_and(|network| access::answers_for(actor, network));
    checks.ensure(own, "network", reason!("network-not-yours"));
    let is_state = grantor.is_some_and(|it| it.kind == OrganisationKind::Administration);
    checks.ensure(is_state, "grantor", reason!("grantor-not-a-state"));
    let terms = terms(&mut checks, input.kind, input.terms.clone(), now);
    checks.finish()?;
    Ok(Model {
        id: AgreementId::generate(),
        grantor_id: input.grantor,
        network_id: input.network,
        kind: input.kind,
        status: AgreementStatus::Proposed,
        terms: Document(terms),
        area_id: None,
        document_id: None,
        remarks_id: None,
        warned: false,
    })
}

pub fn may_take(
    step: Step,
    it: &Model,
    network: &network::Model,
    actor: &Actor,
) -> Result<(), Refusal> {
    use AgreementStatus::*;
    Right::ManageFleet.check(actor)?;
    let is_grantor = it.grantor_id == actor.organisation;
    match (step, it.status) {
        _ if !access::sides_of(it, network).contains(&actor.organisation) => {
            Err(Refusal::not_found())
        }
        (Step::End, Agreed) => Ok(()),
        (Step::End, Proposed) if access::answers_for(actor, network) => Ok(()),
        (Step::Accept | Step::Amend | Step::Refuse, _) if !is_grantor => {
            Err(Refusal::forbidden(reason!("forbidden-not-the-state")))
        }
        (Step::Accept | Step::Amend | Step::Refuse, Proposed) | (Step::Amend, Agreed) => Ok(()),
        _ => Err(Refusal::conflict(reason!("step-overtaken"))),
    }
}

/// The agreement on these terms, and from when that version holds. Only the first can reach into
/// the past: an amendment never changes what was agreed for last week.
pub fn agree(it: Model, wanted: AgreementTerms, now: Time) -> Result<(Model, Time), Refusal> {
    let mut checks = Checks::default();
    let mut terms = terms(&mut checks, it.kind, wanted, now);
    checks.ensure(it.document_id.is_some(), "document", reason!("document-required"));
    checks.finish()?;
    let is_first = it.status == AgreementStatus::Proposed;
    let from =
        *terms.valid_from.get_or_insert(it.terms.valid_from.filter(|_| !is_first).unwrap_or(now));
    let warned = it.warned && terms.valid_until == it.terms.valid_until;
    let agreed = Model { status: AgreementStatus::Agreed, terms: Document(terms), warned, ..it };
    Ok((agreed, if is_first { from.min(now) } else { now }))
}

/// When it must next be looked at: to warn, and then to lapse.
pub fn next_look(it: &Model) -> Option<Time> {
    let end = it.terms.valid_until.filter(|_| it.status == AgreementStatus::Agreed)?;
    Some(if it.warned { end } else { end - WARNING })
}

fn terms(
    checks: &mut Checks,
    kind: AgreementKind,
    mut terms: AgreementTerms,
    now: Time,
) -> AgreementTerms {
    terms.reference = checks.text("terms.reference", terms.reference.as_deref(), SHORT_TEXT);
    // An agreement only relaxes, so a figure on the wrong side of the limit is a mistake.
    for (field, figure, its_kind, range) in [
        (
            "terms.distance",
            terms.distance.map(|it| it.0),
            AgreementKind::Coastal,
            0.0..=MINIMUM_DISTANCE.0,
        ),
        (
            "terms.eirp",
            terms.eirp.map(|it| it.0),
            AgreementKind::HorizonEirp,
            HORIZON_EIRP_LIMIT.0..=100.0,
        ),
        ("terms.excess", terms.excess.map(|it| it.0), AgreementKind::Pfd, 0.0..=100.0),
    ] {
        if kind == its_kind {
            checks.ensure(figure.is_some(), field, reason!("required"));
            checks.within(field, figure, range);
        } else {
            checks.ensure(figure.is_none(), field, reason!("figure-of-other-kind"));
        }
    }
    checks.bands("terms.bands", &mut terms.bands, &resolutions::uplinks(resolutions::ALL));
    terms.valid_from = checks.date("terms.validFrom", terms.valid_from);
    terms.valid_until = checks.date("terms.validUntil", terms.valid_until);
    checks.ends_after("terms.validUntil", terms.valid_from.unwrap_or(now), terms.valid_until);
    terms
}
