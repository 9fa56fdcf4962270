//! Finds the few positions that bear on a complaint. Every statement goes by an index that starts
//! with a place or a terminal and ends with the time, so its cost does not grow with the history.

use std::collections::{BTreeSet, HashMap};

use quietband_limits::StationKind;
use quietband_runtime::Result;
use quietband_schema::{
    id::{EsimId, NetworkId},
    table::{esim, position},
};
use quietband_tracing::Complaint;
use quietband_workflows::{
    registry::{chronicle::Chronicle, terminal::station_kind},
    tracking::{grid, rank::Positions},
};
use sea_orm::{
    ColumnTrait, Condition, DatabaseConnection, EntityTrait, QueryFilter, QuerySelect, QueryTrait,
    sea_query::{Expr, ExprTrait},
};

/// With more cells than this, going by place saves nothing.
const MOST_CELLS: usize = 2_000;

pub struct Search<'a> {
    db: &'a DatabaseConnection,
    complaint: &'a Complaint,
    /// `None` if the source could be anywhere.
    nearby: Option<Nearby>,
}

struct Nearby {
    /// The cells in which each terminal was seen, among those from which an aircraft could reach.
    seen_in: HashMap<EsimId, Vec<i32>>,
    /// Those from which a ship or a vehicle could.
    close: Vec<i32>,
}

impl<'a> Search<'a> {
    pub async fn new(db: &'a DatabaseConnection, complaint: &'a Complaint) -> Result<Self> {
        use position::Column;
        let cells = |kind| {
            let around =
                complaint.surroundings(kind).map(|(at, reach)| grid::cells_around(at, reach));
            around.filter(|cells| cells.len() <= MOST_CELLS)
        };
        let Some((wide, close)) =
            cells(StationKind::Aeronautical).zip(cells(StationKind::Maritime))
        else {
            return Ok(Self { db, complaint, nearby: None });
        };
        let mut seen_in = HashMap::<_, Vec<_>>::new();
        for stretch in complaint.searched() {
            let visits = position::Entity::find()
                .select_only()
                .columns([Column::EsimId, Column::Cell])
                .distinct()
                .filter(Column::Cell.is_in(wide.iter().copied()))
                .filter(Column::Time.between(*stretch.start(), *stretch.end()));
            for (esim, cell) in visits.into_tuple::<(EsimId, i32)>().all(db).await? {
                seen_in.entry(esim).or_default().push(cell);
            }
        }
        Ok(Self { db, complaint, nearby: Some(Nearby { seen_in, close }) })
    }

    pub async fn positions_of(&self, fleet: &Chronicle) -> Result<Positions> {
        let with_data = self.with_data(fleet.network.latest().id).await?;
        let candidates: Vec<_> = match &self.nearby {
            None => with_data.iter().copied().collect(),
            Some(Nearby { seen_in, close }) => {
                let could_reach = |esim, cells: &[i32]| {
                    fleet.fleet.get(esim).is_some_and(|it| {
                        station_kind(it.latest().kind) == StationKind::Aeronautical
                            || cells.iter().any(|cell| close.contains(cell))
                    })
                };
                let near = seen_in.iter().filter(|(esim, cells)| could_reach(esim, cells));
                near.map(|(esim, _)| *esim).collect()
            }
        };
        let near =
            quietband_records::tracks(self.db, &candidates, &self.complaint.relevant()).await?;
        Ok(Positions { with_data, near })
    }

    /// One probe of the key for each terminal. `EXISTS` would let the planner scan all positions.
    async fn with_data(&self, network: NetworkId) -> Result<BTreeSet<EsimId>> {
        use position::Column;
        let has_any =
            self.complaint.reported().into_iter().fold(Condition::any(), |any, stretch| {
                let first = position::Entity::find()
                    .select_only()
                    .column(Column::Time)
                    .filter(Column::EsimId.into_expr().equals((esim::Entity, esim::Column::Id)))
                    .filter(Column::Time.between(*stretch.start(), *stretch.end()))
                    .limit(1);
                any.add(Expr::from(first.into_query()).is_not_null())
            });
        let fleet = esim::Entity::find().filter(esim::Column::NetworkId.eq(network));
        let found = fleet.filter(has_any).select_only().column(esim::Column::Id);
        Ok(found.into_tuple().all(self.db).await?.into_iter().collect())
    }
}
