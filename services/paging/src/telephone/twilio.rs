//! Twilio's REST API of 2010-04-01, and the signature on what it sends back.

use std::{collections::BTreeSet, sync::Arc, time::Duration};

use anyhow::{Context, ensure};
use base64::{Engine, prelude::BASE64_STANDARD};
use hmac::{Hmac, Mac};
use quietband_schema::secret::Secret;
use quietband_workflows::paging::telephone;
use reqwest::Client;
use sha1::Sha1;
use tokio::sync::OnceCell;
use url::{Position, Url};

use super::Caps;
use crate::{
    outcome::{self, Undelivered},
    post::secure_url,
};

/// An SMS that Twilio cannot hand on within this time fails, and so the next step is taken.
const SMS_LIFE_SECONDS: u32 = 600;
/// Bounds what a call to a voicemail costs.
const LONGEST_CALL_SECONDS: u32 = 120;

#[derive(Clone)]
pub struct Twilio {
    api: Url,
    account: String,
    token: Secret,
    from: String,
    pub(super) caps: Caps,
    client: Arc<OnceCell<Client>>,
}

pub struct Request<'a> {
    twilio: &'a Twilio,
    resource: &'static str,
    form: Vec<(&'static str, String)>,
}

impl Twilio {
    pub fn new(
        api: &str,
        account: &str,
        token: Secret,
        from: &str,
        caps: Caps,
    ) -> anyhow::Result<Self> {
        let digits = account.strip_prefix("AC").unwrap_or_default();
        ensure!(
            digits.len() == 32 && digits.bytes().all(|it| it.is_ascii_hexdigit()),
            "--twilio-account-sid: expected AC and 32 hexadecimal digits"
        );
        ensure!(!token.reveal().is_empty(), "--twilio-auth-token is empty");
        Ok(Self {
            api: secure_url(api).context("--twilio-url")?,
            account: account.to_owned(),
            token,
            from: telephone::number(from)
                .ok()
                .context("--twilio-from: expected a number with its country code")?,
            caps,
            client: Arc::default(),
        })
    }

    /// Reads the account, which costs nothing.
    pub async fn check(&self) -> anyhow::Result<()> {
        let request = self.client().await?.get(self.address(".json"));
        let answer = request.basic_auth(&self.account, Some(self.token.reveal())).send().await?;
        let account: serde_json::Value = answer.error_for_status()?.json().await?;
        ensure!(account["status"] == "active", "the account is {}", account["status"]);
        ensure!(
            account["type"] != "Trial",
            "a trial account reaches only numbers that Twilio has verified"
        );
        Ok(())
    }

    pub(super) fn message(&self, to: String, body: String, status_url: String) -> Request<'_> {
        let own = [("Body", body), ("ValidityPeriod", SMS_LIFE_SECONDS.to_string())];
        self.request("/Messages.json", to, status_url, own)
    }

    pub(super) fn call(&self, to: String, twiml: String, status_url: String) -> Request<'_> {
        let own = [("Twiml", twiml), ("TimeLimit", LONGEST_CALL_SECONDS.to_string())];
        self.request("/Calls.json", to, status_url, own)
    }

    /// Twilio signs some addresses with their port and some without, so its own libraries try both.
    pub(super) fn has_signed(&self, url: &Url, form: &[(String, String)], signature: &str) -> bool {
        let Ok(signature) = BASE64_STANDARD.decode(signature) else { return false };
        let (host, rest) = (&url[..Position::AfterHost], &url[Position::BeforePath..]);
        let port = url.port_or_known_default().unwrap_or_default();
        [format!("{host}{rest}"), format!("{host}:{port}{rest}")].into_iter().any(|address| {
            Hmac::<Sha1>::new_from_slice(self.token.reveal().as_bytes()).is_ok_and(|mut code| {
                code.update(address.as_bytes());
                for (name, value) in BTreeSet::from_iter(form) {
                    code.update(name.as_bytes());
                    code.update(value.as_bytes());
                }
                code.verify_slice(&signature).is_ok()
            })
        })
    }

    fn request(
        &self,
        resource: &'static str,
        to: String,
        status_url: String,
        own: [(&'static str, String); 2],
    ) -> Request<'_> {
        let common = [("To", to), ("From", self.from.clone()), ("StatusCallback", status_url)];
        Request { twilio: self, resource, form: common.into_iter().chain(own).collect() }
    }

    fn address(&self, resource: &str) -> String {
        let api = self.api.as_str().trim_end_matches('/');
        format!("{api}/2010-04-01/Accounts/{}{resource}", self.account)
    }

    async fn client(&self) -> reqwest::Result<&Client> {
        let build = async || Client::builder().redirect(reqwest::redirect::Policy::none()).build();
        self.client.get_or_try_init(build).await
    }
}

impl Request<'_> {
    pub async fn send(self, timeout: Duration) -> Result<(), Undelivered> {
        let Self { twilio, resource, form } = self;
        let request = (twilio.client().await?.post(twilio.address(resource)))
            .basic_auth(&twilio.account, Some(twilio.token.reveal()));
        let answer = request.form(&form).timeout(timeout).send().await?;
        outcome::of_response(answer, |error| {
            format!("Twilio error {}: {}", error["code"], error["message"].as_str().unwrap_or("?"))
        })
        .await
    }
}
