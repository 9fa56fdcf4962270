//! Territories, and the map that they make.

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

use crate::{
    in_turn,
    read::{Page, Reader, Window},
};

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
        let bytes = quietband_records::content(self.db(), &self.attachment(file).await?).await?;
        let preview = in_turn(move || {
            let polygons = rules::read_area(&bytes, Some(kind))?;
            let area =
                rules::official_area(&state, kind, &polygons).ok_or(reason!("symbol-unknown"))?;
            Ok(Preview { surprises: rules::surprises(&area), polygons })
        });
        Ok(preview.await?.map_err(|why: quietband_schema::refusal::Reason| why.at("file"))?)
    }

    /// The built-in map, under the official areas of these territories.
    pub async fn atlas(&self, territories: &[territory::Model]) -> Result<Atlas> {
        quietband_records::atlas(self.db(), territories).await
    }
}
