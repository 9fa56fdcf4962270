//! Reads areas from GeoJSON (RFC 7946), naming the feature that is at fault.

use std::sync::Arc;

use quietband_units::Position;
use serde_json::Value;

use crate::{AreaKind, OfficialArea, Polygon, Region};

#[derive(Debug, thiserror::Error)]
pub enum GeoJsonError {
    #[error("not valid JSON: {0}")]
    Syntax(#[from] serde_json::Error),
    #[error("{0}")]
    Document(String),
    #[error("feature {number}: {cause}")]
    Feature { number: usize, cause: String },
}

/// A file's text: UTF-8, unless a byte-order mark says otherwise.
pub fn decode(file: &[u8]) -> std::borrow::Cow<'_, str> {
    encoding_rs::UTF_8.decode(file).0
}

/// Features with the properties `administration` (an ITU symbol) and `kind`.
pub fn read_official_areas(text: &str) -> Result<Vec<OfficialArea>, GeoJsonError> {
    let mut room = Region::MOST_VERTICES;
    each_feature(text, |feature| {
        let administration = property(feature, "administration")?
            .parse()
            .map_err(|unknown| format!("administration: {unknown}"))?;
        let kind = property(feature, "kind")?;
        let kind = area_kind(kind)
            .ok_or_else(|| format!("kind: {kind:?} is neither land nor territorial_sea"))?;
        let region = Region::new(&polygons(feature)?).and_then(|region| region.fit_into(&mut room));
        let region = region.map_err(|error| error.to_string())?;
        Ok(OfficialArea { administration, kind, region: Arc::new(region) })
    })
}

/// All the polygons of a geometry, a feature or a collection, as one region.
pub fn read_region(text: &str) -> Result<Region, GeoJsonError> {
    Region::new(&each_feature(text, polygons)?.concat())
        .map_err(|error| GeoJsonError::Document(error.to_string()))
}

/// The polygons of every feature, but for those whose `kind` says that they are another than
/// the one `wanted`.
pub fn read_polygons(text: &str, wanted: Option<AreaKind>) -> Result<Vec<Polygon>, GeoJsonError> {
    let read = |feature: &Value| match (wanted, property(feature, "kind").ok().and_then(area_kind))
    {
        (Some(wanted), Some(kind)) if kind != wanted => Ok(Vec::new()),
        _ => polygons(feature),
    };
    Ok(each_feature(text, read)?.concat())
}

/// Polygons as a GeoJSON geometry.
pub fn multi_polygon(polygons: &[Polygon]) -> Value {
    let ring = |ring: &Vec<Position>| {
        let start = ring.first().filter(|&start| Some(start) != ring.last());
        ring.iter().chain(start).map(|at| [at.lon, at.lat]).collect::<Vec<_>>()
    };
    let coordinates: Vec<Vec<_>> =
        polygons.iter().map(|rings| rings.iter().map(ring).collect()).collect();
    serde_json::json!({ "type": "MultiPolygon", "coordinates": coordinates })
}

fn area_kind(text: &str) -> Option<AreaKind> {
    match text.to_lowercase().replace([' ', '-'], "_").as_str() {
        "land" => Some(AreaKind::Land),
        "territorial_sea" => Some(AreaKind::TerritorialSea),
        _ => None,
    }
}

fn each_feature<T>(
    text: &str,
    mut read: impl FnMut(&Value) -> Result<T, String>,
) -> Result<Vec<T>, GeoJsonError> {
    let document: Value = serde_json::from_str(text)?;
    if let Some(system) = document["crs"]["properties"]["name"].as_str()
        && !["CRS84", "4326", "4258", "4269"].iter().any(|code| system.ends_with(code))
    {
        let cause = format!("its coordinates are in {system:?}: export them as WGS 84 degrees");
        return Err(GeoJsonError::Document(cause));
    }
    let features = match &document["features"] {
        Value::Array(features) => features.as_slice(),
        _ => std::slice::from_ref(&document),
    };
    if features.is_empty() {
        return Err(GeoJsonError::Document("it has no features".to_owned()));
    }
    let numbered = features.iter().zip(1..);
    numbered
        .map(|(feature, number)| {
            read(feature).map_err(|cause| GeoJsonError::Feature { number, cause })
        })
        .collect()
}

fn property<'a>(feature: &'a Value, name: &str) -> Result<&'a str, String> {
    let mut properties = feature["properties"].as_object().into_iter().flatten();
    let found = properties.find(|(key, _)| key.trim().eq_ignore_ascii_case(name));
    found
        .and_then(|(_, value)| Some(value.as_str()?.trim()))
        .ok_or_else(|| format!("it needs the text property \"{name}\""))
}

fn polygons(feature: &Value) -> Result<Vec<Polygon>, String> {
    let geometry = feature.get("geometry").unwrap_or(feature);
    let polygon = |rings: &Value| list(rings, |ring| list(ring, position));
    let coordinates = &geometry["coordinates"];
    match geometry["type"].as_str().map(|kind| kind.trim().to_lowercase()).as_deref() {
        Some("polygon") => Ok(vec![polygon(coordinates)?]),
        Some("multipolygon") => list(coordinates, polygon),
        Some("geometrycollection") => Ok(list(&geometry["geometries"], polygons)?.concat()),
        Some(_) => Err(format!("its geometry is a {}, not a polygon", geometry["type"])),
        None => Err("it has no geometry with a type".to_owned()),
    }
}

fn list<T>(value: &Value, item: impl Fn(&Value) -> Result<T, String>) -> Result<Vec<T>, String> {
    let items = value.as_array().ok_or("its coordinates are not nested as its type requires")?;
    items.iter().map(item).collect()
}

fn position(pair: &Value) -> Result<Position, String> {
    let number = |value: &Value| value.as_f64().or_else(|| value.as_str()?.trim().parse().ok());
    match (number(&pair[0]), number(&pair[1])) {
        (Some(lon), Some(lat)) => Ok(Position { lat, lon }),
        _ => Err(format!("{:.60} is not a longitude and a latitude", pair.to_string())),
    }
}
