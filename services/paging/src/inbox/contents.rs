//! Stores the words and the files of a mail, as its readers will get them.

use quietband_mail::File;
use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    paging::MailFile,
    secret::Digest,
    table::{Document, mail, mail_file},
};

pub async fn store_text(work: &Work, row: &mut mail::Model, text: &str) -> Result<()> {
    let sealed = work.seal((!text.is_empty()).then(|| text.to_owned())).await?;
    row.text_id = sealed.map(|it| it.id);
    Ok(())
}

pub async fn store_files(work: &Work, row: &mut mail::Model, files: &[File]) -> Result<()> {
    let mut listed = Vec::new();
    for (number, File { name, content }) in (1..).zip(files) {
        let (size, sha256) = (content.len() as u64, Digest::of(content));
        listed.push(MailFile { name: name.clone(), size, sha256 });
        work.insert(mail_file::Model { mail_id: row.id, number, bytes: content.clone() }).await?;
    }
    row.files = Document(listed);
    Ok(())
}
