use async_graphql::{Context, Result};
use quietband_schema::{
    id::{EsimId, EsimTypeId},
    registry::{Characteristics, EsimKind},
    table::{esim, esim_type, network},
};
use quietband_workflows::access;

use super::{
    Network,
    history::{Version, history},
};
use crate::{batch, reader};

node!(Esim(esim::Model), id);

fields! {
    /// An earth station in motion: a terminal on a ship, an aircraft or a vehicle.
    Esim |it| {
        /// Its identifier.
        id: EsimId = it.id;
        /// What its NCMC calls it.
        name: &str = &it.name;
        /// What carries it.
        kind: EsimKind = it.kind;
        /// The ship's MMSI.
        mmsi: Option<&str> = it.mmsi.as_deref();
        /// The ship's IMO number.
        imo_number: Option<&str> = it.imo_number.as_deref();
        /// The aircraft's ICAO address.
        icao_address: Option<&str> = it.icao_address.as_deref();
        /// The ITU symbol of the State where its carrier is registered.
        flag: Option<&str> = it.flag.as_deref();
        /// Whether it is out of service.
        retired: bool = it.retired;
    }

    /// The network that it talks to.
    async fn network(&self, context: &Context<'_>) -> Result<Network> {
        batch::one(context, self.0.network_id).await
    }

    /// Its type, if it has one that you may see.
    async fn esim_type(&self, context: &Context<'_>) -> Result<Option<EsimType>> {
        batch::maybe(context, self.0.type_id).await
    }

    /// Its versions, oldest first. Empty unless it is on one of your networks.
    async fn history(&self, context: &Context<'_>) -> Result<Vec<Version<Esim>>> {
        let network: network::Model = batch::one(context, self.0.network_id).await?;
        let is_own = access::answers_for(&reader(context)?.actor, &network);
        if is_own { history(context, &self.0).await } else { Ok(Vec::new()) }
    }
}

node!(EsimType(esim_type::Model), id);

fields! {
    /// A model of terminal. It never changes, so that the Bureau's finding on it stays true.
    EsimType |it| {
        /// Its identifier.
        id: EsimTypeId = it.id;
        /// Its name.
        name: &str = &it.name;
        /// What carries it.
        kind: EsimKind = it.kind;
        /// What it radiates, and what is declared of it.
        characteristics: &Characteristics = &it.characteristics;
    }

    /// Its network.
    async fn network(&self, context: &Context<'_>) -> Result<Network> {
        batch::one(context, self.0.network_id).await
    }
}
