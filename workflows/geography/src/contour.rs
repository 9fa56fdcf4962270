//! Marching squares, for drawing a line of equal distance.

use std::collections::BTreeMap;

/// A side of a grid square: the indices of its two samples, the negative one first.
type Side = (usize, usize);

/// The lines along which a grid of samples, stored row by row, crosses zero. Each point is
/// `[column, row]`. A closed line ends where it starts.
pub fn contour(samples: &[f64], columns: usize) -> Vec<Vec<[f64; 2]>> {
    let mut next: BTreeMap<Side, Side> = BTreeMap::new();
    let squares = (0..samples.len().saturating_sub(columns + 1)).filter(|i| (i + 1) % columns != 0);
    for first in squares {
        let corners = [first, first + 1, first + columns + 1, first + columns];
        let corner = |index: usize| corners[index % 4];
        let negative = |index: usize| samples[corner(index)] < 0.0;
        for entry in (0..4).filter(|&side| negative(side) && !negative(side + 1)) {
            if let Some(exit) = (entry + 1..entry + 4).find(|&side| negative(side + 1)) {
                next.insert((corner(entry), corner(entry + 1)), (corner(exit + 1), corner(exit)));
            }
        }
    }
    let crossing = |(inside, outside): Side| {
        let share = samples[inside] / (samples[inside] - samples[outside]);
        let between = |a: usize, b: usize| a as f64 + (b as f64 - a as f64) * share;
        [between(inside % columns, outside % columns), between(inside / columns, outside / columns)]
    };
    // Open lines are followed first, from their starts, so that none is broken in two.
    let mut starts = next.clone();
    next.values().for_each(|reached| _ = starts.remove(reached));
    let mut lines = Vec::new();
    while let Some(start) = starts.pop_first().map(|(s, _)| s).or(next.keys().next().copied()) {
        lines
            .push(std::iter::successors(Some(start), |at| next.remove(at)).map(crossing).collect());
    }
    lines
}

/// The polygons, each an outer ring and then its holes, that join the marked points of a grid.
/// They reach no further than those points, and their outer rings run anticlockwise.
pub fn enclosed(marked: &[bool], columns: usize) -> Vec<Vec<Vec<[f64; 2]>>> {
    const INSIDE: f64 = -1e-3;
    // A frame of unmarked points closes every line.
    let mut samples = vec![1.0; columns + 2];
    for row in marked.chunks(columns) {
        samples.push(1.0);
        samples.extend(row.iter().map(|&marked| if marked { INSIDE } else { 1.0 }));
        samples.push(1.0);
    }
    samples.extend(vec![1.0; columns + 2]);
    let unframed = |ring: Vec<[f64; 2]>| ring.into_iter().map(|at| at.map(|n| n - 1.0)).collect();
    let rings = contour(&samples, columns + 2).into_iter().map(unframed);
    let (mut outers, holes): (Vec<_>, Vec<_>) = rings.partition(|ring: &Vec<_>| area(ring) > 0.0);
    outers.sort_by(|a, b| area(a).total_cmp(&area(b)));
    let mut polygons: Vec<_> = outers.into_iter().map(|outer| vec![outer]).collect();
    for hole in holes {
        if let Some(smallest) = polygons.iter_mut().find(|rings| surrounds(&rings[0], hole[0])) {
            smallest.push(hole);
        }
    }
    polygons
}

/// Of a closed ring; positive when it runs anticlockwise.
pub(crate) fn area(ring: &[[f64; 2]]) -> f64 {
    ring.windows(2).map(|edge| (edge[0][0] - edge[1][0]) * (edge[0][1] + edge[1][1]) / 2.0).sum()
}

fn surrounds(ring: &[[f64; 2]], [x, y]: [f64; 2]) -> bool {
    let crosses = |edge: &&[[f64; 2]]| {
        let ([x0, y0], [x1, y1]) = (edge[0], edge[1]);
        (y0 > y) != (y1 > y) && x < x0 + (x1 - x0) * (y - y0) / (y1 - y0)
    };
    ring.windows(2).filter(crosses).count() % 2 == 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_marked_frame_is_one_polygon_with_a_hole() {
        let polygons = enclosed(&Vec::from_iter((0..25).map(|index| index != 12)), 5);
        let areas: Vec<Vec<_>> = polygons
            .iter()
            .map(|rings| rings.iter().map(|ring| area(ring).round()).collect())
            .collect();
        assert_eq!(areas, [[16.0, -2.0]]);
    }

    #[test]
    fn a_pit_gives_one_closed_line_and_a_slope_one_open_line() {
        let pit = contour(&[1.0, 1.0, 1.0, 1.0, -1.0, 1.0, 1.0, 1.0, 1.0], 3);
        assert_eq!(pit, [[[1.0, 0.5], [1.5, 1.0], [1.0, 1.5], [0.5, 1.0], [1.0, 0.5]]]);
        let slope = contour(&[-1.0, 3.0, -1.0, 3.0, -1.0, 3.0], 2);
        assert_eq!(slope, [[[0.25, 0.0], [0.25, 1.0], [0.25, 2.0]]]);
    }
}
