use std::{ops::Deref, sync::Arc};

use axum::{
    extract::FromRequestParts,
    http::{HeaderName, Method, header, request::Parts},
};
use chrono_tz::Tz;
use quietband_gateway::{Caller, ClientAddress, Gateway, Reader, sign_in::Visitor};
use quietband_runtime::{Error, identity};
use quietband_schema::{
    Time,
    account::{Language, TokenScope},
    reason,
    refusal::{ErrorCode, Refusal},
    secret::{Digest, Secret},
    table::{account, organisation},
};
use subtle::ConstantTimeEq;

use super::{Biscuit, Failure, cookies::Cookies};
use crate::Console;

const CASE_FILE: &str = "/file.zip";

/// One request, from anyone.
#[derive(Clone)]
pub struct Visit(Arc<Facts>);

pub struct Facts {
    pub console: Arc<Console>,
    pub language: Language,
    /// The reader's own zone, unless it is UTC or unknown.
    pub zone: Option<Tz>,
    pub now: Time,
    pub path: String,
    pub query: String,
    pub is_post: bool,
    pub cookies: Cookies,
    pub visitor: Visitor,
    /// What this browser's forms must send back.
    pub form_token: Digest,
    pub person: Option<Person>,
}

#[derive(Clone)]
pub struct Person {
    pub reader: Reader,
    pub account: account::Model,
    pub organisation: organisation::Model,
}

impl Deref for Visit {
    type Target = Facts;

    fn deref(&self) -> &Facts {
        &self.0
    }
}

impl Visit {
    /// Also says whether the request may go on.
    pub(super) async fn begin(
        console: Arc<Console>,
        request: &Parts,
    ) -> (Self, Result<(), Refusal>) {
        let text_of = |name| {
            request.headers.get(name).and_then(|value| value.to_str().ok()).unwrap_or_default()
        };
        let (gateway, address) = (&console.gateway, ClientAddress::of(&request.extensions).0);
        let cookies = Cookies::read(&request.headers, console.public_url.scheme() == "https");
        // The case file is made of the console's own parts, so a program fetches it here too.
        let token = text_of(header::AUTHORIZATION)
            .strip_prefix("Bearer ")
            .filter(|_| request.uri.path().ends_with(CASE_FILE));
        let proof = token
            .map(|it| (it, identity::API))
            .or(cookies.get(Biscuit::Session).map(|it| (it, identity::CONSOLE)));
        let (person, mut admitted) = match person_of(gateway, proof).await {
            Ok(person) => (person, Ok(())),
            Err(error) => (None, Err(error.into_refusal())),
        };
        let caller = person
            .as_ref()
            .map_or(Caller::Anonymous(address), |it| Caller::Known(it.reader.actor.credential));
        admitted = admitted.and(gateway.admit(caller));

        let is_post = !matches!(request.method, Method::GET | Method::HEAD);
        if is_post
            && ["cross-site", "same-site"]
                .contains(&text_of(HeaderName::from_static("sec-fetch-site")))
        {
            admitted = Err(forged());
        }
        // Not the sign-in's own secret, so that a form outlives the sign-in under which it was opened.
        let secret = cookies.get(Biscuit::Forms).map(Secret::from);
        let secret = secret.unwrap_or_else(|| {
            let new = Secret::generate();
            cookies.set(Biscuit::Forms, new.reveal());
            new
        });

        let account = person.as_ref().map(|person| &person.account);
        let zone = account.and_then(|account| account.time_zone.as_deref()).or(cookies.zone());
        let facts = Facts {
            language: account
                .and_then(|it| it.language)
                .unwrap_or_else(|| quietband_language::negotiate(text_of(header::ACCEPT_LANGUAGE))),
            zone: zone.and_then(|name| name.parse().ok()).filter(|zone| *zone != Tz::UTC),
            now: gateway.runtime.clock.now(),
            path: request.uri.path().to_owned(),
            query: request.uri.query().unwrap_or_default().to_owned(),
            visitor: Visitor {
                address,
                browser_mark: cookies.get(Biscuit::BrowserMark).map(Secret::from),
                browser_name: browser_name(text_of(header::USER_AGENT)),
            },
            form_token: Digest::salted(b"form", secret.reveal()),
            is_post,
            cookies,
            person,
            console,
        };
        (Self(Arc::new(facts)), admitted)
    }

    pub fn gateway(&self) -> &Gateway {
        &self.console.gateway
    }

    /// The path and the query, to come back to.
    pub fn here(&self) -> String {
        if self.query.is_empty() {
            self.path.clone()
        } else {
            format!("{}?{}", self.path, self.query)
        }
    }

    pub fn check_form_token(&self, sent: &str) -> Result<(), Refusal> {
        bool::from(sent.as_bytes().ct_eq(self.form_token.as_str().as_bytes()))
            .then_some(())
            .ok_or_else(forged)
    }
}

fn forged() -> Refusal {
    Refusal::forbidden(reason!("form-expired"))
}

async fn person_of(
    gateway: &Gateway,
    proof: Option<(&str, &[TokenScope])>,
) -> Result<Option<Person>, Error> {
    let Some((secret, scopes)) = proof else { return Ok(None) };
    let reader = match gateway.runtime.authenticate(&secret.into(), scopes).await {
        Err(Error::Refused(it)) if it.code == ErrorCode::Unauthenticated => return Ok(None),
        actor => gateway.reader(actor?),
    };
    let account = reader.colleagues_among(reader.actor.account().as_slice()).await?.pop();
    let organisation = reader.organisations_named(&[reader.actor.organisation]).await?.pop();
    Ok(account.zip(organisation).map(|(account, organisation)| Person {
        reader,
        account,
        organisation,
    }))
}

/// Enough for an owner to tell their sign-ins apart. Each name is looked for before those that its
/// user agent also mentions.
fn browser_name(user_agent: &str) -> String {
    let browsers =
        [("Edg", "Edge"), ("Firefox", "Firefox"), ("Chrome", "Chrome"), ("Safari", "Safari")];
    let systems = [
        ("iPhone", "iPhone"),
        ("iPad", "iPad"),
        ("Android", "Android"),
        ("Windows", "Windows"),
        ("Mac", "macOS"),
        ("Linux", "Linux"),
    ];
    let found = [&browsers[..], &systems]
        .map(|known| known.iter().find(|(sign, _)| user_agent.contains(sign)));
    found.into_iter().flatten().map(|(_, name)| *name).collect::<Vec<_>>().join(", ")
}

impl<S: Sync> FromRequestParts<S> for Visit {
    type Rejection = Failure;

    async fn from_request_parts(request: &mut Parts, _: &S) -> Result<Self, Failure> {
        Ok(request.extensions.get().cloned().ok_or_else(Refusal::unavailable)?)
    }
}
