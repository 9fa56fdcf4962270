//! The uploads that commands name.

use quietband_runtime::{Result, Rows, Work, aside};
use quietband_schema::{
    id::ShapeId,
    registry::OfficialAreaKind,
    table::{Document, attachment, shape},
};
use quietband_workflows::registry::territory;

/// Reads a file on a thread where that may take a while.
pub async fn read<T: Send + 'static>(
    work: &Work,
    file: &attachment::Model,
    read: impl FnOnce(Vec<u8>) -> T + Send + 'static,
) -> Result<T> {
    let bytes = quietband_records::content(work.db(), file).await?;
    aside(|| read(bytes)).await
}

/// Stores the area that a file draws.
pub async fn shape(
    work: &Work,
    file: &attachment::Model,
    kind: Option<OfficialAreaKind>,
    field: &str,
) -> Result<ShapeId> {
    let polygons = read(work, file, move |bytes| territory::read_area(&bytes, kind)).await?;
    let (id, polygons) = (ShapeId::generate(), Document(polygons.map_err(|why| why.at(field))?));
    work.insert(shape::Model { id, polygons }).await?;
    Ok(id)
}
