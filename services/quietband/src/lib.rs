//! The `quietband` program: it reads the configuration, and composes the services into a process.

mod audit;
mod backup;
pub mod cli;
mod configuration;
pub mod demo;
mod doctor;
mod erase;
mod host;
mod http;
mod mail;
mod manual;
mod process;
mod storage;

use std::{io::IsTerminal, process::ExitCode};

use anyhow::Context;
use cli::{Action, Cli, LogFormat};
pub use host::token_for;
pub use process::Process;
use quietband_runtime::{Clock, Error};
use quietband_schema::account::Language;
use tracing_subscriber::EnvFilter;

pub fn run() -> anyhow::Result<ExitCode> {
    let cli = Cli::from_environment()?;
    start_logging(&cli)?;
    match cli.action {
        Action::Check(options) => Ok(quietband_check::run(options)),
        Action::Serve(options) => to_the_end(serve(options)),
        Action::Doctor(options) => tokio::runtime::Runtime::new()?.block_on(doctor::run(options)),
        Action::Demo(options) => to_the_end(demo::run(options)),
        Action::Ncmc(options) => to_the_end(ncmc(options)),
        Action::AddManager(options) => to_the_end(host::add_manager(options)),
        Action::Parked(options) => to_the_end(host::parked(options)),
        Action::Redeliver(storage) => to_the_end(host::redeliver(storage)),
        Action::Backup { out, storage } => to_the_end(backup::back_up(storage, &out)),
        Action::MoveToPostgres(storage) => to_the_end(backup::move_to_postgres(storage)),
        Action::Completions { shell } => manual::completions(shell),
        Action::Man { folder } => manual::man_pages(&folder),
        Action::Erase(options) => to_the_end(erase::run(options)),
        Action::Audit(cli::Audit::Export { url, token, out }) => {
            to_the_end(audit::export(url, token, &out))
        }
        Action::Audit(cli::Audit::Verify { file, key, since }) => {
            audit::verify(&file, &key, since.as_deref())
        }
        Action::Audit(cli::Audit::RotateKey { audit_signing_key, new_key, storage }) => {
            to_the_end(audit::rotate_key(storage, audit_signing_key, new_key))
        }
        Action::Audit(cli::Audit::AcceptRestore(storage)) => {
            to_the_end(audit::accept_restore(storage))
        }
        Action::Mail(cli::Mail::Inspect { files }) => mail::inspect(&files),
        Action::Mail(cli::Mail::Deliver { max_mail_bytes, storage }) => {
            Ok(to_the_end(mail::deliver(storage, max_mail_bytes)).unwrap_or_else(mail::try_again))
        }
    }
}

fn to_the_end(work: impl Future<Output = anyhow::Result<()>>) -> anyhow::Result<ExitCode> {
    tokio::runtime::Runtime::new()?.block_on(work).map_err(worded)?;
    Ok(ExitCode::SUCCESS)
}

async fn serve(options: cli::Serve) -> anyhow::Result<()> {
    let stop = stop_signal()?;
    let process = Process::start(&options.server, &options.services, Clock::default()).await?;
    if let Some(url) = &process.setup_url {
        println!("This installation is empty. To set it up, open:\n{url}");
    }
    stop.await;
    process.stop().await
}

async fn ncmc(options: cli::Ncmc) -> anyhow::Result<()> {
    let ledger = storage::private_folder(&options.data)?.join("ncmc.json");
    quietband_ncmc::run(options.agent, &ledger, stop_signal()?).await
}

fn start_logging(cli: &Cli) -> anyhow::Result<()> {
    let usual = if matches!(cli.action, Action::Serve(_) | Action::Ncmc(_)) {
        "warn,quietband=info,lapin=off"
    } else {
        "warn,lapin=off"
    };
    let filter =
        EnvFilter::try_new(cli.log_level.as_deref().unwrap_or(usual)).context("--log-level")?;
    let logger = tracing_subscriber::fmt()
        .with_env_filter(filter)
        .with_writer(std::io::stderr)
        .with_target(false);
    match cli.log_format {
        LogFormat::Text => logger.with_ansi(std::io::stderr().is_terminal()).init(),
        LogFormat::Json => logger.json().flatten_event(true).with_span_list(false).init(),
    }
    Ok(())
}

/// Resolves on SIGTERM or Ctrl-C. The handlers are in place as soon as this returns.
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) =
        (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

/// A refusal reaches the terminal as words, not as an identifier.
fn worded(error: anyhow::Error) -> anyhow::Error {
    match error.downcast_ref() {
        Some(Error::Refused(refusal)) => {
            anyhow::Error::msg(quietband_language::explain_all(Language::En, refusal))
        }
        _ => error,
    }
}
