use std::process::Stdio;

use anyhow::{Context, ensure};
use tokio::{io::AsyncWriteExt, process::Command};

use crate::Args;

/// Hands the program one order on its standard input, exactly as it was signed.
pub async fn run(args: &Args, instruction: &str) -> anyhow::Result<()> {
    let mut command = Command::new(&args.program);
    command.args(&args.program_arg).stdin(Stdio::piped()).kill_on_drop(true);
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
        child.wait().await
    };
    let status = tokio::time::timeout(args.program_timeout, running)
        .await
        .context("the program ran past --program-timeout")??;
    ensure!(status.success(), "the program ended with {status}");
    Ok(())
}
