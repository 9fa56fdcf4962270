use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    Time,
    actor::Actor,
    event::RegistryEvent,
    id::AgreementId,
    refusal::Refusal,
    registry::*,
    table::{
        agreement::{self, Model},
        agreement_document, attachment, network, organisation,
    },
};
use quietband_workflows::{
    access::{self, Right},
    checks,
    registry::agreement::{self as rules, Step},
};

use crate::{
    change::{self, Change},
    files,
};

pub async fn propose(
    work: &mut Work,
    actor: &Actor,
    input: ProposeAgreement,
) -> Result<AgreementId> {
    change::begin(work, Right::ManageFleet, actor).await?;
    let network =
        work.find(network::Entity, input.network).await?.filter(|it| it.owner_id.is_none());
    let grantor =
        work.find(organisation::Entity, input.grantor).await?.filter(|it| it.owner_id.is_none());
    let mut new = rules::propose(&input, network.as_ref(), grantor.as_ref(), actor, work.now)?;
    attach(work, actor, &mut new, input.area, input.document).await?;
    let event = RegistryEvent::AgreementProposed {
        agreement: new.id,
        network: new.network_id,
        grantor: new.grantor_id,
        kind: new.kind,
        terms: new.terms.0.clone(),
    };
    save(work, new, event, work.now).await
}

pub async fn accept(work: &mut Work, actor: &Actor, input: AcceptAgreement) -> Result<AgreementId> {
    let mut it = open(work, actor, Step::Accept, input.agreement).await?;
    attach(work, actor, &mut it, None, input.document).await?;
    let terms = it.terms.0.clone();
    agree(work, it, terms).await
}

pub async fn amend(work: &mut Work, actor: &Actor, input: AmendAgreement) -> Result<AgreementId> {
    let mut it = open(work, actor, Step::Amend, input.agreement).await?;
    it.area_id = it.area_id.filter(|_| !input.anywhere);
    attach(work, actor, &mut it, input.area, input.document).await?;
    agree(work, it, input.terms).await
}

pub async fn refuse(work: &mut Work, actor: &Actor, input: RefuseAgreement) -> Result<AgreementId> {
    let it = open(work, actor, Step::Refuse, input.agreement).await?;
    close(work, it, AgreementStatus::Refused, input.remarks).await
}

pub async fn end(work: &mut Work, actor: &Actor, input: EndAgreement) -> Result<AgreementId> {
    let it = open(work, actor, Step::End, input.agreement).await?;
    close(work, it, AgreementStatus::Ended, input.remarks).await
}

/// Warns both sides, or lets it lapse. Its dates hold whether or not this has run.
pub async fn look_at(work: &mut Work, id: AgreementId) -> Result<()> {
    change::take_turn(work).await?;
    let mut it = work.get(agreement::Entity, id).await?;
    let is_due = rules::next_look(&it).is_some_and(|due| due <= work.now);
    match it.terms.valid_until.filter(|_| is_due) {
        Some(end) if end <= work.now => {
            return close(work, it, AgreementStatus::Lapsed, None).await.map(drop);
        }
        Some(valid_until) => {
            let sides = access::sides_of(&it, &work.get(network::Entity, it.network_id).await?);
            work.record(NewEntry::among(
                sides,
                RegistryEvent::AgreementLapsing { agreement: id, valid_until },
            ));
            it.warned = true;
            work.update(it.clone()).await?;
        }
        None => {}
    }
    work.set_timer(id, rules::next_look(&it));
    Ok(())
}

async fn open(work: &mut Work, actor: &Actor, step: Step, id: AgreementId) -> Result<Model> {
    change::begin(work, Right::ManageFleet, actor).await?;
    let it = work.get(agreement::Entity, id).await?;
    rules::may_take(step, &it, &work.get(network::Entity, it.network_id).await?, actor)?;
    Ok(it)
}

async fn attach(
    work: &Work,
    actor: &Actor,
    it: &mut Model,
    area: Option<Upload>,
    document: Option<Upload>,
) -> Result<()> {
    if let Some(area) = area {
        let file = quietband_records::held(work.db(), actor, &area, "area").await?;
        it.area_id = Some(files::shape(work, &file, None, "area").await?);
    }
    if let Some(document) = document {
        it.document_id =
            Some(quietband_records::held(work.db(), actor, &document, "document").await?.id);
    }
    Ok(())
}

async fn agree(work: &mut Work, it: Model, terms: AgreementTerms) -> Result<AgreementId> {
    let (agreed, since) = rules::agree(it, terms, work.now)?;
    let document = work.follow(attachment::Entity, agreed.document_id).await?;
    let event = RegistryEvent::AgreementAgreed {
        agreement: agreed.id,
        terms: agreed.terms.0.clone(),
        area: agreed.area_id,
        document: document.ok_or_else(Refusal::not_found)?.sha256,
    };
    save(work, agreed, event, since).await
}

async fn close(
    work: &mut Work,
    it: Model,
    status: AgreementStatus,
    remarks: Option<String>,
) -> Result<AgreementId> {
    let remarks = work.seal(checks::remarks(remarks.as_deref())?).await?;
    let closed = Model { status, remarks_id: remarks.as_ref().map(|text| text.id), ..it };
    let event = RegistryEvent::AgreementClosed { agreement: closed.id, status, remarks };
    save(work, closed, event, work.now).await
}

async fn save(
    work: &mut Work,
    it: Model,
    event: RegistryEvent,
    since: Time,
) -> Result<AgreementId> {
    let sides = access::sides_of(&it, &work.get(network::Entity, it.network_id).await?);
    let (agreement_id, document) = (it.id, it.document_id);
    work.set_timer(agreement_id, rules::next_look(&it));
    Change::new(it, sides, event).since(since).save(work).await?;
    let shared =
        document.map(|attachment_id| agreement_document::Model { attachment_id, agreement_id });
    work.insert_new(Vec::from_iter(shared)).await?;
    Ok(agreement_id)
}
