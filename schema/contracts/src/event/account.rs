use crate::{
    account::{Role, SignInChange, TokenScope},
    id::{AccountId, NetworkId, OrganisationId, TokenId},
};

events!(AccountEvent {
    "account.invited" => Invited { account: AccountId, organisation: OrganisationId, role: Role },
    "account.role_changed" => RoleChanged { account: AccountId, role: Role },
    "account.disabled" => Disabled { account: AccountId },
    "account.profile_updated" => ProfileUpdated { account: AccountId },
    "account.reset_requested" => ResetRequested { account: AccountId },
    "account.sign_in_changed" => SignInChanged { account: AccountId, change: SignInChange },
    "account.signed_in" => SignedIn { account: AccountId, token: TokenId },
    "identity_provider.set" => ProviderSet { organisation: OrganisationId, issuer: String },
    "identity_provider.removed" => ProviderRemoved { organisation: OrganisationId },
    "token.created" => TokenCreated { token: TokenId, scope: TokenScope, networks: Vec<NetworkId> },
    "token.revoked" => TokenRevoked { token: TokenId },
});
