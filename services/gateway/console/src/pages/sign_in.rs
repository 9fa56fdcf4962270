use axum::extract::Path;
use maud::html;
use quietband_gateway::sign_in::Admission;
use quietband_language::{message, t};
use quietband_schema::{account::RevokeToken, actor::Credential, secret::Secret};
use quietband_workflows::account::SHORTEST_PASSWORD;

use super::provider;
use crate::{
    parts::Look,
    web::{Biscuit, Form, Reply, User, Visit, go_to, with_query},
};

/// Hands the browser its cookies, and sends it on.
pub fn admit(visit: &Visit, admission: Admission, next: &str) -> Reply {
    match admission {
        Admission::NeedsSecondFactor { half_session } => {
            visit.cookies.set(Biscuit::HalfSession, half_session.reveal());
            go_to(&with_query("/sign-in/code", [("next", next)]))
        }
        Admission::SignedIn { session, browser_mark } => {
            visit.cookies.take(Biscuit::HalfSession);
            visit.cookies.set(Biscuit::Session, session.reveal());
            if let Some(mark) = browser_mark {
                visit.cookies.set(Biscuit::BrowserMark, mark.reveal());
            }
            go_to(next)
        }
    }
}

pub async fn with_password(visit: Visit, mut form: Form) -> Reply {
    let language = visit.language;
    if visit.is_post {
        let attempt = visit
            .gateway()
            .sign_in(form.text("email"), form.text("password").into(), &visit.visitor)
            .await;
        if let Some(admission) = form.absorb(attempt)? {
            return admit(&visit, admission, form.next());
        }
    }
    let providers = provider::ways_to_sign_in(&visit, form.next()).await?;
    let is_empty = visit.gateway().is_empty().await?;
    let and_then = |path| with_query(path, [("next", form.next())]);
    Ok(form.page(t!(language, "sign-in")).with(html! {
        @if is_empty { p.notice { (t!(language, "installation-is-empty")) } }
        @if visit.console.demo.is_some() { p.notice { a href=(and_then("/demo")) { (t!(language, "demo-no-password")) } } }
        (form.post(|fields| html! {
            (fields.input("email", "email", t!(language, "email")).autocomplete("username"))
            (fields.input("password", "password", t!(language, "password")).autocomplete("current-password"))
            (fields.submit(t!(language, "sign-in"), Look::Primary))
        }))
        p { a href="/password" { (t!(language, "forgot-password")) } }
        (providers)
    }))
}

pub async fn with_code(visit: Visit, mut form: Form) -> Reply {
    let language = visit.language;
    if visit.is_post {
        let half_session = visit.cookies.get(Biscuit::HalfSession).map(Secret::from);
        let attempt = visit
            .gateway()
            .finish_sign_in(half_session.as_ref(), form.text("code"), &visit.visitor)
            .await;
        if let Some(admission) = form.absorb(attempt)? {
            return admit(&visit, admission, form.next());
        }
    }
    let back = with_query("/sign-in", [("next", form.next())]);
    Ok(form.page(t!(language, "second-factor")).back(&back, t!(language, "sign-in")).with(form.post(|fields| html! {
        (fields.text("code", t!(language, "code-from-app")).hint(t!(language, "or-recovery-code")).autocomplete("one-time-code").short())
        (fields.submit(t!(language, "sign-in"), Look::Primary))
    })))
}

pub async fn sign_out(user: User, mut form: Form) -> Reply {
    if let Credential::Token(token) = user.reader.actor.credential {
        form.submit(&user, |_| Ok(RevokeToken { token })).await?;
    }
    form.refusal.map_or(Ok(()), Err)?;
    user.cookies.take(Biscuit::Session);
    user.done(message!("done-signed-out"), "/")
}

pub async fn ask_for_link(visit: Visit, mut form: Form) -> Reply {
    let language = visit.language;
    if visit.is_post
        && form
            .absorb(visit.gateway().request_reset(form.text("email").to_owned(), &visit.visitor))?
            .is_some()
    {
        return visit.done(message!("done-link-sent"), "/sign-in");
    }
    Ok(form
        .page(t!(language, "choose-new-password"))
        .back("/sign-in", t!(language, "sign-in"))
        .with(form.post(|fields| {
            html! {
                p.lead { (t!(language, "reset-explained")) }
                (fields.input("email", "email", t!(language, "email")).autocomplete("username"))
                (fields.submit(t!(language, "send-link"), Look::Primary))
            }
        })))
}

/// Behind an invitation or a reset link.
pub async fn choose_password(visit: Visit, Path(key): Path<String>, mut form: Form) -> Reply {
    let (language, key) = (visit.language, Secret::from(key.as_str()));
    let account = visit.gateway().invitee(&key).await?;
    if visit.is_post {
        let attempt =
            visit.gateway().set_password(&key, form.text("password").into(), &visit.visitor).await;
        if let Some(admission) = form.absorb(attempt)? {
            return admit(&visit, admission, "/");
        }
    }
    let providers =
        provider::ways_to_link(&visit, &account, &format!("{}/provider", visit.path)).await?;
    Ok(form.page(t!(language, "choose-password")).with(form.post(|fields| html! {
        // For a password manager to file it under.
        .field { label for="account" { (t!(language, "email")) } input #account type="email" autocomplete="username" value=(account.email) readonly; }
        (fields.input("password", "password", t!(language, "new-password")).autocomplete("new-password").hint(t!(language, "hint-password", limit = SHORTEST_PASSWORD)))
        (fields.submit(t!(language, "continue"), Look::Primary))
        @if !providers.is_empty() { p { (t!(language, "or-link-provider")) } .buttons { @for it in &providers { (it) } } }
    })))
}
