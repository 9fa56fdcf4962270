//! A tree of balls round a region's edges. It finds the nearest edge, and by branch and bound
//! the point of the outline where any function with a known floor is lowest.

use std::ops::Range;

use quietband_units::{Kilometres, Position};

use crate::{
    Edge, Site, Vector, Vertex,
    geodesy::{arc_over, surface_point, vertical},
};

const EDGES_PER_LEAF: usize = 8;
/// An edge is not halved beyond this.
const FINEST_RADIUS_KM: f64 = 0.001;
/// A length on WGS 84 grows by less than this when its ends are put on the mean sphere.
const SPHERE_STRETCH: f64 = 1.007;

/// The nearest point of an outline.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nearest {
    pub distance: Kilometres,
    point: Vector,
}

impl Nearest {
    pub fn position(&self) -> Position {
        vertical(self.point).position()
    }
}

/// Every point of the mean sphere within a straight-line radius of a centre.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    /// The vertical at the centre.
    pub up: Vector,
    pub radius: Kilometres,
}

/// The lowest value found, and the vertical at its place.
#[derive(Clone, Copy, Debug)]
pub struct Lowest {
    pub value: f64,
    pub up: Vector,
}

#[derive(Clone, Copy, Debug)]
struct Ball {
    centre: Vector,
    radius: f64,
    /// The kinds of edge inside, one bit each.
    kinds: u8,
    content: Content,
}

#[derive(Clone, Copy, Debug)]
enum Content {
    Points { first: u32, last: u32 },
    Halves([u32; 2]),
}

#[derive(Debug)]
pub(crate) struct Outline {
    points: Vec<Vector>,
    /// The root comes last.
    balls: Vec<Ball>,
}

impl Outline {
    pub fn new(vertices: &[Vertex], rings: &[Range<usize>]) -> Self {
        let points: Vec<_> = vertices.iter().map(|v| Site::new(v.position).point).collect();
        let mut leaves = Vec::new();
        for ring in rings {
            let mut first = ring.start;
            let runs = vertices[ring.start..ring.end - 1].chunk_by(|a, b| a.edge == b.edge);
            for run in runs.flat_map(|run| run.chunks(EDGES_PER_LEAF)) {
                let last = first + run.len();
                let (centre, radius) = enclose(points[first..=last].iter().map(|&p| (p, 0.0)));
                let content = Content::Points { first: first as u32, last: last as u32 };
                leaves.push(Ball { centre, radius, kinds: run[0].edge.bit(), content });
                first = last;
            }
        }
        let mut balls = Vec::with_capacity(leaves.len() * 2);
        if !leaves.is_empty() {
            grow(&mut leaves, &mut balls);
        }
        Self { points, balls }
    }

    pub fn has(&self, edge: Edge) -> bool {
        self.balls.last().is_some_and(|root| root.kinds & edge.bit() != 0)
    }

    pub fn nearest(&self, site: &Site, edges: &[Edge], reach: Kilometres) -> Option<Nearest> {
        let kinds = edges.iter().fold(0, |kinds, edge| kinds | edge.bit());
        let mut search = NearestSearch { from: site.point, kinds, chord: reach.0, point: None };
        search.visit(self, self.balls.last()?);
        let nearest = Nearest { point: search.point?, distance: arc_over(search.chord) };
        (nearest.distance <= reach).then_some(nearest)
    }

    pub fn lowest(&self, floor: impl Fn(Patch) -> f64, below: f64, slack: f64) -> Option<Lowest> {
        let mut search = LowestSearch { floor, slack, value: below, up: None };
        search.visit(self, self.balls.last()?);
        Some(Lowest { up: search.up?, value: search.value })
    }

    fn segments(&self, first: u32, last: u32) -> impl Iterator<Item = (Vector, Vector)> {
        self.points[first as usize..=last as usize].windows(2).map(|ends| (ends[0], ends[1]))
    }
}

/// The corners of the box round some points.
fn corners(points: impl Iterator<Item = Vector>) -> (Vector, Vector) {
    let all = |value| Vector { x: value, y: value, z: value };
    points.fold((all(f64::MAX), all(f64::MIN)), |(low, high), p| {
        (
            Vector { x: low.x.min(p.x), y: low.y.min(p.y), z: low.z.min(p.z) },
            Vector { x: high.x.max(p.x), y: high.y.max(p.y), z: high.z.max(p.z) },
        )
    })
}

/// A ball round other balls. Its centre is on the surface, so it is also a [`Patch`].
fn enclose(balls: impl Iterator<Item = (Vector, f64)> + Clone) -> (Vector, f64) {
    let (low, high) = corners(balls.clone().map(|(centre, _)| centre));
    let centre = surface_point(vertical(low + high));
    (centre, balls.map(|(other, radius)| (other - centre).length() + radius).fold(0.0, f64::max))
}

fn grow(leaves: &mut [Ball], balls: &mut Vec<Ball>) -> u32 {
    let ball = if let [leaf] = leaves {
        *leaf
    } else {
        let (centre, radius) = enclose(leaves.iter().map(|leaf| (leaf.centre, leaf.radius)));
        let kinds = leaves.iter().fold(0, |kinds, leaf| kinds | leaf.kinds);
        let (low, high) = corners(leaves.iter().map(|leaf| leaf.centre));
        let size = high - low;
        let longest = size.x.max(size.y).max(size.z);
        let [x, y, z] = [size.x, size.y, size.z].map(|side| f64::from(side == longest));
        let along = |leaf: &Ball| leaf.centre.dot(Vector { x, y, z });
        let middle = leaves.len() / 2;
        leaves.select_nth_unstable_by(middle, |a, b| along(a).total_cmp(&along(b)));
        let (near, far) = leaves.split_at_mut(middle);
        let content = Content::Halves([grow(near, balls), grow(far, balls)]);
        Ball { centre, radius, kinds, content }
    };
    balls.push(ball);
    balls.len() as u32 - 1
}

/// The two in the order of their floors: the better one first prunes more of the other.
#[inline]
fn best_first<T>(both: [T; 2], floor: impl Fn(&T) -> f64) -> [(f64, T); 2] {
    let [a, b] = both;
    let (a, b) = ((floor(&a), a), (floor(&b), b));
    if a.0 <= b.0 { [a, b] } else { [b, a] }
}

struct NearestSearch {
    from: Vector,
    kinds: u8,
    chord: f64,
    point: Option<Vector>,
}

impl NearestSearch {
    fn visit(&mut self, outline: &Outline, ball: &Ball) {
        match ball.content {
            _ if ball.kinds & self.kinds == 0 => {}
            Content::Halves(halves) => {
                let halves = halves.map(|half| &outline.balls[half as usize]);
                let gap = |half: &&Ball| (half.centre - self.from).length() - half.radius;
                for (gap, half) in best_first(halves, gap) {
                    if gap < self.chord {
                        self.visit(outline, half);
                    }
                }
            }
            Content::Points { first, last } => {
                for (a, b) in outline.segments(first, last) {
                    let edge = b - a;
                    let share = (self.from - a).dot(edge) / (edge.dot(edge) + f64::MIN_POSITIVE);
                    let point = a + edge * share.clamp(0.0, 1.0);
                    let gap = point - self.from;
                    if gap.dot(gap) < self.chord * self.chord {
                        (self.chord, self.point) = (gap.length(), Some(point));
                    }
                }
            }
        }
    }
}

struct LowestSearch<F> {
    floor: F,
    slack: f64,
    value: f64,
    up: Option<Vector>,
}

impl<F: Fn(Patch) -> f64> LowestSearch<F> {
    fn floor(&self, centre: Vector, radius: f64) -> f64 {
        (self.floor)(Patch { up: vertical(centre), radius: Kilometres(radius * SPHERE_STRETCH) })
    }

    fn visit(&mut self, outline: &Outline, ball: &Ball) {
        match ball.content {
            Content::Halves(halves) => {
                let halves = halves.map(|half| &outline.balls[half as usize]);
                for (floor, half) in best_first(halves, |half| self.floor(half.centre, half.radius))
                {
                    if floor + self.slack < self.value {
                        self.visit(outline, half);
                    }
                }
            }
            Content::Points { first, last } => {
                outline.segments(first, last).for_each(|(a, b)| self.halve(a, b));
            }
        }
    }

    fn halve(&mut self, a: Vector, b: Vector) {
        let (middle, radius) = ((a + b) * 0.5, (b - a).length() / 2.0);
        if self.floor(middle, radius) + self.slack >= self.value {
            return;
        }
        let value = self.floor(middle, 0.0);
        if value < self.value {
            (self.value, self.up) = (value, Some(vertical(middle)));
        }
        if radius > FINEST_RADIUS_KM {
            self.halve(a, middle);
            self.halve(middle, b);
        }
    }
}
