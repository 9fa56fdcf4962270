//! Point in polygon, by winding number over the edges that share the point's strip of latitude.

use std::ops::{Range, RangeInclusive};

use quietband_units::{Kilometres, Position};

use crate::Vertex;

const EDGES_PER_STRIP: usize = 2;
/// Keeps a tall edge from being listed in a great many strips.
const THINNEST_STRIP_DEG: f64 = 0.005;

#[derive(Debug)]
pub(crate) struct Interior {
    lat: RangeInclusive<f64>,
    lon: RangeInclusive<f64>,
    strips_per_degree: f64,
    /// Where each strip starts in `edges`, and where the last one ends.
    starts: Vec<u32>,
    edges: Vec<Entry>,
}

/// An edge counts only for points that are west of it, and not west of its whole ring, whose
/// crossings would cancel. Knowing that here spares most look-ups of its vertices.
#[derive(Clone, Copy, Debug, Default)]
struct Entry {
    first_vertex: u32,
    ring_west: i16,
    edge_east: i16,
}

/// A longitude in fiftieths of a degree. It keeps their order, which is all that is asked of it.
fn coarse(lon: f64) -> i16 {
    (lon * 50.0) as i16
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
        for ring in rings {
            let corners = &vertices[ring.clone()];
            let ring_west = corners.iter().map(|v| coarse(v.position.lon)).fold(i16::MAX, i16::min);
            for (ends, first_vertex) in corners.windows(2).zip(ring.start as u32..) {
                let (a, b) = (ends[0].position, ends[1].position);
                let entry = Entry { first_vertex, ring_west, edge_east: coarse(a.lon.max(b.lon)) };
                let strips = interior.strip(a.lat.min(b.lat))..=interior.strip(a.lat.max(b.lat));
                entries.extend(strips.map(|strip| (strip as u32, entry)));
            }
        }
        // A counting sort: each strip is filled from its end, which leaves its start behind.
        let mut starts = vec![0; interior.strip(*interior.lat.end()) + 2];
        entries.iter().for_each(|&(strip, _)| starts[strip as usize] += 1);
        (1..starts.len()).for_each(|strip| starts[strip] += starts[strip - 1]);
        interior.edges = vec![Entry::default(); entries.len()];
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
        let winding = |lon| -> i32 {
            let at = coarse(lon);
            let counted =
                edges.iter().filter(|edge| (edge.ring_west <= at) & (at <= edge.edge_east));
            counted.map(|edge| crossing(edge.first_vertex, lon)).sum()
        };
        turns.map(winding).sum::<i32>() > 0
    }

    /// No part of the region is nearer than this, by its box of latitudes and longitudes.
    pub fn least_distance(&self, Position { lat, lon }: Position) -> Kilometres {
        /// Less than any radius of curvature of WGS 84.
        const RADIUS_KM: f64 = 6_300.0;
        let gap =
            |span: &RangeInclusive<f64>, at: f64| (span.start() - at).max(at - span.end()).max(0.0);
        let turns = [-720.0, -360.0, 0.0, 360.0, 720.0].map(|turn| gap(&self.lon, lon + turn));
        let sideways = turns.into_iter().fold(90.0, f64::min).to_radians();
        let to_meridian = (lat.to_radians().cos() * sideways.sin()).asin();
        Kilometres(RADIUS_KM * to_meridian.max(gap(&self.lat, lat).to_radians()))
    }

    fn strip(&self, lat: f64) -> usize {
        ((lat - self.lat.start()) * self.strips_per_degree) as usize
    }
}
