//! An indexed part of the Earth's surface.

use std::{fmt, ops::Range, sync::OnceLock};

use quietband_units::{Kilometres, Position};

use crate::{Lowest, Nearest, Patch, Site, interior::Interior, outline::Outline};

/// Edges are straight in longitude and latitude, as in GeoJSON. Cut this short, each piece is
/// within 4 m of its chord.
const LONGEST_EDGE_DEG: f64 = 0.1;
/// An edge that spans more longitude than this goes the short way, over the antimeridian.
const JUMP_DEG: f64 = 270.0;

/// An outer ring and then its holes. A ring may run either way, and need not repeat its start.
pub type Polygon = Vec<Vec<Position>>;

/// What lies beyond an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edge {
    /// The sea. On land, this edge is coast.
    Seaward,
    /// Other land.
    Border,
    /// More of the same region, across the antimeridian or a pole.
    Cut,
}

impl Edge {
    pub const BOUNDARY: &[Self] = &[Self::Seaward, Self::Border];

    pub(crate) fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// A corner of a ring, and the kind of the edge that leaves it.
#[derive(Clone, Copy, Debug)]
pub struct Vertex {
    /// Its longitude runs past ±180° where the ring crosses the antimeridian.
    pub position: Position,
    pub edge: Edge,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ShapeError {
    #[error("it has no polygon")]
    Empty,
    #[error("a ring has fewer than three corners, or encloses nothing")]
    Degenerate,
    #[error("longitude {lon}, latitude {lat} is not a place: give WGS 84 degrees, longitude first")]
    NotAPlace { lon: f64, lat: f64 },
    #[error("a ring circles a pole: close it along the antimeridian and the pole")]
    CirclesPole,
    #[error(
        "the outlines pass the limit of {} corners, counting one every 0.1°",
        Region::MOST_VERTICES
    )]
    TooDetailed,
}

/// The union of some polygons.
pub struct Region {
    vertices: Vec<Vertex>,
    rings: Vec<Range<usize>>,
    interior: Interior,
    /// Built on first use, since most of the world is never asked about.
    outline: OnceLock<Outline>,
}

impl Region {
    /// For one region, and for all those of one file together.
    pub const MOST_VERTICES: usize = 5_000_000;

    pub fn new(polygons: &[Polygon]) -> Result<Self, ShapeError> {
        let mut rings = Vec::new();
        let mut room = Self::MOST_VERTICES;
        for (index, ring) in polygons.iter().flat_map(|rings| rings.iter().enumerate()) {
            let corners = orient(unwrap_longitudes(ring)?, index == 0)?;
            let ring: Vec<_> = corners.windows(2).flat_map(split_edge).take(room + 1).collect();
            room = room.checked_sub(ring.len()).ok_or(ShapeError::TooDetailed)?;
            rings.push(ring);
        }
        if rings.is_empty() { Err(ShapeError::Empty) } else { Ok(Self::from_rings(rings)) }
    }

    /// From open rings of short edges, each with the inside on its left.
    pub(crate) fn from_rings(open_rings: impl IntoIterator<Item = Vec<Vertex>>) -> Self {
        let (mut vertices, mut rings) = (Vec::new(), Vec::new());
        for ring in open_rings.into_iter().filter(|ring| !ring.is_empty()) {
            rings.push(vertices.len()..vertices.len() + ring.len() + 1);
            vertices.extend(ring.iter().chain(ring.first()));
        }
        vertices.shrink_to_fit();
        let interior = Interior::new(&vertices, &rings);
        Self { vertices, rings, interior, outline: OnceLock::new() }
    }

    fn outline(&self) -> &Outline {
        self.outline.get_or_init(|| Outline::new(&self.vertices, &self.rings))
    }

    /// Each ring, ending where it starts, with the inside on its left.
    pub fn rings(&self) -> impl Iterator<Item = &[Vertex]> {
        self.rings.iter().map(|ring| &self.vertices[ring.clone()])
    }

    /// Takes this region's corners from the room that its file has left.
    pub fn fit_into(self, room: &mut usize) -> Result<Self, ShapeError> {
        *room = room.checked_sub(self.vertices.len()).ok_or(ShapeError::TooDetailed)?;
        Ok(self)
    }

    pub fn contains(&self, position: Position) -> bool {
        self.interior.contains(&self.vertices, position)
    }

    pub fn has(&self, edge: Edge) -> bool {
        self.outline().has(edge)
    }

    /// The nearest point on an edge of these kinds, if one is within reach.
    pub fn nearest(&self, site: &Site, edges: &[Edge], reach: Kilometres) -> Option<Nearest> {
        if self.outline.get().is_none() && self.interior.least_distance(site.position()) > reach {
            return None;
        }
        self.outline().nearest(site, edges, reach)
    }

    /// Zero inside; outside, the distance to the region if it is within reach.
    pub fn distance(&self, site: &Site, reach: Kilometres) -> Option<Kilometres> {
        if self.contains(site.position()) {
            return Some(Kilometres(0.0));
        }
        self.nearest(site, Edge::BOUNDARY, reach).map(|nearest| nearest.distance)
    }

    /// The point of the outline where a function is lowest, to within `slack`, if it is under
    /// `below` there.
    ///
    /// `floor` must give the function's value for a patch of no radius, and for any other patch
    /// no more than its lowest value there.
    pub fn lowest_on_outline(
        &self,
        floor: impl Fn(Patch) -> f64,
        below: f64,
        slack: f64,
    ) -> Option<Lowest> {
        self.outline().lowest(floor, below, slack)
    }
}

impl fmt::Debug for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Region({} rings, {} vertices)", self.rings.len(), self.vertices.len())
    }
}

/// The ring, closed, with no jump in longitude.
fn unwrap_longitudes(ring: &[Position]) -> Result<Vec<Position>, ShapeError> {
    let mut corners = Vec::with_capacity(ring.len() + 1);
    let (mut turn, mut previous) = (0.0, *ring.first().ok_or(ShapeError::Degenerate)?);
    for &Position { lat, lon } in ring.iter().chain(ring.first()) {
        if !(lat.abs() <= 90.0 && (-180.000_001..=360.0).contains(&lon)) {
            return Err(ShapeError::NotAPlace { lon, lat });
        }
        // An edge from one side of the flat map to the other means what it says.
        let step = lon - previous.lon;
        if step.abs() > JUMP_DEG && step.abs() < 360.0 {
            turn -= 360.0_f64.copysign(step);
        }
        previous = Position { lat, lon };
        corners.push(Position { lat, lon: lon + turn });
    }
    if turn == 0.0 { Ok(corners) } else { Err(ShapeError::CirclesPole) }
}

fn orient(mut ring: Vec<Position>, outer: bool) -> Result<Vec<Position>, ShapeError> {
    let strip = |e: &[Position]| (e[0].lon - e[1].lon) * (e[0].lat + e[1].lat - 2.0 * ring[0].lat);
    let twice_area: f64 = ring.windows(2).map(strip).sum();
    if twice_area == 0.0 {
        return Err(ShapeError::Degenerate);
    }
    if (twice_area > 0.0) != outer {
        ring.reverse();
    }
    Ok(ring)
}

fn split_edge(ends: &[Position]) -> impl Iterator<Item = Vertex> {
    let (a, b) = (ends[0], ends[1]);
    let on_antimeridian = a.lon == b.lon && a.lon.abs() == 180.0;
    let on_pole = a.lat == b.lat && a.lat.abs() == 90.0;
    let edge = if on_antimeridian || on_pole { Edge::Cut } else { Edge::Seaward };
    let pieces = ((b.lon - a.lon).abs().max((b.lat - a.lat).abs()) / LONGEST_EDGE_DEG).ceil();
    (0..pieces as u32).map(move |piece| {
        let share = f64::from(piece) / pieces;
        let (lat, lon) = (a.lat + (b.lat - a.lat) * share, a.lon + (b.lon - a.lon) * share);
        Vertex { position: Position { lat, lon }, edge }
    })
}
