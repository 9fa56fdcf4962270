//! A desk is its organisation's own. The directory shows only whether it can be reached.

use std::{collections::BTreeSet, ops::Range};

use quietband_records::Person;
use quietband_runtime::Result;
use quietband_schema::{
    Time,
    id::{DeskId, WebhookId},
    notice::Recipient,
    paging::{Desk, Override, SetRota, Shift},
    refusal::Refusal,
    registry::OrganisationKind,
    table::{bounce, desk, network, webhook},
};
use quietband_workflows::{
    access::{self, Right},
    paging::{desk as rules, edits, schedule::Schedule},
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{Gateway, Reader};

/// A desk, with everybody who can be paged at it.
#[derive(Clone, Debug)]
pub struct SeenDesk {
    pub settings: desk::Model,
    pub people: Vec<Person>,
    /// False until its first change, and until then its feed has no address.
    pub is_stored: bool,
}

/// The next time within 14 days at which a rota has nobody on call.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    pub desk: DeskId,
    pub from: Time,
}

impl SeenDesk {
    async fn load(db: &impl ConnectionTrait, desk: Desk) -> Result<Self> {
        let stored = desk::Entity::find_by_id(desk.id()).one(db).await?;
        Ok(Self {
            is_stored: stored.is_some(),
            settings: stored.unwrap_or_else(|| desk::Model::blank(desk)),
            people: quietband_records::people(db, desk.organisation).await?,
        })
    }

    pub fn person(&self, id: Option<Recipient>) -> Option<&Person> {
        self.people.iter().find(|person| Some(person.id) == id)
    }

    pub fn shifts(&self, span: Range<Time>) -> Result<Vec<Shift>, Refusal> {
        Ok(Schedule::of(&self.settings, &self.present()).shifts(rules::calendar(span)?))
    }

    pub fn on_call(&self, now: Time) -> Option<&Person> {
        self.person(Schedule::of(&self.settings, &self.present()).on_call(now))
    }

    pub fn next_gap(&self, now: Time) -> Option<Time> {
        Schedule::of(&self.settings, &self.present()).next_gap(now)
    }

    pub fn changes_at(&self, now: Time) -> Option<Time> {
        Schedule::of(&self.settings, &self.present()).changes_at(now)
    }

    pub fn left_behind(&self, now: Time) -> Vec<Override> {
        edits::left_behind(&self.settings, now).copied().collect()
    }

    /// Whoever has it can read the rota, without signing in.
    pub fn feed_path(&self) -> Option<String> {
        self.is_stored.then(|| format!("/calendar/{}.ics", self.settings.feed_key))
    }

    fn present(&self) -> BTreeSet<Recipient> {
        self.people.iter().map(|person| person.id).collect()
    }
}

impl Gateway {
    pub async fn desk_of_feed(&self, key: &str) -> Result<SeenDesk> {
        let db = self.runtime.store.db();
        let found = desk::Entity::find()
            .filter(desk::Column::FeedKey.eq(key.replace('\0', "")))
            .one(db)
            .await?;
        SeenDesk::load(db, found.ok_or_else(Refusal::not_found)?.desk()).await
    }
}

impl Reader {
    /// An administration's one desk, or an operator's for each of its networks.
    pub async fn desks(&self) -> Result<Vec<SeenDesk>> {
        let me = self.me()?;
        let operated = network::Entity::find()
            .filter(network::Column::OperatorId.eq(me))
            .order_by_asc(network::Column::Name);
        let mut desks = Vec::from_iter(
            (self.actor.kind == OrganisationKind::Administration).then(|| Desk::of(me)),
        );
        desks.extend(operated.all(self.db()).await?.iter().filter_map(access::permanent_desk));
        let mut seen = Vec::new();
        for desk in desks {
            seen.push(SeenDesk::load(self.db(), desk).await?);
        }
        Ok(seen)
    }

    pub async fn desk(&self, id: DeskId) -> Result<SeenDesk> {
        let (me, desk) = (self.me()?, quietband_records::desk_called(self.db(), id).await?);
        if desk.organisation != me {
            return Err(Refusal::not_found().into());
        }
        SeenDesk::load(self.db(), desk).await
    }

    /// The desk as it would be with that rota.
    pub async fn preview_rota(&self, SetRota { desk, layers }: SetRota) -> Result<SeenDesk> {
        let mut desk = self.desk(desk).await?;
        let present = desk.present();
        edits::set_layers(&mut desk.settings, layers, &present, self.now())?;
        Ok(desk)
    }

    /// Everybody of the caller's organisation who can be paged.
    pub async fn people(&self) -> Result<Vec<Person>> {
        quietband_records::people(self.db(), self.me()?).await
    }

    pub async fn webhooks(&self, desk: DeskId) -> Result<Vec<webhook::Model>> {
        self.own_webhooks(webhook::Column::DeskId.eq(desk)).await
    }

    pub async fn webhook(&self, id: WebhookId) -> Result<webhook::Model> {
        Ok(self
            .own_webhooks(webhook::Column::Id.eq(id))
            .await?
            .pop()
            .ok_or_else(Refusal::not_found)?)
    }

    /// A webhook's path often holds a gateway's secret, so only those who could have set it see it.
    async fn own_webhooks(&self, which: sea_orm::sea_query::Expr) -> Result<Vec<webhook::Model>> {
        let own = webhook::Entity::find()
            .filter(webhook::Column::OrganisationId.eq(self.me()?))
            .filter(webhook::Column::RemovedAt.is_null());
        let mut hooks = own.filter(which).order_by_asc(webhook::Column::Id).all(self.db()).await?;
        for hook in hooks.iter_mut().filter(|_| !Right::ManageContactPoints.held_by(&self.actor)) {
            hook.url = url::Url::parse(&hook.url)
                .map(|url| url.origin().ascii_serialization())
                .unwrap_or_default();
        }
        Ok(hooks)
    }

    pub async fn gaps_among(&self, desks: &[DeskId]) -> Result<Vec<Gap>> {
        let desks = self.referred_to(desk::Entity, desk::Column::Id, desks).await?;
        Ok(desks.into_iter().filter_map(|it| Some(Gap { desk: it.id, from: it.gap_at? })).collect())
    }

    pub async fn bounces_among(&self, people: &[Recipient]) -> Result<Vec<bounce::Model>> {
        self.referred_to(bounce::Entity, bounce::Column::Recipient, people).await
    }
}
