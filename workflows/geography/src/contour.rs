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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pit_gives_one_closed_line_and_a_slope_one_open_line() {
        let pit = contour(&[1.0, 1.0, 1.0, 1.0, -1.0, 1.0, 1.0, 1.0, 1.0], 3);
        assert_eq!(pit, [[[1.0, 0.5], [1.5, 1.0], [1.0, 1.5], [0.5, 1.0], [1.0, 0.5]]]);
        let slope = contour(&[-1.0, 3.0, -1.0, 3.0, -1.0, 3.0], 2);
        assert_eq!(slope, [[[0.25, 0.0], [0.25, 1.0], [0.25, 2.0]]]);
    }
}
