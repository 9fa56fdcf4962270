//! The part of the world that a map shows: an equirectangular projection, true to scale at its
//! middle latitude, and centred wherever the track is, the antimeridian included.

use std::fmt::Write;

use quietband_geography::wrap_degrees;
use quietband_units::Position;

pub const WIDTH: f64 = 960.0;
pub const HEIGHT: f64 = 600.0;

const KM_PER_DEGREE: f64 = 111.2;
/// Room round the track, so that the 70 km line shows even for a ship in port.
const MARGIN_DEG: f64 = 0.9;
/// What lies outside the picture is folded onto a frame this far beyond its edge.
const BLEED: f64 = 60.0;
/// A corner nearer than this to the last is not drawn.
const DETAIL: f64 = 0.9;

pub type Pixel = [f64; 2];

pub struct View {
    centre: Position,
    /// Pixels in a degree of longitude, and of latitude.
    scale: [f64; 2],
}

impl View {
    /// `None` with no positions.
    pub fn around(positions: impl Iterator<Item = Position> + Clone) -> Option<Self> {
        let south = positions.clone().map(|position| position.lat).reduce(f64::min)?;
        let north = positions.clone().map(|position| position.lat).reduce(f64::max)?;
        let mut longitudes: Vec<_> = positions.map(|position| position.lon).collect();
        longitudes.sort_by(f64::total_cmp);
        longitudes.push(longitudes[0] + 360.0);
        // The picture is of everything but the widest stretch that holds no position.
        let gaps = longitudes.windows(2).map(|pair| (pair[1] - pair[0], pair[1]));
        let (gap, west) = gaps.max_by(|a, b| a.0.total_cmp(&b.0))?;
        let centre =
            Position { lat: (south + north) / 2.0, lon: wrap_degrees(west + (360.0 - gap) / 2.0) };
        let narrowing = centre.lat.to_radians().cos().max(0.05);
        let fit = |pixels: f64, degrees: f64| pixels / (degrees * 1.06 + 2.0 * MARGIN_DEG);
        let scale = fit(WIDTH, (360.0 - gap) * narrowing).min(fit(HEIGHT, north - south));
        Some(Self { centre, scale: [scale * narrowing, scale] })
    }

    pub fn km_per_pixel(&self) -> f64 {
        KM_PER_DEGREE / self.scale[1]
    }

    pub fn pixel(&self, position: Position) -> Pixel {
        self.project(wrap_degrees(position.lon - self.centre.lon), position.lat)
    }

    /// Beyond a pole, the pole.
    pub fn position(&self, [x, y]: Pixel) -> Position {
        let lon = wrap_degrees(self.centre.lon + (x - WIDTH / 2.0) / self.scale[0]);
        Position {
            lat: (self.centre.lat - (y - HEIGHT / 2.0) / self.scale[1]).clamp(-90.0, 90.0),
            lon,
        }
    }

    /// The top and the bottom of the world, as far as they are in the picture.
    pub fn poles(&self) -> [f64; 2] {
        [90.0, -90.0].map(|lat| self.project(0.0, lat)[1].clamp(0.0, HEIGHT).round())
    }

    /// Whether the short way between two places runs over the far side of the picture.
    pub fn parts(&self, a: Position, b: Position) -> bool {
        (self.pixel(a)[0] - self.pixel(b)[0]).abs() > 180.0 * self.scale[0]
    }

    /// Adds a line of the map to a path, once for each time that it comes into the picture.
    pub fn trace(&self, line: impl Iterator<Item = Position> + Clone, path: &mut String) {
        for turn in [-360.0, 0.0, 360.0] {
            let pixels =
                line.clone().map(|at| self.project(at.lon + turn - self.centre.lon, at.lat));
            let reaches = |axis: usize, size: f64| {
                pixels.clone().any(|p| p[axis] >= 0.0) && pixels.clone().any(|p| p[axis] <= size)
            };
            if reaches(0, WIDTH) && reaches(1, HEIGHT) {
                add_line(pixels, path);
            }
        }
    }

    fn project(&self, east: f64, lat: f64) -> Pixel {
        [WIDTH / 2.0 + east * self.scale[0], HEIGHT / 2.0 - (lat - self.centre.lat) * self.scale[1]]
    }
}

/// Adds a line to SVG path data, without the detail that would not show.
pub fn add_line(pixels: impl Iterator<Item = Pixel>, path: &mut String) {
    let fold = |[x, y]: Pixel| [x.clamp(-BLEED, WIDTH + BLEED), y.clamp(-BLEED, HEIGHT + BLEED)];
    let mut pixels = pixels.map(fold).peekable();
    let mut kept: Vec<Pixel> = Vec::new();
    while let Some(next) = pixels.next() {
        match kept.as_mut_slice() {
            [.., last]
                if pixels.peek().is_some()
                    && (last[0] - next[0]).hypot(last[1] - next[1]) < DETAIL => {}
            [.., before, last] if (0..2).any(|axis| on_frame(axis, [*before, *last, next])) => {
                *last = next
            }
            _ => kept.push(next),
        }
    }
    for (index, [x, y]) in kept.into_iter().enumerate() {
        _ = write!(path, "{}{x:.1} {y:.1}", if index == 0 { 'M' } else { ' ' });
    }
}

fn on_frame(axis: usize, pixels: [Pixel; 3]) -> bool {
    let sides = [-BLEED, [WIDTH, HEIGHT][axis] + BLEED];
    sides.into_iter().any(|side| pixels.iter().all(|pixel| pixel[axis] == side))
}
