//! Reads what was typed into values. A field is named by its path in the command, so that a fault
//! which the service finds is shown beside it too.

use axum::extract::{FromRequest, FromRequestParts, Multipart, Request};
use maud::{Markup, html};
use quietband_gateway::Purpose;
use quietband_language::t;
use quietband_schema::{
    Time,
    id::{AttachmentId, Id},
    reason,
    refusal::{Reason, Refusal},
    registry::{CurvePoint, Upload},
    units::Band,
};
use quietband_workflows::{
    checks::{Checks, LONG_TEXT},
    typed,
};

use crate::{
    parts::Fields,
    web::{Failure, Form, User, multipart::Parts},
};

/// Gathers every fault of what was typed.
pub struct Answers<'a> {
    form: &'a Form,
    checks: Checks,
}

impl<'a> Answers<'a> {
    pub fn of(form: &'a Form) -> Self {
        Self { form, checks: Checks::default() }
    }

    pub fn optional<T>(
        &mut self,
        name: &str,
        read: impl FnOnce(&str) -> Result<T, Reason>,
    ) -> Option<T> {
        let text = self.checks.text(name, Some(self.form.text(name)), LONG_TEXT)?;
        read(&text).map_err(|why| self.checks.fault(name, why)).ok()
    }

    /// `None` only after a fault.
    pub fn required<T>(
        &mut self,
        name: &str,
        read: impl FnOnce(&str) -> Result<T, Reason>,
    ) -> Option<T> {
        self.checks.ensure(self.form.given(name).is_some(), name, reason!("required"));
        self.optional(name, read)
    }

    pub fn figure<T>(&mut self, name: &str, unit: fn(f64) -> T) -> Option<T> {
        self.optional(name, typed::figure).map(unit)
    }

    pub fn bands(&mut self, name: &str) -> Vec<Band> {
        self.optional(name, typed::bands).unwrap_or_default()
    }

    pub fn curve(&mut self, name: &str) -> Vec<CurvePoint> {
        self.optional(name, typed::curve).unwrap_or_default()
    }

    pub fn finish<T>(self, command: Option<T>) -> Result<T, Refusal> {
        self.checks.finish_with(command)
    }
}

pub fn whole_number(text: &str) -> Result<u32, Reason> {
    text.parse().map_err(|_| reason!("whole-number-unreadable"))
}

/// The time as of which a page is read: the end of the day that its filter names.
pub fn as_of(form: &Form) -> Result<Option<Time>, Refusal> {
    Ok(form.end_of_day("asOf")?.map(|end| end - chrono::TimeDelta::microseconds(1)))
}

/// A form whose files have been uploaded, for its route's [`Purpose`]. Each stays with it when it is shown again.
pub struct WithFiles(pub Form);

impl WithFiles {
    fn new(mut form: Form) -> Self {
        form.takes_files = true;
        Self(form)
    }
}

impl<S: Send + Sync> FromRequest<S> for WithFiles {
    type Rejection = Failure;

    async fn from_request(request: Request, state: &S) -> Result<Self, Failure> {
        let (mut head, body) = request.into_parts();
        let user = User::from_request_parts(&mut head, state).await?;
        if !user.is_post {
            return Ok(Self::new(Form::new(user.visit, Vec::new())));
        }
        let purpose = head.extensions.get::<Purpose>().copied().unwrap_or_default();
        let body = Multipart::from_request(Request::from_parts(head, body), state).await;
        let interrupted = || reason!("upload-interrupted").at("file");
        let (mut body, mut parts) = (body.map_err(|_| interrupted())?, Parts::new(&user));
        while let Some(part) = body.next_field().await.map_err(|_| interrupted())? {
            let Some(file) = parts.take(part).await? else { continue };
            match user.gateway().upload(&user.reader.actor, purpose, &file.name, file.content).await
            {
                Ok(it) => {
                    parts.add(file.field, format!("{} {} {}", it.id, it.sha256.as_str(), it.name))
                }
                Err(error) => parts.refuse(&file.field, error.into_refusal()),
            }
        }
        Ok(Self::new(parts.finish()?))
    }
}

fn uploaded<'a>(form: &'a Form, name: &str) -> Option<[&'a str; 3]> {
    let latest = form.all(name).filter(|it| !it.is_empty()).last()?;
    Vec::from_iter(latest.splitn(3, ' ')).try_into().ok()
}

/// It fails if any file of the form was refused, so that nothing is done without that file.
pub fn upload(form: &Form, name: &str) -> Result<Option<Upload>, Refusal> {
    if let Some(refusal) = &form.refusal {
        return Err(Refusal { code: refusal.code, problems: Vec::new() });
    }
    Ok(uploaded(form, name).map(|[id, sha256, _]| Upload {
        id: AttachmentId::or_unknown(id),
        sha256: sha256.to_owned(),
    }))
}

/// All the files of a field. Like [`upload`], it fails if any was refused.
pub fn uploads(form: &Form, name: &str) -> Result<Vec<AttachmentId>, Refusal> {
    upload(form, name)?;
    Ok(form
        .all(name)
        .filter_map(|it| it.split_once(' '))
        .map(|(id, _)| AttachmentId::or_unknown(id))
        .collect())
}

/// A field for several files, below those that have been uploaded already.
pub fn files_field(form: &Form, fields: &Fields, name: &str, label: String) -> Markup {
    let kept = form.all(name).filter_map(|it| Some((it, it.splitn(3, ' ').nth(2)?)));
    html! {
        @for (value, file) in kept { label.tick { input type="checkbox" name=(name) value=(value) checked; span { (file) } } }
        (fields.files(name, label))
    }
}

/// Sends an uploaded file's name again, in place of the file.
pub fn kept_file(form: &Form, name: &str) -> Markup {
    html! { @if let Some(file) = uploaded(form, name) { input type="hidden" name=(name) value=(file.join(" ")); } }
}

pub fn file_field(form: &Form, fields: &Fields, name: &str, label: String, hint: String) -> Markup {
    let kept =
        uploaded(form, name).map(|[_, _, file]| t!(form.visit.language, "file-kept", name = file));
    html! { (kept_file(form, name)) (fields.input("file", name, label).hint(kept.unwrap_or(hint))) }
}
