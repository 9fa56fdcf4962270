//! Territories, and the map that they make.

use std::sync::{Mutex, PoisonError};

use quietband_geography::{Atlas, Polygon};
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Time,
    id::{AttachmentId, OrganisationId, ShapeId},
    reason,
    refusal::Refusal,
    registry::{OfficialAreaKind, OrganisationKind},
    table::{organisation, shape, territory},
};
use quietband_workflows::{
    access::Right,
    registry::territory::{self as rules, Surprises},
};
use sea_orm::EntityTrait;
use tokio::sync::Semaphore;

use crate::read::{Page, Reader, Window};

const ATLASES_KEPT: usize = 4;

/// By the shapes that they were built from, which never change.
static ATLASES: Mutex<Vec<(Vec<ShapeId>, Atlas)>> = Mutex::new(Vec::new());
/// Long calculations take turns, so that reports keep coming in meanwhile.
static TURN: Semaphore = Semaphore::const_new(1);

/// An official area that has not taken effect.
#[derive(Clone, Debug)]
pub struct Preview {
    pub polygons: Vec<Polygon>,
    pub surprises: Surprises,
}

impl Reader {
    pub async fn territories(
        &self,
        at: Option<Time>,
        window: Window,
    ) -> Result<Page<territory::Model>> {
        self.me()?;
        self.page_as_of(territory::Entity::find(), territory::Column::Id, at, window, Some).await
    }

    /// That of any administration, whether or not it has declared anything.
    pub async fn territory(&self, id: OrganisationId) -> Result<territory::Model> {
        self.me()?;
        let state = self.db().get(organisation::Entity, id).await?;
        if state.kind != OrganisationKind::Administration {
            return Err(Refusal::not_found().into());
        }
        Ok(self
            .db()
            .find(territory::Entity, id)
            .await?
            .unwrap_or_else(|| territory::Model::undeclared(&state)))
    }

    /// The area that a territory, or one of the caller's agreements, refers to.
    pub async fn shape(&self, id: Option<ShapeId>) -> Result<Option<Vec<Polygon>>> {
        Ok(self.db().follow(shape::Entity, id).await?.map(|row| row.polygons.0))
    }

    /// What one of the caller's uploads would be, as an official area of its State.
    pub async fn preview_area(
        &self,
        kind: OfficialAreaKind,
        file: AttachmentId,
    ) -> Result<Preview> {
        Right::RegisterAsAdministration.check(&self.actor)?;
        let state = self.territory(self.actor.organisation).await?.symbol;
        let bytes = quietband_records::content(self.db(), self.attachment(file).await?.id).await?;
        let preview = self.in_turn(move || {
            let polygons = rules::read_area(&bytes, Some(kind))?;
            let area =
                rules::official_area(&state, kind, &polygons).ok_or(reason!("symbol-unknown"))?;
            Ok(Preview { surprises: rules::surprises(&area), polygons })
        });
        Ok(preview.await?.map_err(|why: quietband_schema::refusal::Reason| why.at("file"))?)
    }

    /// The built-in map, under the official areas of these territories.
    pub async fn atlas(&self, territories: &[territory::Model]) -> Result<Atlas> {
        let areas = territories
            .iter()
            .flat_map(|it| it.areas().map(|(kind, id)| (id, kind, it.symbol.clone())));
        let mut areas: Vec<_> = areas.collect();
        areas.sort();
        let key: Vec<_> = areas.iter().map(|area| area.0).collect();
        let kept = || ATLASES.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, atlas)) = kept().iter().find(|(shapes, _)| *shapes == key) {
            return Ok(atlas.clone());
        }
        let shapes = quietband_records::shapes(self.db(), key.clone()).await?;
        let atlas = self
            .aside(move || {
                let official = areas.iter().filter_map(|(id, kind, state)| {
                    rules::official_area(state, *kind, shapes.get(id)?)
                });
                Atlas::with_official(&official.collect::<Vec<_>>())
            })
            .await?;
        let mut kept = kept();
        kept.insert(0, (key, atlas.clone()));
        kept.truncate(ATLASES_KEPT);
        Ok(atlas)
    }

    /// Calculates on a thread where that holds no request up.
    pub async fn aside<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        Ok(tokio::task::spawn_blocking(work).await.map_err(anyhow::Error::from)?)
    }

    /// As [`Self::aside`], for what can take seconds. The turn lasts even if the caller hangs up.
    pub(in crate::read) async fn in_turn<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        let turn = TURN.acquire().await.map_err(anyhow::Error::from)?;
        self.aside(move || (work(), drop(turn)).0).await
    }
}
