//! The files that have been uploaded.

use anyhow::Context;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    actor::Actor,
    id::AttachmentId,
    reason,
    refusal::Problem,
    registry::Upload,
    table::{attachment, attachment_piece},
};
use quietband_workflows::access;
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};
use tempfile::{NamedTempFile, TempPath};
use tokio::io::AsyncWriteExt;

/// The file that a command names, if it is the caller's and has that hash.
pub async fn held(
    db: &impl ConnectionTrait,
    actor: &Actor,
    upload: &Upload,
    field: &str,
) -> Result<attachment::Model> {
    let file = held_log(db, actor, upload, field).await?;
    Ok(fits_in_memory(&file, field).map(|()| file)?)
}

/// The same, though it may be too large for anything but [`spooled`].
pub async fn held_log(
    db: &impl ConnectionTrait,
    actor: &Actor,
    upload: &Upload,
    field: &str,
) -> Result<attachment::Model> {
    let file = db.find(attachment::Entity, upload.id).await?;
    let file = file
        .filter(|it| access::holds_attachment(actor, it) && it.sha256.as_str() == upload.sha256);
    Ok(file.ok_or_else(|| reason!("attachment-unknown").at(field))?)
}

fn fits_in_memory(file: &attachment::Model, field: &str) -> Result<(), Problem> {
    if file.too_large_to_attach {
        Err(reason!("file-only-for-positions").at(field))
    } else {
        Ok(())
    }
}

/// The whole of a file.
pub async fn content(db: &impl ConnectionTrait, file: &attachment::Model) -> Result<Vec<u8>> {
    fits_in_memory(file, "file")?;
    let pieces = attachment_piece::Entity::find()
        .filter(attachment_piece::Column::AttachmentId.eq(file.id))
        .order_by_asc(attachment_piece::Column::Number);
    Ok(pieces.all(db).await?.into_iter().flat_map(|piece| piece.bytes).collect())
}

/// A copy of a file in the temporary folder, which goes when it is dropped.
pub async fn spooled(db: &impl ConnectionTrait, file: AttachmentId) -> Result<TempPath> {
    const FAILED: &str = "cannot write in the temporary folder";
    let (copy, path) = NamedTempFile::new().context(FAILED)?.into_parts();
    let (mut copy, mut number) = (tokio::fs::File::from_std(copy), 0);
    while let Some(piece) = db.find(attachment_piece::Entity, (file, number)).await? {
        copy.write_all(&piece.bytes).await.context(FAILED)?;
        number += 1;
    }
    copy.flush().await.context(FAILED)?;
    Ok(path)
}
