use std::{fs, path::Path};

use clap::Parser;
use quietband_check::{Args, Outcome, execute};
use serde_json::Value;

pub const SHIP: &str = include_str!("../../../../examples/ship.toml");
pub const AIRCRAFT: &str = include_str!("../../../../examples/aircraft.toml");

#[derive(Parser)]
struct Cli {
    #[command(flatten)]
    args: Args,
}

pub struct Run {
    pub outcome: Outcome,
    pub out: String,
    pub messages: String,
}

impl Run {
    pub fn positions(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// `quietband check track.csv --station station.toml`, with those files' contents.
pub fn check(track: impl AsRef<[u8]>, station: &str, options: &[&str]) -> Run {
    let directory = tempfile::tempdir().unwrap();
    let save = |name, content: &[u8]| {
        let path = directory.path().join(name);
        fs::write(&path, content).unwrap();
        path.display().to_string()
    };
    let (track, station) =
        (save("track.csv", track.as_ref()), save("station.toml", station.as_bytes()));
    let cli = Cli::parse_from([&["check", &track, "--station", &station], options].concat());
    let (mut out, mut messages) = (Vec::new(), Vec::new());
    let outcome = execute(&cli.args, &mut out, &mut messages);
    Run {
        outcome,
        out: String::from_utf8(out).unwrap(),
        messages: String::from_utf8(messages).unwrap(),
    }
}

pub fn project_file(path: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path).display().to_string()
}

/// The findings of a position whose provision starts so.
pub fn findings<'a>(position: &'a Value, provision: &'a str) -> impl Iterator<Item = &'a Value> {
    let all = position["findings"].as_array().unwrap().iter();
    all.filter(move |finding| finding["provision"].as_str().unwrap().starts_with(provision))
}

pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}
