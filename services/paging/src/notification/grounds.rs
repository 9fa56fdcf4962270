//! What the registries add to the notice of a case: why it is urgent, and what was promised.

use quietband_language::{t, utc};
use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    account::Language,
    case::Case,
    registry::CommitmentKind,
    table::{commitment, network, organisation},
};
use quietband_workflows::{case::open_inquiries, registry::network::is_urgent};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::one_line;

#[derive(Default)]
pub struct Grounds {
    pub urgent: bool,
    pub paragraphs: Vec<String>,
}

/// `case` is the recipient's own view, so this speaks only of networks that it knows to be asked.
pub async fn of(
    work: &Work,
    case: &Case,
    reporter: &organisation::Model,
    language: Language,
) -> Result<Grounds> {
    let mut grounds = Grounds::default();
    for inquiry in open_inquiries(case) {
        let network = work.get(network::Entity, inquiry.network).await?;
        let name = one_line(&network.name);
        if is_urgent(&network, reporter) {
            grounds.urgent = true;
            grounds.paragraphs.push(t!(
                language,
                "uncoordinated-explained",
                network = name.as_str()
            ));
        }
        let promise = commitment::Entity::find()
            .filter(commitment::Column::NetworkId.eq(network.id))
            .filter(commitment::Column::Kind.eq(CommitmentKind::InterferenceProcedure))
            .filter(commitment::Column::Withdrawn.eq(false))
            .order_by_asc(commitment::Column::Dated);
        if let Some(promise) = promise.one(work.db()).await? {
            let reference = promise.reference.map(|it| format!(", {}", one_line(&it)));
            let citation = utc(promise.dated) + &reference.unwrap_or_default();
            grounds.paragraphs.push(t!(
                language,
                "mail-commitment",
                network = name,
                citation = citation
            ));
        }
    }
    Ok(grounds)
}
