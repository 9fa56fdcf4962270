//! What a report said before it was amended. A party that is ruled out knows no version from after that.

use quietband_runtime::Result;
use quietband_schema::{
    Time,
    id::ReportId,
    refusal::Refusal,
    report::Report,
    table::{log_entry, report, report_version},
};
use sea_orm::{
    ColumnTrait, EntityTrait, FromQueryResult, JoinType, QueryFilter, QueryOrder, QuerySelect,
};

use super::{Reader, SeenReport};

#[derive(FromQueryResult)]
pub(crate) struct Version {
    report_id: ReportId,
    /// Exactly the text whose salted hash the log holds.
    pub report: String,
    pub salt: Vec<u8>,
    /// `None` for the present one.
    replaced_at: Option<Time>,
}

impl Version {
    pub fn read(&self) -> Result<Report> {
        Ok(serde_json::from_str(&self.report)?)
    }

    pub(super) fn outlasted(&self, report: ReportId, time: Time) -> bool {
        self.report_id == report && self.replaced_at.is_none_or(|end| end > time)
    }
}

impl Reader {
    /// Those that the caller may know, the oldest first.
    pub(crate) async fn versions_of(&self, seen: &SeenReport) -> Result<Vec<Version>> {
        use report::Column;
        let present = report::Entity::find_by_id(seen.id)
            .select_only()
            .columns([Column::Report, Column::Salt]);
        let (report, salt) =
            present.into_tuple().one(self.db()).await?.ok_or_else(Refusal::not_found)?;
        let mut versions = self.earlier_versions(&[seen.id]).await?;
        versions.push(Version { report_id: seen.id, report, salt, replaced_at: None });
        let then = |left_at| versions.iter().position(|it| it.outlasted(seen.id, left_at));
        if let Some(last_known) = seen.known_until.and_then(then) {
            versions.truncate(last_known + 1);
        }
        Ok(versions)
    }

    /// The oldest first.
    pub(super) async fn earlier_versions(&self, reports: &[ReportId]) -> Result<Vec<Version>> {
        use report_version::{Column, Entity};
        if reports.is_empty() {
            return Ok(Vec::new());
        }
        let amendment =
            Entity::belongs_to(log_entry::Entity).from(Column::EntryId).to(log_entry::Column::Id);
        let versions = Entity::find()
            .column_as(log_entry::Column::At, "replaced_at")
            .join(JoinType::InnerJoin, amendment.into())
            .filter(Column::ReportId.is_in(reports.iter().copied()))
            .order_by_asc(Column::EntryId);
        Ok(versions.into_model().all(self.db()).await?)
    }
}
