//! What tracing has found in a case, as far as the caller may know it.

use std::collections::BTreeMap;

use quietband_runtime::Result;
use quietband_schema::{
    Time,
    case::{Case, CaseStatus},
    id::{CaseId, DisclosureId, EsimId, NetworkId},
    table::{disclosure, ranking},
    tracking::{Ranking, SuspectStanding},
    units::Fix,
};
use quietband_workflows::{
    access::{
        sight::traces,
        suspects::{SeenSuspect, suspects},
    },
    case::{complaint, open_inquiries},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, Select};

use super::Reader;

/// More would only hide each other on a map.
const MOST_TRACKS: usize = 5;

#[derive(Clone, Debug)]
pub struct Tracing {
    pub case: CaseId,
    pub suspects: Vec<SeenSuspect>,
    /// One for each network that the caller knows to be asked, once it has been traced.
    pub networks: Vec<NetworkTracing>,
}

#[derive(Clone, Debug)]
pub struct NetworkTracing {
    pub network: NetworkId,
    pub traced_at: Time,
    pub has_data: bool,
    /// For the network's own side.
    pub ranking: Option<Ranking>,
}

#[derive(Clone, Debug)]
pub struct Track {
    pub esim: EsimId,
    pub fixes: Vec<Fix>,
}

impl Reader {
    pub async fn tracings_in(&self, cases: &[CaseId]) -> Result<Vec<Tracing>> {
        let (me, mut by_case) = (self.me()?, BTreeMap::<_, Vec<_>>::new());
        let views = self.cases_among(cases).await?;
        let followed =
            views.iter().filter(|it| it.status != CaseStatus::RuledOut).map(|it| it.case_id);
        let rankings = ranking::Entity::find().filter(ranking::Column::CaseId.is_in(followed));
        for row in rankings.all(self.db()).await? {
            by_case.entry(row.case_id).or_default().push(row);
        }
        let seen = |case: &Case| {
            let rankings = by_case.get(&case.id).map_or(&[][..], Vec::as_slice);
            let networks = open_inquiries(case).filter_map(|inquiry| {
                let row = rankings.iter().find(|row| row.network_id == inquiry.network)?;
                Some(NetworkTracing {
                    network: row.network_id,
                    traced_at: row.traced_at,
                    has_data: row.ranking.has_data,
                    ranking: traces(inquiry, me).then(|| row.ranking.0.clone()),
                })
            });
            Tracing {
                case: case.id,
                suspects: suspects(case, me, rankings),
                networks: networks.collect(),
            }
        };
        Ok(views.iter().map(|row| seen(&row.view.case)).collect())
    }

    pub async fn disclosure(&self, id: DisclosureId) -> Result<disclosure::Model> {
        self.only(self.visible_disclosures()?.filter(disclosure::Column::Id.eq(id))).await
    }

    /// The oldest first.
    pub async fn disclosures_in(&self, cases: &[CaseId]) -> Result<Vec<disclosure::Model>> {
        let within = disclosure::Column::CaseId.is_in(cases.iter().copied());
        let rows = self.visible_disclosures()?.filter(within).order_by_asc(disclosure::Column::Id);
        Ok(rows.all(self.db()).await?)
    }

    /// The positions around the reported periods: of the caller's own first suspects, and of any
    /// other as its operator last disclosed them.
    pub async fn tracks_in(&self, seen: &Case, suspects: &[SeenSuspect]) -> Result<Vec<Track>> {
        let operated = self.operated_networks().await?;
        let standing = || suspects.iter().filter(|it| it.standing != SuspectStanding::RuledOut);
        let own = standing().filter(|it| operated.contains(&it.network)).take(MOST_TRACKS);
        let (own, watched) =
            (Vec::from_iter(own.map(|it| it.esim)), complaint(seen, None).watched());
        let mut fixes = quietband_records::tracks(self.db(), &own, &watched).await?;
        for disclosed in self.disclosures_in(&[seen.id]).await?.into_iter().rev() {
            fixes.entry(disclosed.esim_id).or_insert(disclosed.evidence.0.fixes);
        }
        let tracks = standing()
            .filter_map(|it| Some(Track { esim: it.esim, fixes: fixes.remove(&it.esim)? }));
        Ok(tracks.take(MOST_TRACKS).collect())
    }

    fn visible_disclosures(&self) -> Result<Select<disclosure::Entity>> {
        self.me()?;
        Ok(self.joined_to_entry(disclosure::Entity, disclosure::Column::EntryId))
    }
}
