//! The caller's own notes on outside parties, and who else is here.

use quietband_letter::data_file;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    id::OrganisationId,
    registry::OrganisationKind,
    table::{letter_key, network, organisation},
};
use quietband_workflows::registry::correspondents::Correspondent;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::Reader;
use crate::complaints;

impl Reader {
    pub async fn correspondents(&self) -> Result<Vec<Correspondent>> {
        quietband_records::correspondents(self.db(), self.me()?).await
    }

    pub async fn correspondent(&self, id: OrganisationId) -> Result<Correspondent> {
        quietband_records::correspondent(self.db(), self.me()?, id).await
    }

    /// Those that are still asked, each with whether it has yielded to a registered one.
    pub async fn noted_networks(&self) -> Result<Vec<(network::Model, bool)>> {
        let own = network::Entity::find().filter(network::Column::OwnerId.eq(self.me()?));
        let mut own = own.order_by_asc(network::Column::Name).all(self.db()).await?;
        own.retain(|it| !it.bands.is_empty());
        let yielded = quietband_records::yielded(self.db(), &own).await?;
        Ok(own.into_iter().map(|it| (it.clone(), yielded.contains(&it))).collect())
    }

    /// Those of these parties that are somebody's correspondent, and do not sign in.
    pub async fn unpaged_among(
        &self,
        parties: Vec<OrganisationId>,
    ) -> Result<Vec<organisation::Model>> {
        self.me()?;
        quietband_records::unpaged(self.db(), parties).await
    }

    /// The kinds of the other organisations that sign in here.
    pub async fn others_here(&self) -> Result<Vec<OrganisationKind>> {
        let (me, all) = (self.me()?, quietband_records::signed_in(self.db()).await?);
        Ok(all.iter().filter(|it| it.id != me && it.owner_id.is_none()).map(|it| it.kind).collect())
    }

    pub async fn may_record_complaints(&self) -> bool {
        complaints::may_record(self.db(), &self.actor).await.is_ok()
    }

    /// Of the key that signs the caller's data files. There is none before the first.
    pub async fn letter_key_fingerprint(&self) -> Result<Option<String>> {
        let own = self.db().find(letter_key::Entity, self.me()?).await?;
        let public = own.map(|it| data_file::public_key(&it.secret)).transpose()?;
        Ok(public.as_deref().map(data_file::fingerprint))
    }
}
