//! Twilio on loopback. It refuses what Twilio's reference says it refuses, and signs its callbacks
//! with Twilio's own Python package.

use std::{
    collections::{BTreeMap, VecDeque},
    sync::{Arc, Mutex},
};

use axum::{
    Form, Json, Router,
    extract::Path,
    http::{HeaderMap, StatusCode},
    routing::post,
};
use base64::{Engine, prelude::BASE64_STANDARD};
use chrono::TimeDelta;

use super::{Installation, Party, Value, http, json, second_opinion};

const ACCOUNT: &str = "AC00000000000000000000000000000169";
const FROM: &str = "+12025550100";

pub type Fields = BTreeMap<String, String>;

#[derive(Clone, Default)]
pub struct Twilio(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    accepted: Vec<Fields>,
    /// The status and the error code of the next answers.
    faults: VecDeque<(u16, u32)>,
}

impl Twilio {
    pub const TOKEN: &str = "0123456789abcdef0123456789abcdef";

    /// Restarts the installation, with an account here.
    pub async fn serve(it: &mut Installation) -> Self {
        let twilio = Self::default();
        let own = twilio.clone();
        let create = async move |Path(what): Path<String>, headers: HeaderMap, Form(form)| {
            let (status, body) = match own.create(&what, &headers, form) {
                Ok(()) => (201, json!({ "sid": "SM0", "status": "queued" })),
                Err((status, code)) => {
                    (status, json!({ "code": code, "message": "No.", "status": status }))
                }
            };
            (StatusCode::from_u16(status).unwrap(), Json(body))
        };
        let routes =
            Router::new().route(&format!("/2010-04-01/Accounts/{ACCOUNT}/{{what}}"), post(create));
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        it.site.set("--twilio-url", &format!("http://{}", listener.local_addr().unwrap()));
        tokio::spawn(axum::serve(listener, routes).into_future());
        it.site.set("--twilio-account-sid", ACCOUNT);
        it.site.set("--twilio-auth-token", Self::TOKEN);
        it.site.set("--twilio-from", "+1 202 555 0100");
        it.stop_for(TimeDelta::zero()).await;
        twilio
    }

    fn create(&self, what: &str, headers: &HeaderMap, form: Fields) -> Result<(), (u16, u32)> {
        let credentials = BASE64_STANDARD.encode(format!("{ACCOUNT}:{}", Self::TOKEN));
        let (content, longest) = match what {
            "Messages.json" => ("Body", 1_600),
            "Calls.json" => ("Twiml", 4_000),
            _ => return Err((404, 20404)),
        };
        let digits = form["To"].strip_prefix('+').and_then(|it| it.parse::<u64>().ok());
        let mut state = self.0.lock().unwrap();
        match state.faults.pop_front() {
            Some(fault) => return Err(fault),
            _ if headers["authorization"] != format!("Basic {credentials}") => {
                return Err((401, 20003));
            }
            _ if digits.is_none() => return Err((400, 21211)),
            _ if form["From"] != FROM => return Err((400, 21606)),
            _ if form[content].chars().count() > longest => return Err((400, 21617)),
            _ => state.accepted.push(form),
        }
        Ok(())
    }

    pub fn fail_next(&self, faults: &[(u16, u32)]) {
        self.0.lock().unwrap().faults.extend(faults);
    }

    /// What it has accepted since the last time, once no more is on its way. Calls come last.
    pub async fn take(&self, it: &Installation) -> Vec<Fields> {
        it.settle().await;
        let mut all = std::mem::take(&mut self.0.lock().unwrap().accepted);
        all.sort_by_key(|form| form.contains_key("Twiml"));
        all
    }

    pub async fn only(&self, it: &Installation) -> Fields {
        let mut all = self.take(it).await;
        assert_eq!(all.len(), 1, "{all:#?}");
        all.remove(0)
    }

    /// Enters a number, and returns the code that it gets.
    pub async fn code_for(
        &self,
        it: &Installation,
        by: &Party,
        person: &Value,
        number: &str,
    ) -> String {
        let set =
            "mutation ($input: SetTelephoneInput!) { setTelephone(input: $input) { person } }";
        by.ask(set, json!({ "input": { "person": person, "number": number } })).await;
        self.take(it).await.pop().unwrap()["Body"].chars().filter(char::is_ascii_digit).collect()
    }

    pub async fn confirm(&self, it: &Installation, person: &Value, number: &str) {
        let code = self.code_for(it, &it.operator, person, number).await;
        let confirm = "mutation ($input: ConfirmTelephoneInput!) { confirmTelephone(input: $input) { number } }";
        it.operator.ask(confirm, json!({ "input": { "person": person, "code": code } })).await;
    }

    pub fn sign(token: &str, url: &str, fields: &Value) -> String {
        second_opinion(&["twilio_signature", token, url, &fields.to_string()])
    }

    /// The status and the body of the answer.
    pub async fn post(url: &str, fields: &Value, signature: &str) -> (u16, String) {
        let request = http().post(url).header("X-Twilio-Signature", signature).form(fields);
        let answer = request.send().await.unwrap();
        (answer.status().as_u16(), answer.text().await.unwrap())
    }

    pub async fn call_back(it: &Installation, url: &str, mut fields: Value) -> String {
        (fields["AccountSid"], fields["ApiVersion"]) = (json!(ACCOUNT), json!("2010-04-01"));
        let (status, body) = Self::post(url, &fields, &Self::sign(Self::TOKEN, url, &fields)).await;
        assert!((200..300).contains(&status), "{status}");
        it.settle().await;
        body
    }
}
