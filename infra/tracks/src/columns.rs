//! The columns of a track, under the names that common sources give them.

use quietband_tabular::Column;

const DEGREES: &[&str] = &["deg", "degree", "degrees", "decimaldegrees", "dd", "decimal", "wgs84"];
const HEIGHTS: &[&str] = &["m", "metres", "meters", "km", "ft", "feet"];
const HERTZ: &[&str] = &["hz", "khz", "mhz", "ghz"];
const CLOCKS: &[&str] = &["utc", "gmt", "z", "s", "ms", "epoch", "unix", "iso", "iso8601"];

pub const TIME: Column = Column::required(&[
    "time",
    "timestamp",
    "datetime",
    "base_date_time",
    "time_position",
    "utc",
    "epoch",
    "ts",
    "hora",
    "heure",
    "date",
    "fecha",
])
.in_units(CLOCKS);
/// For files that keep the time of day in a column of its own.
pub const DATE: Column = Column::optional(&["date", "fecha"]).in_units(CLOCKS);
pub const LATITUDE: Column = Column::required(&["latitude", "lat", "latitud"]).in_units(DEGREES);
pub const LONGITUDE: Column =
    Column::required(&["longitude", "lon", "lng", "long", "longitud"]).in_units(DEGREES);
pub const TERMINAL: Column = Column::optional(&[
    "terminal",
    "terminal_id",
    "esim",
    "mmsi",
    "icao24",
    "icao",
    "object_id",
    "callsign",
    "imo",
    "registration",
    "vessel",
    "vessel_name",
    "ship",
    "aircraft",
    "flight",
]);
pub const ALTITUDE: Column =
    Column::optional(&["altitude", "alt", "baroaltitude", "altitud", "height"]).in_units(HEIGHTS);
/// From satellite navigation, and so nearer the truth than a pressure altitude.
pub const GEOMETRIC_ALTITUDE: Column = Column::optional(&["geoaltitude"]).in_units(HEIGHTS);
pub const ON_GROUND: Column = Column::optional(&["on_ground"]);
/// The Mode S register of an ADS-B message, as decoders give it.
pub const REGISTER: Column = Column::optional(&["bds"]);
pub const TRANSMITTING: Column = Column::optional(&[
    "transmitting",
    "transmit",
    "transmit_state",
    "tx",
    "tx_state",
    "tx_on",
    "tx_enabled",
]);
pub const FREQUENCY: Column = Column::optional(&["frequency", "freq"]).in_units(HERTZ);
pub const BANDWIDTH: Column = Column::optional(&["bandwidth", "bw"]).in_units(HERTZ);
pub const EIRP: Column = Column::optional(&["eirp", "power"]).in_units(&["dbw", "dbm"]);
pub const POINTING_ERROR: Column = Column::optional(&["pointing_error"]).in_units(DEGREES);

pub const ALL: &[Column] = &[
    TIME,
    DATE,
    LATITUDE,
    LONGITUDE,
    TERMINAL,
    ALTITUDE,
    GEOMETRIC_ALTITUDE,
    ON_GROUND,
    REGISTER,
    TRANSMITTING,
    FREQUENCY,
    BANDWIDTH,
    EIRP,
    POINTING_ERROR,
];
