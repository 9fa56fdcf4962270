use quietband_runtime::{Result, Rows, identity::token_in_force};
use quietband_schema::{
    account::TokenScope,
    id::{AccountId, TokenId},
    refusal::Refusal,
    table::{account, organisation, token},
};
use quietband_workflows::{
    access::{self, Right},
    account::may_staff,
};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter};

use super::{Page, Reader, Window};

impl Reader {
    /// The caller's colleagues, and those who have been invited.
    pub async fn accounts(&self, window: Window) -> Result<Page<account::Model>> {
        use account::Column;
        let own = account::Entity::find().filter(Column::OrganisationId.eq(self.me()?));
        self.page(own.filter(Column::DisabledAt.is_null()), Column::Id, window).await
    }

    /// Those of these accounts that belong to the caller's organisation.
    pub async fn colleagues_among(&self, ids: &[AccountId]) -> Result<Vec<account::Model>> {
        let mut accounts = self.referred_to(account::Entity, account::Column::Id, ids).await?;
        accounts.retain(|account| access::sees_people_of(&self.actor, account.organisation_id));
        Ok(accounts)
    }

    /// For each organisation that the caller sponsors, its invitations; or `None` once it has a
    /// manager and looks after itself.
    pub async fn invitations_of(
        &self,
        sponsored: &[organisation::Model],
    ) -> Result<Vec<Option<Vec<account::Model>>>> {
        let ids: Vec<_> = sponsored.iter().map(|organisation| organisation.id).collect();
        let accounts =
            self.referred_to(account::Entity, account::Column::OrganisationId, &ids).await?;
        let invitations = sponsored.iter().map(|organisation| {
            let staff = accounts
                .iter()
                .filter(|it| it.organisation_id == organisation.id && it.disabled_at.is_none());
            let staff: Vec<_> = staff.cloned().collect();
            may_staff(&self.actor, organisation, &staff).is_ok().then_some(staff)
        });
        Ok(invitations.collect())
    }

    /// An account that a command of the caller's has just returned.
    pub async fn account_changed(&self, id: AccountId) -> Result<account::Model> {
        self.db().get(account::Entity, id).await
    }

    /// Tokens and sign-ins in force: the caller's own, or for a manager the whole organisation's.
    pub async fn tokens(&self, window: Window) -> Result<Page<token::Model>> {
        use token::Column;
        let only_own =
            self.actor.account().filter(|_| !Right::ManageOrganisation.held_by(&self.actor));
        let conditions = Condition::all()
            .add(Column::OrganisationId.eq(self.me()?))
            .add(Column::Scope.is_not_in([TokenScope::HalfSession, TokenScope::KnownBrowser]))
            .add(token_in_force(self.gateway.runtime.clock.now()))
            .add_option(only_own.map(|account| Column::AccountId.eq(account)));
        self.page(token::Entity::find().filter(conditions), Column::Id, window).await
    }

    pub async fn token(&self, id: TokenId) -> Result<token::Model> {
        let found = self.db().find(token::Entity, id).await?;
        Ok(found
            .filter(|token| access::manages_token(&self.actor, token))
            .ok_or_else(Refusal::not_found)?)
    }
}
