//! The shipped agent as a real process, beside a fictional management system.

use std::fs;

use super::{Installation, Program, Value, quietband};

/// Notes each order, and does whatever a file named `hook` says.
const SYSTEM: &str = "cd \"$0\" && cat >> applied && if [ -f hook ]; then . ./hook; fi";

/// `pause` is between two looks for orders, and before one that failed is tried again.
pub async fn start_agent(it: &Installation, pause: &str) -> Program {
    let key = it.ncmc.get("{ viewer { orderKey } }").await["orderKey"].take();
    let mut agent = quietband();
    agent
        .args([
            "ncmc",
            "--url",
            &it.url,
            "--network",
            &it.world.network.to_string(),
            "--order-key",
            key.as_str().unwrap(),
        ])
        .args([
            "--poll",
            pause,
            "--retry",
            pause,
            "--program=/bin/sh",
            "--program-arg=-c",
            "--program-arg",
            SYSTEM,
            "--program-arg",
        ])
        .arg(it.site.path(""))
        .arg("--data")
        .arg(it.site.path("agent"))
        .env("QUIETBAND_TOKEN", &it.ncmc.token);
    Program::start(&mut agent, it.site.path("agent.log"))
}

/// What the program has been given, each as "sequence ACTION".
pub fn applied(it: &Installation) -> Vec<String> {
    let lines = fs::read_to_string(it.site.path("applied")).unwrap_or_default();
    let orders = lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    orders
        .map(|order| format!("{} {}", order["sequence"], order["action"].as_str().unwrap()))
        .collect()
}
