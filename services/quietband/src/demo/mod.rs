//! `quietband demo`: a real installation, with a small fictional world in it.

mod alone;
mod desks;
mod history;
mod marker;
mod ncmc;
mod outsiders;
mod play;
mod registries;
mod settle;
mod voyages;
mod world;

use std::{fs, time::Duration};

use anyhow::Context;
pub use play::{Client, play};
use quietband_runtime::Clock;
use serde::{Deserialize, Serialize};
pub use settle::settle;
pub use world::{Cast, Member, World};

use crate::{
    Process,
    cli::{Alone, Demo, Site, Storage},
    http, stop_signal,
};

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Scene {
    Shared(Box<World>),
    Alone(Box<alone::Alone>),
}

impl Scene {
    async fn seed(process: &Process, alone: Option<Alone>) -> anyhow::Result<Self> {
        let runtime = &process.gateway.runtime;
        if let Some(who) = alone {
            return Ok(Self::Alone(alone::Alone::seed(runtime, who).await?.into()));
        }
        runtime.clock.advance(-history::AGE);
        let world = World::seed(&runtime.store, &runtime.clock).await?;
        registries::enter(&process.gateway, &world).await?;
        desks::staff(runtime, &world).await?;
        history::enact(runtime, &world).await?;
        Ok(Self::Shared(world.into()))
    }

    fn who_is_alone(&self) -> Option<Alone> {
        match self {
            Self::Shared(_) => None,
            Self::Alone(it) => Some(it.who()),
        }
    }
}

pub async fn run(Demo { play, alone, mut server }: Demo) -> anyhow::Result<()> {
    let stop = stop_signal()?;
    let mut lock = lock(&server.storage);
    if play && lock.is_err() && server.storage.database_url.is_none() {
        // Beside a demo that is running, the play gets a world of its own.
        server.storage.data.push("play");
        lock = self::lock(&server.storage);
    }
    let (_lock, description) = (lock?, server.storage.within("demo.json")?);
    let store = server.storage.open().await?;
    let earlier = marker::claim(&store).await?;
    store.close().await?;
    if earlier.as_ref().is_some_and(|it| it.who_is_alone() != alone) {
        anyhow::ensure!(
            server.storage.database_url.is_none(),
            "this database holds another kind of demo"
        );
        // Each kind of demo keeps a world of its own.
        server
            .storage
            .data
            .push(alone.map_or("shared".to_owned(), |who| format!("{who:?}").to_lowercase()));
        return Box::pin(run(Demo { play, alone, server })).await;
    }
    // Its presence says that the demo is ready.
    fs::remove_file(&description).ok();

    if play {
        server.listen.get_or_insert(([127, 0, 0, 1], 0).into());
    }
    let mut process = Process::start_unseen(&server, &[], Clock::default()).await?;
    let runtime = process.gateway.runtime.clone();
    let scene = match earlier {
        Some(scene) => scene,
        None => {
            let scene = Scene::seed(&process, alone).await?;
            marker::finish(&runtime.store, &scene).await?;
            scene
        }
    };
    let (url, now) = (process.public_url.origin().ascii_serialization(), runtime.clock.now());
    let (parts, described, fleet) = match &scene {
        Scene::Shared(it) => (it.parts(), it.describe(&url, now), Some(it.fleet())),
        Scene::Alone(it) => (it.parts(), it.describe(&url, now), it.fleet.clone()),
    };
    let mailbox = server.paging.smtp_url.is_none().then(|| server.storage.mailbox());
    let shortcuts = quietband_console::Demo { parts, mailbox };
    let faces = http::faces(&process, &server, Some(shortcuts), None)?;
    process.serve(&server, faces);

    let partial = description.with_extension("partial");
    fs::write(&partial, format!("{described:#}\n"))
        .and_then(|()| fs::rename(partial, &description))
        .with_context(|| format!("cannot write {}", description.display()))?;

    let outcome = if play {
        let local = Site { public_url: None }.url(process.address)?;
        let local = local.origin().ascii_serialization();
        match &scene {
            Scene::Shared(world) => tell(&local, world, &runtime).await,
            Scene::Alone(it) => it.play(&local, &runtime).await,
        }
    } else {
        println!(
            "Quietband's demo is at {url}\nAll of its data is fictional. API tokens are in {}.",
            description.display()
        );
        if let Some(fleet) = fleet {
            runtime.spawn(ncmc::simulate(runtime.clone(), fleet, Duration::from_secs(2)));
        }
        if let Some(who) = alone {
            runtime.spawn(outsiders::simulate(runtime.clone(), who));
        }
        stop.await;
        Ok(())
    };
    process.stop().await?;
    outcome
}

/// Two demos in one folder would each overwrite the other's `demo.json`.
fn lock(storage: &Storage) -> anyhow::Result<fs::File> {
    let file = fs::File::create(storage.within("demo.lock")?)?;
    file.try_lock()
        .ok()
        .with_context(|| format!("a demo is already running in {}", storage.data.display()))?;
    Ok(file)
}

async fn tell(
    url: &str,
    world: &World,
    runtime: &quietband_runtime::Runtime,
) -> anyhow::Result<()> {
    let case = play(url, world, runtime.clock.now(), async || {
        settle(&runtime.store, &runtime.clock).await
    })
    .await?;
    println!("{}", play::ranking(&Client::new(url, &world.cast.operator.token), &case).await?);
    print!("{}", play::timeline(&Client::new(url, &world.cast.reporter.token), &case).await?);
    Ok(())
}
