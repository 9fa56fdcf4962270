//! The options of a process that serves.

use std::{
    net::{IpAddr, SocketAddr},
    num::NonZeroUsize,
    path::PathBuf,
    time::Duration,
};

use chrono::TimeDelta;
use clap::Args;
use ipnet::IpNet;
use quietband_outbound::Outbound;
use quietband_runtime::Broker;
use quietband_schema::policy;
use url::Url;

use super::values::{address, block, deadline, duration, site};

pub const MAIL_BYTES: usize = 25 << 20;

#[derive(Args, Clone)]
pub struct Storage {
    /// The folder of the embedded database, the local mailbox and the log's last checkpoint
    #[arg(long, global = true, value_name = "DIR", default_value = "quietband-data")]
    pub data: PathBuf,
    /// PostgreSQL, in place of the embedded database
    #[arg(long, global = true, value_name = "URL")]
    pub database_url: Option<String>,
    /// The most that one process opens to PostgreSQL
    #[arg(long, global = true, value_name = "N", default_value_t = 16, value_parser = clap::value_parser!(u32).range(4..=1_000))]
    pub database_connections: u32,
}

#[derive(Args, Clone)]
pub struct Site {
    /// The address at which people reach the console; links in mail lead there [default: http://ADDR]
    #[arg(long, value_name = "URL", value_parser = site)]
    pub public_url: Option<Url>,
}

#[derive(Args, Clone)]
pub struct Server {
    /// Where to serve HTTP. Without the gateway, only /healthz, /readyz and /metrics, and only if this is given [default: 127.0.0.1:8169]
    #[arg(long, value_name = "ADDR", value_parser = address)]
    pub listen: Option<SocketAddr>,
    #[command(flatten)]
    pub site: Site,
    #[command(flatten)]
    pub storage: Storage,
    /// RabbitMQ, in place of the in-process bus. Of a cluster, name each node
    #[arg(long, value_name = "URL", value_delimiter = ',')]
    pub amqp_url: Vec<String>,
    /// Starts the name of every exchange and queue
    #[arg(long, value_name = "NAME", default_value = "quietband")]
    pub amqp_prefix: String,
    /// Signs orders, in place of a key that is kept in the database: 32 bytes in base 64
    #[arg(long, value_name = "SECRET")]
    pub order_signing_key: Option<String>,
    /// Signs the audit log's checkpoints, in place of a key that is kept in the database: 32 bytes in base 64
    #[arg(long, value_name = "SECRET")]
    pub audit_signing_key: Option<String>,
    /// How many days a position is kept, unless a case relies on it
    #[arg(long, value_name = "DAYS", default_value_t = 365, value_parser = clap::value_parser!(u16).range(1..))]
    pub position_retention_days: u16,
    /// A reverse proxy whose X-Forwarded-For is believed
    #[arg(long, value_name = "IP", value_delimiter = ',')]
    pub trusted_proxy: Vec<IpAddr>,
    #[command(flatten, next_help_heading = "Mail and webhooks")]
    pub paging: Paging,
    #[command(flatten, next_help_heading = "SMS and voice calls")]
    pub telephone: Telephone,
    #[command(
        flatten,
        next_help_heading = "This installation's policy (see examples/policy.toml)"
    )]
    pub policy: Policy,
    #[command(flatten, next_help_heading = "Limits")]
    pub limits: Limits,
    #[command(flatten, next_help_heading = "OpenID Connect")]
    pub oidc: Oidc,
}

#[derive(Args, Clone)]
pub struct Paging {
    /// An SMTP server, in place of the local mailbox
    #[arg(long, value_name = "URL")]
    pub smtp_url: Option<String>,
    /// The most connections that one process opens to that server. Microsoft 365 allows 3 [default: no limit]
    #[arg(long, value_name = "N")]
    pub smtp_connections: Option<NonZeroUsize>,
    /// The most mails that one process hands to it in a minute. Microsoft 365 allows 30 [default: no limit]
    #[arg(long, value_name = "N")]
    pub smtp_mails_per_minute: Option<NonZeroUsize>,
    /// The sender of every mail. A real mail server will want an address of your own
    #[arg(long, value_name = "MAILBOX", default_value = "Quietband <quietband@example.org>")]
    pub mail_from: String,
    /// Where replies and bounces come, with +TOKEN added. With it, notices invite a reply [default: the sender, if there is an --imap-url]
    #[arg(long, value_name = "ADDRESS")]
    pub reply_address: Option<String>,
    /// The mailbox to fetch those from: imaps://USER:PASSWORD@HOST/FOLDER
    #[arg(long, value_name = "URL")]
    pub imap_url: Option<String>,
    /// The pause between two visits to that mailbox
    #[arg(long, value_name = "TIME", default_value = "15s", value_parser = duration)]
    pub imap_poll: Duration,
    /// Where to get access tokens. A mail server whose URL has a user and no password then gets XOAUTH2
    #[arg(long, value_name = "URL")]
    pub mail_oauth_token_url: Option<String>,
    /// This installation's name there
    #[arg(long, value_name = "ID")]
    pub mail_oauth_client_id: Option<String>,
    /// Its secret
    #[arg(long, value_name = "SECRET", allow_hyphen_values = true)]
    pub mail_oauth_client_secret: Option<String>,
    /// The consent of the mailbox's owner. Without it, the client signs in by its own credentials
    #[arg(long, value_name = "SECRET", allow_hyphen_values = true)]
    pub mail_oauth_refresh_token: Option<String>,
    /// What the tokens are for. With client credentials, Microsoft 365 needs https://outlook.office365.com/.default
    #[arg(long, value_name = "SCOPE")]
    pub mail_oauth_scope: Option<String>,
    /// Signs every mail for the sender's domain: an RSA key in PKCS #1 PEM
    #[arg(long, value_name = "SECRET", allow_hyphen_values = true)]
    pub dkim_key: Option<String>,
    /// The name under which that key is in the DNS
    #[arg(long, value_name = "NAME", default_value = "quietband")]
    pub dkim_selector: String,
    /// How long one attempt to hand over a mail, or to call a webhook, may take
    #[arg(long, value_name = "TIME", default_value = "30s", value_parser = duration)]
    pub delivery_timeout: Duration,
    /// Private addresses that webhooks and organisations' sign-in services may lead to, with or without TLS
    #[arg(long, value_name = "BLOCK", value_delimiter = ',', value_parser = block)]
    pub allow_webhooks_to: Vec<IpNet>,
    /// An outside monitor, which is called once a minute while nothing is overdue
    #[arg(long, value_name = "URL")]
    pub watchdog_url: Option<String>,
}

#[derive(Args, Clone)]
pub struct Telephone {
    /// The Twilio account that sends them
    #[arg(long, value_name = "SID")]
    pub twilio_account_sid: Option<String>,
    /// Its auth token, which also signs what Twilio sends back
    #[arg(long, value_name = "SECRET")]
    pub twilio_auth_token: Option<String>,
    /// Its number. At Twilio, have its incoming messages posted to PUBLIC_URL/twilio/sms
    #[arg(long, value_name = "NUMBER")]
    pub twilio_from: Option<String>,
    /// Its API, for another region
    #[arg(long, value_name = "URL", default_value = "https://api.twilio.com")]
    pub twilio_url: String,
    /// The most SMS and calls in a day, from midnight UTC. Reaching it raises an alarm
    #[arg(long, value_name = "N", default_value_t = 300)]
    pub telephone_cap: u32,
    /// The most of those for one organisation
    #[arg(long, value_name = "N", default_value_t = 100)]
    pub telephone_cap_per_organisation: u32,
}

#[derive(Args, Clone)]
pub struct Policy {
    /// For a permanent contact point to acknowledge
    #[arg(long, value_name = "TIME", default_value = "15m", value_parser = deadline)]
    pub contact_point_deadline: TimeDelta,
    /// For an administration to acknowledge
    #[arg(long, value_name = "TIME", default_value = "24h", value_parser = deadline)]
    pub administration_deadline: TimeDelta,
    /// For an NCMC to confirm an order; an agent that is not heard for so long counts as silent
    #[arg(long, value_name = "TIME", default_value = "5m", value_parser = deadline)]
    pub ncmc_deadline: TimeDelta,
    /// For a case to move on while an operator owes work, before its desk is paged again
    #[arg(long, value_name = "TIME", default_value = "1h", value_parser = deadline)]
    pub operator_progress_deadline: TimeDelta,
    /// The same, while an administration does; and for it to act on a named terminal
    #[arg(long, value_name = "TIME", default_value = "72h", value_parser = deadline)]
    pub administration_progress_deadline: TimeDelta,
    /// To answer a request for information
    #[arg(long, value_name = "TIME", default_value = "72h", value_parser = deadline)]
    pub information_deadline: TimeDelta,
    /// For the Bureau to take up a request for action
    #[arg(long, value_name = "TIME", default_value = "48h", value_parser = deadline)]
    pub bureau_deadline: TimeDelta,
    /// For the reporter to say whether the interference has gone, before its silence is recorded
    #[arg(long, value_name = "TIME", default_value = "7d", value_parser = deadline)]
    pub reporter_deadline: TimeDelta,
    /// For a permanent contact point to acknowledge, when the victim is a safety service
    #[arg(long, value_name = "TIME", default_value = "5m", value_parser = deadline)]
    pub safety_contact_point_deadline: TimeDelta,
    /// For an administration to acknowledge then
    #[arg(long, value_name = "TIME", default_value = "1h", value_parser = deadline)]
    pub safety_administration_deadline: TimeDelta,
    /// For an NCMC to confirm an order then
    #[arg(long, value_name = "TIME", default_value = "2m", value_parser = deadline)]
    pub safety_ncmc_deadline: TimeDelta,
    /// For an operator to make progress then
    #[arg(long, value_name = "TIME", default_value = "20m", value_parser = deadline)]
    pub safety_operator_progress_deadline: TimeDelta,
    /// For an administration to make progress then
    #[arg(long, value_name = "TIME", default_value = "4h", value_parser = deadline)]
    pub safety_administration_progress_deadline: TimeDelta,
    /// The new cases, or the breaches, that one person is told of at once; any more are bundled. 0 bundles nothing
    #[arg(long, value_name = "N", default_value_t = 3)]
    pub page_burst: u16,
    /// The time within which those count, and for which the others are held
    #[arg(long, value_name = "TIME", default_value = "2m", value_parser = deadline)]
    pub page_burst_window: TimeDelta,
}

#[derive(Args, Clone)]
pub struct Limits {
    /// Requests a second for each token; 0 for no limit
    #[arg(long, value_name = "N", default_value_t = 100)]
    pub rate_limit: u32,
    /// Requests that a token may send at once
    #[arg(long, value_name = "N", default_value_t = 1_000)]
    pub rate_burst: u32,
    /// Requests in hand at once; one address gets three quarters of them, and one token from there half. Any more are told to try again
    #[arg(long, value_name = "N", default_value_t = 512, value_parser = clap::value_parser!(u16).range(1..))]
    pub max_requests: u16,
    /// The size of a GraphQL request or a form
    #[arg(long, value_name = "BYTES", default_value_t = 1 << 20)]
    pub max_request_bytes: usize,
    /// The size of an attachment
    #[arg(long, value_name = "BYTES", default_value_t = 25 << 20)]
    pub max_attachment_bytes: usize,
    /// The size of an NCMC's log of positions
    #[arg(long, value_name = "BYTES", default_value_t = 1 << 30)]
    pub max_position_log_bytes: usize,
    /// The size of the largest mail that is kept whole
    #[arg(long, value_name = "BYTES", default_value_t = MAIL_BYTES)]
    pub max_mail_bytes: usize,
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

impl Policy {
    pub fn deadlines(&self) -> policy::Policy {
        let usual = policy::Deadlines {
            contact_point: self.contact_point_deadline,
            administration: self.administration_deadline,
            ncmc: self.ncmc_deadline,
            operator_progress: self.operator_progress_deadline,
            administration_progress: self.administration_progress_deadline,
            information: self.information_deadline,
            bureau: self.bureau_deadline,
            reporter: self.reporter_deadline,
        };
        policy::Policy {
            usual,
            safety: policy::Deadlines {
                contact_point: self.safety_contact_point_deadline,
                administration: self.safety_administration_deadline,
                ncmc: self.safety_ncmc_deadline,
                operator_progress: self.safety_operator_progress_deadline,
                administration_progress: self.safety_administration_progress_deadline,
                ..usual
            },
        }
    }
}

impl Server {
    pub fn outbound(&self) -> Outbound {
        Outbound::new(self.paging.allow_webhooks_to.clone())
    }

    pub fn broker(&self) -> anyhow::Result<Option<Broker>> {
        if self.amqp_url.is_empty() {
            return Ok(None);
        }
        anyhow::ensure!(self.storage.database_url.is_some(), "--amqp-url needs --database-url");
        let broker = Broker::new(&self.amqp_url, self.amqp_prefix.clone());
        broker.map(Some).map_err(|expected| anyhow::anyhow!("--amqp-url: {expected}"))
    }
}
