use async_graphql::{Context, Object, Result};
use quietband_schema::account::*;

use super::send;
use crate::{objects::*, reader};

#[derive(Default)]
pub struct Tokens;

#[Object]
impl Tokens {
    /// Makes a token for a program.
    async fn create_token(
        &self,
        context: &Context<'_>,
        input: CreateToken,
        idempotency_key: Option<String>,
    ) -> Result<NewToken> {
        let issued = send(context, input, idempotency_key).await?;
        let token = reader(context)?.token(issued.id).await?.into();
        Ok(NewToken { token, secret: issued.secret.map(|secret| secret.reveal().to_owned()) })
    }
}

mutations! {
    People:
    /// Invites a person by mail, as a manager. Inviting them again sends a new link.
    invite_account(InviteAccount) -> Account = account_changed;
    /// Makes a colleague a manager or a member, as a manager.
    change_role(ChangeRole) -> Account = account_changed;
    /// Closes an account, with its sign-ins and personal tokens, as a manager.
    disable_account(DisableAccount) -> Account = account_changed;
    /// Sets your own name, language and time zone.
    update_profile(UpdateProfile) -> Account = account_changed;
    /// Gives your organisation an OpenID provider of its own, as a manager. The provider is not
    /// asked until somebody links it. It must allow the redirect `/sign-in/provider/return/ORGANISATION_ID`.
    set_identity_provider(SetIdentityProvider) -> Organisation = by_reference;
    /// Takes that back, as a manager.
    remove_identity_provider(RemoveIdentityProvider) -> Organisation = by_reference;
    /// Ends an account's tie to an OpenID provider.
    unlink_provider(UnlinkProvider) -> Account = account_changed;
    /// Ends a token or a sign-in at once.
    revoke_token(RevokeToken) -> Token = token;
}
