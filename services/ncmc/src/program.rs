use std::process::Stdio;

use anyhow::{Context, bail};
use tokio::{io::AsyncWriteExt, process::Command};

use crate::Args;

const REFUSAL_STATUS: i32 = 3;
const LONGEST_REASON: usize = 1_000;

pub enum Outcome {
    CarriedOut,
    /// With the reason that the program printed.
    Refused(String),
}

/// Hands the program one order on its standard input, exactly as it was signed.
pub async fn run(args: &Args, instruction: &str) -> anyhow::Result<Outcome> {
    let mut command = Command::new(&args.program);
    command.args(&args.program_arg).stdin(Stdio::piped()).stdout(Stdio::piped()).kill_on_drop(true);
    // The program has no need of the agent's token.
    for (name, _) in
        std::env::vars_os().filter(|(name, _)| name.as_encoded_bytes().starts_with(b"QUIETBAND_"))
    {
        command.env_remove(name);
    }
    let mut child =
        command.spawn().with_context(|| format!("cannot start {}", args.program.display()))?;
    let running = async {
        if let Some(mut input) = child.stdin.take() {
            // A program may end without reading. Its exit status is what counts.
            let _ = input.write_all(format!("{instruction}\n").as_bytes()).await;
        }
        child.wait_with_output().await
    };
    let output = tokio::time::timeout(args.program_timeout, running)
        .await
        .context("the program ran past --program-timeout")??;
    match output.status.code() {
        Some(0) => Ok(Outcome::CarriedOut),
        Some(REFUSAL_STATUS) => Ok(Outcome::Refused(reason(&output.stdout))),
        _ => bail!("the program ended with {}", output.status),
    }
}

fn reason(printed: &[u8]) -> String {
    let printed = String::from_utf8_lossy(printed).replace(char::is_control, " ");
    let reason: String = printed.trim().chars().take(LONGEST_REASON).collect();
    if reason.is_empty() { "The NCMC's program gave no reason.".to_owned() } else { reason }
}
