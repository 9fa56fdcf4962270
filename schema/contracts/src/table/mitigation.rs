use super::Document;
use crate::{
    Time,
    id::*,
    log::SealedText,
    order::{OrderAction, OrderStatus, OrderTerms},
    secret::Secret,
    signed_order::SignedOrder,
};

table! {
    order "orders" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: OrderId,
        pub esim_id: EsimId,
        pub network_id: NetworkId,
        pub sequence: i32,
        pub action: OrderAction,
        pub terms: Document<OrderTerms>,
        /// The restriction that it ends.
        pub ends_id: Option<OrderId>,
        pub status: OrderStatus,
        pub fleet_order_id: Option<FleetOrderId>,
        /// The finding that called for it, if nobody gave it by hand.
        pub finding_id: Option<FindingId>,
        pub case_id: Option<CaseId>,
        pub issuer_id: OrganisationId,
        /// The log entry that issued it. Whoever may read that may see the order.
        pub entry_id: EntryId,
        pub remarks_id: Option<TextId>,
        pub issued_at: Time,
        pub confirm_by: Time,
        pub missed_deadline: bool,
        pub delivered_at: Option<Time>,
        pub confirmed_at: Option<Time>,
        pub refused_at: Option<Time>,
        pub refusal_id: Option<TextId>,
        pub lifted_at: Option<Time>,
        /// `None` only between the decision and its storing.
        pub signed: Option<Document<SignedOrder>>,
    }
}

table! {
    /// The keys that have signed orders. The highest number is the present one.
    order_key "order_keys" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub number: i32,
        pub public_key: String,
        /// `None` for a key that the host keeps.
        pub secret_key: Option<Document<Secret>>,
    }
}

table! {
    /// An order for many terminals. Each gets an order of its own, a few terminals at a time.
    fleet_order "fleet_orders" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: FleetOrderId,
        pub network_id: NetworkId,
        pub type_id: Option<EsimTypeId>,
        pub action: OrderAction,
        pub terms: Document<OrderTerms>,
        pub issuer_id: OrganisationId,
        /// Whoever may read the entry that issued it may see it.
        pub entry_id: EntryId,
        pub remarks: Document<Option<SealedText>>,
        pub issued_at: Time,
        pub lifted_at: Option<Time>,
        /// The last terminal that the issuing, or the lifting, has reached.
        pub reached: Option<EsimId>,
        /// `None` until it has reached them all.
        pub confirm_by: Option<Time>,
        pub missed_deadline: bool,
    }
}

table! {
    /// A network whose NCMC sends heartbeats.
    ncmc_agent "ncmc_agents" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub network_id: NetworkId,
        pub heard_at: Time,
        /// Whether the alarm has been raised since.
        pub silent: bool,
    }
}
