//! Files stream into the database in pieces and out again, so that every replica shares them and
//! none is held whole in memory.

use std::pin::pin;

use futures::{Stream, StreamExt, stream};
use quietband_runtime::{NewEntry, Result, Rows, Runtime, Work};
use quietband_schema::{
    Service,
    actor::Actor,
    event::ReportEvent,
    id::{AttachmentId, OrganisationId},
    reason,
    refusal::Refusal,
    secret::Digest,
    table::{attachment, attachment_piece},
};
use quietband_workflows::{access::Right, checks::Checks};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use sha2::{Digest as _, Sha256};

use crate::Gateway;

const PIECE_BYTES: usize = 512 * 1024;

#[derive(Clone, Copy, Debug, Default, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Purpose {
    #[default]
    Attachment,
    /// An NCMC's log, which may be far larger.
    Positions,
}

impl Gateway {
    /// The file exists only once all of it is stored.
    pub async fn upload<B: AsRef<[u8]>, E>(
        &self,
        actor: &Actor,
        purpose: Purpose,
        name: &str,
        content: impl Stream<Item = Result<B, E>>,
    ) -> Result<attachment::Model> {
        let (right, limit) = match purpose {
            Purpose::Attachment => (Right::UploadFiles, self.limits.attachment_bytes),
            Purpose::Positions => (Right::CarryOutOrders, self.limits.position_log_bytes),
        };
        right.check(actor)?;
        let mut checks = Checks::default();
        let name = checks.name("name", name.rsplit(['/', '\\']).next().unwrap_or(name));
        checks.finish()?;

        let mut pieces =
            Pieces { runtime: self.runtime.clone(), file: AttachmentId::generate(), stored: 0 };
        let (mut content, mut hasher, mut size, mut piece) =
            (pin!(content), Sha256::new(), 0, Vec::new());
        while let Some(bytes) = content.next().await.map(|bytes| bytes.map_err(drop)) {
            let bytes = bytes.map_err(|()| reason!("upload-interrupted").at("file"))?;
            size += bytes.as_ref().len();
            if size > limit {
                return Err(Refusal::over_limit(reason!("limit-attachment", limit = limit)).into());
            }
            hasher.update(&bytes);
            piece.extend_from_slice(bytes.as_ref());
            if piece.len() >= PIECE_BYTES {
                pieces.store(std::mem::take(&mut piece)).await?;
            }
        }
        if size == 0 {
            return Err(reason!("upload-empty").at("file").into());
        }
        pieces.store(piece).await?;

        let mut work = self.runtime.begin(Service::Gateway).await?;
        work.author = actor.into();
        let file = attachment::Model {
            id: pieces.file,
            organisation_id: actor.organisation,
            shared_with: None,
            name,
            size: size as i64,
            sha256: hasher.into(),
            uploaded_at: work.now,
            too_large_to_attach: size > self.limits.attachment_bytes,
        };
        enter(&mut work, file.clone()).await?;
        // From here the pieces stay, since a commit that seems to fail may have happened.
        pieces.stored = 0;
        work.commit().await?;
        Ok(file)
    }

    /// The bytes of a file that [`crate::Reader::attachment`] returned.
    pub fn download(
        &self,
        file: &attachment::Model,
    ) -> impl Stream<Item = Result<Vec<u8>>> + use<> {
        let (store, id) = (self.runtime.store.clone(), file.id);
        stream::try_unfold((store, 0), move |(store, number)| async move {
            let piece = store.db().find(attachment_piece::Entity, (id, number)).await?;
            Ok(piece.map(|piece| (piece.bytes, (store, number + 1))))
        })
    }
}

/// Stores a file that is in memory already.
pub async fn keep(
    work: &mut Work,
    owner: OrganisationId,
    name: String,
    content: &[u8],
) -> Result<AttachmentId> {
    let id = AttachmentId::generate();
    for (number, bytes) in (0..).zip(content.chunks(PIECE_BYTES)) {
        work.insert(attachment_piece::Model { attachment_id: id, number, bytes: bytes.to_vec() })
            .await?;
    }
    let (size, sha256, uploaded_at) = (content.len() as i64, Digest::of(content), work.now);
    let file = attachment::Model {
        id,
        organisation_id: owner,
        shared_with: None,
        name,
        size,
        sha256,
        uploaded_at,
        too_large_to_attach: false,
    };
    enter(work, file).await.map(|()| id)
}

async fn enter(work: &mut Work, file: attachment::Model) -> Result<()> {
    let event = ReportEvent::AttachmentUploaded {
        attachment: file.id,
        size: file.size,
        sha256: file.sha256.clone(),
    };
    work.record(NewEntry::among([file.organisation_id], event));
    work.insert(file).await
}

/// The pieces of an unfinished upload, which go again if it is refused or abandoned.
struct Pieces {
    runtime: Runtime,
    file: AttachmentId,
    stored: i32,
}

impl Pieces {
    async fn store(&mut self, bytes: Vec<u8>) -> Result<()> {
        let work = self.runtime.begin(Service::Gateway).await?;
        work.insert(attachment_piece::Model {
            attachment_id: self.file,
            number: self.stored,
            bytes,
        })
        .await?;
        self.stored += 1;
        work.commit().await
    }
}

impl Drop for Pieces {
    fn drop(&mut self) {
        if self.stored == 0 {
            return;
        }
        let (runtime, file) = (self.runtime.clone(), self.file);
        self.runtime.spawn(async move {
            let work = runtime.begin(Service::Gateway).await?;
            let of_file = attachment_piece::Column::AttachmentId.eq(file);
            attachment_piece::Entity::delete_many().filter(of_file).exec(work.db()).await?;
            work.commit().await
        });
    }
}
