//! Whom to call at a desk, and whatever is known to stand in the way.

use maud::{Markup, html};
use quietband_gateway::read::Gap;
use quietband_language::{t, utc};
use quietband_runtime::Result;
use quietband_schema::{
    account::Language,
    notice::Recipient,
    paging::Desk,
    table::{bounce, contact_point},
};

use super::{Tone, aside, tag};
use crate::web::User;

pub struct Contacts {
    language: Language,
    contacts: Vec<contact_point::Model>,
    bounces: Vec<bounce::Model>,
    gaps: Vec<Gap>,
}

impl Contacts {
    pub fn at(
        user: &User,
        desks: impl IntoIterator<Item = Desk>,
    ) -> impl Future<Output = Result<Self>> {
        let (organisations, desks): (Vec<_>, Vec<_>) =
            desks.into_iter().map(|it| (it.organisation, it.id())).unzip();
        async move {
            let contacts = user.reader.contact_points_of(&organisations).await?;
            let people = Vec::from_iter(contacts.iter().map(|it| Recipient::ContactPoint(it.id)));
            let (bounces, gaps) =
                (user.reader.bounces_among(&people).await?, user.reader.gaps_among(&desks).await?);
            Ok(Self { language: user.language, contacts, bounces, gaps })
        }
    }

    pub fn of(&self, desk: Option<Desk>) -> Markup {
        let is_there = |it: &&contact_point::Model| {
            Some(Desk { organisation: it.organisation_id, network: it.network_id }) == desk
        };
        let (language, contacts) =
            (self.language, Vec::from_iter(self.contacts.iter().filter(is_there)));
        html! {
            @if contacts.is_empty() { (tag(Tone::Warning, t!(language, "none-given"))) }
            @for contact in contacts {
                (contact.name) (reach(contact))
                @if self.bounces.iter().any(|it| it.recipient == Recipient::ContactPoint(contact.id)) { div { (tag(Tone::Danger, t!(language, "mail-bounces"))) } }
            }
            @if let Some(gap) = self.gaps.iter().find(|gap| Some(gap.desk) == desk.map(Desk::id)) {
                div { (tag(Tone::Warning, t!(language, "rota-gap"))) (aside(utc(gap.from))) }
            }
        }
    }
}

/// A contact point, with links that a phone can act on.
pub fn reach(contact: &contact_point::Model) -> Markup {
    html! { .contact {
        @if let Some(number) = &contact.telephone { a href={ "tel:" (number.replace(|c: char| c != '+' && !c.is_ascii_digit(), "")) } { (number) } }
        a href={ "mailto:" (contact.email) } { (contact.email) }
    } }
}
