//! All that a letter can draw on. It is read from the sender's own view of the case, so a letter
//! can tell nothing that its sender may not know.

use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Time,
    case::CaseView,
    id::{CaseId, OrganisationId},
    reason,
    table::{case_view, esim, letter, organisation, report},
};
use quietband_workflows::{case::open_inquiries, registry::correspondents::Correspondent};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

pub struct Setting {
    pub now: Time,
    pub sender: organisation::Model,
    pub to: Correspondent,
    pub correspondents: Vec<Correspondent>,
    pub seen: CaseView,
    /// If the sender may read all of it.
    pub report: Option<report::Model>,
    /// Those that are named.
    pub terminals: Vec<esim::Model>,
    /// The sender's letters in the case that have gone, the oldest first.
    pub issued: Vec<letter::Model>,
    /// Those of them to this addressee.
    pub earlier: Vec<letter::Model>,
}

impl Setting {
    pub async fn load(
        db: &impl ConnectionTrait,
        sender: OrganisationId,
        case: CaseId,
        to: OrganisationId,
        now: Time,
    ) -> Result<Self> {
        let seen = db.get(case_view::Entity, (sender, case)).await?.view.0;
        let correspondents = quietband_records::correspondents(db, sender).await?;
        let to = correspondents
            .iter()
            .find(|it| it.id == to)
            .ok_or(reason!("not-your-correspondent").at("to"))?
            .clone();
        to.must_be_by_letter("to")?;
        let named = Vec::from_iter(
            open_inquiries(&seen.case).flat_map(|it| &it.suspects).map(|it| it.esim),
        );
        let issued = letter::Entity::find()
            .filter(letter::Column::CaseId.eq(case))
            .filter(letter::Column::OrganisationId.eq(sender))
            .filter(letter::Column::IssuedAt.is_not_null())
            .order_by_asc(letter::Column::IssuedAt);
        let issued = issued.all(db).await?;
        Ok(Self {
            now,
            sender: db.get(organisation::Entity, sender).await?,
            report: db
                .follow(report::Entity, seen.sees_particulars.then_some(seen.case.report))
                .await?,
            terminals: esim::Entity::find().filter(esim::Column::Id.is_in(named)).all(db).await?,
            earlier: issued.iter().filter(|it| it.correspondent_id == to.id).cloned().collect(),
            issued,
            to,
            correspondents,
            seen,
        })
    }
}
