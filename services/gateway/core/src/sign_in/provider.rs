//! OpenID Connect: the code flow with PKCE. The provider vouches for a person who already has an
//! account here; it never creates one.

use std::time::Duration;

use anyhow::Context;
use openidconnect::{
    AuthorizationCode, ClientId, ClientSecret, CsrfToken, EndpointMaybeSet, EndpointNotSet,
    EndpointSet, HttpRequest, HttpResponse, IssuerUrl, Nonce, PkceCodeChallenge, PkceCodeVerifier,
    RedirectUrl, Scope, TokenResponse,
    core::{CoreAuthenticationFlow, CoreClient, CoreProviderMetadata, CoreUserInfoClaims},
};
use quietband_runtime::Result;
use quietband_schema::{
    account::SignInChange,
    reason,
    refusal::{ErrorCode, Refusal},
    secret::Secret,
    table::account::{self, Column},
};
use quietband_workflows::account::may_enter;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde::{Deserialize, Serialize};
use url::Url;

use super::{Admission, Visitor, store_change};
use crate::{Gateway, accounts};

type Client = CoreClient<
    EndpointSet,
    EndpointNotSet,
    EndpointNotSet,
    EndpointNotSet,
    EndpointMaybeSet,
    EndpointMaybeSet,
>;

#[derive(Clone, Debug)]
pub struct Provider {
    /// What the button calls it.
    pub name: String,
    pub issuer: String,
    pub client_id: String,
    pub client_secret: Option<Secret>,
    pub redirect: Url,
}

/// What the browser keeps while it is away at the provider.
#[derive(Serialize, Deserialize)]
pub struct ProviderVisit {
    state: String,
    nonce: String,
    verifier: String,
}

struct Identity {
    issuer_and_subject: String,
    verified_email: Option<String>,
}

impl Provider {
    /// Where to send the browser.
    pub async fn begin(&self) -> Result<(Url, ProviderVisit), Refusal> {
        let client = self.client().await.map_err(failed)?;
        let (challenge, verifier) = PkceCodeChallenge::new_random_sha256();
        let (url, state, nonce) = client
            .authorize_url(
                CoreAuthenticationFlow::AuthorizationCode,
                CsrfToken::new_random,
                Nonce::new_random,
            )
            .add_scope(Scope::new("email".to_owned()))
            .set_pkce_challenge(challenge)
            .url();
        Ok((
            url,
            ProviderVisit {
                state: state.into_secret(),
                nonce: nonce.secret().clone(),
                verifier: verifier.into_secret(),
            },
        ))
    }

    pub async fn try_discovery(&self) -> anyhow::Result<()> {
        self.client().await.map(drop)
    }

    /// Discovered for each sign-in, so that rotated keys are never stale.
    async fn client(&self) -> anyhow::Result<Client> {
        let metadata =
            CoreProviderMetadata::discover_async(IssuerUrl::new(self.issuer.clone())?, &fetch)
                .await?;
        let secret =
            self.client_secret.as_ref().map(|secret| ClientSecret::new(secret.reveal().to_owned()));
        let client = CoreClient::from_provider_metadata(
            metadata,
            ClientId::new(self.client_id.clone()),
            secret,
        );
        Ok(client.set_redirect_uri(RedirectUrl::from_url(self.redirect.clone())))
    }

    async fn identify(
        &self,
        visit: ProviderVisit,
        state: &str,
        code: String,
    ) -> anyhow::Result<Identity> {
        anyhow::ensure!(state == visit.state, "this browser did not begin the sign-in");
        let client = self.client().await?;
        let exchange = client.exchange_code(AuthorizationCode::new(code))?;
        let tokens = exchange
            .set_pkce_verifier(PkceCodeVerifier::new(visit.verifier))
            .request_async(&fetch)
            .await?;
        let claims = tokens
            .id_token()
            .context("no ID token")?
            .claims(&client.id_token_verifier(), &Nonce::new(visit.nonce))?;

        let (mut email, mut verified) = (claims.email().cloned(), claims.email_verified());
        if email.is_none() {
            let access_token = openidconnect::OAuth2TokenResponse::access_token(&tokens).clone();
            let request = client.user_info(access_token, Some(claims.subject().clone()))?;
            let details: CoreUserInfoClaims = request.request_async(&fetch).await?;
            (email, verified) = (details.email().cloned(), details.email_verified());
        }
        Ok(Identity {
            issuer_and_subject: format!(
                "{} {}",
                claims.issuer().as_str(),
                claims.subject().as_str()
            ),
            verified_email: email.filter(|_| verified == Some(true)).map(String::from),
        })
    }
}

impl Gateway {
    /// The first time, a verified address finds the account; from then on, only that identity does.
    pub async fn sign_in_by_provider(
        &self,
        provider: &Provider,
        visit: ProviderVisit,
        (state, code): (&str, String),
        visitor: &Visitor,
    ) -> Result<Admission> {
        let identity = provider.identify(visit, state, code).await.map_err(failed)?;
        let db = self.runtime.store.db();
        let linked = account::Entity::find()
            .filter(Column::ProviderIdentity.eq(&identity.issuer_and_subject))
            .filter(Column::DisabledAt.is_null());
        if let Some(account) = linked.one(db).await? {
            return self.let_in(account.id, visitor).await;
        }
        let this_issuer =
            identity.issuer_and_subject.split_inclusive(' ').next().unwrap_or_default();
        let account = accounts::by_email(db, &identity.verified_email.unwrap_or_default()).await?;
        let account = account
            .filter(|account| may_enter(account, self.runtime.clock.now()))
            .filter(|account| {
                account
                    .provider_identity
                    .as_ref()
                    .is_none_or(|other| !other.starts_with(this_issuer))
            })
            .ok_or_else(|| {
                Refusal::new(ErrorCode::Unauthenticated, reason!("provider-no-account"))
            })?;

        let (mut work, account) = self.work_on(account.id).await?;
        let account =
            account::Model { provider_identity: Some(identity.issuer_and_subject), ..account };
        store_change(&mut work, account.clone(), SignInChange::ProviderLinked).await?;
        let admission = self.past_first_factor(&mut work, account, visitor).await?;
        work.commit().await?;
        Ok(admission)
    }
}

fn failed(error: anyhow::Error) -> Refusal {
    tracing::warn!(error = format!("{error:#}"), "a sign-in through the OpenID provider failed");
    Refusal::new(ErrorCode::Unauthenticated, reason!("provider-failed"))
}

/// Follows no redirect, so that the provider cannot point us elsewhere.
async fn fetch(request: HttpRequest) -> reqwest::Result<HttpResponse> {
    let client = reqwest::Client::builder()
        .redirect(reqwest::redirect::Policy::none())
        .timeout(Duration::from_secs(10));
    let answer = client.build()?.execute(request.try_into()?).await?;
    let mut response = HttpResponse::default();
    (*response.status_mut(), *response.headers_mut()) = (answer.status(), answer.headers().clone());
    *response.body_mut() = answer.bytes().await?.into();
    Ok(response)
}
