//! The Bureau's examination of a filing: resolves 1.1.4, 1.1.5, 1.2.5, 7 and 8.

use quietband_schema::{
    Time,
    id::ExaminationId,
    reason,
    refusal::Refusal,
    registry::*,
    table::{Document, commitment, esim_type, examination::Model, network},
};

use super::{calculations::calculate, network::has_committed};
use crate::checks::{self, Checks};

/// Resolves 1.1.4: the characteristics go to the Bureau together with the commitment.
pub fn submit(
    filed: &esim_type::Model,
    network: &network::Model,
    commitments: &[commitment::Model],
) -> Result<Model, Refusal> {
    if !has_committed(commitments, CommitmentKind::Conformity) {
        return Err(Refusal::conflict(reason!("filing-needs-commitment")));
    }
    Ok(Model {
        id: ExaminationId::generate(),
        network_id: network.id,
        type_id: filed.id,
        type_name: filed.name.clone(),
        kind: filed.kind,
        calculations: Document(calculate(filed, network)),
        draft: Document(None),
        publication: Document(None),
    })
}

pub fn conclude(
    input: &ConcludeExamination,
    kind: EsimKind,
    commitments: &[commitment::Model],
) -> Result<Conclusion, Refusal> {
    let pfd = input.pfd.unwrap_or(Conformity::NotApplicable);
    if (kind == EsimKind::Aeronautical) == (pfd == Conformity::NotApplicable) {
        return Err(reason!("pfd-is-for-aircraft").at("pfd").into());
    }
    let finding = match pfd {
        _ if !input.within_envelope => BureauFinding::Unfavourable,
        Conformity::Conforms | Conformity::NotApplicable => BureauFinding::Favourable,
        // Resolves 7 and 8.
        Conformity::NotExamined if has_committed(commitments, CommitmentKind::PfdLimits) => {
            BureauFinding::QualifiedFavourable
        }
        Conformity::NotExamined | Conformity::Exceeds => BureauFinding::Unfavourable,
    };
    let remarks = checks::remarks(input.remarks.as_deref())?;
    Ok(Conclusion { finding, within_envelope: input.within_envelope, pfd, remarks })
}

/// A finding that rested on a commitment is not published once that is withdrawn.
pub fn publish(
    input: &PublishExamination,
    it: &Model,
    commitments: &[commitment::Model],
    now: Time,
) -> Result<Publication, Refusal> {
    let stands = |draft: &Conclusion| {
        draft.finding != BureauFinding::QualifiedFavourable
            || has_committed(commitments, CommitmentKind::PfdLimits)
    };
    let conclusion = it
        .draft
        .0
        .clone()
        .filter(stands)
        .ok_or_else(|| Refusal::conflict(reason!("nothing-to-publish")))?;
    let mut checks = Checks::default();
    checks.within("ificNumber", Some(input.ific_number.into()), 1.0..=99_999.0);
    let date = checks.date("date", input.date).unwrap_or(now);
    checks.finish().map(|()| Publication { conclusion, ific_number: input.ific_number, date })
}

/// Whether its pfd rests on a commitment, or may come to.
pub fn is_unexamined_aircraft(it: &Model) -> bool {
    it.kind == EsimKind::Aeronautical
        && it.publication.as_ref().is_none_or(|it| it.conclusion.pfd == Conformity::NotExamined)
}
