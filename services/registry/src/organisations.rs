use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::OrganisationId,
    reason,
    refusal::Refusal,
    registry::{RegisterAdministration, RegisterOperator, RequireSecondFactor},
    table::organisation::{self, Column},
};
use quietband_workflows::{access::Right, registry};
use sea_orm::{ColumnTrait, QueryFilter};

pub async fn register_administration(
    work: &mut Work,
    actor: &Actor,
    input: RegisterAdministration,
) -> Result<OrganisationId> {
    Right::RegisterAdministrations.check(actor)?;
    register(work, registry::administration(&input)?).await
}

pub async fn register_operator(
    work: &mut Work,
    actor: &Actor,
    input: RegisterOperator,
) -> Result<OrganisationId> {
    register(work, registry::operator(&input, actor)?).await
}

pub async fn require_second_factor(
    work: &mut Work,
    actor: &Actor,
    input: RequireSecondFactor,
) -> Result<OrganisationId> {
    Right::ManageOrganisation.check(actor)?;
    let (organisation, required) = (actor.organisation, input.required);
    let own = work.get(organisation::Entity, organisation).await?;
    work.update(organisation::Model { requires_second_factor: required, ..own }).await?;
    work.record(NewEntry::among(
        [organisation],
        RegistryEvent::SecondFactorSet { organisation, required },
    ));
    Ok(organisation)
}

/// For the installation's host: the Bureau (`BR`) or an administration, registered if it is new.
pub async fn found(work: &mut Work, symbol: &str) -> Result<OrganisationId> {
    let organisation = if symbol.eq_ignore_ascii_case(registry::BUREAU_SYMBOL) {
        registry::bureau()
    } else {
        registry::administration(&RegisterAdministration { symbol: symbol.to_owned(), name: None })?
    };
    match twin_of(work, &organisation).await? {
        Some(existing) => Ok(existing.id),
        None => register(work, organisation).await,
    }
}

/// For the host too: an operator without a sponsor, registered if it is new.
pub async fn found_operator(work: &mut Work, name: &str) -> Result<OrganisationId> {
    let operator = registry::independent_operator(name)?;
    match twin_of(work, &operator).await? {
        Some(existing) => Ok(existing.id),
        None => register(work, operator).await,
    }
}

pub async fn register(work: &mut Work, new: organisation::Model) -> Result<OrganisationId> {
    if let Some(twin) = twin_of(work, &new).await? {
        return Err(Refusal::conflict(reason!("already-registered", name = twin.name)).into());
    }
    work.insert(new.clone()).await?;
    let organisation::Model { id, kind, name, symbol, .. } = new;
    let readers = work.author.organisation.into_iter().chain([id]);
    work.record(NewEntry::among(
        readers,
        RegistryEvent::OrganisationRegistered { organisation: id, kind, name, symbol },
    ));
    Ok(id)
}

async fn twin_of(work: &Work, new: &organisation::Model) -> Result<Option<organisation::Model>> {
    let all = organisation::Entity::registered();
    let twins = match (&new.symbol, new.sponsor_id) {
        (Some(symbol), _) => all.filter(Column::Symbol.eq(symbol)),
        (None, Some(sponsor)) => {
            all.filter(Column::SponsorId.eq(sponsor)).filter(Column::Name.eq(&new.name))
        }
        (None, None) => all
            .filter(Column::Symbol.is_null())
            .filter(Column::SponsorId.is_null())
            .filter(Column::Name.eq(&new.name)),
    };
    Ok(twins.one(work.db()).await?)
}
