//! The data file in a letter from another installation. It does nothing until a person accepts it,
//! and then no more than that person could have typed: a report, or a statement.

use quietband_letter::data_file::{self, Content, Fault, Verified};
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    case::RecordStatement,
    event::LetterEvent,
    id::{CaseId, OrganisationId, ReportId},
    letter::{AcceptFile, AcceptOffer, KeyStatus, OfferStatus},
    log::Recorded,
    reason,
    refusal::Refusal,
    registry::{NoteComplainant, OrganisationKind},
    report::ReportInput,
    table::{
        accepted_file, case_view, correspondent_key, further_report, letter, mail, mail_file,
        report,
    },
};
use quietband_workflows::{
    access::Right, case::inquiries_of, checks::SHORT_TEXT, registry::correspondents::Correspondent,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{Gateway, complaints, reports};

#[derive(Clone, Debug)]
pub struct Offer {
    pub status: OfferStatus,
    /// `None` if it cannot be trusted, or read.
    pub file: Option<Verified>,
    pub key: KeyStatus,
    /// The holder's correspondent that it claims to come from.
    pub correspondent: Option<Correspondent>,
    /// The case that its statement is about.
    pub case: Option<CaseId>,
}

impl Offer {
    pub fn fingerprint(&self) -> Option<String> {
        self.file.as_ref().map(|it| data_file::fingerprint(&it.key))
    }

    pub fn content(&self) -> Option<&Content> {
        self.file.as_ref().map(|it| &it.content)
    }

    fn ready(&self, input: &AcceptOffer) -> Result<&Verified, Refusal> {
        if self.key == KeyStatus::Changed && !input.with_changed_key {
            return Err(Refusal::conflict(reason!("key-has-changed")));
        }
        let ready = self.file.as_ref().filter(|_| self.status == OfferStatus::Ready);
        ready.ok_or_else(|| Refusal::conflict(reason!("nothing-on-offer")))
    }
}

pub async fn offer_in(db: &impl ConnectionTrait, mail: &mail::Model) -> Result<Option<Offer>> {
    let found = (1..)
        .zip(mail.files.iter())
        .find(|(_, it)| it.name == data_file::NAME && it.size <= data_file::LONGEST);
    let Some(((number, _), holder)) = found.zip(mail.organisation_id) else { return Ok(None) };
    let file = match data_file::verify(&db.get(mail_file::Entity, (mail.id, number)).await?.bytes) {
        Ok(file) => file,
        Err(fault) => {
            let status =
                if fault == Fault::TooNew { OfferStatus::TooNew } else { OfferStatus::Altered };
            return Ok(Some(Offer {
                status,
                file: None,
                key: KeyStatus::New,
                correspondent: None,
                case: None,
            }));
        }
    };
    let content = &file.content;
    let known = quietband_records::correspondents(db, holder).await?;
    let (correspondent, case) = origin(db, holder, mail, content, &known).await?;
    let key = match db.follow(correspondent_key::Entity, correspondent.map(|it| it.id)).await? {
        None => KeyStatus::New,
        Some(last) if last.public_key == file.key => KeyStatus::Known,
        Some(_) => KeyStatus::Changed,
    };
    let was_accepted =
        db.find(accepted_file::Entity, (holder, file.digest.as_str().to_owned())).await?.is_some();
    let is_a_state =
        content.from.kind == OrganisationKind::Administration && content.from.symbol.is_some();
    let status = match (&content.report, &content.statement) {
        _ if was_accepted => OfferStatus::Accepted,
        (Some(_), None) if is_a_state => OfferStatus::Ready,
        (None, Some(_)) if case.is_some() => OfferStatus::Ready,
        (None, Some(_)) => OfferStatus::NoCase,
        _ => OfferStatus::NothingToAccept,
    };
    Ok(Some(Offer { status, key, correspondent: correspondent.cloned(), case, file: Some(file) }))
}

/// Which correspondent a file claims to come from, and which case its references name. An operator
/// may spell its name otherwise than its correspondent does, so its mail's domain counts too.
async fn origin<'a>(
    db: &impl ConnectionTrait,
    holder: OrganisationId,
    mail: &mail::Model,
    content: &Content,
    known: &'a [Correspondent],
) -> Result<(Option<&'a Correspondent>, Option<CaseId>)> {
    let from = &content.from;
    let by_name = known.iter().find(|it| match &from.symbol {
        Some(_) => it.details.symbol == from.symbol,
        None => it.kind == from.kind && it.name.to_lowercase() == from.name.to_lowercase(),
    });
    let domain = |address: &str| address.rsplit('@').next().map(str::to_lowercase);
    let sent_from = mail.sender.as_deref().and_then(domain);
    let alike = known.iter().filter(|it| it.kind == from.kind && from.symbol.is_none());
    let at_domain = Vec::from_iter(
        alike.clone().filter(|it| it.addresses().iter().any(|it| domain(it) == sent_from)),
    );
    let by_address = alike.clone().find(|it| Some(it.id) == mail.correspondent_id);
    let by_address = by_address.or(at_domain.first().copied().filter(|_| at_domain.len() == 1));
    let Some(sender) = by_name.or(by_address) else { return Ok((None, None)) };
    let storable = |reference: &str| reference.replace('\0', "");
    let answered = letter::Entity::find()
        .filter(letter::Column::CorrespondentId.eq(sender.id))
        .filter(letter::Column::OrganisationId.eq(holder))
        .filter(letter::Column::OurReference.is_in(content.your_reference.as_deref().map(storable)))
        .order_by_desc(letter::Column::Id);
    if let Some(letter) = answered.one(db).await? {
        return Ok((Some(sender), Some(letter.case_id)));
    }
    let reported = report::Entity::find()
        .filter(report::Column::ReporterId.eq(sender.id))
        .filter(report::Column::TheirReference.eq(storable(&content.our_reference)))
        .order_by_desc(report::Column::Id);
    let Some(report) = reported.one(db).await? else { return Ok((Some(sender), None)) };
    Ok((Some(sender), Some(case_of(db, report.id).await?)))
}

async fn case_of(db: &impl ConnectionTrait, report: ReportId) -> Result<CaseId> {
    Ok(db
        .find(further_report::Entity, report)
        .await?
        .map_or(CaseId::opened_by(report), |it| it.case_id))
}

impl Gateway {
    /// Returns the report that it has filed, if it was one. Each step can be repeated, so a second
    /// press after a fault completes the first.
    pub async fn accept_offer(
        &self,
        actor: &Actor,
        input: AcceptOffer,
        key: Option<String>,
    ) -> Result<Option<ReportId>> {
        Right::WorkOnCases.check(actor)?;
        let db = self.runtime.store.db();
        let mail = complaints::held(db, actor, input.mail).await?;
        let offer = offer_in(db, &mail)
            .await?
            .ok_or_else(|| Refusal::conflict(reason!("nothing-on-offer")))?;
        // The last step refuses what is not ready, unless its key says that this is a repeat.
        if let Ok(Verified { content, digest, .. }) = offer.ready(&input) {
            match (content.statement.clone(), offer.case.zip(offer.correspondent.as_ref())) {
                (Some(stated), Some((case, from))) => {
                    let seen =
                        db.get(case_view::Entity, (actor.organisation, case)).await?.view.0.case;
                    let is_named = |name: &String| {
                        stated.network.as_ref().is_some_and(|it| it.eq_ignore_ascii_case(name))
                    };
                    let network = inquiries_of(&seen, from.id, None)
                        .into_iter()
                        .find(|it| is_named(&it.network_name));
                    let statement = RecordStatement {
                        case,
                        correspondent: from.id,
                        said: stated.said,
                        network: network.map(|it| it.network),
                        terminal: stated.terminal,
                        // The sender's clock may be ahead of ours.
                        silenced_at: stated.silenced_at.map(|at| at.min(mail.received_at)),
                        outcome: stated.outcome,
                        mail: Some(mail.id),
                        text: None,
                        their_reference: Some(content.our_reference.clone()),
                    };
                    self.send(actor, statement, Some(digest.as_str().to_owned())).await?;
                }
                _ => {
                    complaints::may_record(db, actor).await?;
                    let (administration, language) =
                        (content.from.symbol.clone().unwrap_or_default(), Some(content.language));
                    self.send(
                        actor,
                        NoteComplainant { administration, email: mail.sender, language },
                        None,
                    )
                    .await?;
                }
            }
        }
        self.send(actor, AcceptFile(input), key).await
    }
}

pub async fn accept_file(
    work: &mut Work,
    actor: &Actor,
    AcceptFile(input): AcceptFile,
) -> Result<Option<ReportId>> {
    Right::WorkOnCases.check(actor)?;
    let (me, mail) = (actor.organisation, complaints::held(work.db(), actor, input.mail).await?);
    work.lock_name(&format!("data files of {me}")).await?;
    let offer = offer_in(work.db(), &mail).await?.ok_or_else(Refusal::not_found)?;
    let Verified { content, key, digest } = offer.ready(&input)?.clone();
    let correspondent = offer.correspondent.ok_or_else(Refusal::not_found)?.id;

    work.insert(accepted_file::Model { organisation_id: me, file: digest.as_str().to_owned() })
        .await?;
    work.put(vec![correspondent_key::Model {
        correspondent_id: correspondent,
        public_key: key.clone(),
    }])
    .await?;
    work.record(NewEntry::among(
        [me],
        LetterEvent::FileAccepted { mail: mail.id, correspondent, key },
    ));
    let Some(mut report) = content.report else { return Ok(None) };
    report.suspect.network = None;
    let attachments =
        complaints::copy_files(work, me, &mail, |_, it| content.files.contains(&it.sha256)).await?;
    let reference =
        content.our_reference.chars().filter(|c| !c.is_control()).take(SHORT_TEXT).collect();
    let recorded = Recorded { correspondent, mail: Some(mail.id) };
    let filed = reports::record(
        work,
        actor,
        ReportInput { attachments, ..report },
        recorded,
        Some(reference),
    )
    .await?;
    work.record(NewEntry::among(
        [me],
        LetterEvent::ComplaintRecorded { mail: mail.id, correspondent },
    ));
    Ok(Some(filed.id))
}
