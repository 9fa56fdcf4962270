//! Loss in the gases of the standard atmosphere (Rec. ITU-R P.676), from the table that
//! `gas/make_table.py` writes.

use std::sync::LazyLock;

use quietband_units::{Decibels, Degrees, Megahertz, Metres};

use crate::curve::{blend, locate};

struct Table {
    angles: Vec<f64>,
    /// Megahertz, metres, then the loss at each angle. Sorted by the first two.
    rows: Vec<Vec<f64>>,
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let numbers = |line: &str| line.split(' ').filter_map(|word| word.parse().ok()).collect();
    let mut rows = include_str!("../gas/loss.txt").lines().map(numbers);
    Table { angles: rows.next().unwrap_or_default(), rows: rows.collect() }
});

/// The loss between sea level and one altitude, at one frequency.
#[derive(Debug)]
pub(crate) struct GasLoss(Vec<f64>);

impl GasLoss {
    pub fn new(frequency: Megahertz, altitude: Metres) -> Self {
        let sheets: Vec<_> = TABLE.rows.chunk_by(|a, b| a[0] == b[0]).collect();
        let (sheet, across) = locate(&sheets, |rows| rows[0][0], frequency.0);
        let (row, up) = locate(sheets[sheet], |row| row[1], altitude.0);
        let losses = (2..TABLE.angles.len() + 2).map(|column| {
            let at_altitude =
                |rows: &[Vec<f64>]| blend(rows[row][column], rows[row + 1][column], up);
            blend(at_altitude(sheets[sheet]), at_altitude(sheets[sheet + 1]), across)
        });
        Self(losses.collect())
    }

    pub fn at(&self, arrival: Degrees) -> Decibels {
        let (index, share) = locate(&TABLE.angles, |&angle| angle, arrival.0);
        Decibels(blend(self.0[index], self.0[index + 1], share))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_gives_the_reference_losses_within_two_percent() {
        let references =
            [(3000.0, [0.157, 0.902, 1.774, 6.85, 15.3]), (1e4, [0.223, 1.275, 2.474, 8.53, 17.2])];
        for (altitude, losses) in references {
            let gas = GasLoss::new(Megahertz(28_500.0), Metres(altitude));
            for (angle, expected) in [90.0, 10.0, 5.0, 1.0, 0.0].into_iter().zip(losses) {
                let loss = gas.at(Degrees(angle));
                assert!((loss.0 / expected - 1.0).abs() < 0.02, "{altitude} m, {angle}°: {loss}");
            }
        }
    }
}
