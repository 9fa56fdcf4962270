//! Reads the polygons of a zipped ESRI shapefile. No length that the file states is trusted.

use std::io::{self, Cursor, Read};

use quietband_units::Position;
use zip::ZipArchive;

use crate::{Polygon, contour::area};

const MOST_UNPACKED_BYTES: u64 = 100 << 20;
const HEADER_BYTES: usize = 100;
const FILE_CODE: [u8; 4] = 9994_u32.to_be_bytes();

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ShapefileError {
    #[error("the zip archive cannot be read: {0}")]
    Archive(String),
    #[error("the archive must hold one .shp file, and holds {0}")]
    Layers(usize),
    #[error("a file unpacks to more than the limit of {} MiB", MOST_UNPACKED_BYTES >> 20)]
    TooLarge,
    #[error("its .prj file names another system than WGS 84 degrees: export it as EPSG:4326")]
    Projected,
    #[error("shape {0} is cut short or damaged")]
    Damaged(usize),
    #[error("shape {0} is a point or an open line: close each line into a polygon")]
    NotAnArea(usize),
}

pub fn read_zipped_shapefile(bytes: &[u8]) -> Result<Vec<Polygon>, ShapefileError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    if let Some(system) = unpack(&mut archive, ".prj")?.first() {
        let system = String::from_utf8_lossy(system).to_uppercase().replace([' ', '_'], "");
        // These differ from WGS 84 by a metre or two.
        let datums = ["WGS1984", "WGS84", "ETRS", "NAD83", "NORTHAMERICAN1983", "GRS1980"];
        if system.contains("PROJC") || !datums.iter().any(|datum| system.contains(datum)) {
            return Err(ShapefileError::Projected);
        }
    }
    match &unpack(&mut archive, ".shp")?[..] {
        [shapes] => read_shapes(shapes),
        layers => Err(ShapefileError::Layers(layers.len())),
    }
}

fn unreadable(error: impl ToString) -> ShapefileError {
    ShapefileError::Archive(error.to_string())
}

fn unpack(
    archive: &mut ZipArchive<Cursor<&[u8]>>,
    ending: &str,
) -> Result<Vec<Vec<u8>>, ShapefileError> {
    let (mut files, mut room) = (Vec::new(), MOST_UNPACKED_BYTES);
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(unreadable)?;
        let name = String::from_utf8_lossy(file.name_raw()).to_lowercase();
        if name.ends_with(ending) && !name.starts_with("__macosx/") {
            // Measured first, so that what is refused takes no memory.
            let size = io::copy(&mut file.take(room + 1), &mut io::sink()).map_err(unreadable)?;
            room = room.checked_sub(size).ok_or(ShapefileError::TooLarge)?;
            let mut bytes = Vec::with_capacity(size as usize);
            archive
                .by_index(index)
                .map_err(unreadable)?
                .read_to_end(&mut bytes)
                .map_err(unreadable)?;
            files.push(bytes);
        }
    }
    Ok(files)
}

fn read_shapes(file: &[u8]) -> Result<Vec<Polygon>, ShapefileError> {
    let body = file.get(HEADER_BYTES..).filter(|_| file.starts_with(&FILE_CODE));
    let mut rest = body.ok_or(ShapefileError::Damaged(1))?;
    let (mut polygons, mut number) = (Vec::<Polygon>::new(), 0);
    while !rest.is_empty() {
        number += 1;
        let damaged = || ShapefileError::Damaged(number);
        let words = u32::from_be_bytes(bytes_at(rest, 4).ok_or_else(damaged)?) as usize;
        let (record, after) = rest[8..].split_at_checked(2 * words).ok_or_else(damaged)?;
        rest = after;
        // The tens say only whether there are heights or measures too.
        let is_line = match count_at(record, 0).ok_or_else(damaged)? {
            0 => continue,
            3 | 13 | 23 => true,
            5 | 15 | 25 => false,
            _ => return Err(ShapefileError::NotAnArea(number)),
        };
        for (index, ring) in rings(record).ok_or_else(damaged)?.into_iter().enumerate() {
            if ring.first() != ring.last() {
                return Err(ShapefileError::NotAnArea(number));
            }
            let is_hole = !is_line && index > 0 && area(&ring) > 0.0;
            let ring = ring.into_iter().map(|[lon, lat]| Position { lat, lon }).collect();
            match polygons.last_mut() {
                Some(outer) if is_hole => outer.push(ring),
                _ => polygons.push(vec![ring]),
            }
        }
    }
    Ok(polygons)
}

fn rings(record: &[u8]) -> Option<Vec<Vec<[f64; 2]>>> {
    let (parts, points) = (count_at(record, 36)?, count_at(record, 40)?);
    let start = |part| if part == parts { Some(points) } else { count_at(record, 44 + 4 * part) };
    let number = |at| bytes_at(record, 44 + 4 * parts + at).map(f64::from_le_bytes);
    let point = |index: usize| Some([number(16 * index)?, number(16 * index + 8)?]);
    let ring = |part| {
        let (from, to) = (start(part)?, start(part + 1)?);
        (from < to).then(|| (from..to).map(point).collect())?
    };
    (0..parts).map(ring).collect()
}

fn bytes_at<const N: usize>(bytes: &[u8], at: usize) -> Option<[u8; N]> {
    bytes.get(at..)?.first_chunk().copied()
}

fn count_at(bytes: &[u8], at: usize) -> Option<usize> {
    bytes_at(bytes, at).map(|bytes| u32::from_le_bytes(bytes) as usize)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Region;

    /// Written by pyshp: an island with a lagoon, and an islet.
    const ISLANDS: &[u8] = include_bytes!("../tests/islands.zip");

    #[test]
    fn another_programs_file_keeps_its_holes() {
        let region = Region::new(&read_zipped_shapefile(ISLANDS).unwrap()).unwrap();
        let land = [(-40.9, -129.9), (-40.5, -129.5), (-40.95, -127.95), (-40.5, -128.5)]
            .map(|(lat, lon)| region.contains(Position { lat, lon }));
        assert_eq!(land, [true, false, true, false]);
    }

    #[test]
    fn a_file_that_is_cut_short_or_overstates_a_count_is_refused() {
        let mut archive = ZipArchive::new(Cursor::new(ISLANDS)).unwrap();
        let mut file = unpack(&mut archive, ".shp").unwrap().remove(0);
        assert_eq!(read_shapes(&file[..file.len() - 1]), Err(ShapefileError::Damaged(2)));
        file[148..152].fill(0xff);
        assert_eq!(read_shapes(&file), Err(ShapefileError::Damaged(1)));
    }
}
