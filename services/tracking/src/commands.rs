use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::TrackingEvent,
    id::{DisclosureId, FindingId, NetworkId, PositionFileId},
    log::Audience,
    reason,
    refusal::Refusal,
    secret::{Digest, random_bytes},
    table::{
        self, Document, case_view, disable_policy, disclosure, finding, log_reader, network,
        organisation, position_file, ranking,
    },
    tracking::*,
};
use quietband_workflows::{
    access::{self, Right, sight},
    case,
    tracking::{inspect::can_disable_for, intake},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{Tracking, positions};

pub async fn send_positions(work: &mut Work, actor: &Actor, input: SendPositions) -> Result<Tally> {
    controlled(work, actor, input.network).await?;
    let limit = work.equipment::<Tracking>()?.most_positions;
    if input.positions.len() > limit {
        return Err(Refusal::over_limit(reason!("limit-positions", limit = limit)).into());
    }
    let chronicle = quietband_records::chronicle(work.db(), input.network).await?;
    let sightings = intake::batch(&chronicle, &input.positions, work.now)?;
    positions::store(work, &chronicle, sightings).await
}

pub async fn import_positions(
    work: &mut Work,
    actor: &Actor,
    input: ImportPositions,
) -> Result<PositionFileId> {
    let network = controlled(work, actor, input.network).await?.id;
    let upload = quietband_records::held_log(work.db(), actor, &input.file, "file").await?;
    if let Some(name) = &input.terminal {
        intake::terminal(&*quietband_records::chronicle(work.db(), network).await?, name)?;
    }
    let file = PositionFileId::generate();
    work.insert(position_file::Model {
        id: file,
        network_id: network,
        attachment_id: upload.id,
        name: upload.name,
        request: Document(input),
        author: Document(work.author.clone()),
        status: PositionFileStatus::Reading,
        received_at: work.now,
        resume_at: work.now,
        batches: 0,
        progress: Document::default(),
    })
    .await?;
    let event = TrackingEvent::FileReceived { file, network, sha256: upload.sha256 };
    work.record(NewEntry::among([actor.organisation], event));
    work.wake_on_commit(&work.equipment::<Tracking>()?.files_waiting.clone());
    Ok(file)
}

pub async fn set_automatic_disable(
    work: &mut Work,
    actor: &Actor,
    input: SetAutomaticDisable,
) -> Result<NetworkId> {
    Right::ManageFleet.check(actor)?;
    let network = controlled(work, actor, input.network).await?;
    let mut provisions = input.provisions;
    if let Some(unfit) = provisions.iter().find(|&&provision| !can_disable_for(provision)) {
        return Err(reason!("provision-has-no-breach", provision = unfit).at("provisions").into());
    }
    provisions.sort();
    provisions.dedup();
    let row =
        disable_policy::Model { network_id: network.id, provisions: Document(provisions.clone()) };
    work.put(vec![row]).await?;
    let event = TrackingEvent::AutomaticDisableSet { network: network.id, provisions };
    work.record(NewEntry::among(access::responsible_for(&network), event));
    Ok(network.id)
}

pub async fn disclose_evidence(
    work: &mut Work,
    actor: &Actor,
    DiscloseEvidence { case: id, esim }: DiscloseEvidence,
) -> Result<DisclosureId> {
    Right::WorkOnCases.check(actor)?;
    // Under the case's lock, so that a party which is joining now is not missed.
    work.lock(id).await?;
    let view = work.get(case_view::Entity, (actor.organisation, id)).await?.view.0;
    let seen = sight::to_act_in(view)?;
    let network = case::discloser(&seen, actor.organisation, esim)?;

    let watched = case::complaint(&seen, None).watched();
    let fixes = quietband_records::tracks(work.db(), &[esim], &watched).await?.remove(&esim);
    let ranking = work.find(ranking::Entity, (id, network)).await?.map(|row| row.ranking.0);
    let evidence = Document(Evidence {
        fixes: fixes.ok_or_else(|| Refusal::conflict(reason!("evidence-without-positions")))?,
        ranked: ranking.into_iter().flat_map(|it| it.suspects).find(|it| it.esim == esim),
    });
    let earlier = disclosure::Entity::find().filter(disclosure::Column::CaseId.eq(id));
    if earlier.all(work.db()).await?.iter().any(|it| it.esim_id == esim && it.evidence == evidence)
    {
        return Err(Refusal::conflict(reason!("evidence-already-disclosed")).into());
    }

    let (disclosure, salt) = (DisclosureId::generate(), random_bytes::<16>().to_vec());
    let (positions, sha256) = (evidence.fixes.len(), Digest::salted(&salt, &evidence.to_json()));
    let event = TrackingEvent::EvidenceDisclosed { disclosure, esim, positions, sha256 };
    let whole = work.get(table::case::Entity, id).await?.state;
    let audience = Audience::Terminal(esim);
    let readers = sight::readers(&whole, &audience);
    let entry_id = work.record(NewEntry { event: event.into(), case: Some(id), audience, readers });
    let disclosed_at = work.now;
    work.insert(disclosure::Model {
        id: disclosure,
        case_id: id,
        esim_id: esim,
        entry_id,
        disclosed_at,
        salt,
        evidence,
    })
    .await?;
    Ok(disclosure)
}

/// The State then reads the finding as those who read it before do.
pub async fn disclose_finding(
    work: &mut Work,
    actor: &Actor,
    input: DiscloseFinding,
) -> Result<FindingId> {
    Right::WorkOnCases.check(actor)?;
    let network = work
        .get(network::Entity, work.get(finding::Entity, input.finding).await?.network_id)
        .await?;
    if !access::answers_for(actor, &network) {
        return Err(Refusal::not_found().into());
    }
    work.lock(network.id).await?;
    let it = work.get(finding::Entity, input.finding).await?;
    let states = organisation::Entity::registered()
        .filter(organisation::Column::Symbol.is_in(it.administration.clone()));
    let state = states.one(work.db()).await?.filter(|_| it.merged_into.is_none());
    let to = state.ok_or_else(|| Refusal::conflict(reason!("finding-has-no-state-here")))?.id;
    let readers = log_reader::Entity::find().filter(log_reader::Column::EntryId.eq(it.entry_id));
    let readers =
        Vec::from_iter(readers.all(work.db()).await?.into_iter().map(|it| it.organisation_id));
    if readers.contains(&to) {
        return Err(Refusal::conflict(reason!("finding-already-seen")).into());
    }
    let event = TrackingEvent::FindingDisclosed { finding: it.id, esim: it.esim_id, to };
    let entry_id = work.record(NewEntry::among(readers.into_iter().chain([to]), event));
    work.update(finding::Model { entry_id, ..it }).await.map(|()| input.finding)
}

async fn controlled(work: &Work, actor: &Actor, id: NetworkId) -> Result<network::Model> {
    Ok(access::controlled(actor, work.find(network::Entity, id).await?)?)
}
