//! Tells an outside monitor that all is well, for as long as it is. Its silence is the alarm, so
//! that works when the whole installation is down too.

use std::time::Duration;

use quietband_runtime::{Overdue, Runtime};
use url::Url;

const EVERY: Duration = Duration::from_secs(60);
const TIMEOUT: Duration = Duration::from_secs(10);

pub async fn run(runtime: Runtime, url: Url) {
    let mut jumps = runtime.clock.jumps();
    loop {
        if let Err(error) = beat(&runtime, &url).await {
            tracing::warn!("the watchdog is not called: {error:#}");
        }
        if !runtime.idle(EVERY, jumps.changed()).await {
            return;
        }
    }
}

async fn beat(runtime: &Runtime, url: &Url) -> anyhow::Result<()> {
    let overdue = runtime.overdue().await?;
    anyhow::ensure!(overdue == Overdue::default(), "{overdue:?}");
    let caps = runtime.telephone_caps_reached().await?;
    anyhow::ensure!(caps.iter().all(|it| !it.is_shared), "no more SMS or calls go out today");
    let answer = reqwest::Client::builder().timeout(TIMEOUT).build()?.get(url.clone()).send().await;
    // The address is the monitor's secret.
    answer.and_then(reqwest::Response::error_for_status).map_err(reqwest::Error::without_url)?;
    Ok(())
}
