//! Orders to a network's control and monitoring centre (resolves 5.2).

use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use crate::id::{CaseId, EsimId, OrderId};

choice! {
    /// What the NCMC must do.
    pub enum OrderAction {
        /// Stop the terminal from transmitting, and hold it so until the order is lifted.
        DisableTransmission,
        /// Let it transmit again. This follows by itself when the last hold is lifted.
        EnableTransmission,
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
        /// It no longer holds the terminal.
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

/// An order for a terminal.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "IssueOrderInput")]
pub struct IssueOrder {
    /// The terminal.
    pub esim: EsimId,
    /// `DISABLE_TRANSMISSION`. To enable a terminal, lift the orders that hold it.
    pub action: OrderAction,
    /// An open case in which the terminal was named. An authorizing administration needs one.
    pub case: Option<CaseId>,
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

/// An order that need no longer hold its terminal.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "LiftOrderInput")]
pub struct LiftOrder {
    /// One that your organisation issued.
    pub order: OrderId,
}

commands! {
    Mitigation:
    IssueOrder -> OrderId,
    TakeOrder -> OrderId,
    ConfirmOrder -> OrderId,
    LiftOrder -> OrderId,
}
