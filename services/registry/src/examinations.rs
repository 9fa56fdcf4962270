use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::ExaminationId,
    refusal::Refusal,
    registry::{ConcludeExamination, PublishExamination, SubmitFiling},
    table::{
        Document, esim_type,
        examination::{self, Model},
        network,
    },
};
use quietband_workflows::{
    access::{self, Right},
    registry::{calculations::calculate, examination as rules},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    change::{self, Change},
    networks::{commitments, with_bureau},
};

pub async fn submit(work: &mut Work, actor: &Actor, input: SubmitFiling) -> Result<ExaminationId> {
    change::begin(work, Right::RegisterAsAdministration, actor).await?;
    let filed = work.get(esim_type::Entity, input.esim_type).await?;
    let network = work.get(network::Entity, filed.network_id).await?;
    if !access::answers_for(actor, &network) {
        return Err(Refusal::not_found().into());
    }
    let twins = examination::Entity::find().filter(examination::Column::TypeId.eq(filed.id));
    change::refuse_twin(work, twins, &filed.name).await?;
    let new = rules::submit(&filed, &network, &commitments(work, network.id).await?)?;
    let id = new.id;
    let event = RegistryEvent::FilingSubmitted {
        examination: id,
        network: network.id,
        esim_type: filed.id,
    };
    let readers = with_bureau(work, &network).await?;
    Change::new(new, readers, event).save(work).await.map(|()| id)
}

/// A review is the same step, taken again. What was published stands until it is published anew.
pub async fn conclude(
    work: &mut Work,
    actor: &Actor,
    input: ConcludeExamination,
) -> Result<ExaminationId> {
    change::begin(work, Right::Examine, actor).await?;
    let old = work.get(examination::Entity, input.examination).await?;
    let conclusion = rules::conclude(&input, old.kind, &commitments(work, old.network_id).await?)?;
    let filed = work.get(esim_type::Entity, old.type_id).await?;
    let calculations =
        Document(calculate(&filed, &work.get(network::Entity, old.network_id).await?));
    let event = RegistryEvent::FindingRecorded { examination: old.id, finding: conclusion.finding };
    let new = Model { draft: Document(Some(conclusion)), calculations, ..old };
    Change::new(new, [actor.organisation], event).save(work).await.map(|()| input.examination)
}

pub async fn publish(
    work: &mut Work,
    actor: &Actor,
    input: PublishExamination,
) -> Result<ExaminationId> {
    change::begin(work, Right::Examine, actor).await?;
    let old = work.get(examination::Entity, input.examination).await?;
    let publication =
        rules::publish(&input, &old, &commitments(work, old.network_id).await?, work.now)?;
    let event = RegistryEvent::FindingPublished {
        examination: old.id,
        finding: publication.conclusion.finding,
        ific_number: publication.ific_number,
    };
    let readers = with_bureau(work, &work.get(network::Entity, old.network_id).await?).await?;

    let new = Model { draft: Document(None), publication: Document(Some(publication)), ..old };
    Change::new(new, readers, event).save(work).await.map(|()| input.examination)
}
