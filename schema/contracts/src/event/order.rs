use crate::{
    Time,
    id::{CaseId, EsimId, EsimTypeId, FindingId, FleetOrderId, NetworkId, OrderId, OrganisationId},
    log::SealedText,
    order::{OrderAction, OrderTerms},
};

events!(OrderEvent {
    /// `sequence` counts the terminal's orders. `ends` is the restriction that this order ends.
    "order.issued" => Issued {
        order: OrderId,
        esim: EsimId,
        sequence: i32,
        action: OrderAction,
        terms: OrderTerms,
        ends: Option<OrderId>,
        case: Option<CaseId>,
        fleet_order: Option<FleetOrderId>,
        finding: Option<FindingId>,
        issuer: OrganisationId,
        confirm_by: Time,
        remarks: Option<SealedText>,
    },
    "order.delivered" => Delivered { order: OrderId, esim: EsimId },
    "order.confirmed" => Confirmed { order: OrderId, esim: EsimId },
    "order.refused" => Refused { order: OrderId, esim: EsimId, remarks: SealedText },
    "order.overdue" => Overdue { order: OrderId, esim: EsimId },
    "order.lifted" => Lifted { order: OrderId, esim: EsimId },
    "order.superseded" => Superseded { order: OrderId, esim: EsimId },
});

impl OrderEvent {
    pub fn subject(&self) -> (OrderId, EsimId) {
        match *self {
            Self::Issued { order, esim, .. }
            | Self::Delivered { order, esim }
            | Self::Confirmed { order, esim }
            | Self::Refused { order, esim, .. }
            | Self::Overdue { order, esim }
            | Self::Lifted { order, esim }
            | Self::Superseded { order, esim } => (order, esim),
        }
    }
}

events!(ControlEvent {
    "fleet_order.issued" => FleetOrderIssued {
        fleet_order: FleetOrderId,
        network: NetworkId,
        esim_type: Option<EsimTypeId>,
        action: OrderAction,
        terms: OrderTerms,
        remarks: Option<SealedText>,
    },
    /// Some of its terminals' orders were refused, or not confirmed in time.
    "fleet_order.overdue" => FleetOrderOverdue { fleet_order: FleetOrderId, network: NetworkId, unconfirmed: u64 },
    "fleet_order.lifted" => FleetOrderLifted { fleet_order: FleetOrderId, network: NetworkId },
    /// An NCMC's agent sent its first heartbeat, or its first since it fell silent.
    "ncmc.heard" => NcmcHeard { network: NetworkId },
    "ncmc.silent" => NcmcSilent { network: NetworkId, since: Time },
});

impl ControlEvent {
    pub fn subject(&self) -> (NetworkId, Option<FleetOrderId>) {
        match *self {
            Self::FleetOrderIssued { network, fleet_order, .. }
            | Self::FleetOrderOverdue { network, fleet_order, .. }
            | Self::FleetOrderLifted { network, fleet_order } => (network, Some(fleet_order)),
            Self::NcmcHeard { network } | Self::NcmcSilent { network, .. } => (network, None),
        }
    }
}
