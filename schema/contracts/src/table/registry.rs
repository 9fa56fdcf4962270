use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, Select};

use super::Document;
use crate::{
    Time,
    account::Language,
    id::*,
    registry::{AuthorizationStatus, EsimKind, OrganisationKind},
    units::Band,
};

table! {
    organisation "organisations" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: OrganisationId,
        pub kind: OrganisationKind,
        pub name: String,
        /// An administration's ITU symbol, or `BR`.
        pub symbol: Option<String>,
        /// An operator's notifying administration.
        pub sponsor_id: Option<OrganisationId>,
        pub requires_second_factor: bool,
    }
}

table! {
    network "networks" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: NetworkId,
        pub name: String,
        pub notifying_administration_id: OrganisationId,
        pub operator_id: OrganisationId,
        pub longitude_degrees: f64,
        pub bands: Document<Vec<Band>>,
    }
}

table! {
    contact_point "contact_points" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: ContactPointId,
        pub organisation_id: OrganisationId,
        /// Set for a network's permanent contact point.
        pub network_id: Option<NetworkId>,
        pub name: String,
        pub email: String,
        pub telephone: Option<String>,
        pub language: Language,
        pub removed_at: Option<Time>,
    }
}

table! {
    esim "esims" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: EsimId,
        pub network_id: NetworkId,
        pub name: String,
        pub kind: EsimKind,
        pub mmsi: Option<String>,
        pub imo_number: Option<String>,
        pub icao_address: Option<String>,
        /// Its name and identifiers, in lower case.
        pub search: String,
    }
}

table! {
    authorization "authorizations" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: AuthorizationId,
        pub administration_id: OrganisationId,
        pub network_id: NetworkId,
        /// `None` for the network's whole fleet.
        pub esim_id: Option<EsimId>,
        pub status: AuthorizationStatus,
        pub valid_from: Time,
        pub valid_until: Option<Time>,
    }
}

/// A terminal's own authorizations and its fleet's, whatever their status.
pub fn authorizations_of(terminal: &esim::Model) -> Select<authorization::Entity> {
    use authorization::Column;
    let own_or_fleet =
        Condition::any().add(Column::EsimId.eq(terminal.id)).add(Column::EsimId.is_null());
    authorization::Entity::find()
        .filter(Column::NetworkId.eq(terminal.network_id))
        .filter(own_or_fleet)
}
