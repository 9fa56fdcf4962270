use std::{
    collections::HashMap,
    sync::{Mutex, PoisonError},
};

use axum::http::{HeaderMap, HeaderValue, header};
use chrono::TimeDelta;
use cookie::{Cookie, SameSite, time::Duration};
use quietband_gateway::sign_in::{HALF_SESSION_LIFE, KNOWN_BROWSER_LIFE, SESSION_LIFE};

/// Every cookie that the console sets.
#[derive(Clone, Copy, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Biscuit {
    Session,
    HalfSession,
    BrowserMark,
    /// Ties forms to the browser that was shown them.
    Forms,
    /// A sign-in that is away at the OpenID provider.
    Provider,
    /// The message to show on the next page.
    Done,
}

impl Biscuit {
    fn life(self) -> TimeDelta {
        match self {
            Self::Session => SESSION_LIFE,
            Self::HalfSession | Self::Provider => HALF_SESSION_LIFE,
            Self::BrowserMark | Self::Forms => KNOWN_BROWSER_LIFE,
            Self::Done => TimeDelta::minutes(1),
        }
    }
}

/// The cookies of one request, and those that its response will set.
pub struct Cookies {
    secure: bool,
    received: HashMap<String, String>,
    to_set: Mutex<Vec<Cookie<'static>>>,
}

impl Cookies {
    pub fn read(headers: &HeaderMap, secure: bool) -> Self {
        let lines = headers.get_all(header::COOKIE).iter().filter_map(|line| line.to_str().ok());
        let cookies = lines.flat_map(Cookie::split_parse_encoded).flatten();
        let received =
            cookies.map(|cookie| (cookie.name().to_owned(), cookie.value().to_owned())).collect();
        Self { secure, received, to_set: Mutex::default() }
    }

    pub fn is_secure(&self) -> bool {
        self.secure
    }

    pub fn get(&self, which: Biscuit) -> Option<&str> {
        self.received.get(&self.name(which)).map(String::as_str)
    }

    /// The browser's own time zone, which the script leaves here.
    pub fn zone(&self) -> Option<&str> {
        self.received.get("quietband-zone").map(String::as_str)
    }

    pub fn set(&self, which: Biscuit, value: &str) {
        self.push(which, value, which.life());
    }

    pub fn take(&self, which: Biscuit) -> Option<&str> {
        self.get(which).inspect(|_| self.push(which, "", TimeDelta::zero()))
    }

    pub fn write(&self, headers: &mut HeaderMap) {
        let cookies = self.to_set.lock().unwrap_or_else(PoisonError::into_inner);
        for line in cookies
            .iter()
            .filter_map(|cookie| HeaderValue::try_from(cookie.encoded().to_string()).ok())
        {
            headers.append(header::SET_COOKIE, line);
        }
    }

    fn push(&self, which: Biscuit, value: &str, life: TimeDelta) {
        // Lax, so that a link in a mail arrives signed in.
        let cookie = Cookie::build((self.name(which), value.to_owned()))
            .path("/")
            .http_only(true)
            .same_site(SameSite::Lax)
            .secure(self.secure)
            .max_age(Duration::seconds(life.num_seconds()));
        self.to_set.lock().unwrap_or_else(PoisonError::into_inner).push(cookie.build());
    }

    /// With the prefix, a browser accepts the cookie from this very host alone.
    fn name(&self, which: Biscuit) -> String {
        format!("{}quietband-{which}", if self.secure { "__Host-" } else { "" })
    }
}
