mod agent;
mod api;
mod browser;
mod endpoint;
mod installation;
mod mail;
mod program;
mod record;
mod site;
mod socket;
mod twilio;

use std::{path::PathBuf, time::Duration};

pub use agent::{applied, start_agent};
pub use api::{Party, column, nodes};
pub use browser::Browser;
pub use endpoint::Endpoint;
pub use installation::{Installation, tell};
pub use mail::{Mail, Mailbox};
pub use program::{Program, outcome_of, quietband, run, serve, serve_at, wait_for_readiness};
pub use record::{export, key, sealed, verify};
pub use serde_json::{Value, json};
pub use site::{
    OwnServer, Site, Stack, certify, free_address, new_database, openssl, output_of, second_opinion,
};
pub use socket::Socket;
pub use twilio::Twilio;

/// Declares two tests for each `async fn story(it: &mut Installation)`.
macro_rules! on_both_stacks {
    ($($story:ident),+ $(,)?) => {$(
        mod $story {
            use crate::harness::{Stack, tell};

            #[tokio::test]
            async fn embedded() {
                tell(Stack::Embedded, &[], super::$story).await;
            }

            #[tokio::test]
            #[ignore = "needs the servers that tests/run starts"]
            async fn distributed() {
                tell(Stack::Distributed, &[], super::$story).await;
            }
        }
    )+};
}

/// Declares one test for each story that has nothing to do with the store or the bus.
macro_rules! embedded {
    ($($story:ident $(with $options:expr)?),+ $(,)?) => {$(
        mod $story {
            #[tokio::test]
            async fn embedded() {
                let options: &[&[&str]] = &[$(&$options)?];
                crate::harness::tell(crate::harness::Stack::Embedded, &options.concat(), super::$story).await;
            }
        }
    )+};
}

pub const PATIENCE: Duration = Duration::from_secs(60);

/// Waits for a condition, and returns what it found.
pub async fn until<T>(what: &str, look: impl AsyncFnMut() -> Option<T>) -> T {
    until_within(PATIENCE, what, look).await
}

pub async fn until_within<T>(
    patience: Duration,
    what: &str,
    mut look: impl AsyncFnMut() -> Option<T>,
) -> T {
    let looking = async {
        let mut ticks = tokio::time::interval(Duration::from_millis(20));
        ticks.set_missed_tick_behavior(tokio::time::MissedTickBehavior::Delay);
        loop {
            ticks.tick().await;
            if let Some(found) = look().await {
                return found;
            }
        }
    };
    tokio::time::timeout(patience, looking)
        .await
        .unwrap_or_else(|_| panic!("waited in vain for {what}"))
}

pub fn repository() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// Fails unless a committed file holds `text`. With `QUIETBAND_BLESS=1`, rewrites it instead.
pub fn assert_committed(path: &str, text: &str) {
    let file = repository().join(path);
    if std::env::var_os("QUIETBAND_BLESS").is_some() {
        return std::fs::write(file, text).unwrap();
    }
    let committed = std::fs::read_to_string(file).unwrap_or_default();
    let difference = committed.lines().zip(text.lines()).find(|(old, new)| old != new);
    assert!(
        committed == text,
        "{path} has drifted, first at {difference:#?}\nIf that is meant, run this again with QUIETBAND_BLESS=1."
    );
}

/// An HTTP client that follows no redirect.
pub fn http() -> reqwest::Client {
    reqwest::Client::builder()
        .no_proxy()
        .tls_certs_only([])
        .redirect(reqwest::redirect::Policy::none())
        .build()
        .unwrap()
}
