//! The agent's requests.

use std::{fmt, time::Duration};

use quietband_schema::{
    id::{NetworkId, OrderId},
    signed_order::SignedOrder,
};
use serde::{Deserialize, de::DeserializeOwned};
use serde_json::{Value, json};
use url::Url;

const TIMEOUT: Duration = Duration::from_secs(20);

pub struct Gateway {
    http: reqwest::Client,
    endpoint: Url,
    token: String,
}

/// An order as it is listed. Nothing in it is believed until its signature is.
#[derive(Deserialize)]
pub struct Offer {
    pub id: OrderId,
    pub signed: SignedOrder,
}

#[derive(Debug)]
pub enum Failure {
    /// The token will not do, so waiting would not help.
    Refused(String),
    Away(String),
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Refused(cause) | Self::Away(cause)) = self;
        f.write_str(cause)
    }
}

impl std::error::Error for Failure {}

impl Gateway {
    pub fn new(url: &Url, token: &str) -> anyhow::Result<Self> {
        let http = reqwest::Client::builder()
            .timeout(TIMEOUT)
            .redirect(reqwest::redirect::Policy::none())
            .build()?;
        Ok(Self { http, endpoint: url.join("/graphql")?, token: token.to_owned() })
    }

    /// Whatever is unconfirmed, however old. That is all that catching up after an outage takes.
    pub async fn pending_orders(&self) -> Result<Vec<Offer>, Failure> {
        const QUERY: &str = "query ($after: String) { result: orders(filter: { status: [ISSUED, DELIVERED] }, after: $after) {
            nodes { id signed { instruction signature } } pageInfo { hasNextPage endCursor }
        } }";
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Page {
            nodes: Vec<Offer>,
            page_info: Value,
        }
        let (mut offers, mut after) = (Vec::new(), Value::Null);
        loop {
            let Page { nodes, mut page_info } = self.ask(QUERY, json!({ "after": after })).await?;
            offers.extend(nodes);
            if page_info["hasNextPage"] != true {
                return Ok(offers);
            }
            after = page_info["endCursor"].take();
        }
    }

    pub async fn take(&self, order: OrderId) -> Result<(), Failure> {
        self.tell("TakeOrder", json!({ "order": order })).await
    }

    pub async fn confirm(&self, order: OrderId) -> Result<(), Failure> {
        self.tell("ConfirmOrder", json!({ "order": order })).await
    }

    pub async fn refuse(&self, order: OrderId, why: &str) -> Result<(), Failure> {
        self.tell("RefuseOrder", json!({ "order": order, "remarks": why })).await
    }

    pub async fn heartbeat(&self, network: NetworkId) -> Result<(), Failure> {
        self.tell("SendHeartbeat", json!({ "network": network })).await
    }

    /// Each of these mutations is harmless to repeat, so none needs a key.
    async fn tell(&self, command: &str, input: Value) -> Result<(), Failure> {
        let field = command[..1].to_lowercase() + &command[1..];
        let query = format!(
            "mutation ($input: {command}Input!) {{ result: {field}(input: $input) {{ __typename }} }}"
        );
        self.ask::<Value>(&query, json!({ "input": input })).await.map(drop)
    }

    async fn ask<T: DeserializeOwned>(&self, query: &str, variables: Value) -> Result<T, Failure> {
        let away =
            |error: reqwest::Error| Failure::Away(format!("{:#}", anyhow::Error::from(error)));
        let request = self.http.post(self.endpoint.clone()).bearer_auth(&self.token);
        let response = request
            .json(&json!({ "query": query, "variables": variables }))
            .send()
            .await
            .map_err(away)?;
        let mut response: Value = response.json().await.map_err(away)?;
        if let Some(error) = response["errors"].get(0) {
            let cause = error["message"].to_string();
            return Err(if error["extensions"]["code"] == "UNAUTHENTICATED" {
                Failure::Refused(cause)
            } else {
                Failure::Away(cause)
            });
        }
        let result = response.pointer_mut("/data/result").map(Value::take).unwrap_or_default();
        serde_json::from_value(result)
            .map_err(|error| Failure::Away(format!("an unreadable answer: {error}")))
    }
}
