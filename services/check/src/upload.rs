use chrono::TimeDelta;
use quietband_geography::{Atlas, read_official_areas};
use quietband_limits::Settings;
use quietband_tracks::{AltitudeUnit, DateOrder, SizeLimits, Source};

use crate::{CheckError, Report, StationFile, engine::Job};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    pub settings: Settings,
    /// For altitudes that give no unit. `None` leaves it to the file.
    pub altitude_unit: Option<AltitudeUnit>,
    /// For dates such as `04/01/2026`. `None` leaves it to the file.
    pub date_order: Option<DateOrder>,
    /// A longer gap between two positions ends an episode.
    pub episode_gap: TimeDelta,
    pub size_limits: SizeLimits,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            settings: Settings::default(),
            altitude_unit: None,
            date_order: None,
            episode_gap: TimeDelta::hours(6),
            size_limits: SizeLimits::default(),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Upload<'a> {
    pub track: &'a [u8],
    /// For messages and the map's title. The format is told from the content.
    pub file_name: &'a str,
    /// TOML, as in a station file.
    pub station: &'a str,
    /// Official areas, as GeoJSON.
    pub areas: Option<&'a str>,
    pub options: Options,
}

/// Checks a track that is in memory. It opens no file, and blocks until it is done.
pub fn check_upload(upload: Upload) -> Result<Report, CheckError> {
    let station = StationFile::parse(upload.station)
        .map_err(|cause| CheckError::Station { name: "station".to_owned(), cause })?;
    let areas = upload.areas.map(read_official_areas).transpose();
    let areas = areas.map_err(|cause| CheckError::Areas { name: "areas".to_owned(), cause })?;
    let job = Job {
        name: upload.file_name,
        source: &Source::bytes(upload.track).with_limits(upload.options.size_limits),
        station: &station,
        atlas: &Atlas::with_official(&areas.unwrap_or_default()),
        options: upload.options,
        render: None,
        draw_map: true,
    };
    job.run(|_| Ok(()))
}
