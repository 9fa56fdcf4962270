//! Access tokens for XOAUTH2, by client credentials or by a refresh token (RFC 6749, 4.4 and 6).

use std::{sync::OnceLock, time::Duration};

use anyhow::{Context, bail, ensure};
use chrono::{TimeDelta, Utc};
use quietband_runtime::{Clock, Rows, Store};
use quietband_schema::{
    Time,
    secret::Secret,
    table::{Document, refresh_token},
};
use reqwest::{Client, redirect};
use serde_json::Value;
use tokio::sync::Mutex;
use url::Url;

use super::server::secure_url;

const TIMEOUT: Duration = Duration::from_secs(20);
/// In seconds, of a token whose provider does not say.
const USUAL_LIFE: i64 = 600;
const LONGEST_LIFE: i64 = 86_400;

pub struct Grant {
    pub client_id: String,
    pub client_secret: Option<Secret>,
    /// Without one, the client's own credentials are the grant.
    pub refresh_token: Option<Secret>,
    pub scope: Option<String>,
}

pub struct OAuth {
    token_url: Url,
    grant: Grant,
    installation: OnceLock<(Store, Clock)>,
    /// With the time from which a new one is fetched.
    current: Mutex<Option<(Secret, Time)>>,
}

impl OAuth {
    pub fn new(token_url: &str, grant: Grant) -> anyhow::Result<Self> {
        let token_url = secure_url(token_url).context("--mail-oauth-token-url")?;
        ensure!(
            grant.client_secret.is_some() || grant.refresh_token.is_some(),
            "--mail-oauth-token-url needs --mail-oauth-client-secret or --mail-oauth-refresh-token"
        );
        Ok(Self { token_url, grant, installation: OnceLock::new(), current: Mutex::default() })
    }

    /// A provider may replace the refresh token at each use. From now on, the new one is kept.
    pub fn attach(&self, store: Store, clock: Clock) {
        self.installation.get_or_init(|| (store, clock));
    }

    /// Signs in with a token. If one that was at hand is refused, it tries once more with a new one.
    pub(crate) async fn sign_in<T, F>(&self, attempt: impl Fn(Secret) -> F) -> anyhow::Result<T>
    where
        F: Future<Output = anyhow::Result<T>>,
    {
        let (token, is_new) = self.token(None).await?;
        match attempt(token.clone()).await {
            Err(_) if !is_new => attempt(self.token(Some(token)).await?.0).await,
            outcome => outcome,
        }
    }

    /// A token, and whether it has only now been fetched.
    async fn token(&self, refused: Option<Secret>) -> anyhow::Result<(Secret, bool)> {
        let mut current = self.current.lock().await;
        let now = self.installation.get().map_or_else(Utc::now, |(_, clock)| clock.now());
        if let Some((token, renew_at)) = &*current
            && now < *renew_at
            && refused.as_ref() != Some(token)
        {
            return Ok((token.clone(), false));
        }
        let (token, life) = self.fetch().await.context("no token from --mail-oauth-token-url")?;
        *current = Some((token.clone(), now + life * 9 / 10));
        Ok((token, true))
    }

    async fn fetch(&self) -> anyhow::Result<(Secret, TimeDelta)> {
        let (grant, store) = (&self.grant, self.installation.get().map(|(store, _)| store));
        let kept_in =
            store.zip(grant.refresh_token.as_ref().map(|it| it.digest().as_str().to_owned()));
        let mut refresh_token = grant.refresh_token.clone();
        if let Some((store, configured)) = kept_in.clone()
            && let Some(row) = store.db().find(refresh_token::Entity, configured).await?
        {
            refresh_token = Some(row.latest.0);
        }
        let answer = self.ask(refresh_token.as_ref()).await?;
        if let Some(((store, configured), latest)) = kept_in.zip(answer["refresh_token"].as_str()) {
            let (db, latest) = (store.begin().await?, Document(latest.into()));
            db.put(vec![refresh_token::Model { configured, latest }]).await?;
            db.commit().await?;
        }
        // Entra ID's first version gives the number as text.
        let life = &answer["expires_in"];
        let life = life.as_i64().or_else(|| life.as_str()?.parse().ok()).unwrap_or(USUAL_LIFE);
        let token = answer["access_token"].as_str().context("its answer has no access_token")?;
        Ok((token.into(), TimeDelta::seconds(life.clamp(0, LONGEST_LIFE))))
    }

    async fn ask(&self, refresh_token: Option<&Secret>) -> anyhow::Result<Value> {
        let kind = if refresh_token.is_some() { "refresh_token" } else { "client_credentials" };
        let fields = [
            ("grant_type", Some(kind)),
            ("client_id", Some(&self.grant.client_id)),
            ("client_secret", self.grant.client_secret.as_ref().map(Secret::reveal)),
            ("refresh_token", refresh_token.map(Secret::reveal)),
            ("scope", self.grant.scope.as_deref()),
        ];
        let form = Vec::from_iter(fields.into_iter().filter_map(|(name, it)| Some((name, it?))));
        let client =
            Client::builder().timeout(TIMEOUT).redirect(redirect::Policy::none()).build()?;
        let response = client.post(self.token_url.clone()).form(&form).send().await?;
        let status = response.status();
        let answer: Value = serde_json::from_slice(&response.bytes().await?).unwrap_or_default();
        if !status.is_success() {
            let said =
                ["error", "error_description"].map(|it| answer[it].as_str().unwrap_or_default());
            bail!("{status} {}", said.join(" ").trim());
        }
        Ok(answer)
    }
}
