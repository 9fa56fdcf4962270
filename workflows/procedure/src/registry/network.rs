//! Networks, their envelopes and their commitments, which are the notifying administration's.

use quietband_limits::resolutions;
use quietband_schema::{
    Time,
    actor::Actor,
    id::*,
    reason,
    refusal::Refusal,
    registry::*,
    table::{Document, commitment, network, organisation},
};

use super::values::symbol;
use crate::{
    access::Right,
    checks::{Checks, DECIBELS, SHORT_TEXT},
};

/// Recognizing b: towards a State with which it has not coordinated, a network operates under
/// No. 11.42, and must remove harmful interference at once.
pub fn is_urgent(network: &network::Model, reporter: &organisation::Model) -> bool {
    network.particulars.uncoordinated_with.iter().any(|it| Some(&**it) == reporter.stated_symbol())
}

/// Only the notifying administration speaks for a network's filing.
pub fn speaks_for(actor: &Actor, network: &network::Model) -> Result<(), Refusal> {
    Right::RegisterAsAdministration.check(actor)?;
    (network.notifying_administration_id == actor.organisation)
        .then_some(())
        .ok_or_else(|| Refusal::forbidden(reason!("forbidden-not-notifier")))
}

/// `operator` is the row that the input names, if there is one.
pub fn describe(
    input: RegisterNetwork,
    notifier: OrganisationId,
    operator: Option<&organisation::Model>,
) -> Result<network::Model, Refusal> {
    let RegisterNetwork { mut bands, particulars: mut stated, .. } = input;
    let mut checks = Checks::default();
    let name = checks.name("name", &input.name);
    let sponsored = operator.is_some_and(|operator| operator.sponsor_id == Some(notifier));
    checks.ensure(sponsored || input.operator.is_none(), "operator", reason!("operator-not-yours"));
    let (orbit, longitude) = (input.orbit, input.longitude.map(|it| it.0));
    let fault =
        if longitude.is_none() { reason!("required") } else { reason!("longitude-of-non-gso") };
    checks.ensure(longitude.is_some() == orbit.is_geostationary(), "longitude", fault);
    checks.within("longitude", longitude, -180.0..=180.0);
    checks.bands(
        "bands",
        &mut bands,
        &resolutions::bands(resolutions::of_orbit(orbit.is_geostationary())),
    );
    checks.few("particulars.uncoordinatedWith", &mut stated.uncoordinated_with);
    let others = stated.uncoordinated_with.iter();
    let mut uncoordinated_with: Vec<_> = others
        .filter_map(|typed| checks.required("particulars.uncoordinatedWith", Some(typed), symbol))
        .map(|symbol| symbol.to_string())
        .collect();
    uncoordinated_with.sort();
    uncoordinated_with.dedup();
    let particulars = NetworkParticulars {
        on_behalf_of: checks.text(
            "particulars.onBehalfOf",
            stated.on_behalf_of.as_deref(),
            SHORT_TEXT,
        ),
        ncmc: checks.text("particulars.ncmc", stated.ncmc.as_deref(), SHORT_TEXT),
        recording: stated.recording,
        uncoordinated_with,
    };
    checks.finish()?;
    Ok(network::Model {
        id: NetworkId::generate(),
        name,
        notifying_administration_id: notifier,
        operator_id: input.operator,
        longitude_degrees: longitude.unwrap_or_default(),
        orbit,
        bands: Document(bands),
        particulars: Document(particulars),
        envelopes: Document::default(),
        owner_id: None,
    })
}

/// An operator stays, since its fleet, its NCMC's tokens and its cases would pass to another.
pub fn revise(
    old: &network::Model,
    input: UpdateNetwork,
    operator: Option<&organisation::Model>,
) -> Result<network::Model, Refusal> {
    if old.operator_id.is_some_and(|present| Some(present) != input.operator) {
        return Err(reason!("operator-stays").at("operator").into());
    }
    let input = RegisterNetwork {
        name: old.name.clone(),
        longitude: old.longitude(),
        orbit: old.orbit,
        operator: input.operator,
        bands: input.bands,
        particulars: input.particulars,
    };
    let new = describe(input, old.notifying_administration_id, operator)?;
    Ok(network::Model {
        id: old.id,
        envelopes: old.envelopes.clone(),
        owner_id: old.owner_id,
        ..new
    })
}

/// An administration lists its own networks. The Bureau lists anyone's, but only with what the
/// Master Register says: it names no operator, no NCMC, and no band that would get someone paged.
pub fn may_list(
    actor: &Actor,
    old: Option<&network::Model>,
    new: &network::Model,
) -> Result<(), Refusal> {
    if actor.kind != OrganisationKind::Bureau {
        return speaks_for(actor, new);
    }
    let own =
        |it: &network::Model| (it.operator_id, it.bands.0.clone(), it.particulars.ncmc.clone());
    (old.map(own).unwrap_or_default() == own(new))
        .then_some(())
        .ok_or_else(|| Refusal::forbidden(reason!("forbidden-not-notifier")))
}

pub fn envelopes(mut envelopes: Vec<Envelope>) -> Result<Vec<Envelope>, Refusal> {
    let mut checks = Checks::default();
    checks.few("envelopes", &mut envelopes);
    for (index, it) in envelopes.iter_mut().enumerate() {
        let field = |name| format!("envelopes.{index}.{name}");
        it.name = checks.name(&field("name"), &it.name);
        checks.bands(&field("band"), &mut vec![it.band], &resolutions::uplinks(resolutions::ALL));
        checks.within(&field("bandwidth"), it.bandwidth.map(|it| it.0), 0.001..=2000.0);
        checks.within(&field("eirp"), it.eirp.map(|it| it.0), DECIBELS);
        checks.within(&field("powerDensity"), it.power_density.map(|it| it.0), DECIBELS);
        checks.curve(&field("offAxisDensity"), &it.off_axis_density);
    }
    checks.distinct("envelopes", envelopes.iter().map(|it| &it.name));
    checks.finish().map(|()| envelopes)
}

pub fn commitment(
    input: &MakeCommitment,
    earlier: &[commitment::Model],
    now: Time,
) -> Result<commitment::Model, Refusal> {
    let mut checks = Checks::default();
    let dated = checks.date("dated", input.dated).unwrap_or(now);
    checks.ensure(dated <= now, "dated", reason!("time-in-future", time = dated));
    let reference = checks.text("reference", input.reference.as_deref(), SHORT_TEXT);
    checks.finish()?;
    if has_committed(earlier, input.kind) {
        return Err(Refusal::conflict(reason!("commitment-stands")));
    }
    let id = CommitmentId::generate();
    Ok(commitment::Model {
        id,
        network_id: input.network,
        kind: input.kind,
        dated,
        reference,
        withdrawn: false,
    })
}

pub fn has_committed(of_network: &[commitment::Model], kind: CommitmentKind) -> bool {
    of_network.iter().any(|it| it.kind == kind && !it.withdrawn)
}

/// A network without bands has no ESIM, and owes nothing. That of resolves 7 is owed only for
/// aircraft whose pfd the Bureau has not examined.
pub fn missing_commitments(
    network: &network::Model,
    made: &[commitment::Model],
    has_unexamined_aircraft: bool,
) -> Vec<CommitmentKind> {
    let owed = [CommitmentKind::Conformity, CommitmentKind::InterferenceProcedure].into_iter();
    owed.chain(has_unexamined_aircraft.then_some(CommitmentKind::PfdLimits))
        .filter(|&kind| !network.bands.is_empty() && !has_committed(made, kind))
        .collect()
}
