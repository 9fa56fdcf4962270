//! A form that is sent after its sign-in has ended. What was typed is handed back in hidden
//! fields, to be sent again once its author has signed in.

use axum::{
    extract::{FromRequest, Multipart, Request},
    http::header,
};
use maud::html;
use quietband_language::t;
use quietband_schema::refusal::Refusal;

use super::{Form, Reply, Visit, multipart::Parts};

/// Where forms are sent by people who are not signed in.
const OPEN_TO_ALL: [&str; 6] =
    ["/setup/", "/sign-in", "/sign-out", "/password", "/acknowledge/", "/demo"];
const NEVER_SENT_BACK: [&str; 2] = ["password", "current"];

pub fn has_lapsed(visit: &Visit) -> bool {
    visit.is_post
        && visit.person.is_none()
        && !OPEN_TO_ALL.iter().any(|path| visit.path.starts_with(path))
}

pub async fn keep_typing(visit: &Visit, request: Request) -> Reply {
    let media_type = request.headers().get(header::CONTENT_TYPE);
    let with_files = media_type.is_some_and(|it| it.as_bytes().starts_with(b"multipart/"));
    let mut form = if with_files {
        text_of_parts(visit, request).await?
    } else {
        Form::from_request(request, &()).await?
    };
    form.refusal = Some(Refusal::unauthenticated());
    let language = visit.language;
    Ok(form.page(t!(language, "sign-in-ended")).with(html! {
        p.lead { (t!(language, "sign-in-ended-explained")) }
        form method="post" enctype=[with_files.then_some("multipart/form-data")] {
            @for (name, value) in form.posted().filter(|(name, _)| !NEVER_SENT_BACK.contains(name)) {
                input type="hidden" name=(name) value=(value);
            }
            .buttons {
                a.button.primary href="/sign-in" target="_blank" { (t!(language, "sign-in-in-new-tab")) }
                button.button.secondary { (t!(language, "send-again")) }
            }
        }
    }))
}

async fn text_of_parts(visit: &Visit, request: Request) -> Result<Form, Refusal> {
    let mut body =
        Multipart::from_request(request, &()).await.map_err(|_| Refusal::unauthenticated())?;
    let mut parts = Parts::new(visit);
    // The files come last, and nobody who is not signed in gets one read.
    while let Ok(Some(part)) = body.next_field().await
        && parts.take(part).await?.is_none()
    {}
    parts.finish()
}
