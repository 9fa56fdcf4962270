//! The command line. [`crate::configuration`] makes each option a variable and a TOML key as well.

use std::{
    net::{IpAddr, SocketAddr},
    path::PathBuf,
    time::Duration,
};

use chrono::TimeDelta;
use clap::{Args, Parser, Subcommand, ValueEnum};
use quietband_runtime::Broker;
use quietband_schema::{Service, id::MessageId};
use url::Url;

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
    /// Check a track against the limits of Resolution 169
    Check(quietband_check::Args),
    /// Carry orders out, beside an operator's network management system
    Ncmc(Ncmc),
    /// Give the Bureau or an administration a manager; this starts a new installation
    AddManager(AddManager),
    /// List, replay or discard the messages that kept failing
    Parked(Parked),
}

#[derive(Args)]
#[command(mut_arg("data", |data| data.default_value("quietband-demo")))]
pub struct Demo {
    /// Take one incident to its end through the public API, print its timeline, and exit
    #[arg(long)]
    pub play: bool,
    #[command(flatten)]
    pub server: Server,
}

#[derive(Args)]
pub struct Serve {
    /// Any of gateway, registry, cases, tracking, mitigation and paging; all when none is named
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
    #[arg(long, value_name = "SYMBOL")]
    pub organisation: String,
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

#[derive(Args, Clone)]
pub struct Storage {
    /// The folder of the embedded database and of the local mailbox
    #[arg(long, global = true, value_name = "DIR", default_value = "quietband-data")]
    pub data: PathBuf,
    /// PostgreSQL, in place of the embedded database
    #[arg(long, global = true, value_name = "URL")]
    pub database_url: Option<String>,
}

#[derive(Args, Clone)]
pub struct Site {
    /// The address at which people reach the console; links in mail lead there [default: http://ADDR]
    #[arg(long, value_name = "URL", value_parser = site)]
    pub public_url: Option<Url>,
}

#[derive(Args, Clone)]
pub struct Server {
    /// Where to serve HTTP. Without the gateway, only /healthz and /readyz, and only if this is given [default: 127.0.0.1:8169]
    #[arg(long, value_name = "ADDR", value_parser = address)]
    pub listen: Option<SocketAddr>,
    #[command(flatten)]
    pub site: Site,
    #[command(flatten)]
    pub storage: Storage,
    /// RabbitMQ, in place of the in-process bus
    #[arg(long, value_name = "URL")]
    pub amqp_url: Option<String>,
    /// Starts the name of every exchange and queue
    #[arg(long, value_name = "NAME", default_value = "quietband")]
    pub amqp_prefix: String,
    /// An SMTP server, in place of the local mailbox
    #[arg(long, value_name = "URL")]
    pub smtp_url: Option<String>,
    /// The sender of every mail. A real mail server will want an address of your own
    #[arg(long, value_name = "MAILBOX", default_value = "Quietband <quietband@example.org>")]
    pub mail_from: String,
    /// Signs orders, in place of a key that is kept in the database: 32 bytes in base 64
    #[arg(long, value_name = "SECRET")]
    pub order_signing_key: Option<String>,
    /// How many days a position is kept, unless a case relies on it
    #[arg(long, value_name = "DAYS", default_value_t = 365, value_parser = clap::value_parser!(u16).range(1..))]
    pub position_retention_days: u16,
    /// A reverse proxy whose X-Forwarded-For is believed
    #[arg(long, value_name = "IP", value_delimiter = ',')]
    pub trusted_proxy: Vec<IpAddr>,
    #[command(flatten, next_help_heading = "Deadlines (this installation's policy)")]
    pub deadlines: Deadlines,
    #[command(flatten, next_help_heading = "Limits")]
    pub limits: Limits,
    #[command(flatten, next_help_heading = "OpenID Connect")]
    pub oidc: Oidc,
}

#[derive(Args, Clone)]
pub struct Deadlines {
    /// For a permanent contact point to acknowledge
    #[arg(long, value_name = "TIME", default_value = "15m", value_parser = deadline)]
    pub contact_point_deadline: TimeDelta,
    /// For an administration to acknowledge
    #[arg(long, value_name = "TIME", default_value = "24h", value_parser = deadline)]
    pub administration_deadline: TimeDelta,
    /// For an NCMC to confirm an order; an agent that is not heard for so long counts as silent
    #[arg(long, value_name = "TIME", default_value = "5m", value_parser = deadline)]
    pub ncmc_deadline: TimeDelta,
}

#[derive(Args, Clone)]
pub struct Limits {
    /// Requests a second for each token; 0 for no limit
    #[arg(long, value_name = "N", default_value_t = 100)]
    pub rate_limit: u32,
    /// Requests that a token may send at once
    #[arg(long, value_name = "N", default_value_t = 1_000)]
    pub rate_burst: u32,
    /// The size of a GraphQL request or a form
    #[arg(long, value_name = "BYTES", default_value_t = 1 << 20)]
    pub max_request_bytes: usize,
    /// The size of an attachment
    #[arg(long, value_name = "BYTES", default_value_t = 25 << 20)]
    pub max_attachment_bytes: usize,
    /// The positions in one call
    #[arg(long, value_name = "N", default_value_t = 5_000)]
    pub max_positions: usize,
    /// How deeply a query may nest
    #[arg(long, value_name = "N", default_value_t = 15)]
    pub max_depth: u8,
    /// The fields that a query may ask for, each counted once for every row
    #[arg(long, value_name = "N", default_value_t = 50_000)]
    pub max_complexity: usize,
    /// The rows of a page
    #[arg(long, value_name = "N", default_value_t = 200)]
    pub max_page_rows: u32,
    /// How long a mutation may wait for its service
    #[arg(long, value_name = "TIME", default_value = "10s", value_parser = duration)]
    pub command_timeout: Duration,
}

#[derive(Args, Clone)]
pub struct Oidc {
    /// The provider's issuer
    #[arg(long, value_name = "URL")]
    pub oidc_issuer: Option<String>,
    /// This installation's name at the provider, which must allow the redirect PUBLIC_URL/sign-in/provider/return
    #[arg(long, value_name = "ID")]
    pub oidc_client_id: Option<String>,
    /// Its secret, unless it is a public client
    #[arg(long, value_name = "SECRET")]
    pub oidc_client_secret: Option<String>,
    /// What the sign-in button calls the provider
    #[arg(long, value_name = "NAME", default_value = "OpenID Connect")]
    pub oidc_name: String,
}

impl Server {
    pub fn broker(&self) -> anyhow::Result<Option<Broker>> {
        let Some(url) = &self.amqp_url else { return Ok(None) };
        anyhow::ensure!(self.storage.database_url.is_some(), "--amqp-url needs --database-url");
        Broker::check_url(url).map_err(|expected| anyhow::anyhow!("--amqp-url: {expected}"))?;
        Ok(Some(Broker { url: url.clone(), prefix: self.amqp_prefix.clone() }))
    }
}

fn service(name: &str) -> Result<Service, String> {
    let known: Vec<_> = Service::ALL.iter().map(Service::to_string).collect();
    name.parse().map_err(|_| format!("expected one of {}", known.join(", ")))
}

fn message_id(text: &str) -> Result<MessageId, &'static str> {
    text.parse().map_err(|_| "expected an identifier that `quietband parked list` printed")
}

fn address(text: &str) -> Result<SocketAddr, &'static str> {
    let resolved =
        std::net::ToSocketAddrs::to_socket_addrs(text).ok().and_then(|mut all| all.next());
    resolved.ok_or("expected HOST:PORT, such as 127.0.0.1:8169")
}

fn site(text: &str) -> Result<Url, &'static str> {
    let is_origin = |url: &Url| {
        matches!(url.scheme(), "http" | "https")
            && url.as_str() == url.origin().ascii_serialization() + "/"
    };
    text.parse()
        .ok()
        .filter(is_origin)
        .ok_or("expected https://HOST or https://HOST:PORT, with no path")
}

fn duration(text: &str) -> Result<Duration, &'static str> {
    const YEAR: Duration = Duration::from_secs(366 * 24 * 3600);
    let parsed =
        humantime::parse_duration(text).ok().filter(|time| !time.is_zero() && *time <= YEAR);
    parsed.ok_or("expected a time of up to a year, such as 30s, 15m or 24h")
}

fn deadline(text: &str) -> Result<TimeDelta, &'static str> {
    TimeDelta::from_std(duration(text)?).map_err(|_| "too long")
}
