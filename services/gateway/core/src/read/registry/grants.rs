//! An authorization or an agreement is for the State that gives it, and for the network's side.

use async_graphql::InputObject;
use quietband_runtime::Result;
use quietband_schema::{
    Time,
    id::{AgreementId, AttachmentId, AuthorizationId, NetworkId},
    registry::{AgreementStatus, AuthorizationStatus},
    table::{agreement, agreement_document, authorization},
};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, QueryTrait, Select};

use crate::read::{Page, Reader, Window};

/// Which authorizations to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct AuthorizationFilter {
    /// For this network.
    pub network: Option<NetworkId>,
    /// With any of these statuses.
    pub status: Option<Vec<AuthorizationStatus>>,
    /// As they stood at this time; by default, as they stand.
    pub as_of: Option<Time>,
}

/// Which agreements to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct AgreementFilter {
    /// For this network.
    pub network: Option<NetworkId>,
    /// With any of these statuses.
    pub status: Option<Vec<AgreementStatus>>,
    /// As they stood at this time; by default, as they stand.
    pub as_of: Option<Time>,
}

impl Reader {
    pub async fn authorizations(
        &self,
        filter: AuthorizationFilter,
        window: Window,
    ) -> Result<Page<authorization::Model>> {
        use authorization::Column;
        let conditions =
            Condition::all().add_option(filter.network.map(|it| Column::NetworkId.eq(it)));
        let wanted = |it: authorization::Model| {
            filter.status.as_ref().is_none_or(|wanted| wanted.contains(&it.status)).then_some(it)
        };
        self.page_as_of(
            self.visible_authorizations()?.filter(conditions),
            Column::Id,
            filter.as_of,
            window,
            wanted,
        )
        .await
    }

    pub async fn authorization(&self, id: AuthorizationId) -> Result<authorization::Model> {
        self.only(self.visible_authorizations()?.filter(authorization::Column::Id.eq(id))).await
    }

    /// As they stand now.
    pub async fn authorizations_among(
        &self,
        ids: &[AuthorizationId],
    ) -> Result<Vec<authorization::Model>> {
        let among = authorization::Column::Id.is_in(ids.iter().copied());
        Ok(self.visible_authorizations()?.filter(among).all(self.db()).await?)
    }

    /// Those that the caller's administration has granted.
    pub async fn own_authorizations(&self) -> Result<Vec<authorization::Model>> {
        let own = authorization::Column::AdministrationId.eq(self.me()?);
        Ok(authorization::Entity::find().filter(own).all(self.db()).await?)
    }

    pub async fn agreements(
        &self,
        filter: AgreementFilter,
        window: Window,
    ) -> Result<Page<agreement::Model>> {
        use agreement::Column;
        let conditions =
            Condition::all().add_option(filter.network.map(|it| Column::NetworkId.eq(it)));
        let wanted = |it: agreement::Model| {
            filter.status.as_ref().is_none_or(|wanted| wanted.contains(&it.status)).then_some(it)
        };
        self.page_as_of(
            self.visible_agreements()?.filter(conditions),
            Column::Id,
            filter.as_of,
            window,
            wanted,
        )
        .await
    }

    pub async fn agreement(&self, id: AgreementId) -> Result<agreement::Model> {
        self.only(self.visible_agreements()?.filter(agreement::Column::Id.eq(id))).await
    }

    /// Whether a file is, or was, the document of one of the caller's agreements.
    pub(crate) async fn is_agreed_in(&self, file: AttachmentId) -> Result<bool> {
        let agreements = agreement_document::Entity::find()
            .select_only()
            .column(agreement_document::Column::AgreementId)
            .filter(agreement_document::Column::AttachmentId.eq(file));
        let own = self
            .visible_agreements()?
            .filter(agreement::Column::Id.in_subquery(agreements.into_query()));
        Ok(own.one(self.db()).await?.is_some())
    }

    pub(super) fn visible_authorizations(&self) -> Result<Select<authorization::Entity>> {
        use authorization::{Column, Entity};
        Ok(Entity::find().filter(self.is_side(Column::AdministrationId, Column::NetworkId)?))
    }

    fn visible_agreements(&self) -> Result<Select<agreement::Entity>> {
        use agreement::{Column, Entity};
        Ok(Entity::find().filter(self.is_side(Column::GrantorId, Column::NetworkId)?))
    }

    fn is_side<C: ColumnTrait>(&self, grantor: C, network: C) -> Result<Condition> {
        Ok(Condition::any()
            .add(grantor.eq(self.me()?))
            .add(network.in_subquery(self.own_networks()?)))
    }
}
