//! OpenID Connect: the code flow with PKCE.

use std::{sync::Arc, time::Duration};

use anyhow::{Context, ensure};
use futures::future::BoxFuture;
use openidconnect::{
    AccessToken, AsyncHttpClient, AuthorizationCode, ClientId, ClientSecret, CsrfToken,
    EndpointMaybeSet, EndpointNotSet, EndpointSet, HttpRequest, HttpResponse, IssuerUrl, Nonce,
    OAuth2TokenResponse, PkceCodeChallenge, PkceCodeVerifier, RedirectUrl, Scope,
    SubjectIdentifier, TokenResponse,
    core::{CoreAuthenticationFlow, CoreClient, CoreProviderMetadata, CoreUserInfoClaims},
};
use quietband_outbound::Outbound;
use quietband_schema::{
    id::OrganisationId,
    reason,
    refusal::{ErrorCode, Refusal},
    secret::Secret,
};
use serde::{Deserialize, Serialize};
use url::Url;

const TIMEOUT: Duration = Duration::from_secs(10);
const LONGEST_ANSWER: usize = 1 << 20;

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
    /// `None` for the installation's, whose host has chosen it.
    pub owner: Option<Owner>,
}

#[derive(Clone, Debug)]
pub struct Owner {
    pub organisation: OrganisationId,
    /// A manager has entered the address, so it is not trusted.
    pub outbound: Arc<Outbound>,
}

/// What the browser keeps while it is away at the provider.
#[derive(Serialize, Deserialize)]
pub struct ProviderVisit {
    state: String,
    nonce: String,
    verifier: String,
}

/// Somebody for whom a provider has vouched.
pub struct Identity {
    pub(super) provider: Provider,
    subject: SubjectIdentifier,
    /// With whether it is verified, if the ID token has one.
    email: Option<(String, bool)>,
    client: Client,
    access_token: AccessToken,
}

impl Identity {
    /// As an account stores it.
    pub(super) fn key(&self) -> String {
        format!("{} {}", self.provider.issuer, self.subject.as_str())
    }

    /// Entra ID never says that an address is verified, since its tenants can enter any.
    pub(super) async fn verified_email(&self) -> Option<String> {
        if let Some((email, is_verified)) = &self.email {
            return is_verified.then(|| email.clone());
        }
        let request = self.client.user_info(self.access_token.clone(), Some(self.subject.clone()));
        let asked = request.ok()?.request_async(&self.provider).await;
        let details: CoreUserInfoClaims = asked.map_err(|error| failed(error.into())).ok()?;
        details.email().filter(|_| details.email_verified() == Some(true)).map(|it| it.to_string())
    }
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
            CoreProviderMetadata::discover_async(IssuerUrl::new(self.issuer.clone())?, self)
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

    /// Takes the browser back, with the `state` and the `code` in its address.
    pub async fn identify(
        self,
        visit: ProviderVisit,
        state: &str,
        code: &str,
    ) -> Result<Identity, Refusal> {
        let identify = async {
            ensure!(state == visit.state, "this browser did not begin the sign-in");
            let client = self.client().await?;
            let exchange = client.exchange_code(AuthorizationCode::new(code.to_owned()))?;
            let tokens = exchange
                .set_pkce_verifier(PkceCodeVerifier::new(visit.verifier))
                .request_async(&self)
                .await?;
            let claims = tokens
                .id_token()
                .context("no ID token")?
                .claims(&client.id_token_verifier(), &Nonce::new(visit.nonce))?;
            Ok(Identity {
                subject: claims.subject().clone(),
                email: claims
                    .email()
                    .map(|it| (it.to_string(), claims.email_verified() == Some(true))),
                access_token: tokens.access_token().clone(),
                client,
                provider: self,
            })
        };
        identify.await.map_err(failed)
    }

    pub fn organisation(&self) -> Option<OrganisationId> {
        self.owner.as_ref().map(|it| it.organisation)
    }

    /// Follows no redirect, so that the provider cannot point us elsewhere.
    async fn fetch(&self, request: HttpRequest) -> anyhow::Result<HttpResponse> {
        let mut request = reqwest::Request::try_from(request)?;
        *request.timeout_mut() = Some(TIMEOUT);
        let client = match &self.owner {
            Some(owner) => owner.outbound.client_for(request.url()).await?.clone(),
            None => {
                reqwest::Client::builder().redirect(reqwest::redirect::Policy::none()).build()?
            }
        };
        let mut answer = client.execute(request).await?;
        let mut response = HttpResponse::default();
        (*response.status_mut(), *response.headers_mut()) =
            (answer.status(), answer.headers().clone());
        while let Some(more) = answer.chunk().await? {
            response.body_mut().extend(more);
            ensure!(response.body().len() <= LONGEST_ANSWER, "its answer is too long");
        }
        Ok(response)
    }
}

impl<'c> AsyncHttpClient<'c> for Provider {
    type Error = std::io::Error;
    type Future = BoxFuture<'c, std::io::Result<HttpResponse>>;

    fn call(&'c self, request: HttpRequest) -> Self::Future {
        Box::pin(async move {
            self.fetch(request).await.map_err(|error| std::io::Error::other(format!("{error:#}")))
        })
    }
}

fn failed(error: anyhow::Error) -> Refusal {
    tracing::warn!(error = format!("{error:#}"), "a sign-in through the OpenID provider failed");
    Refusal::new(ErrorCode::Unauthenticated, reason!("provider-failed"))
}
