//! `quietband ncmc`: the agent that an operator runs beside its network management system
//! (resolves 5.2). It connects outwards only, and promises that its program:
//!
//! - is given no order that the pinned key did not sign for one of the pinned networks;
//! - is never given an order after a later one that undoes it;
//! - is given each order until it succeeds or refuses. After a crash it may get the last one twice.

mod gateway;
mod ledger;
mod line;
mod program;

use std::{
    convert::Infallible,
    path::{Path, PathBuf},
    pin::pin,
    time::Duration,
};

use anyhow::{anyhow, bail, ensure};
use futures::{
    StreamExt,
    stream::{self, FuturesUnordered},
};
use gateway::{Gateway, Offer};
use ledger::{Ledger, Verdict};
use line::{Line, Turn};
use program::Outcome;
use quietband_schema::{
    id::NetworkId,
    signed_order::{Instruction, OrderKey},
};
use tokio::time::{Instant, Interval, MissedTickBehavior};
use url::Url;

/// Terminals that are worked on at once.
const AT_ONCE: usize = 8;

#[derive(Clone, clap::Args)]
pub struct Args {
    /// The installation's address
    #[arg(long)]
    url: Url,
    /// A token with the scope NCMC
    #[arg(long)]
    token: String,
    /// The installation's public key; give both while it is being replaced
    #[arg(long, value_name = "KEY", required = true, value_delimiter = ',')]
    order_key: Vec<OrderKey>,
    /// A network that this centre controls
    #[arg(long, value_name = "ID", required = true, value_delimiter = ',', value_parser = network)]
    network: Vec<NetworkId>,
    /// Gets each order as JSON on standard input, and exits 0 once it is carried out, or 3 to refuse it. No shell is involved
    #[arg(long, value_name = "FILE")]
    program: PathBuf,
    /// An argument for the program
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    program_arg: Vec<String>,
    /// After this the program is killed, and the order is tried again
    #[arg(long, value_name = "TIME", default_value = "60s", value_parser = pause)]
    program_timeout: Duration,
    /// How often to ask for orders
    #[arg(long, value_name = "TIME", default_value = "2s", value_parser = pause)]
    poll: Duration,
    /// How often to tell the installation that this agent is running
    #[arg(long, value_name = "TIME", default_value = "30s", value_parser = pause)]
    heartbeat: Duration,
    /// How long to leave an order that failed
    #[arg(long, value_name = "TIME", default_value = "20s", value_parser = pause)]
    retry: Duration,
}

fn network(text: &str) -> Result<NetworkId, &'static str> {
    text.parse().map_err(|_| "expected an identifier that starts with net_")
}

fn pause(text: &str) -> Result<Duration, &'static str> {
    let within_a_day = |time: &Duration| !time.is_zero() && time.as_secs() <= 86_400;
    humantime::parse_duration(text)
        .ok()
        .filter(within_a_day)
        .ok_or("expected a time of up to a day, such as 2s")
}

/// Runs until `stop`, and then finishes the orders in hand. `ledger` is a file of its own.
pub async fn run(args: Args, ledger: &Path, stop: impl Future<Output = ()>) -> anyhow::Result<()> {
    let agent = Agent {
        gateway: Gateway::new(&args.url, &args.token)?,
        ledger: Ledger::open(ledger)?,
        args,
    };
    // Side by side, so that a slow program does not make the agent seem dead.
    tokio::select! {
        outcome = take_orders(&agent, stop) => outcome,
        never = beat(&agent) => match never {},
    }
}

fn every(pause: Duration) -> Interval {
    let mut ticks = tokio::time::interval(pause);
    ticks.set_missed_tick_behavior(MissedTickBehavior::Delay);
    ticks
}

async fn beat(agent: &Agent) -> Infallible {
    let mut ticks = every(agent.args.heartbeat);
    loop {
        ticks.tick().await;
        for &network in &agent.args.network {
            if let Err(error) = agent.gateway.heartbeat(network).await {
                tracing::warn!(%network, "a heartbeat was not taken: {error}");
            }
        }
    }
}

async fn take_orders(agent: &Agent, stop: impl Future<Output = ()>) -> anyhow::Result<()> {
    let listings = stream::unfold(every(agent.args.poll), async |mut ticks| {
        ticks.tick().await;
        Some((agent.gateway.pending_orders().await, ticks))
    });
    let (mut listings, mut stop, mut last_news) = (pin!(listings), pin!(stop), String::new());
    let (mut line, mut in_hand) = (Line::default(), FuturesUnordered::new());
    let retry = || Instant::now() + agent.args.retry;
    let outcome = loop {
        while in_hand.len() < AT_ONCE
            && let Some(turn) = line.begin_next()
        {
            in_hand.push(agent.work_through(turn));
        }
        let listing = tokio::select! {
            () = &mut stop => break Ok(()),
            Some(listing) = listings.next() => listing,
            Some(turn) = in_hand.next() => {
                line.finish(turn, retry());
                continue;
            }
        };
        let news = match listing {
            Ok(offers) => {
                line.replace(offers, retry(), |offer| or_complain(offer, agent.believe(offer)));
                "connected".to_owned()
            }
            Err(gateway::Failure::Refused(cause)) => {
                break Err(anyhow!("the installation refuses this agent: {cause}"));
            }
            Err(gateway::Failure::Away(cause)) => format!("no answer, and still trying: {cause}"),
        };
        if news != last_news {
            tracing::info!("{news}");
            last_news = news;
        }
    };
    in_hand.count().await;
    outcome
}

/// An order that stays unconfirmed becomes overdue, and people are told.
fn or_complain<T>(offer: &Offer, outcome: anyhow::Result<T>) -> Option<T> {
    outcome.inspect_err(|why| tracing::error!(order = %offer.id, "not carried out: {why:#}")).ok()
}

struct Agent {
    args: Args,
    gateway: Gateway,
    ledger: Ledger,
}

impl Agent {
    async fn work_through(&self, turn: Turn) -> Turn {
        for (instruction, offer) in &turn.orders {
            or_complain(offer, self.carry_out(instruction, offer).await);
        }
        turn
    }

    fn believe(&self, offer: &Offer) -> anyhow::Result<Instruction> {
        let Some(instruction) = offer.signed.verified(&self.args.order_key) else {
            bail!("it does not bear the signature of --order-key");
        };
        ensure!(instruction.order == offer.id, "it bears the signature of another order");
        ensure!(
            self.args.network.contains(&instruction.network),
            "{} is not a --network",
            instruction.network
        );
        Ok(instruction)
    }

    async fn carry_out(&self, instruction: &Instruction, offer: &Offer) -> anyhow::Result<()> {
        match self.ledger.judge(instruction) {
            Verdict::Stale => bail!("a later order for this terminal has been begun"),
            Verdict::InEffect => {}
            Verdict::Due => {
                // This fails if the order has been lifted since it was listed.
                self.gateway.take(offer.id).await?;
                self.ledger.note(instruction, false)?;
                if let Outcome::Refused(why) =
                    program::run(&self.args, &offer.signed.instruction).await?
                {
                    tracing::warn!(order = %offer.id, "refused: {why}");
                    return Ok(self.gateway.refuse(offer.id, &why).await?);
                }
                self.ledger.note(instruction, true)?;
            }
        }
        self.gateway.confirm(offer.id).await?;
        tracing::info!(order = %offer.id, esim = %instruction.esim, action = %instruction.action, "carried out");
        Ok(())
    }
}
