//! Where a terminal or a fleet may transmit, by the registries as they stood.

use async_graphql::InputObject;
use quietband_geography::{Atlas, Polygon};
use quietband_limits::{Assessment, Assessor, Emission, Facts, Settings, Station, Verdict};
use quietband_records::chronicle;
use quietband_runtime::{Result, Rows, aside};
use quietband_schema::{
    Time,
    actor::Agent,
    id::{EsimId, EsimTypeId},
    order::OrderStatus,
    reason,
    refusal::Refusal,
    registry::{Characteristics, EsimKind},
    table::{esim, esim_type, network, order},
    units::{Band, Degrees, Fix, Megahertz, Metres, Position},
};
use quietband_workflows::{
    access::{self, Right},
    checks::Checks,
    registry::{
        permission::{self, Grid, Standing},
        terminal,
    },
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
use serde_json::{Value, json};

use crate::{in_turn, read::Reader};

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
    /// Above sea level. An aircraft needs one.
    pub altitude: Option<Metres>,
    /// In place of the frequencies of its type. A terminal without a type needs one.
    pub frequency: Option<Megahertz>,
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
        let declared = chronicle.declared_of(&esim).clone();
        let mut emissions: Vec<_> = terminal::emissions(&declared).collect();
        if let Some(frequency) = input.frequency {
            let is_uplink = Band::ESIM_UPLINK.contains(Band { low: frequency, high: frequency });
            checks.ensure(
                is_uplink,
                "frequency",
                reason!("band-outside", bands = Band::ESIM_UPLINK),
            );
            emissions.iter_mut().for_each(|it| it.frequency = frequency);
            if emissions.is_empty() {
                emissions.push(Emission { frequency, bandwidth: Megahertz(0.0), eirp: None });
            }
        }
        checks.ensure(!emissions.is_empty(), "frequency", reason!("frequency-without-type"));
        let position = Position::new(input.latitude.0, input.longitude.0);
        checks.ensure(position.is_some(), "latitude", reason!("position-off-the-globe"));
        let altitude = altitude(&mut checks, esim.kind, input.altitude);
        let fix = Fix { altitude, ..Fix::new(at, checks.finish_with(position)?) };

        let mut standing = chronicle.standing(at);
        standing.authorizations.extend(chronicle.granted_to(Some(esim.id), at).cloned());
        let atlas = self.atlas(&standing.territories).await?;
        let given = order::Entity::find()
            .filter(order::Column::EsimId.eq(esim.id))
            .filter(order::Column::Status.ne(OrderStatus::Refused))
            .filter(order::Column::IssuedAt.lte(at));
        let given = given.all(self.db()).await?;
        let held =
            given.iter().any(|it| it.action.silences() && it.lifted_at.is_none_or(|end| at < end));
        aside(move || {
            let (stations, facts) =
                (stations(esim.kind, &declared, emissions, &standing), standing.facts());
            let assessment = permission::assess(&assessors(&atlas, &stations, &facts), &fix);
            Permission { assessment, held, retired: esim.retired, at, standing, atlas }
        })
        .await
    }

    /// For every terminal of a type, so by its fleet's authorizations and not by any one's own.
    pub async fn permitted_area(
        &self,
        id: EsimTypeId,
        bounds: Bounds,
        height: Option<Metres>,
        at: Option<Time>,
    ) -> Result<PermittedArea> {
        self.may_steer()?;
        let of = self.db().get(esim_type::Entity, id).await?;
        let network = self.steered(of.network_id).await?;
        let corner = Position { lat: bounds.south.0, lon: bounds.west.0 };
        let grid = Grid::new(corner, Position { lat: bounds.north.0, lon: bounds.east.0 })?;
        let mut checks = Checks::default();
        let at = checks.date("at", at).unwrap_or(self.now());
        let fix = Fix { altitude: altitude(&mut checks, of.kind, height), ..Fix::new(at, corner) };
        checks.finish()?;
        let standing = chronicle(self.db(), network.id).await?.standing(at);
        let atlas = self.atlas(&standing.territories).await?;
        in_turn(move || {
            let emissions = terminal::emissions(&of.characteristics).collect();
            let (stations, facts) = (stations(of.kind, &of.characteristics, emissions, &standing), standing.facts());
            let satellite = Degrees(standing.network.longitude_degrees);
            let polygons = grid.permitted(&assessors(&atlas, &stations, &facts), satellite, fix);
            let feature = json!({
                "type": "Feature",
                "bbox": [bounds.west, bounds.south, bounds.east, bounds.north],
                "properties": { "esimType": of.id, "name": of.name, "at": at, "altitude": fix.altitude, "stepDegrees": grid.step },
                "geometry": quietband_geography::multi_polygon(&polygons),
            });
            PermittedArea { polygons, feature, atlas }
        }).await
    }

    fn may_steer(&self) -> Result<(), Refusal> {
        match self.actor.agent {
            Agent::Ncmc { .. } => Ok(()),
            _ => Right::Read.check(&self.actor),
        }
    }

    async fn steered(&self, id: quietband_schema::id::NetworkId) -> Result<network::Model> {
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
    let fits = given.is_none_or(|it| (0.0..=HIGHEST).contains(&it.0));
    checks.ensure(fits, "altitude", reason!("out-of-range", low = 0, high = HIGHEST));
    given
}

fn stations(
    kind: EsimKind,
    declared: &Characteristics,
    emissions: Vec<Emission>,
    standing: &Standing,
) -> Vec<Station> {
    emissions
        .into_iter()
        .map(|it| terminal::station(kind, declared, it, &standing.network))
        .collect()
}

fn assessors<'a>(atlas: &'a Atlas, stations: &'a [Station], facts: &'a Facts) -> Vec<Assessor<'a>> {
    stations.iter().map(|it| Assessor::new(atlas, it, facts, Settings::default())).collect()
}
