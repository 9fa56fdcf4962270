//! Packs a case's document, its files and its log into a ZIP. Each is read as its requester, so it
//! holds only what they may see.

use std::{
    collections::BTreeSet,
    fs::File,
    io::{Seek, Write},
};

use anyhow::Context;
use futures::TryStreamExt;
use quietband_proof::{ENCLOSURES, LOG, line::Line};
use quietband_runtime::{Result, aside};
use quietband_schema::{
    id::{AttachmentId, CaseId, ReportId},
    secret::Digest,
    table::disclosure,
};
use sea_orm::{EntityTrait, QuerySelect};
use sha2::{Digest as _, Sha256};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

use super::Export;
use crate::{Reader, read::LogFilter};

const LONGEST_NAME: usize = 80;

struct Archive {
    /// Away only while another thread writes.
    zip: Option<ZipWriter<File>>,
    listed: Vec<Line>,
}

impl Reader {
    /// A file without a name, which is gone once it is closed. `document` is the case in words.
    pub async fn case_file(&self, case: CaseId, document: String) -> Result<File> {
        let view = self.case(case).await?.view.0;
        let file = tempfile::tempfile().context("cannot make a temporary file")?;
        let mut archive = Archive { zip: Some(ZipWriter::new(file)), listed: Vec::new() };
        archive.add("case.html".to_owned(), document.into_bytes(), &[]).await?;

        let entries =
            self.whole_log(LogFilter { case: Some(case), ..LogFilter::default() }).await?;
        let mut files = BTreeSet::from_iter(
            entries.iter().flat_map(|row| row.entry.event.files()).map(|file| file.id),
        );
        for &id in [view.case.report]
            .iter()
            .chain(&view.case.further_reports)
            .filter(|_| view.sees_particulars)
        {
            files.extend(self.pack_report(&mut archive, id).await?);
        }
        for id in files {
            let file = self.attachment(id).await?;
            let content = self.gateway.download(&file).try_concat().await?;
            archive.add(archive.enclosure(&file.name), content, &[]).await?;
        }
        for mail in self.replies_in(&[case]).await? {
            for number in 1..=mail.files.len() {
                let file = self.part_of_mail(mail.id, &number.to_string()).await?;
                archive.add(archive.enclosure(&file.name), file.content, &[]).await?;
            }
        }
        for it in self.disclosures_in(&[case]).await? {
            let stored = disclosure::Entity::find_by_id(it.id)
                .select_only()
                .column(disclosure::Column::Evidence);
            let stored: Option<String> = stored.into_tuple().one(self.db()).await?;
            archive
                .add(
                    archive.enclosure("positions.json"),
                    stored.unwrap_or_default().into_bytes(),
                    &it.salt,
                )
                .await?;
        }

        let (mut export, header) = Export::begin(self, Some(case)).await?;
        archive.write(Some(LOG.to_owned()), header).await?;
        while let Some(lines) = export.more().await? {
            archive.write(None, lines).await?;
        }
        let listed = archive.listed.drain(..).flat_map(|line| export.writer.write(line)).collect();
        archive.write(None, listed).await?;
        archive.write(None, export.seal().await?).await?;
        let mut file = archive
            .zip
            .context("the archive is gone")?
            .finish()
            .context("cannot finish the archive")?;
        file.rewind().context("cannot read the archive")?;
        Ok(file)
    }

    /// Each version that the caller may know. Returns the files that any of them had.
    async fn pack_report(&self, archive: &mut Archive, id: ReportId) -> Result<Vec<AttachmentId>> {
        let mut files = Vec::new();
        for version in self.versions_of(&self.report(id).await?).await? {
            files.extend(version.read()?.particulars.attachments);
            let name = archive.enclosure("report.json");
            archive.add(name, version.report.into_bytes(), &version.salt).await?;
        }
        Ok(files)
    }
}

impl Archive {
    /// A name that is this archive's alone, and safe to unpack on any system.
    fn enclosure(&self, name: &str) -> String {
        let plain = name
            .chars()
            .rev()
            .take(LONGEST_NAME)
            .map(|c| if c.is_alphanumeric() || c == '.' { c } else { '-' });
        format!(
            "{ENCLOSURES}{:03}-{}",
            self.listed.len(),
            String::from_iter(Vec::from_iter(plain).into_iter().rev())
        )
    }

    async fn add(&mut self, name: String, content: Vec<u8>, salt: &[u8]) -> Result<()> {
        let sha256 = Digest::from(Sha256::new_with_prefix(salt).chain_update(&content));
        self.listed.push(Line::File {
            name: name.clone(),
            sha256,
            salt: (!salt.is_empty()).then(|| hex::encode(salt)),
        });
        self.write(Some(name), content).await
    }

    /// With a name, the bytes begin a new file.
    async fn write(&mut self, name: Option<String>, bytes: Vec<u8>) -> Result<()> {
        let mut zip = self.zip.take().context("the archive is gone")?;
        let write = move || {
            if let Some(name) = name {
                zip.start_file(
                    name,
                    SimpleFileOptions::default().compression_method(CompressionMethod::Deflated),
                )?;
            }
            zip.write_all(&bytes)?;
            anyhow::Ok(zip)
        };
        self.zip = Some(aside(write).await??);
        Ok(())
    }
}
