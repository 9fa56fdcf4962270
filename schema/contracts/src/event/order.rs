use crate::{
    Time,
    id::{CaseId, EsimId, OrderId, OrganisationId},
    log::SealedText,
    order::OrderAction,
};

events!(OrderEvent {
    /// `sequence` counts the terminal's orders. An NCMC never applies one after a higher one.
    "order.issued" => Issued {
        order: OrderId,
        esim: EsimId,
        sequence: i32,
        action: OrderAction,
        case: Option<CaseId>,
        issuer: OrganisationId,
        confirm_by: Time,
        remarks: Option<SealedText>,
    },
    "order.delivered" => Delivered { order: OrderId, esim: EsimId },
    "order.confirmed" => Confirmed { order: OrderId, esim: EsimId },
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
            | Self::Overdue { order, esim }
            | Self::Lifted { order, esim }
            | Self::Superseded { order, esim } => (order, esim),
        }
    }
}
