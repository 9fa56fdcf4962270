//! The command line. [`crate::configuration`] makes each option a variable and a TOML key as well.

mod server;
mod values;

use std::{net::SocketAddr, path::PathBuf};

use clap::{Args, Parser, Subcommand, ValueEnum};
use quietband_schema::{
    Service,
    id::{EntryId, MessageId},
};
pub use server::{Paging, Server, Site, Storage, Telephone};
use url::Url;
use values::{address, message_id, service};

pub const DEFAULT_ADDRESS: &str = "127.0.0.1:8169";

/// Runs the interference procedure of ITU Resolution 169 for earth stations in motion.
#[derive(Parser)]
#[command(
    name = "quietband",
    version,
    after_help = "\
Each option is also a variable (--amqp-url is QUIETBAND_AMQP_URL) and a key in the --config file \
(amqp-url). QUIETBAND_AMQP_URL_FILE, or the key amqp-url-file, names a file that holds the value."
)]
pub struct Cli {
    #[command(subcommand)]
    pub action: Action,
    /// A TOML file of options
    #[arg(long, global = true, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// How logs are written to standard error
    #[arg(long, global = true, default_value = "text")]
    pub log_format: LogFormat,
    /// A level, or a filter such as warn,quietband=debug
    #[arg(long, global = true, value_name = "FILTER")]
    pub log_level: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum LogFormat {
    Text,
    Json,
}

#[derive(Subcommand)]
pub enum Action {
    /// Serve a small fictional world
    Demo(Demo),
    /// Run an installation, or some of its services
    Serve(Serve),
    /// Try the options of `serve`, and name what is wrong. It changes nothing, and exits with 1 on a fault
    Doctor(Server),
    /// Check a track against the limits of Resolution 169
    Check(quietband_check::Args),
    /// Carry orders out, beside an operator's network management system
    Ncmc(Ncmc),
    /// Give the Bureau or an administration a manager; this starts a new installation
    AddManager(AddManager),
    /// List, replay or discard the messages that kept failing
    Parked(Parked),
    /// After a restore, or the loss of the broker's data: send each service what it has yet to deal with
    Redeliver(Storage),
    /// Take a mail in, or say what would be made of one
    #[command(subcommand)]
    Mail(Mail),
    /// Take a copy of your share of the audit log, check one, or look after the log as its host
    #[command(subcommand)]
    Audit(Audit),
    /// Erase a person's details, or an entry's free text; the log still verifies
    Erase(Erase),
    /// Copy an embedded installation, with the keys that it keeps, to one file; it may be running
    Backup {
        /// A file that does not exist yet
        #[arg(long, value_name = "FILE")]
        out: PathBuf,
        #[command(flatten)]
        storage: Storage,
    },
    /// Copy the stopped installation in --data to the empty database at --database-url
    MoveToPostgres(Storage),
    /// Print the script with which a shell completes these commands
    Completions { shell: clap_complete::Shell },
    /// Write a man page for each command
    Man {
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
}

#[derive(Subcommand)]
pub enum Audit {
    /// Download every entry that your organisation may read, with its proof, as JSON Lines
    Export {
        /// The installation's address
        #[arg(long)]
        url: Url,
        /// An API token; one that only reads will do
        #[arg(long)]
        token: String,
        /// Where to write it
        #[arg(long, value_name = "FILE")]
        out: PathBuf,
    },
    /// Check an export or a case file, offline. Exits with 1, and names the place, if it has been tampered with
    Verify {
        file: PathBuf,
        /// What /checkpoint.key gave when you first trusted this log, or a file that holds it
        #[arg(long, value_name = "VERIFIER_KEY")]
        key: String,
        /// An earlier checkpoint, or a saved notice: proves that the log has only been added to since
        #[arg(long, value_name = "CHECKPOINT_FILE")]
        since: Option<PathBuf>,
    },
    /// Sign with a new key from now on. Parties that hold the old one need do nothing
    RotateKey {
        /// The present key, if the host keeps it
        #[arg(long, value_name = "SECRET")]
        audit_signing_key: Option<String>,
        /// The next key, for the host to keep: 32 bytes in base 64 [default: a new one, in the database]
        #[arg(long, value_name = "SECRET")]
        new_key: Option<String>,
        #[command(flatten)]
        storage: Storage,
    },
    /// After a restore: log which checkpoint was lost, for everyone to see, and sign again
    AcceptRestore(Storage),
}

#[derive(Args)]
pub struct Erase {
    /// The address of an account that has been closed, or of a contact point that has been removed
    #[arg(long, value_name = "ADDRESS", required_unless_present = "words_of")]
    pub person: Option<String>,
    /// An entry of the log whose free text is to go
    #[arg(long, value_name = "ENTRY")]
    pub words_of: Option<EntryId>,
    #[command(flatten)]
    pub storage: Storage,
}

#[derive(Subcommand)]
pub enum Mail {
    /// Store the mail on standard input, for a mail server's pipe. Exits with 75 if it should try again
    Deliver {
        /// The size of the largest mail that is kept whole
        #[arg(long, value_name = "BYTES", default_value_t = server::MAIL_BYTES)]
        max_mail_bytes: usize,
        #[command(flatten)]
        storage: Storage,
    },
    /// Print one line of JSON for each file: who or what wrote it, and whether it acknowledges
    Inspect {
        #[arg(value_name = "FILE", required = true)]
        files: Vec<PathBuf>,
    },
}

#[derive(Args)]
#[command(mut_arg("data", |data| data.default_value("quietband-demo")))]
pub struct Demo {
    /// Take one incident to its end through the public API, print its timeline, and exit
    #[arg(long)]
    pub play: bool,
    /// A world in which only this organisation signs in, and the others answer by mail
    #[arg(long, value_name = "WHO")]
    pub alone: Option<Alone>,
    #[command(flatten)]
    pub server: Server,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub enum Alone {
    Administration,
    Operator,
}

#[derive(Args)]
pub struct Serve {
    /// Any of gateway, registry, cases, tracking, mitigation, paging and audit; all when none is named
    #[arg(value_name = "SERVICE", value_parser = service)]
    pub services: Vec<Service>,
    #[command(flatten)]
    pub server: Server,
}

#[derive(Args)]
pub struct Ncmc {
    #[command(flatten)]
    pub agent: quietband_ncmc::Args,
    /// The folder in which the agent notes each terminal's last order
    #[arg(long, value_name = "DIR", default_value = "quietband-data")]
    pub data: PathBuf,
}

#[derive(Args)]
pub struct AddManager {
    /// BR for the Bureau, or an administration's ITU symbol; it is registered if it is new
    #[arg(long, value_name = "SYMBOL", required_unless_present = "operator")]
    pub organisation: Option<String>,
    /// In place of that, the name of an operator that hosts this installation for itself
    #[arg(long, value_name = "NAME", conflicts_with = "organisation")]
    pub operator: Option<String>,
    /// The manager's name
    #[arg(long)]
    pub name: String,
    /// The manager's address. An account that has it already gets a new link, and loses its second factor
    #[arg(long)]
    pub email: String,
    /// Also print an API token for the manager
    #[arg(long)]
    pub with_token: bool,
    /// Where the gateway listens, for the link when there is no --public-url
    #[arg(long, value_name = "ADDR", value_parser = address)]
    pub listen: Option<SocketAddr>,
    #[command(flatten)]
    pub site: Site,
    #[command(flatten)]
    pub storage: Storage,
}

#[derive(Args)]
pub struct Parked {
    #[command(subcommand)]
    pub action: ParkedAction,
    #[command(flatten)]
    pub storage: Storage,
}

#[derive(Subcommand)]
pub enum ParkedAction {
    /// Print one line of JSON for each
    List,
    /// Send one again, to the service that failed on it
    Replay {
        #[arg(value_parser = message_id)]
        id: MessageId,
    },
    /// Forget one for good
    Discard {
        #[arg(value_parser = message_id)]
        id: MessageId,
    },
}
