//! Whose coast is near, and whose territory a place lies in.
//!
//! An [`Atlas`] starts from the built-in world map, which is approximate and says so in each
//! answer, and takes official areas on top, which are exact. Distances are measured in three
//! dimensions on WGS 84, so the antimeridian and the poles are places like any other.
//!
//! The crate does no I/O: the built-in map is part of the binary.

mod atlas;
mod builtin;
mod contour;
mod disputes;
mod geodesy;
mod geojson;
mod ground;
mod interior;
mod official;
mod outline;
mod region;
mod shapefile;
mod shore;
mod territory;
mod vector;

pub use atlas::Atlas;
pub use builtin::{MAP_CREDIT, MAP_DISCLAIMER};
pub use contour::{contour, enclosed};
pub use disputes::Claimants;
pub use geodesy::{MEAN_RADIUS, Site, bearing, destination, distance, wrap_degrees};
pub use geojson::{
    GeoJsonError, decode, multi_polygon, read_official_areas, read_polygons, read_region,
};
pub use ground::Ground;
pub use official::{AreaKind, OfficialArea};
pub use outline::{Lowest, Nearest, Patch};
pub use region::{Edge, Polygon, Region, ShapeError, Vertex};
pub use shapefile::{ShapefileError, read_zipped_shapefile};
pub use territory::{Accuracy, CoastDistance, Holder, Layer, Presence, Territory};
pub use vector::Vector;
