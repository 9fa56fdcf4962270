//! Point in polygon, by winding number over the edges that share the point's strip of latitude.

use std::ops::{Range, RangeInclusive};

use quietband_units::Position;

use crate::Vertex;

const EDGES_PER_STRIP: usize = 6;
/// Keeps a tall edge from being listed in a great many strips.
const THINNEST_STRIP_DEG: f64 = 0.005;

#[derive(Debug)]
pub(crate) struct Interior {
    lat: RangeInclusive<f64>,
    lon: RangeInclusive<f64>,
    strips_per_degree: f64,
    /// Where each strip starts in `edges`, and where the last one ends.
    starts: Vec<u32>,
    /// The first vertex of each edge.
    edges: Vec<u32>,
}

impl Interior {
    pub fn new(vertices: &[Vertex], rings: &[Range<usize>]) -> Self {
        let span = |of: fn(&Vertex) -> f64| {
            let values = vertices.iter().map(of);
            values.clone().fold(f64::MAX, f64::min)..=values.fold(f64::MIN, f64::max)
        };
        let (lat, lon) = (span(|v| v.position.lat), span(|v| v.position.lon));
        let height = (lat.end() - lat.start()).max(THINNEST_STRIP_DEG);
        let wanted = (vertices.len() / EDGES_PER_STRIP + 1) as f64;
        let strips_per_degree = (wanted / height).min(THINNEST_STRIP_DEG.recip());
        let mut interior = Self { lat, lon, strips_per_degree, starts: vec![], edges: vec![] };

        let mut entries = Vec::with_capacity(vertices.len() * 2);
        for edge in rings.iter().flat_map(|ring| ring.start..ring.end - 1) {
            let [a, b] = [edge, edge + 1].map(|i| interior.strip(vertices[i].position.lat));
            entries.extend((a.min(b)..=a.max(b)).map(|strip| (strip as u32, edge as u32)));
        }
        // A counting sort: each strip is filled from its end, which leaves its start behind.
        let mut starts = vec![0; interior.strip(*interior.lat.end()) + 2];
        entries.iter().for_each(|&(strip, _)| starts[strip as usize] += 1);
        (1..starts.len()).for_each(|strip| starts[strip] += starts[strip - 1]);
        interior.edges = vec![0; entries.len()];
        for (strip, edge) in entries {
            starts[strip as usize] -= 1;
            interior.edges[starts[strip as usize] as usize] = edge;
        }
        interior.starts = starts;
        interior
    }

    pub fn contains(&self, vertices: &[Vertex], Position { lat, lon }: Position) -> bool {
        if !self.lat.contains(&lat) {
            return false;
        }
        // The poles and the antimeridian lie on the seams of a flat map, so step off them.
        let (lat, lon) = (lat.min(90.0 - 1e-9), lon.clamp(-180.0 + 1e-9, 180.0 - 1e-9));
        let strip = self.strip(lat);
        let edges = &self.edges[self.starts[strip] as usize..self.starts[strip + 1] as usize];
        let crossing = |edge: u32, lon: f64| {
            let (a, b) = (vertices[edge as usize].position, vertices[edge as usize + 1].position);
            let crosses = (a.lat <= lat) != (b.lat <= lat)
                && lon < a.lon + (lat - a.lat) / (b.lat - a.lat) * (b.lon - a.lon);
            i32::from(crosses) * if a.lat < b.lat { 1 } else { -1 }
        };
        // A ring that crosses the antimeridian keeps counting past ±180°.
        let turns = [lon - 360.0, lon, lon + 360.0].into_iter().filter(|l| self.lon.contains(l));
        turns.map(|lon| edges.iter().map(|&edge| crossing(edge, lon)).sum::<i32>()).sum::<i32>() > 0
    }

    fn strip(&self, lat: f64) -> usize {
        ((lat - self.lat.start()) * self.strips_per_degree) as usize
    }
}
