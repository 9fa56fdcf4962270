use maud::{Markup, html};
use qrcode::{Color, QrCode};
use quietband_gateway::sign_in::Enrolment;
use quietband_language::{message, t};

use crate::{
    parts::{Look, link_button},
    web::{Form, Reply, User},
};

pub async fn set_up_or_remove(user: User, form: Form) -> Reply {
    if user.account.second_factor.is_some() && form.given("key").is_none() {
        remove(user, form).await
    } else {
        set_up(user, form).await
    }
}

async fn set_up(user: User, mut form: Form) -> Reply {
    let language = user.language;
    // A key in the address could be one that somebody else chose.
    let earlier = form.given("key").filter(|_| user.is_post).map(|key| key.as_str().into());
    let offer = Enrolment::offer(&user.account.email, earlier)?;
    if user.is_post {
        let enrolled = user
            .gateway()
            .enrol_second_factor(&user.reader.actor, offer.key.clone(), form.text("code"))
            .await;
        if let Some(codes) = form.absorb(enrolled)? {
            return Ok(form.page(t!(language, "recovery-codes")).with(html! {
                p.lead { (t!(language, "recovery-codes-explained")) }
                ul.codes { @for code in codes { li { code { (code) } } } }
                .buttons { (link_button(form.next(), t!(language, "continue"), Look::Primary)) }
            }));
        }
    }
    Ok(form.page(t!(language, "set-up-second-factor")).with(form.post(|fields| html! {
        @if user.organisation.requires_second_factor { p.notice.warning { (t!(language, "second-factor-is-required")) } }
        p.lead { (t!(language, "scan-code")) }
        (qr_code(&offer.url, &t!(language, "qr-code")))
        p { (t!(language, "or-type-key")) " " code.secret { (offer.base32) } }
        input type="hidden" name="key" value=(offer.key.reveal());
        (fields.text("code", t!(language, "code-from-app")).autocomplete("one-time-code").short())
        (fields.submit(t!(language, "continue"), Look::Primary))
    })))
}

async fn remove(user: User, mut form: Form) -> Reply {
    let language = user.language;
    if user.is_post {
        let removed =
            user.gateway().remove_second_factor(&user.reader.actor, form.text("code")).await;
        if form.absorb(removed)?.is_some() {
            return user.done(message!("done-removed"), "/account");
        }
    }
    Ok(form.page(t!(language, "remove-second-factor")).back("/account", t!(language, "your-account")).with(form.post(|fields| html! {
        (fields.text("code", t!(language, "code-from-app")).hint(t!(language, "or-recovery-code")).autocomplete("one-time-code").short())
        (fields.submit(t!(language, "remove"), Look::Danger))
    })))
}

fn qr_code(content: &str, description: &str) -> Markup {
    const QUIET_ZONE: usize = 4;
    let Ok(code) = QrCode::new(content) else { return html! {} };
    let (width, colours) = (code.width(), code.into_colors());
    let dark = colours.iter().enumerate().filter(|(_, colour)| **colour == Color::Dark);
    let squares: String = dark
        .map(|(place, _)| {
            format!("M{} {}h1v1h-1z", place % width + QUIET_ZONE, place / width + QUIET_ZONE)
        })
        .collect();
    let side = width + 2 * QUIET_ZONE;
    html! {
        svg.qr role="img" aria-label=(description) viewBox={ "0 0 " (side) " " (side) } shape-rendering="crispEdges" {
            rect width=(side) height=(side) fill="#fff" {}
            path d=(squares) fill="#000" {}
        }
    }
}
