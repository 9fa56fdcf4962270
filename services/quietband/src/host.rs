//! What the installation's host does from a terminal, straight on the database.

use std::time::Duration;

use futures::FutureExt;
use quietband_console::{FirstOrganisation, FirstUser, Setup};
use quietband_outbound::Outbound;
use quietband_runtime::{Clock, Result, Runtime, Settings, Store, Work, parked};
use quietband_schema::{
    Service,
    account::{CreateToken, TokenScope},
    id::AccountId,
    policy::Policy,
    refusal::Refusal,
    secret::Secret,
    table::{account, organisation},
};
use sea_orm::EntityTrait;
use url::Url;

use crate::cli::{AddManager, Parked, ParkedAction, Storage};

/// A runtime that carries out the registry's and the gateway's commands at once, and leaves their
/// events in the outbox for whichever process is serving.
pub fn desk(store: Store, clock: Clock) -> Runtime {
    let settings = Settings {
        clock,
        policy: Policy::default(),
        broker: None,
        command_timeout: Duration::from_secs(60),
    };
    Runtime::new(
        store,
        settings,
        vec![
            quietband_registry::router(),
            quietband_gateway::router(Outbound::new(Vec::new()).into()),
        ],
    )
}

/// The desk of an installation that exists already.
pub async fn desk_of(storage: &Storage) -> anyhow::Result<Runtime> {
    Ok(desk(storage.open_existing().await?, Clock::default()))
}

pub async fn add_manager(options: AddManager) -> anyhow::Result<()> {
    let runtime = desk(options.storage.open().await?, Clock::default());
    let is_new = organisation::Entity::find().one(runtime.store.db()).await?.is_none();
    let mut work = runtime.begin(Service::Gateway).await?;
    let organisation = match options.operator {
        Some(name) => FirstOrganisation::Operator(name),
        None => FirstOrganisation::Symbol(options.organisation.unwrap_or_default()),
    };
    let manager =
        appoint(&mut work, FirstUser { organisation, name: options.name, email: options.email })
            .await?;
    let link =
        quietband_paging::password_link(&work, manager.id, &options.site.url(options.listen)?);
    let token =
        if options.with_token { Some(token_for(&mut work, manager.id).await?) } else { None };
    work.commit().await?;

    if is_new {
        let folder = std::path::absolute(&options.storage.data)?.display().to_string();
        println!(
            "This starts a new installation, in {}.",
            options.storage.database_url.map_or(folder, |_| "PostgreSQL".to_owned())
        );
    }
    println!("{} can choose a password within 7 days at:\n{link}", manager.email);
    if let Some(token) = token {
        println!("API token, shown this once:\n{}", token.reveal());
    }
    Ok(runtime.store.close().await?)
}

pub async fn appoint(
    work: &mut Work,
    FirstUser { organisation, name, email }: FirstUser,
) -> Result<account::Model> {
    let organisation = match organisation {
        FirstOrganisation::Symbol(symbol) => quietband_registry::found(work, &symbol).await?,
        FirstOrganisation::Operator(name) => {
            quietband_registry::found_operator(work, &name).await?
        }
    };
    quietband_gateway::appoint_manager(work, organisation, name, email).await
}

/// Lets the first manager found the installation from a browser, for as long as it is empty.
pub fn setup(runtime: Runtime, site: Url) -> Setup {
    let found = move |first: FirstUser| {
        let (runtime, site) = (runtime.clone(), site.clone());
        async move {
            let mut work = runtime.begin(Service::Gateway).await?;
            work.lock_name("founding").await?;
            if organisation::Entity::find().one(work.db()).await?.is_some() {
                return Err(Refusal::not_found().into());
            }
            let manager = appoint(&mut work, first).await?;
            let link = quietband_paging::password_link(&work, manager.id, &site);
            work.commit().await.map(|()| link.rsplit('/').next().unwrap_or_default().into())
        }
        .boxed()
    };
    Setup { key: Secret::generate(), found: Box::new(found) }
}

pub async fn token_for(work: &mut Work, account: AccountId) -> Result<Secret> {
    let owner = quietband_gateway::mark_joined(work, account).await?;
    let wanted = CreateToken {
        label: "Issued by the host".to_owned(),
        scope: TokenScope::Full,
        networks: Vec::new(),
        expires_at: None,
    };
    Ok(quietband_gateway::issue_token(work, &owner, wanted).await?.1)
}

pub async fn redeliver(storage: Storage) -> anyhow::Result<()> {
    let store = storage.open_existing().await?;
    println!("Messages sent again: {}.", quietband_runtime::redeliver(&store).await?);
    Ok(store.close().await?)
}

pub async fn parked(options: Parked) -> anyhow::Result<()> {
    let Parked { action, storage } = options;
    let store = storage.open_existing().await?;
    match action {
        ParkedAction::List => {
            for message in parked::list(&store).await? {
                let line = serde_json::json!({
                    "id": message.id,
                    "service": message.service,
                    "parkedAt": message.parked_at,
                    "error": message.error,
                    "body": String::from_utf8_lossy(&message.body),
                });
                println!("{line}");
            }
        }
        ParkedAction::Replay { id } => parked::replay(&store, id).await?,
        ParkedAction::Discard { id } => parked::discard(&store, id).await?,
    }
    Ok(store.close().await?)
}
