//! Where a terminal or a fleet may transmit, by the registries as they stood.

use async_graphql::InputObject;
use quietband_geography::{Atlas, Polygon};
use quietband_limits::{Assessment, Demand, Order, Verdict};
use quietband_records::chronicle;
use quietband_runtime::{Result, Rows, aside};
use quietband_schema::{
    Time,
    actor::Agent,
    id::{EsimId, EsimTypeId, NetworkId},
    reason,
    refusal::Refusal,
    registry::EsimKind,
    table::{esim, esim_type, fleet_order, network, order},
    units::{Band, Dbw, Degrees, Fix, Megahertz, Metres, Position},
};
use quietband_workflows::{
    access::{self, Right},
    checks::Checks,
    order::{as_issued, demand},
    registry::{
        permission::{Grid, Standing},
        transmitter::Transmitter,
    },
    sources,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde_json::{Value, json};

use crate::{in_turn, read::Reader};

const LOWEST: f64 = -1_000.0;
const HIGHEST: f64 = 30_000.0;

/// A terminal, a place and a time.
#[derive(Clone, Copy, Debug, InputObject)]
pub struct PermissionInput {
    /// One of your terminals.
    pub esim: EsimId,
    /// North positive.
    pub latitude: Degrees,
    /// East positive.
    pub longitude: Degrees,
    /// Above sea level. An aircraft needs one. Zero says that it is on the ground.
    pub altitude: Option<Metres>,
    /// In place of the frequencies of its type. A terminal without a type needs one.
    pub frequency: Option<Megahertz>,
    /// In place of the e.i.r.p. of its type.
    pub eirp: Option<Dbw>,
    /// Now by default.
    pub at: Option<Time>,
}

/// A box of at most 30° each way, which does not cross the antimeridian.
#[derive(Clone, Copy, Debug, InputObject)]
#[graphql(name = "BoundsInput")]
pub struct Bounds {
    /// Its least longitude.
    pub west: Degrees,
    /// Its least latitude.
    pub south: Degrees,
    /// Its greatest longitude.
    pub east: Degrees,
    /// Its greatest latitude.
    pub north: Degrees,
}

pub struct Permission {
    pub assessment: Assessment,
    /// Whether an order to disable it stood.
    pub held: bool,
    pub retired: bool,
    pub at: Time,
    pub standing: Standing,
    pub atlas: Atlas,
}

impl Permission {
    pub fn verdict(&self) -> Verdict {
        if self.held || self.retired { Verdict::Breach } else { self.assessment.verdict() }
    }
}

pub struct PermittedArea {
    pub polygons: Vec<Polygon>,
    pub feature: Value,
    pub atlas: Atlas,
}

impl Reader {
    pub async fn may_transmit(&self, input: PermissionInput) -> Result<Permission> {
        self.may_steer()?;
        let latest = self.db().get(esim::Entity, input.esim).await?;
        let network = self.steered(latest.network_id).await?;
        let mut checks = Checks::default();
        let at = checks.date("at", input.at).unwrap_or(self.now());
        let chronicle = chronicle(self.db(), network.id).await?;
        let esim =
            chronicle.fleet.get(&latest.id).map_or(&latest, |it| it.described_at(at)).clone();
        let (uplink, frequency) = (sources::uplink_span(), input.frequency);
        let is_uplink = frequency.is_none_or(|it| uplink.contains(Band { low: it, high: it }));
        checks.ensure(is_uplink, "frequency", reason!("band-outside", bands = uplink));
        checks.ensure(
            frequency.is_some() || esim.type_id.is_some(),
            "frequency",
            reason!("frequency-without-type"),
        );
        checks.within("eirp", input.eirp.map(|it| it.0), -150.0..=150.0);
        let position = Position::new(input.latitude.0, input.longitude.0);
        checks.ensure(position.is_some(), "latitude", reason!("position-off-the-globe"));
        let altitude = altitude(&mut checks, esim.kind, input.altitude);
        let fix = Fix {
            altitude,
            frequency,
            eirp: input.eirp,
            ..Fix::new(at, checks.finish_with(position)?)
        };

        let mut standing = chronicle.standing(at);
        standing.authorizations.extend(chronicle.granted_to(Some(esim.id), at).cloned());
        let atlas = self.atlas(&standing.territories).await?;
        let orders = self.orders_binding(esim.id, at).await?;
        let held = orders.iter().any(|it| it.demand == Demand::Silence);
        aside(move || {
            let transmitter =
                Transmitter::new(&chronicle, (esim.kind, esim.type_id), at, frequency, orders)
                    .planned();
            let assessment = transmitter.assess(&atlas, &standing.facts(), &fix);
            Permission { assessment, held, retired: esim.retired, at, standing, atlas }
        })
        .await
    }

    /// For every terminal of a type, so by its fleet's authorizations and orders. With `terminal`,
    /// by that terminal's own.
    pub async fn permitted_area(
        &self,
        id: EsimTypeId,
        bounds: Bounds,
        height: Option<Metres>,
        at: Option<Time>,
        terminal: Option<EsimId>,
    ) -> Result<PermittedArea> {
        self.may_steer()?;
        let of = self.db().get(esim_type::Entity, id).await?;
        let network = self.steered(of.network_id).await?;
        let corner = Position { lat: bounds.south.0, lon: bounds.west.0 };
        let grid = Grid::new(corner, Position { lat: bounds.north.0, lon: bounds.east.0 })?;
        let mut checks = Checks::default();
        let at = checks.date("at", at).unwrap_or(self.now());
        let fix = Fix { altitude: altitude(&mut checks, of.kind, height), ..Fix::new(at, corner) };
        let chronicle = chronicle(self.db(), network.id).await?;
        let is_of_type = |esim| {
            chronicle.fleet.get(&esim).is_some_and(|it| it.described_at(at).type_id == Some(id))
        };
        checks.ensure(terminal.is_none_or(is_of_type), "esim", reason!("type-does-not-fit"));
        checks.finish()?;
        let mut standing = chronicle.standing(at);
        let orders = match terminal {
            Some(esim) => {
                standing.authorizations.extend(chronicle.granted_to(Some(esim), at).cloned());
                self.orders_binding(esim, at).await?
            }
            None => self.fleet_orders_binding(network.id, at).await?,
        };
        let atlas = self.atlas(&standing.territories).await?;
        in_turn(move || {
            let (transmitter, facts) = (Transmitter::new(&chronicle, (of.kind, Some(id)), at, None, orders).planned(), standing.facts());
            // Nothing is clear for a network that is not geostationary.
            let permitted = |satellite| grid.permitted(&transmitter.assessors(&atlas, &facts), satellite, fix);
            let polygons = standing.network.longitude().map(permitted).unwrap_or_default();
            let feature = json!({
                "type": "Feature",
                "bbox": [bounds.west, bounds.south, bounds.east, bounds.north],
                "properties": { "esimType": of.id, "name": of.name, "at": at, "altitude": fix.altitude, "stepDegrees": grid.step },
                "geometry": quietband_geography::multi_polygon(&polygons),
            });
            PermittedArea { polygons, feature, atlas }
        }).await
    }

    async fn orders_binding(&self, esim: EsimId, at: Time) -> Result<Vec<Order>> {
        let given = order::Entity::find()
            .filter(order::Column::EsimId.eq(esim))
            .filter(order::Column::IssuedAt.lte(at));
        let given = given.all(self.db()).await?;
        Ok(given
            .iter()
            .filter_map(as_issued)
            .filter(|it| it.until.is_none_or(|end| at < end))
            .collect())
    }

    async fn fleet_orders_binding(&self, network: NetworkId, at: Time) -> Result<Vec<Order>> {
        let given = fleet_order::Entity::find().filter(fleet_order::Column::NetworkId.eq(network));
        let binding =
            given.all(self.db()).await?.into_iter().filter(|it| it.issued_at <= at).filter_map(
                |it| {
                    Some(Order {
                        demand: demand(it.action, &it.terms)?,
                        from: None,
                        until: it.lifted_at,
                        reference: None,
                    })
                },
            );
        Ok(binding.collect())
    }

    fn may_steer(&self) -> Result<(), Refusal> {
        match self.actor.agent {
            Agent::Ncmc { .. } => Ok(()),
            _ => Right::Read.check(&self.actor),
        }
    }

    async fn steered(&self, id: NetworkId) -> Result<network::Model> {
        let network = self.db().find(network::Entity, id).await?;
        Ok(network.filter(|it| access::steers(&self.actor, it)).ok_or_else(Refusal::not_found)?)
    }
}

fn altitude(checks: &mut Checks, kind: EsimKind, given: Option<Metres>) -> Option<Metres> {
    checks.ensure(
        given.is_some() || kind != EsimKind::Aeronautical,
        "altitude",
        reason!("required"),
    );
    let fits = given.is_none_or(|it| (LOWEST..=HIGHEST).contains(&it.0));
    checks.ensure(fits, "altitude", reason!("out-of-range", low = LOWEST, high = HIGHEST));
    given
}
