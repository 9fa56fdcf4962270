//! Decodes the built-in map. `map/make.py` writes it, and describes the format.

use std::{collections::BTreeMap, sync::Arc};

use quietband_units::Position;

use crate::{Accuracy, Edge, Holder, Layer, Region, Territory, Vertex};

/// The credit that every drawing of the built-in map must carry.
pub const MAP_CREDIT: &str = "Natural Earth; © OpenStreetMap contributors (ODbL)";
pub const MAP_DISCLAIMER: &str = "Boundaries imply no position on sovereignty.";

static WORLD: &[u8] = include_bytes!("../map/world.bin");
static SHORE: &[u8] = include_bytes!("../map/shore.bin");
const _: () = assert!(WORLD.len() + SHORE.len() <= 8_000_000, "the built-in map must stay compact");

const STEPS_PER_DEGREE: f64 = 10_000.0;
const SHORE_STEPS_PER_DEGREE: f64 = 1_000.0;

pub(crate) fn territories() -> Vec<Territory> {
    let mut decoder = Decoder(WORLD.iter());
    std::iter::from_fn(|| (decoder.0.len() > 0).then(|| decoder.territory())).collect()
}

pub(crate) fn shores() -> BTreeMap<Holder, Box<[[f32; 2]]>> {
    let mut decoder = Decoder(SHORE.iter());
    std::iter::from_fn(|| (decoder.0.len() > 0).then(|| (decoder.holder(), decoder.shore())))
        .collect()
}

fn signed(zigzag: u32) -> f64 {
    f64::from((zigzag >> 1) as i32 ^ -((zigzag & 1) as i32))
}

struct Decoder(std::slice::Iter<'static, u8>);

impl Decoder {
    fn holder(&mut self) -> Holder {
        let symbol: String = (0..self.number()).map(|_| char::from(self.number() as u8)).collect();
        symbol.parse().map_or(Holder::Undetermined, Holder::Administration)
    }

    fn territory(&mut self) -> Territory {
        Territory { holder: self.holder(), land: self.layer(), waters: Some(self.layer()) }
    }

    fn shore(&mut self) -> Box<[[f32; 2]]> {
        let (mut north, mut east) = (-90.0 * SHORE_STEPS_PER_DEGREE, 0.0);
        let points = (0..self.number()).map(|_| {
            north += f64::from(self.number());
            east += signed(self.number());
            [north, east].map(|steps| (steps / SHORE_STEPS_PER_DEGREE) as f32)
        });
        points.collect()
    }

    fn layer(&mut self) -> Layer {
        let region = Region::from_rings((0..self.number()).map(|_| self.ring()));
        Layer { region: Arc::new(region), accuracy: Accuracy::Approximate }
    }

    fn ring(&mut self) -> Vec<Vertex> {
        let (mut east, mut north) = (0.0, 0.0);
        let vertices = (0..self.number()).map(|_| {
            let first = self.number();
            east += signed(first >> 2);
            north += signed(self.number());
            let edge = match first & 3 {
                0 => Edge::Seaward,
                1 => Edge::Border,
                _ => Edge::Cut,
            };
            let position = Position { lat: north / STEPS_PER_DEGREE, lon: east / STEPS_PER_DEGREE };
            Vertex { position, edge }
        });
        vertices.collect()
    }

    fn number(&mut self) -> u32 {
        let mut number = 0;
        for (index, byte) in self.0.by_ref().enumerate() {
            number |= u32::from(byte & 0x7f) << (7 * index);
            if byte & 0x80 == 0 {
                break;
            }
        }
        number
    }
}
