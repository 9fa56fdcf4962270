use async_graphql::{InputObject, SimpleObject};
use chrono::{NaiveDate, NaiveTime};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::{
    Time,
    id::{DeskId, NetworkId, OrganisationId, OverrideId},
    notice::{Channel, Recipient},
};

/// Where an organisation is paged. An operator has one for each network, its permanent contact
/// point; any other organisation has one in all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Desk {
    pub organisation: OrganisationId,
    pub network: Option<NetworkId>,
}

impl Desk {
    pub fn of(organisation: OrganisationId) -> Self {
        Self { organisation, network: None }
    }

    /// A desk shares its digits with its network, or else with its organisation.
    pub fn id(self) -> DeskId {
        self.network.map_or(Uuid::from(self.organisation), Uuid::from).into()
    }
}

choice! {
    /// How often the turn passes to the next member.
    pub enum Rotation {
        /// Every day.
        Daily,
        /// Every seven days.
        Weekly,
    }
}

choice! {
    /// A day of the week.
    pub enum Weekday {
        /// Monday.
        Monday,
        /// Tuesday.
        Tuesday,
        /// Wednesday.
        Wednesday,
        /// Thursday.
        Thursday,
        /// Friday.
        Friday,
        /// Saturday.
        Saturday,
        /// Sunday.
        Sunday,
    }
}

/// People who take turns. Its dates and times are those on the wall in its zone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject, InputObject)]
#[graphql(name = "RotaLayer", input_name = "RotaLayerInput")]
#[serde(rename_all = "camelCase")]
pub struct Layer {
    /// In the order of their turns.
    pub members: Vec<Recipient>,
    /// How long a turn lasts.
    pub rotation: Rotation,
    /// An IANA name, such as `Europe/Madrid`.
    pub time_zone: String,
    /// The first day of the first member's turn.
    pub starts_on: NaiveDate,
    /// When each day's duty begins, and so when the turn passes.
    pub from: NaiveTime,
    /// When it ends, on the next day if that is not later. Without it, the layer covers all hours.
    pub until: Option<NaiveTime>,
    /// The days on which a duty begins. Without any, every day.
    #[graphql(default)]
    pub weekdays: Vec<Weekday>,
}

/// Somebody who is on call for a time, whatever the layers say.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
#[graphql(name = "RotaOverride")]
pub struct Override {
    /// Its identifier.
    pub id: OverrideId,
    /// Who.
    pub member: Recipient,
    /// Its beginning.
    pub from: Time,
    /// Its end.
    pub until: Time,
}

/// What a desk's layers and overrides no longer say, and its calendar still shows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RotaHistory {
    /// The oldest first. The desk's own layers apply from the end of the last.
    pub rotas: Vec<EarlierRota>,
    /// As far as they were served.
    pub overrides: Vec<Override>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EarlierRota {
    pub layers: Vec<Layer>,
    pub until: Time,
}

/// A time during which one person is on call, or nobody.
#[derive(Clone, Copy, Debug, PartialEq, SimpleObject)]
pub struct Shift {
    /// Null in a gap.
    pub member: Option<Recipient>,
    /// Its beginning.
    pub from: Time,
    /// Its end, at which the next begins.
    pub until: Time,
}

choice! {
    /// Whom a step of an escalation pages.
    pub enum StepTarget {
        /// Whoever the rota has on call.
        OnCall,
        /// Every contact point of the desk.
        ContactPoints,
        /// Every manager of the organisation.
        Managers,
        /// The step's `person`.
        Person,
    }
}

/// One step of an escalation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject, InputObject)]
#[graphql(input_name = "EscalationStepInput")]
#[serde(rename_all = "camelCase")]
pub struct EscalationStep {
    /// Whom it pages.
    pub target: StepTarget,
    /// For the target `PERSON`.
    pub person: Option<Recipient>,
    /// How long they have before the next step: from 1 to 1,440.
    pub wait_minutes: u32,
    /// How it pages them. Without any, by every channel. Somebody whom none of these reaches is mailed.
    #[graphql(default)]
    #[serde(default)]
    pub channels: Vec<Channel>,
}

/// The whole rota of one of your desks. It takes over when the present shift ends.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SetRotaInput")]
pub struct SetRota {
    /// The desk.
    pub desk: DeskId,
    /// Where two cover the same time, the later one is on call. None at all removes the rota.
    pub layers: Vec<Layer>,
}

/// Somebody who stands in.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AddOverrideInput")]
pub struct AddOverride {
    /// The desk.
    pub desk: DeskId,
    /// Who.
    pub member: Recipient,
    /// Its beginning. One in the past means now.
    pub from: Time,
    /// Its end, at most 90 days later.
    pub until: Time,
}

/// An override that is no longer wanted.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RemoveOverrideInput")]
pub struct RemoveOverride {
    /// The desk.
    pub desk: DeskId,
    /// The override.
    pub id: OverrideId,
}

/// Who is paged, one after another, until somebody answers.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SetEscalationInput")]
pub struct SetEscalation {
    /// The desk.
    pub desk: DeskId,
    /// None at all means whoever is on call, then the contact points, then the managers.
    pub steps: Vec<EscalationStep>,
    /// How many more times the steps are gone through before the notifying administration is told.
    #[graphql(default)]
    pub repeats: u32,
    /// The days between drills. Without it, none is scheduled.
    pub drill_every_days: Option<u32>,
}

/// A desk whose calendar feed needs a new address.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ResetRotaFeedInput")]
pub struct ResetRotaFeed {
    /// The desk.
    pub desk: DeskId,
}

commands! {
    Paging:
    SetRota -> DeskId,
    AddOverride -> DeskId,
    RemoveOverride -> DeskId,
    SetEscalation -> DeskId,
    ResetRotaFeed -> DeskId,
}
