//! The uploads that commands name.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    id::ShapeId,
    reason,
    registry::{OfficialAreaKind, Upload},
    table::{Document, attachment, shape},
};
use quietband_workflows::{access, registry::territory};

/// The file, if it is the caller's and has that hash.
pub async fn held(
    work: &Work,
    actor: &Actor,
    upload: &Upload,
    field: &str,
) -> Result<attachment::Model> {
    let file = work.find(attachment::Entity, upload.id).await?;
    let file = file
        .filter(|it| access::holds_attachment(actor, it) && it.sha256.as_str() == upload.sha256);
    Ok(file.ok_or_else(|| reason!("attachment-unknown").at(field))?)
}

/// Reads a file on a thread where that may take a while.
pub async fn read<T: Send + 'static>(
    work: &Work,
    file: &attachment::Model,
    read: impl FnOnce(Vec<u8>) -> T + Send + 'static,
) -> Result<T> {
    let bytes = quietband_records::content(work.db(), file.id).await?;
    Ok(tokio::task::spawn_blocking(|| read(bytes)).await.map_err(anyhow::Error::from)?)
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
