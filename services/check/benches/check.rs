//! The Rust half of `tests/benchmarks/check/run.sh`. On its own, `cargo bench` gives the rates.

use std::{
    fs::File,
    hint::black_box,
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
    process::ExitCode,
    time::Instant,
};

use chrono::{DateTime, TimeDelta};
use clap::{Parser, Subcommand};
use quietband_check::{Args, Settings, StationError, StationFile};
use quietband_geography::{Atlas, Site, Vertex, destination};
use quietband_limits::{Assessor, Station};
use quietband_units::{Degrees, Fix, Kilometres, Metres, Position};

const SHIP: &str = include_str!("../../../examples/ship.toml");
const AIRCRAFT: &str = include_str!("../../../examples/aircraft.toml");
const SHIP_POINTS: usize = 20_000;
const AIRCRAFT_POINTS: usize = 5000;
const REACH: Kilometres = Kilometres(150.0);

#[derive(Parser)]
struct Cli {
    #[command(subcommand)]
    task: Option<Task>,
    /// Cargo passes this to every benchmark.
    #[arg(long, global = true, hide = true)]
    bench: bool,
}

#[derive(Subcommand)]
enum Task {
    /// Write the land, the ships' points and our distances, for PostGIS
    Export { directory: PathBuf },
    /// Write the track of a thousand ships that wander near coasts
    Track { rows: usize, path: PathBuf },
    /// Be `quietband check`
    Check(Box<Args>),
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    match Cli::parse().task {
        None => rates()?,
        Some(Task::Export { directory }) => export(&directory)?,
        Some(Task::Track { rows, path }) => track(rows, &path)?,
        Some(Task::Check(args)) => return Ok(quietband_check::run(*args)),
    }
    Ok(ExitCode::SUCCESS)
}

/// Sea points spread evenly over the globe north of 60° S, each with whether a coast is within
/// 110 km. They come in no order, which is the worst case for caches.
fn sea_points() -> impl Iterator<Item = (Position, bool)> {
    let (atlas, mut random) = (Atlas::built_in(), fastrand::Rng::with_seed(169));
    let anywhere = move || Position {
        lat: (random.f64() * 2.0 - 1.0).asin().to_degrees(),
        lon: random.f64() * 360.0 - 180.0,
    };
    std::iter::repeat_with(anywhere).filter_map(move |position| {
        let (site, reach) = (Site::new(position), Kilometres(110.0));
        let distances =
            atlas.around(&site, reach).filter_map(|t| t.land.region.distance(&site, reach));
        let nearest = distances.map(|km| km.0).reduce(f64::min);
        (position.lat > -60.0 && nearest != Some(0.0)).then_some((position, nearest.is_some()))
    })
}

fn coastal_points() -> impl Iterator<Item = Position> {
    sea_points().filter_map(|(position, coastal)| coastal.then_some(position))
}

fn ship_points() -> [(&'static str, Vec<Position>); 2] {
    [
        ("near coasts", coastal_points().take(SHIP_POINTS).collect()),
        ("anywhere at sea", sea_points().map(|(position, _)| position).take(SHIP_POINTS).collect()),
    ]
}

fn rates() -> Result<(), StationError> {
    for (place, points) in ship_points() {
        let fixes = points.into_iter().map(|position| Fix::new(DateTime::UNIX_EPOCH, position));
        rate(&format!("ships {place}"), SHIP, fixes.collect())?;
    }
    let mut random = fastrand::Rng::with_seed(169);
    let over_europe = || {
        let position =
            Position { lat: 36.0 + random.f64() * 24.0, lon: -10.0 + random.f64() * 40.0 };
        Fix { altitude: Some(Metres(11_000.0)), ..Fix::new(DateTime::UNIX_EPOCH, position) }
    };
    let fixes = std::iter::repeat_with(over_europe).take(AIRCRAFT_POINTS);
    rate("aircraft over Europe at 11 km", AIRCRAFT, fixes.collect())
}

/// Every limit, on this thread: the median of five passes.
fn rate(name: &str, station_file: &str, fixes: Vec<Fix>) -> Result<(), StationError> {
    let (atlas, file) = (Atlas::built_in(), StationFile::parse(station_file)?);
    // Each fix gets the nearest of six satellites, so that no check is skipped for want of one.
    let stations = [-170.0, -110.0, -50.0, 10.0, 70.0, 130.0]
        .map(|east| Station { satellite_longitude: Some(Degrees(east)), ..file.station.clone() });
    let assessors =
        stations.each_ref().map(|s| Assessor::new(&atlas, s, &file.facts, Settings::default()));
    let mut seconds = [0; 5].map(|_| {
        let start = Instant::now();
        for fix in &fixes {
            black_box(assessors[((fix.position.lon + 200.0) / 60.0) as usize % 6].assess(fix));
        }
        start.elapsed().as_secs_f64()
    });
    seconds.sort_by(f64::total_cmp);
    println!("{name}: {:.0} positions a second", fixes.len() as f64 / seconds[2]);
    Ok(())
}

fn export(directory: &Path) -> io::Result<()> {
    let create = |name| File::create(directory.join(name)).map(BufWriter::new);
    let (mut land, mut points, mut ours) =
        (create("land.tsv")?, create("points.tsv")?, create("ours.tsv")?);
    let atlas = Atlas::built_in();
    for territory in atlas.territories() {
        // Holes are enclaves, which no ship is in.
        for ring in territory.land.region.rings().filter(|ring| is_outer(ring)) {
            let corners: Vec<_> =
                ring.iter().map(|v| format!("{} {}", v.position.lon, v.position.lat)).collect();
            writeln!(land, "{:?}\tPOLYGON(({}))", territory.holder, corners.join(","))?;
        }
    }
    let sets = ship_points().map(|(set, points)| points.into_iter().map(move |point| (set, point)));
    for (id, (set, position)) in sets.into_iter().flatten().enumerate() {
        writeln!(points, "{id}\t{set}\tPOINT({} {})", position.lon, position.lat)?;
        let site = Site::new(position);
        for territory in atlas.around(&site, REACH) {
            if let Some(distance) = territory.land.region.distance(&site, REACH) {
                writeln!(ours, "{id}\t{:?}\t{}", territory.holder, distance.0)?;
            }
        }
    }
    [land, points, ours].iter_mut().try_for_each(Write::flush)
}

fn is_outer(ring: &[Vertex]) -> bool {
    let strip = |e: &[Vertex]| {
        (e[0].position.lon - e[1].position.lon) * (e[0].position.lat + e[1].position.lat)
    };
    ring.windows(2).map(strip).sum::<f64>() > 0.0
}

fn track(rows: usize, path: &Path) -> io::Result<()> {
    let mut random = fastrand::Rng::with_seed(169);
    let mut ships: Vec<_> =
        coastal_points().take(1000).map(|at| (at, random.f64() * 360.0)).collect();
    let mut file = BufWriter::new(File::create(path)?);
    writeln!(file, "MMSI,BaseDateTime,LAT,LON")?;
    for row in 0..rows {
        let (minute, ship) = (row / ships.len(), row % ships.len());
        let (at, heading) = &mut ships[ship];
        *heading += (random.f64() - 0.5) * 30.0;
        *at = destination(*at, Degrees(*heading), Kilometres(0.2));
        let time =
            DateTime::UNIX_EPOCH + TimeDelta::days(20_454) + TimeDelta::minutes(minute as i64);
        writeln!(file, "{ship:09},{},{:.5},{:.5}", time.format("%FT%T"), at.lat, at.lon)?;
    }
    file.flush()
}
