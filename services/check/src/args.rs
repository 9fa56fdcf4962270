use std::path::PathBuf;

use clap::{ValueEnum, builder::BoolishValueParser};
use quietband_limits::{Propagation, Settings};
use quietband_tracks::{AltitudeUnit, DateOrder, SizeLimits};
use quietband_units::Kilometres;

use crate::Options;

/// Check a track against the limits of Resolution 169
#[derive(Clone, Debug, clap::Args)]
#[command(after_help = "Exit status: 0 no breach, 1 a breach, 2 bad usage or input.")]
pub struct Args {
    /// Positions: CSV, TSV, xlsx, JSON, JSON Lines or raw AIS; - for standard input
    pub(crate) track: PathBuf,

    /// The terminal, with its authorizations and agreements (TOML)
    #[arg(long, value_name = "FILE")]
    pub(crate) station: PathBuf,

    /// Official land and territorial sea, which replace the built-in map for their administration
    #[arg(long, value_name = "GEOJSON")]
    pub(crate) areas: Option<PathBuf>,

    /// Leave out the loss in atmospheric gases
    #[arg(long, value_parser = BoolishValueParser::new())]
    free_space: bool,

    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    pub(crate) format: Format,

    /// Also draw the coast, the 70 km line and the track
    #[arg(long, value_name = "SVG")]
    pub(crate) map: Option<PathBuf>,

    /// The unit of altitudes that give none
    #[arg(long, value_enum, ignore_case = true)]
    altitude_unit: Option<Height>,

    /// How to read a date such as 04/01/2026
    #[arg(long, value_enum, ignore_case = true)]
    date_order: Option<Order>,

    /// How far off a State can be and still count as pointed at (Annex 3 §2.2)
    #[arg(long, value_name = "KM")]
    #[arg(default_value_t = Settings::default().horizon_range.0 as u16)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=2000))]
    horizon_range_km: u16,

    /// A longer gap between two positions ends an episode
    #[arg(long, value_name = "MINUTES")]
    #[arg(default_value_t = Options::default().episode_gap.num_minutes() as u32)]
    episode_gap_minutes: u32,

    /// Refuse a larger track
    #[arg(long, value_name = "MIB")]
    #[arg(default_value_t = (SizeLimits::default().file_bytes >> 20) as u32)]
    max_file_mib: u32,

    /// Refuse a workbook that unpacks to more
    #[arg(long, value_name = "MIB")]
    #[arg(default_value_t = (SizeLimits::default().unpacked_workbook_bytes >> 20) as u32)]
    max_workbook_mib: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    /// Episodes and a summary, for people
    #[default]
    Table,
    /// One row for each finding
    Csv,
    /// One line for each position
    Json,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Height {
    #[value(alias = "ft")]
    Feet,
    #[value(aliases = ["m", "meters"])]
    Metres,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Order {
    DayFirst,
    MonthFirst,
}

impl Args {
    pub(crate) fn options(&self) -> Options {
        let propagation =
            if self.free_space { Propagation::FreeSpace } else { Propagation::WithGasLoss };
        Options {
            settings: Settings {
                propagation,
                horizon_range: Kilometres(self.horizon_range_km.into()),
            },
            altitude_unit: self.altitude_unit.map(|unit| match unit {
                Height::Feet => AltitudeUnit::Feet,
                Height::Metres => AltitudeUnit::Metres,
            }),
            date_order: self.date_order.map(|order| match order {
                Order::DayFirst => DateOrder::DayFirst,
                Order::MonthFirst => DateOrder::MonthFirst,
            }),
            episode_gap: chrono::TimeDelta::minutes(self.episode_gap_minutes.into()),
            size_limits: SizeLimits {
                file_bytes: u64::from(self.max_file_mib) << 20,
                unpacked_workbook_bytes: u64::from(self.max_workbook_mib) << 20,
            },
        }
    }
}
