//! The OpenID providers that people can choose from: the installation's, and each organisation's own.

use std::sync::Arc;

use quietband_outbound::Outbound;
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    account::{RemoveIdentityProvider, SetIdentityProvider},
    actor::Actor,
    event::AccountEvent,
    id::OrganisationId,
    reason,
    refusal::Refusal,
    table::{Document, identity_provider, organisation},
};
use quietband_workflows::{
    access::Right,
    checks::{Checks, LONG_TEXT},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};
use url::Url;

use super::{Provider, provider::Owner};
use crate::{Gateway, Reader};

pub struct Providers {
    pub installation: Option<Provider>,
    /// The installation's provider sends the browser back here. Each other one has an address of its
    /// own below it, so that none can pass its answer off as another's.
    pub redirect: Url,
    pub outbound: Arc<Outbound>,
}

impl Providers {
    /// Without an organisation, the installation's.
    pub async fn of(
        &self,
        gateway: &Gateway,
        organisation: Option<OrganisationId>,
    ) -> Result<Option<Provider>> {
        let Some(organisation) = organisation else { return Ok(self.installation.clone()) };
        let found =
            gateway.runtime.store.db().find(identity_provider::Entity, organisation).await?;
        Ok(found.map(|it| Provider {
            name: it.name,
            issuer: it.issuer,
            client_id: it.client_id,
            client_secret: it.client_secret.map(|secret| secret.0),
            redirect: self.redirect_of(organisation),
            owner: Some(Owner { organisation, outbound: self.outbound.clone() }),
        }))
    }

    /// Those that can vouch for somebody of this organisation.
    pub async fn open_to(&self, gateway: &Gateway, own: OrganisationId) -> Result<Vec<Provider>> {
        Ok(self
            .of(gateway, Some(own))
            .await?
            .into_iter()
            .chain(self.installation.clone())
            .collect())
    }

    pub fn redirect_of(&self, organisation: OrganisationId) -> Url {
        let mut own = self.redirect.clone();
        own.set_path(&format!("{}/{organisation}", self.redirect.path()));
        own
    }
}

impl Gateway {
    /// For the sign-in page: the organisations that have their own, each with what it calls it.
    pub async fn own_providers(&self) -> Result<Vec<(organisation::Model, String)>> {
        let db = self.runtime.store.db();
        let providers = identity_provider::Entity::find().all(db).await?;
        let owners = organisation::Entity::find()
            .filter(organisation::Column::Id.is_in(providers.iter().map(|it| it.organisation_id)))
            .order_by_asc(organisation::Column::Name);
        let with_name = |owner: organisation::Model| {
            let name = providers.iter().find(|it| it.organisation_id == owner.id)?.name.clone();
            Some((owner, name))
        };
        Ok(owners.all(db).await?.into_iter().filter_map(with_name).collect())
    }
}

impl Reader {
    /// The caller's organisation's, without its secret.
    pub async fn identity_provider(&self) -> Result<Option<identity_provider::Model>> {
        let found = self.db().find(identity_provider::Entity, self.me()?).await?;
        Ok(found.map(|it| identity_provider::Model { client_secret: None, ..it }))
    }
}

pub async fn set(
    work: &mut Work,
    actor: &Actor,
    input: SetIdentityProvider,
) -> Result<OrganisationId> {
    Right::ManageOrganisation.check(actor)?;
    // The sign-in page would show its name to everybody.
    if actor.is_guest {
        return Err(Refusal::forbidden(reason!("forbidden-guest")).into());
    }
    let (organisation, outbound) = (actor.organisation, work.equipment::<Arc<Outbound>>()?);
    let mut checks = Checks::default();
    let (name, client_id) =
        (checks.name("name", &input.name), checks.name("clientId", &input.client_id));
    let secret = checks.text("clientSecret", input.client_secret.as_deref(), LONG_TEXT);
    let issuer = checks.required("issuer", Some(&input.issuer), |typed| {
        let url = outbound.target(typed)?;
        let is_plain =
            url.query().is_none() && url.fragment().is_none() && url.username().is_empty();
        let is_issuer =
            is_plain && !typed.contains(char::is_whitespace) && !typed.contains("/.well-known/");
        is_issuer.then(|| typed.to_owned()).ok_or(reason!("issuer-unreadable"))
    });
    let issuer = checks.finish_with(issuer)?;
    let event = AccountEvent::ProviderSet { organisation, issuer: issuer.clone() };
    work.record(NewEntry::among([organisation], event));
    let client_secret = secret.map(|it| Document(it.as_str().into()));
    let row = identity_provider::Model {
        organisation_id: organisation,
        name,
        issuer,
        client_id,
        client_secret,
    };
    work.put(vec![row]).await.map(|()| organisation)
}

/// Somebody who has no password can still ask for a link that sets one.
pub async fn remove(
    work: &mut Work,
    actor: &Actor,
    RemoveIdentityProvider { organisation }: RemoveIdentityProvider,
) -> Result<OrganisationId> {
    Right::ManageOrganisation.check(actor)?;
    let found = work.find(identity_provider::Entity, organisation).await?;
    found.filter(|_| organisation == actor.organisation).ok_or_else(Refusal::not_found)?;
    work.delete(identity_provider::Entity, organisation).await?;
    work.record(NewEntry::among([organisation], AccountEvent::ProviderRemoved { organisation }));
    Ok(organisation)
}
