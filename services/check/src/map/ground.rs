//! The map under the track: land, coasts, borders, names and the 70 km line.

use std::collections::BTreeMap;

use quietband_geography::{Atlas, Edge, Holder, Site, contour};
use quietband_limits::MINIMUM_DISTANCE;
use quietband_units::{ItuSymbol, Kilometres};
use rayon::prelude::*;

use super::view::{HEIGHT, Pixel, View, WIDTH, add_line};

/// Pixels between the samples from which the 70 km line is drawn.
const CONTOUR_STEP: f64 = 3.0;
/// Pixels between the places where a name may stand.
const LABEL_STEP: f64 = 20.0;
/// A territory with fewer of those places is too small for its name.
const LABEL_ROOM: usize = 4;

/// SVG path data.
#[derive(Default)]
pub struct Ground {
    pub land: String,
    pub disputed: String,
    pub coast: String,
    pub borders: String,
    pub limit: String,
    pub labels: Vec<(ItuSymbol, Pixel)>,
}

impl Ground {
    pub fn new(atlas: &Atlas, view: &View) -> Self {
        let mut ground =
            Self { limit: limit(atlas, view), labels: labels(atlas, view), ..Self::default() };
        for territory in atlas.territories() {
            let is_disputed = territory.holder == Holder::Undetermined;
            for ring in territory.land.region.rings() {
                let fill = if is_disputed { &mut ground.disputed } else { &mut ground.land };
                view.trace(ring.iter().map(|vertex| vertex.position), fill);
                let mut first = 0;
                for run in ring[..ring.len() - 1].chunk_by(|a, b| a.edge == b.edge) {
                    let line = ring[first..=first + run.len()].iter().map(|vertex| vertex.position);
                    match run[0].edge {
                        Edge::Seaward => view.trace(line, &mut ground.coast),
                        Edge::Border => view.trace(line, &mut ground.borders),
                        Edge::Cut => {}
                    }
                    first += run.len();
                }
            }
        }
        ground
    }
}

/// The pixels of a grid over the picture, row by row, and the number in a row.
fn grid(step: f64) -> (Vec<Pixel>, usize) {
    let marks = move |size: f64| (0..=(size / step) as u32).map(move |mark| f64::from(mark) * step);
    let pixels = marks(HEIGHT).flat_map(|y| marks(WIDTH).map(move |x| [x, y]));
    (pixels.collect(), marks(WIDTH).count())
}

fn limit(atlas: &Atlas, view: &View) -> String {
    let reach =
        Kilometres((MINIMUM_DISTANCE.0 + 2.0 * CONTOUR_STEP * view.km_per_pixel()).min(400.0));
    let to_land = |pixel: &Pixel| {
        let site = Site::new(view.position(*pixel));
        let distances =
            atlas.around(&site, reach).filter_map(|t| t.land.region.distance(&site, reach));
        distances.map(|distance| distance.0).reduce(f64::min)
    };
    let (pixels, columns) = grid(CONTOUR_STEP);
    let beyond =
        pixels.par_iter().map(|pixel| to_land(pixel).unwrap_or(reach.0) - MINIMUM_DISTANCE.0);
    let mut path = String::new();
    for line in contour(&beyond.collect::<Vec<_>>(), columns) {
        add_line(line.into_iter().map(|point| point.map(|cells| cells * CONTOUR_STEP)), &mut path);
    }
    path
}

/// Each name stands on its own land, as near as it can to the middle of what shows.
fn labels(atlas: &Atlas, view: &View) -> Vec<(ItuSymbol, Pixel)> {
    let holder = |pixel: Pixel| {
        let site = Site::new(view.position(pixel));
        let mut around = atlas.around(&site, Kilometres(0.0));
        around.find(|t| t.land.region.contains(site.position()))?.holder.administration()
    };
    let mut places: BTreeMap<_, Vec<_>> = BTreeMap::new();
    let is_inside = |&[x, y]: &Pixel| x > 0.0 && y > 0.0 && x < WIDTH && y < HEIGHT;
    for pixel in grid(LABEL_STEP).0.into_iter().filter(is_inside) {
        if let Some(symbol) = holder(pixel) {
            places.entry(symbol).or_default().push(pixel);
        }
    }
    let middle = |pixels: &[Pixel]| {
        let [x, y] =
            [0, 1].map(|axis| pixels.iter().map(|p| p[axis]).sum::<f64>() / pixels.len() as f64);
        let off = |pixel: &Pixel| (pixel[0] - x).hypot(pixel[1] - y);
        pixels.iter().copied().min_by(|a, b| off(a).total_cmp(&off(b)))
    };
    places.retain(|_, pixels| pixels.len() >= LABEL_ROOM);
    places.into_iter().filter_map(|(symbol, pixels)| Some((symbol, middle(&pixels)?))).collect()
}
