//! Orders to a network's control and monitoring centre (resolves 5.2).

use async_graphql::{InputObject, SimpleObject};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    id::{CaseId, EsimId, EsimTypeId, FleetOrderId, NetworkId, OrderId},
    units::{Band, Dbw, Degrees, Kilometres, Position},
};

choice! {
    /// What the NCMC must do.
    pub enum OrderAction {
        /// Stop the terminal from transmitting, and hold it so until the order is lifted.
        DisableTransmission,
        /// Hold it silent for `minutes`, so that the reporter can say whether the interference pauses.
        MuteTest,
        /// Keep its e.i.r.p. at or below `maxEirp`.
        ReducePower,
        /// Keep its emissions out of `band`.
        AvoidBand,
        /// Keep it from transmitting within `area`.
        KeepOut,
        /// Let it transmit again. This follows by itself when the last hold is lifted.
        EnableTransmission,
        /// End one restriction of power, band or area. This follows by itself when that is lifted.
        EndRestriction,
    }
}

impl OrderAction {
    /// Those that somebody gives. The others follow from lifting them.
    pub const GIVEN: [Self; 5] = [
        Self::DisableTransmission,
        Self::MuteTest,
        Self::ReducePower,
        Self::AvoidBand,
        Self::KeepOut,
    ];

    pub fn is_given(self) -> bool {
        Self::GIVEN.contains(&self)
    }

    pub fn silences(self) -> bool {
        matches!(self, Self::DisableTransmission | Self::MuteTest)
    }

    pub fn restricts(self) -> bool {
        self.is_given() && !self.silences()
    }
}

choice! {
    /// Where an order stands.
    pub enum OrderStatus {
        /// It waits for the NCMC.
        Issued,
        /// The NCMC has taken it.
        Delivered,
        /// The NCMC has carried it out.
        Confirmed,
        /// The NCMC will not carry it out, and has said why.
        Refused,
        /// It no longer binds the terminal.
        Lifted,
        /// A later order overtook it before it was carried out.
        Superseded,
    }
}

impl OrderStatus {
    pub const PENDING: [Self; 2] = [Self::Issued, Self::Delivered];

    pub fn is_pending(self) -> bool {
        Self::PENDING.contains(&self)
    }
}

/// The one figure that an order's action needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "OrderTermsInput")]
#[serde(default, rename_all = "camelCase")]
pub struct OrderTerms {
    /// For `MUTE_TEST`: from 1 to 60, counted from the confirmation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minutes: Option<u32>,
    /// For `REDUCE_POWER`: on axis, in the whole emission.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_eirp: Option<Dbw>,
    /// For `AVOID_BAND`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub band: Option<Band>,
    /// For `KEEP_OUT`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<Circle>,
}

/// All places within a distance of one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "CircleInput")]
pub struct Circle {
    /// Of its centre, north positive.
    pub latitude: Degrees,
    /// Of its centre, east positive.
    pub longitude: Degrees,
    /// On WGS 84.
    pub radius: Kilometres,
}

impl Circle {
    pub fn centre(&self) -> Position {
        Position { lat: self.latitude.0, lon: self.longitude.0 }
    }
}

/// An order for a terminal.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "IssueOrderInput")]
pub struct IssueOrder {
    /// The terminal.
    pub esim: EsimId,
    /// To enable a terminal or end a restriction, lift the order instead.
    pub action: OrderAction,
    /// What the action needs.
    #[graphql(default)]
    pub terms: OrderTerms,
    /// An open case in which the terminal was named. A mute test needs a case, but no naming.
    pub case: Option<CaseId>,
    /// Why.
    pub remarks: Option<String>,
}

/// An order for every terminal of a network that is in service now, and that you may order.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "IssueFleetOrderInput")]
pub struct IssueFleetOrder {
    /// The network.
    pub network: NetworkId,
    /// Only the terminals of this type.
    pub esim_type: Option<EsimTypeId>,
    /// Any that can be given to one terminal, except a mute test.
    pub action: OrderAction,
    /// What the action needs.
    #[graphql(default)]
    pub terms: OrderTerms,
    /// Why.
    pub remarks: Option<String>,
}

/// An order that the NCMC has received.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "TakeOrderInput")]
pub struct TakeOrder {
    /// The order.
    pub order: OrderId,
}

/// An order that the NCMC has carried out.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ConfirmOrderInput")]
pub struct ConfirmOrder {
    /// The order.
    pub order: OrderId,
}

/// An order that the NCMC will not, or cannot, carry out.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RefuseOrderInput")]
pub struct RefuseOrder {
    /// The order.
    pub order: OrderId,
    /// Why. All who see the order read this.
    pub remarks: String,
}

/// An order that need no longer bind its terminal.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "LiftOrderInput")]
pub struct LiftOrder {
    /// One that your organisation issued.
    pub order: OrderId,
}

/// A fleet order that need no longer bind any terminal.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "LiftFleetOrderInput")]
pub struct LiftFleetOrder {
    /// One that your organisation issued.
    pub fleet_order: FleetOrderId,
}

/// A sign of life from a network's NCMC.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SendHeartbeatInput")]
pub struct SendHeartbeat {
    /// The network.
    pub network: NetworkId,
}

commands! {
    Mitigation:
    IssueOrder -> OrderId,
    TakeOrder -> OrderId,
    ConfirmOrder -> OrderId,
    RefuseOrder -> OrderId,
    LiftOrder -> OrderId,
    IssueFleetOrder -> FleetOrderId,
    LiftFleetOrder -> FleetOrderId,
    SendHeartbeat -> NetworkId,
}
