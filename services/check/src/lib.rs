//! Checks a track against the limits of Resolution 169: [`run`] for the command line, and
//! [`check_upload`] for a page. Both stream the track, and use every core.

mod args;
mod command;
mod engine;
mod error;
mod map;
mod output;
mod report;
mod station_file;
mod timeline;
mod upload;
pub mod wording;

pub use args::Args;
pub use command::{Outcome, execute, run};
pub use error::CheckError;
pub use map::{Course, Incident, Overlay, draw_incident, draw_overlay};
pub use quietband_limits::{Propagation, Settings};
pub use quietband_tracks::{AltitudeUnit, BadRow, DateOrder, SizeLimits, TrackOptions};
pub use report::{Note, Report, Summary, TerminalEpisode};
pub use station_file::{StationError, StationFile};
pub use upload::{Options, Upload, check_upload};
