//! Forms that carry files. The token comes first and the files last, so no file is read for a
//! forged request, and no text is lost to a file that is refused.

use axum::extract::{DefaultBodyLimit, multipart::Field};
use quietband_gateway::Limits;
use quietband_schema::{reason, refusal::Refusal};

use super::{Form, Visit};

/// How many files of the largest size one press can carry.
const FILES_AT_ONCE: usize = 8;

/// For the whole body. Its text and each of its files are bounded as they stream in.
pub fn body_limit(limits: &Limits) -> DefaultBodyLimit {
    DefaultBodyLimit::max(
        limits.attachment_bytes.saturating_mul(FILES_AT_ONCE).saturating_add(limits.request_bytes),
    )
}

/// Gathers a form's text while its handler takes the files.
pub struct Parts<'a> {
    visit: &'a Visit,
    values: Vec<(String, String)>,
    text_bytes: usize,
    refusals: Vec<Refusal>,
}

pub struct File<'a> {
    pub field: String,
    pub name: String,
    pub content: Field<'a>,
}

impl<'a> Parts<'a> {
    pub fn new(visit: &'a Visit) -> Self {
        Self { visit, values: Vec::new(), text_bytes: 0, refusals: Vec::new() }
    }

    /// Keeps a part that is text, and hands back one that is a file.
    pub async fn take<'p>(&mut self, mut part: Field<'p>) -> Result<Option<File<'p>>, Refusal> {
        let field = part.name().unwrap_or_default().to_owned();
        if let Some(name) = part.file_name().map(str::to_owned) {
            self.check_token()?;
            return Ok((!name.is_empty()).then_some(File { field, name, content: part }));
        }
        let limit = self.visit.gateway().limits.request_bytes;
        let too_large = || Refusal::over_limit(reason!("limit-request", limit = limit));
        let room = limit.checked_sub(self.text_bytes + field.len() + 1).ok_or_else(too_large)?;
        let text = bytes_of(&mut part, room, too_large).await?;
        self.text_bytes += field.len() + 1 + text.len();
        self.add(field, String::from_utf8_lossy(&text).into_owned());
        Ok(None)
    }

    /// A file's bytes; or `None`, and its fault is shown at its field.
    pub async fn read(&mut self, file: &mut File<'_>) -> Option<Vec<u8>> {
        let limit = self.visit.gateway().limits.attachment_bytes;
        let bytes = bytes_of(&mut file.content, limit, || {
            Refusal::over_limit(reason!("limit-attachment", limit = limit))
        });
        bytes.await.map_err(|refusal| self.refuse(&file.field, refusal)).ok()
    }

    pub fn add(&mut self, field: String, value: String) {
        self.values.push((field, value));
    }

    pub fn refuse(&mut self, field: &str, mut refusal: Refusal) {
        refusal.problems.iter_mut().for_each(|problem| problem.field = Some(field.to_owned()));
        self.refusals.push(refusal);
    }

    pub fn finish(self) -> Result<Form, Refusal> {
        self.check_token()?;
        let mut form = Form::new(self.visit.clone(), self.values);
        self.refusals.into_iter().for_each(|refusal| form.refuse(refusal));
        Ok(form)
    }

    fn check_token(&self) -> Result<(), Refusal> {
        let token = self.values.iter().find(|(field, _)| field == Form::TOKEN);
        self.visit.check_form_token(token.map_or("", |(_, token)| token))
    }
}

async fn bytes_of(
    part: &mut Field<'_>,
    limit: usize,
    too_large: impl Fn() -> Refusal,
) -> Result<Vec<u8>, Refusal> {
    let mut bytes = Vec::new();
    while let Some(chunk) =
        part.chunk().await.map_err(|_| reason!("upload-interrupted").at("file"))?
    {
        if bytes.len() + chunk.len() > limit {
            return Err(too_large());
        }
        bytes.extend_from_slice(&chunk);
    }
    Ok(bytes)
}
