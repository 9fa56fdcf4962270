use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, Select};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use uuid::Uuid;

use super::Document;
use crate::{
    Time,
    account::Language,
    id::*,
    registry::*,
    report::Suspicion,
    units::{Band, Position},
};

/// A row that holds the latest version of a fact, all of whose versions are in [`version`].
pub trait Versioned: Clone + Serialize + DeserializeOwned + Send + Sync {
    fn subject(&self) -> Uuid;
}

macro_rules! versioned {
    ($($table:ident),+) => {$(
        impl Versioned for $table::Model {
            fn subject(&self) -> Uuid {
                self.id.into()
            }
        }
    )+};
}

versioned!(network, esim_type, esim, authorization, agreement, territory, commitment, examination);

table! {
    /// Only ever added to. At any time, a fact is the last version entered of those in effect.
    version "versions" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: VersionId,
        pub subject: Uuid,
        pub recorded_at: Time,
        /// Before `recorded_at` in a backdated entry.
        pub effective_at: Time,
        /// `None` for the installation itself.
        pub author_id: Option<OrganisationId>,
        /// The subject's whole row, as JSON.
        pub state: String,
    }
}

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
        /// Of a correspondent: the organisation whose note it is.
        pub owner_id: Option<OrganisationId>,
        pub correspondent: Option<Document<CorrespondentDetails>>,
    }
}

table! {
    network "networks": Serialize, Deserialize {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: NetworkId,
        pub name: String,
        pub notifying_administration_id: OrganisationId,
        pub operator_id: Option<OrganisationId>,
        /// Zero unless it is geostationary.
        pub longitude_degrees: f64,
        #[serde(default, skip_serializing_if = "Orbit::is_geostationary")]
        pub orbit: Orbit,
        pub bands: Document<Vec<Band>>,
        pub particulars: Document<NetworkParticulars>,
        pub envelopes: Document<Vec<Envelope>>,
        /// The organisation whose note it is, if no notifying administration has registered it.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub owner_id: Option<OrganisationId>,
    }
}

impl network::Model {
    /// `None` unless it is geostationary.
    pub fn longitude(&self) -> Option<crate::units::Degrees> {
        self.orbit.is_geostationary().then_some(crate::units::Degrees(self.longitude_degrees))
    }
}

impl organisation::Entity {
    /// Leaves out the correspondents.
    pub fn registered() -> Select<Self> {
        Self::find().filter(organisation::Column::OwnerId.is_null())
    }
}

impl organisation::Model {
    /// A correspondent's is only its owner's word, and so is not in the column of symbols.
    pub fn stated_symbol(&self) -> Option<&str> {
        self.symbol.as_deref().or_else(|| self.correspondent.as_ref()?.symbol.as_deref())
    }
}

impl network::Entity {
    /// Leaves out those that are only somebody's note.
    pub fn registered() -> Select<Self> {
        Self::find().filter(network::Column::OwnerId.is_null())
    }

    /// Those that are registered, and the notes that an organisation has made or is named in.
    pub fn known_to(reader: OrganisationId) -> Select<Self> {
        use network::Column::{NotifyingAdministrationId, OperatorId, OwnerId};
        let any = Condition::any().add(OwnerId.is_null());
        let columns = [OwnerId, OperatorId, NotifyingAdministrationId];
        Self::find().filter(columns.iter().fold(any, |any, column| any.add(column.eq(reader))))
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
        pub added_at: Time,
        pub removed_at: Option<Time>,
    }
}

table! {
    esim "esims": Serialize, Deserialize {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: EsimId,
        pub network_id: NetworkId,
        pub name: String,
        pub kind: EsimKind,
        pub mmsi: Option<String>,
        pub imo_number: Option<String>,
        pub icao_address: Option<String>,
        pub type_id: Option<EsimTypeId>,
        /// An ITU symbol.
        pub flag: Option<String>,
        pub retired: bool,
        /// Its name and identifiers, in lower case.
        pub search: String,
    }
}

table! {
    authorization "authorizations": Serialize, Deserialize {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: AuthorizationId,
        pub administration_id: OrganisationId,
        pub network_id: NetworkId,
        /// `None` for the network's whole fleet.
        pub esim_id: Option<EsimId>,
        pub status: AuthorizationStatus,
        pub valid_from: Time,
        pub valid_until: Option<Time>,
        /// It outlasts a suspension.
        pub accepted: bool,
        pub terms: Document<AuthorizationTerms>,
    }
}

table! {
    esim_type "esim_types": Serialize, Deserialize {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: EsimTypeId,
        pub network_id: NetworkId,
        pub name: String,
        pub kind: EsimKind,
        pub characteristics: Document<Characteristics>,
    }
}

table! {
    agreement "agreements": Serialize, Deserialize {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: AgreementId,
        pub grantor_id: OrganisationId,
        pub network_id: NetworkId,
        pub kind: AgreementKind,
        pub status: AgreementStatus,
        pub terms: Document<AgreementTerms>,
        pub area_id: Option<ShapeId>,
        pub document_id: Option<AttachmentId>,
        /// Why it was refused or ended.
        pub remarks_id: Option<TextId>,
        /// Whether both sides have been told that it will lapse.
        pub warned: bool,
    }
}

table! {
    /// Every document that an agreement has had, which both its sides may read.
    agreement_document "agreement_documents" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub attachment_id: AttachmentId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub agreement_id: AgreementId,
    }
}

table! {
    /// Never changed, so whatever is built from one can be kept.
    shape "shapes" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: ShapeId,
        /// Each an outer ring and then its holes.
        pub polygons: Document<Vec<Vec<Vec<Position>>>>,
    }
}

table! {
    /// What an administration has declared of its own territory.
    territory "territories": Serialize, Deserialize {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: OrganisationId,
        pub symbol: String,
        pub land_id: Option<ShapeId>,
        pub sea_id: Option<ShapeId>,
        /// `None` until they are declared.
        pub service_bands: Document<Option<Vec<Band>>>,
        pub feeder_links: Document<Vec<FeederLinkStation>>,
    }
}

table! {
    commitment "commitments": Serialize, Deserialize {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: CommitmentId,
        pub network_id: NetworkId,
        pub kind: CommitmentKind,
        pub dated: Time,
        pub reference: Option<String>,
        pub withdrawn: bool,
    }
}

table! {
    examination "examinations": Serialize, Deserialize {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: ExaminationId,
        pub network_id: NetworkId,
        pub type_id: EsimTypeId,
        pub type_name: String,
        pub kind: EsimKind,
        pub calculations: Document<Calculations>,
        /// Recorded and not yet published, so the Bureau's alone.
        pub draft: Document<Option<Conclusion>>,
        pub publication: Document<Option<Publication>>,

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

/// Fits the terminals that a report identifies by a whole number. `None` if it gives no number.
pub fn suspected_in(suspicion: &Suspicion) -> Option<Condition> {
    use esim::Column;
    let identified = Condition::any()
        .add_option(suspicion.mmsi.as_ref().map(|mmsi| Column::Mmsi.eq(mmsi)))
        .add_option(suspicion.imo_number.as_ref().map(|number| Column::ImoNumber.eq(number)))
        .add_option(suspicion.icao_address.as_ref().map(|address| Column::IcaoAddress.eq(address)));
    (!identified.is_empty()).then_some(identified)
}

impl territory::Model {
    /// That of a State which has declared nothing.
    pub fn undeclared(state: &organisation::Model) -> Self {
        Self {
            id: state.id,
            symbol: state.symbol.clone().unwrap_or_default(),
            land_id: None,
            sea_id: None,
            service_bands: Document(None),
            feeder_links: Document::default(),
        }
    }

    pub fn areas(&self) -> impl Iterator<Item = (OfficialAreaKind, ShapeId)> + use<> {
        let areas = [
            (OfficialAreaKind::Land, self.land_id),
            (OfficialAreaKind::TerritorialSea, self.sea_id),
        ];
        areas.into_iter().filter_map(|(kind, shape)| Some((kind, shape?)))
    }
}
