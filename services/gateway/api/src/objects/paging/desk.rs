use async_graphql::{Context, Result, SimpleObject};
use quietband_gateway::read::{self, SeenDesk, SeenTelephone};
use quietband_schema::{
    Time,
    id::{DeskId, WebhookId},
    notice::{Channel, Recipient},
    paging::{EscalationStep, Layer, Override, Shift},
    table::{bounce, webhook},
};

use crate::{
    batch::{self, BounceOf},
    objects::Network,
    reader,
};

answer!(Desk(SeenDesk));

fields! {
    /// Where your organisation is paged. An operator has one for each network: its permanent contact point.
    Desk |it| {
        /// Its identifier.
        id: DeskId = it.settings.id;
        /// Everybody who can be put on its rota or its steps.
        people: Vec<Person> = it.people.iter().cloned().map(Person).collect();
        /// Its rota. Where two layers cover the same time, the later one is on call.
        layers: &[Layer] = &it.settings.layers;
        /// Who stands in, and when. The later one counts.
        overrides: &[Override] = &it.settings.overrides;
        /// Who is paged, one after another. Without any: whoever is on call, the contact points, the managers.
        steps: &[EscalationStep] = &it.settings.steps;
        /// How many more times the steps are gone through.
        repeats: i32 = it.settings.repeats;
        /// The days between drills.
        drill_every_days: Option<i32> = it.settings.drill_every_days;
        /// When the next of those is due.
        next_drill_at: Option<Time> = it.settings.next_drill_at;
        /// The path of its iCalendar feed, which needs no token. Null until something has been set.
        feed_path: Option<String> = it.feed_path();
    }

    /// The network whose permanent contact point it is.
    async fn network(&self, context: &Context<'_>) -> Result<Option<Network>> {
        batch::maybe(context, self.0.settings.network_id).await
    }

    /// Whom the rota has on call now.
    async fn on_call(&self, context: &Context<'_>) -> Result<Option<Person>> {
        Ok(self.0.on_call(reader(context)?.now()).cloned().map(Person))
    }

    /// When the rota next has nobody on call, if that is within 14 days.
    async fn gap_at(&self, context: &Context<'_>) -> Result<Option<Time>> {
        Ok(self.0.next_gap(reader(context)?.now()))
    }

    /// When `layers` take over, while the last shift of the rota before them is still running.
    async fn changes_at(&self, context: &Context<'_>) -> Result<Option<Time>> {
        Ok(self.0.changes_at(reader(context)?.now()))
    }

    /// The overrides under which the rota has changed. They may no longer cover the right time.
    async fn overrides_left_behind(&self, context: &Context<'_>) -> Result<Vec<Override>> {
        Ok(self.0.left_behind(reader(context)?.now()))
    }

    /// The shifts that reach into a time of up to 400 days, in order. Each ends where the next begins.
    async fn shifts(&self, from: Time, until: Time) -> Result<Vec<Shift>> {
        Ok(self.0.shifts(from..until)?)
    }

    /// The gateways that are told of each page that wakes somebody.
    async fn webhooks(&self, context: &Context<'_>) -> Result<Vec<Webhook>> {
        Ok(reader(context)?.webhooks(self.0.settings.id).await?.into_iter().map(Webhook).collect())
    }
}

pub struct Person(read::Person);

fields! {
    /// An account or a contact point of your organisation.
    Person |it| {
        /// Their identifier.
        id: Recipient = it.id;
        /// Their name.
        name: &str = &it.name;
        /// Where they are mailed.
        email: &str = &it.email;
    }

    /// Since when their mail does not arrive.
    async fn bounced_at(&self, context: &Context<'_>) -> Result<Option<Time>> {
        bounced_at(context, self.0.id).await
    }
}

pub async fn bounced_at(context: &Context<'_>, person: Recipient) -> Result<Option<Time>> {
    let bounce: Option<bounce::Model> = batch::maybe(context, Some(BounceOf(person))).await?;
    Ok(bounce.map(|it| it.bounced_at))
}

answer!(Telephone(SeenTelephone));

fields! {
    /// Where one of your people gets SMS and voice calls.
    Telephone |it| {
        /// Whose it is.
        person: Recipient = it.person;
        /// The number that has been confirmed.
        number: Option<&str> = it.number.as_deref();
        /// A number that waits for its code, and is not used yet.
        unconfirmed_number: Option<&str> = it.unconfirmed.as_deref();
    }
}

answer!(Webhook(webhook::Model));

fields! {
    /// A gateway of your own, or a PagerDuty service.
    Webhook |it| {
        /// Its identifier.
        id: WebhookId = it.id;
        /// `WEBHOOK` or `PAGER_DUTY`.
        channel: Channel = it.channel;
        /// Where it is called. Only a manager sees more than the host.
        url: &str = &it.url;
        /// When it was added.
        added_at: Time = it.added_at;
    }
}

/// A webhook that has just been added.
#[derive(SimpleObject)]
pub struct NewWebhook {
    /// The webhook.
    pub webhook: Webhook,
    /// What its calls are signed with. It is shown once: a repeat with the same idempotency key gives null.
    pub secret: Option<String>,
}
