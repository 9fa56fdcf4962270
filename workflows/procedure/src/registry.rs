//! What may be entered in the registries, and by whom.

use quietband_schema::{
    Time,
    account::Language,
    actor::Actor,
    id::*,
    reason,
    refusal::Refusal,
    registry::*,
    table::{Document, authorization, contact_point, esim, network, organisation},
    units::{Band, ItuSymbol},
};

use crate::{
    access::{self, Right},
    checks::{Checks, SHORT_TEXT},
    typed,
};

/// The Bureau's place in the column of symbols, which keeps it unique.
pub const BUREAU_SYMBOL: &str = "BR";

const MOST_BANDS: usize = 100;

fn organisation(kind: OrganisationKind, name: String, symbol: Option<&str>) -> organisation::Model {
    organisation::Model {
        id: OrganisationId::generate(),
        kind,
        name,
        symbol: symbol.map(str::to_owned),
        sponsor_id: None,
        requires_second_factor: false,
    }
}

pub fn bureau() -> organisation::Model {
    organisation(
        OrganisationKind::Bureau,
        "Radiocommunication Bureau".to_owned(),
        Some(BUREAU_SYMBOL),
    )
}

pub fn administration(input: &RegisterAdministration) -> Result<organisation::Model, Refusal> {
    let mut checks = Checks::default();
    let symbol = checks.required("symbol", Some(&input.symbol), |typed| {
        typed.parse::<ItuSymbol>().map_err(|_| match ItuSymbol::from_iso_alpha2(typed) {
            Some(meant) => reason!("symbol-is-iso", name = meant.name(), symbol = meant),
            None => reason!("symbol-unknown"),
        })
    });
    let name = checks.text("name", input.name.as_deref(), SHORT_TEXT);
    let symbol = checks.finish_with(symbol)?;
    let name = name.unwrap_or_else(|| symbol.name().to_owned());
    Ok(organisation(OrganisationKind::Administration, name, Some(symbol.as_str())))
}

pub fn operator(input: &RegisterOperator, sponsor: &Actor) -> Result<organisation::Model, Refusal> {
    Right::RegisterAsAdministration.check(sponsor)?;
    let mut checks = Checks::default();
    let name = checks.name("name", &input.name);
    checks.finish()?;
    let sponsor_id = Some(sponsor.organisation);
    Ok(organisation::Model { sponsor_id, ..organisation(OrganisationKind::Operator, name, None) })
}

pub fn network(
    input: RegisterNetwork,
    operator: Option<&organisation::Model>,
    notifier: &Actor,
) -> Result<network::Model, Refusal> {
    Right::RegisterAsAdministration.check(notifier)?;
    let mut checks = Checks::default();
    let name = checks.name("name", &input.name);
    let sponsored =
        operator.is_some_and(|operator| operator.sponsor_id == Some(notifier.organisation));
    checks.ensure(sponsored, "operator", reason!("operator-not-yours"));
    let on_the_arc = input.longitude.0.abs() <= 180.0;
    checks.ensure(on_the_arc, "longitude", reason!("out-of-range", low = -180, high = 180));
    checks.ensure(
        input.bands.len() <= MOST_BANDS,
        "bands",
        reason!("too-many", limit = MOST_BANDS),
    );
    for (index, band) in input.bands.iter().take(MOST_BANDS).enumerate() {
        let for_esim =
            [Band::ESIM_UPLINK, Band::ESIM_DOWNLINK].iter().any(|esim| esim.overlaps(*band));
        checks.ensure(
            band.low < band.high && for_esim,
            &format!("bands.{index}"),
            reason!("band-not-esim"),
        );
    }
    checks.finish()?;
    Ok(network::Model {
        id: NetworkId::generate(),
        name,
        notifying_administration_id: notifier.organisation,
        operator_id: input.operator,
        longitude_degrees: input.longitude.0,
        bands: Document(input.bands),
    })
}

/// A contact point answers for the organisation that enters it, so nobody enters another's.
pub fn contact_point(
    input: &AddContactPoint,
    network: Option<&network::Model>,
    actor: &Actor,
) -> Result<contact_point::Model, Refusal> {
    Right::ManageContactPoints.check(actor)?;
    let mut checks = Checks::default();
    if actor.kind == OrganisationKind::Operator {
        let own = network.is_some_and(|network| network.operator_id == actor.organisation);
        checks.ensure(own, "network", reason!("network-not-yours"));
    } else {
        checks.ensure(input.network.is_none(), "network", reason!("contact-point-of-operator"));
    }
    let name = checks.name("name", &input.name);
    let email = checks.required("email", Some(&input.email), typed::email);
    let telephone = checks.optional("telephone", input.telephone.as_deref(), typed::telephone);
    Ok(contact_point::Model {
        email: checks.finish_with(email)?,
        id: ContactPointId::generate(),
        organisation_id: actor.organisation,
        network_id: input.network,
        name,
        telephone,
        language: input.language.unwrap_or(Language::En),
        removed_at: None,
    })
}

pub fn esim(
    input: &RegisterEsim,
    network: Option<&network::Model>,
    actor: &Actor,
) -> Result<esim::Model, Refusal> {
    Right::ManageFleet.check(actor)?;
    let mut checks = Checks::default();
    let own = network.is_some_and(|network| access::answers_for(actor, network));
    checks.ensure(own, "network", reason!("network-not-yours"));
    let name = checks.name("name", &input.name);
    let mmsi = checks.optional("mmsi", input.mmsi.as_deref(), typed::mmsi);
    let imo_number = checks.optional("imoNumber", input.imo_number.as_deref(), typed::imo_number);
    let icao_address =
        checks.optional("icaoAddress", input.icao_address.as_deref(), typed::icao_address);
    checks.finish()?;
    let words = [Some(&name), mmsi.as_ref(), imo_number.as_ref(), icao_address.as_ref()];
    Ok(esim::Model {
        search: words.into_iter().flatten().map(|word| word.to_lowercase() + "\n").collect(),
        id: EsimId::generate(),
        network_id: input.network,
        name,
        kind: input.kind,
        mmsi,
        imo_number,
        icao_address,
    })
}

/// An authorization gives its grantor nothing until the network's side accepts it.
pub fn authorization(
    input: &GrantAuthorization,
    network: Option<&network::Model>,
    esim: Option<&esim::Model>,
    grantor: &Actor,
    now: Time,
) -> Result<authorization::Model, Refusal> {
    Right::RegisterAsAdministration.check(grantor)?;
    let mut checks = Checks::default();
    checks.ensure(network.is_some(), "network", reason!("network-unknown"));
    let on_network =
        input.esim.is_none() || esim.is_some_and(|esim| esim.network_id == input.network);
    checks.ensure(on_network, "esim", reason!("terminal-not-on-network"));
    let valid_from = checks.date("validFrom", input.valid_from).unwrap_or(now);
    let valid_until = checks.date("validUntil", input.valid_until);
    checks.ensure(
        valid_until.is_none_or(|end| valid_from < end),
        "validUntil",
        reason!("ends-before-start"),
    );
    checks.finish()?;
    Ok(authorization::Model {
        id: AuthorizationId::generate(),
        administration_id: grantor.organisation,
        network_id: input.network,
        esim_id: input.esim,
        status: AuthorizationStatus::Granted,
        valid_from,
        valid_until,
    })
}

/// Whether an authorization may move to `next`: the network's side accepts, the grantor revokes.
pub fn may_move(
    authorization: &authorization::Model,
    next: AuthorizationStatus,
    network: &network::Model,
    actor: &Actor,
) -> Result<(), Refusal> {
    Right::ManageFleet.check(actor)?;
    let (granted_it, owns) = (
        authorization.administration_id == actor.organisation,
        access::answers_for(actor, network),
    );
    match next {
        _ if !granted_it && !owns => Err(Refusal::not_found()),
        AuthorizationStatus::Accepted if !owns => {
            Err(Refusal::forbidden(reason!("forbidden-own-grant")))
        }
        AuthorizationStatus::Revoked if !granted_it => {
            Err(Refusal::forbidden(reason!("forbidden-not-grantor")))
        }
        _ if next <= authorization.status => {
            Err(Refusal::conflict(reason!("authorization-settled")))
        }
        _ => Ok(()),
    }
}

/// The administrations whose accepted authorization covers a terminal at some time from `since`
/// to `until`.
pub fn authorizers(
    esim: EsimId,
    of_its_network: &[authorization::Model],
    since: Time,
    until: Time,
) -> Vec<OrganisationId> {
    let mut authorizers: Vec<_> = of_its_network
        .iter()
        .filter(|it| {
            it.status == AuthorizationStatus::Accepted && it.esim_id.is_none_or(|id| id == esim)
        })
        .filter(|it| it.valid_from <= until && it.valid_until.is_none_or(|end| since < end))
        .map(|it| it.administration_id)
        .collect();
    authorizers.sort();
    authorizers.dedup();
    authorizers
}
