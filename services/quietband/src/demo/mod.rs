//! `quietband demo`: a real installation, with a small fictional world in it.

mod desks;
mod history;
mod marker;
mod ncmc;
mod play;
mod registries;
mod settle;
mod voyages;
mod world;

use std::{fs, time::Duration};

use anyhow::Context;
pub use play::{Client, play};
use quietband_runtime::Clock;
pub use settle::settle;
pub use world::{Cast, Member, World};

use crate::{
    Process,
    cli::{Demo, Site, Storage},
    http, stop_signal,
};

pub async fn run(Demo { play, mut server }: Demo) -> anyhow::Result<()> {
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
    // Its presence says that the demo is ready.
    fs::remove_file(&description).ok();

    if play {
        server.listen.get_or_insert(([127, 0, 0, 1], 0).into());
    }
    let mut process = Process::start_unseen(&server, &[], Clock::default()).await?;
    let runtime = process.gateway.runtime.clone();
    let world = match earlier {
        Some(world) => world,
        None => {
            runtime.clock.advance(-history::AGE);
            let world = World::seed(&runtime.store, &runtime.clock).await?;
            registries::enter(&process.gateway, &world).await?;
            desks::staff(&runtime, &world).await?;
            history::enact(&runtime, &world).await?;
            marker::finish(&runtime.store, &world).await?;
            world
        }
    };
    let mailbox = server.paging.smtp_url.is_none().then(|| server.storage.mailbox());
    let shortcuts = quietband_console::Demo { parts: world.parts(), mailbox };
    let faces = http::faces(&process, &server, Some(shortcuts))?;
    process.serve(&server, faces);

    let url = process.public_url.origin().ascii_serialization();
    let partial = description.with_extension("partial");
    fs::write(&partial, format!("{:#}\n", world.describe(&url, runtime.clock.now())))
        .and_then(|()| fs::rename(partial, &description))
        .with_context(|| format!("cannot write {}", description.display()))?;

    let outcome = if play {
        let local = Site { public_url: None }.url(process.address)?;
        tell(&local.origin().ascii_serialization(), &world, &runtime).await
    } else {
        println!(
            "Quietband's demo is at {url}\nAll of its data is fictional. API tokens are in {}.",
            description.display()
        );
        runtime.spawn(ncmc::simulate(runtime.clone(), world.clone(), Duration::from_secs(2)));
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
