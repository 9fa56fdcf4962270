//! Parties that do not sign in: what is recorded of them, and the deadlines that letters start.

use std::collections::BTreeSet;

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    case::{Case, RecordStatement, Said, StatedTerminal},
    event::{CaseEvent, LetterEvent},
    id::{CaseId, NetworkId, OrganisationId, VersionId},
    letter::LetterKind,
    log::{Author, Recorded, SealedText},
    reason,
    secret::Digest,
    table::{case_view, esim, letter, mail, text, version},
};
use quietband_workflows::{
    access::sight,
    case::{self, Testimony, letters},
    checks::{Checks, SHORT_TEXT},
    registry,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    dealings,
    dossier::{Dossier, moment},
    leads,
};

pub async fn record_statement(
    work: &mut Work,
    actor: &Actor,
    input: RecordStatement,
) -> Result<CaseId> {
    let (me, RecordStatement { correspondent, said, network, silenced_at, outcome, .. }) =
        (actor.organisation, input.clone());
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    sight::to_act_in(work.get(case_view::Entity, (me, input.case)).await?.view.0)?;
    let own = quietband_records::correspondents(work.db(), me).await?;
    let own = own.iter().find(|it| it.id == correspondent);
    own.ok_or(reason!("not-your-correspondent").at("correspondent"))?
        .must_be_by_letter("correspondent")?;

    let mut checks = Checks::default();
    let their_reference =
        checks.text("theirReference", input.their_reference.as_deref(), SHORT_TEXT);
    let mail =
        work.follow(mail::Entity, input.mail).await?.filter(|it| it.organisation_id == Some(me));
    checks.ensure(mail.is_some() || input.mail.is_none(), "mail", reason!("mail-not-yours"));
    checks.finish()?;
    let mail_text = work.follow(text::Entity, mail.as_ref().and_then(|it| it.text_id)).await?;
    let names_one = matches!(said, Said::NamedTerminal | Said::Silenced | Said::WithdrewTerminal);
    let terminal =
        match (&input.terminal, &case::inquiries_of(&dossier.case, correspondent, network)[..]) {
            (Some(stated), [only]) if names_one => {
                let noted = note_terminal(work, stated, only.network)
                    .await
                    .map_err(|error| error.within("terminal"))?;
                leads::terminal(work, noted.id, &dossier.case.observation).await?
            }
            _ => None,
        };
    let testimony = Testimony {
        correspondent,
        recorded_by: me,
        said,
        network,
        terminal,
        silenced_at,
        outcome,
        mail: mail.map(|it| (it.id, it.sha256)),
        their_reference,
        text: dealings::seal(work, "text", input.text.as_deref()).await?,
        mail_text: mail_text
            .map(|it| SealedText { id: it.id, sha256: Digest::salted(&it.salt, &it.body) }),
        possible_sources: leads::possible_sources(work, &dossier.case).await?,
    };
    let events = case::record(&dossier.case, testimony, moment(work, &dossier.case.observation))?;
    work.author.recorded = Some(Recorded { correspondent, mail: input.mail });
    dossier.save(work, events).await.map(|()| input.case)
}

/// The one write of this service to a registry, so that a statement is stored whole or not at all.
/// A terminal that is named again, in any case, is known by its name.
async fn note_terminal(
    work: &mut Work,
    stated: &StatedTerminal,
    network: NetworkId,
) -> Result<esim::Model> {
    let new = registry::terminal::stated(stated, network)?;
    work.lock_name(&format!("terminals of {network}")).await?;
    let known =
        esim::Entity::find().filter(esim::Column::NetworkId.eq(network)).all(work.db()).await?;
    if let Some(known) =
        known.into_iter().find(|it| it.name.to_lowercase() == new.name.to_lowercase())
    {
        let differs = |one: &Option<String>, other: &Option<String>| {
            one.as_ref().zip(other.as_ref()).is_some_and(|(a, b)| a != b)
        };
        if differs(&known.mmsi, &new.mmsi)
            || differs(&known.imo_number, &new.imo_number)
            || differs(&known.icao_address, &new.icao_address)
        {
            return Err(reason!("terminal-has-another-identifier").at("identifier").into());
        }
        return Ok(known);
    }
    work.insert(new.clone()).await?;
    work.insert(version::Model {
        id: VersionId::generate(),
        subject: new.id.into(),
        recorded_at: work.now,
        effective_at: work.now,
        author_id: work.author.organisation,
        state: serde_json::to_string(&new)?,
    })
    .await?;
    Ok(new)
}

/// Nobody is late for a report that they have not been sent.
pub async fn defer_deadlines(work: &Work, events: &mut [CaseEvent]) -> Result<()> {
    let joining = Vec::from_iter(events.iter_mut().filter_map(|event| match event {
        CaseEvent::PartyJoined { organisation, acknowledge_by, .. } => {
            Some((*organisation, acknowledge_by))
        }
        _ => None,
    }));
    let unpaged =
        quietband_records::unpaged(work.db(), Vec::from_iter(joining.iter().map(|it| it.0)))
            .await?;
    for (_, deadline) in joining.into_iter().filter(|(id, _)| unpaged.iter().any(|it| it.id == *id))
    {
        *deadline = None;
    }
    Ok(())
}

pub async fn follow_letter(
    work: &mut Work,
    id: CaseId,
    writer: Author,
    to: OrganisationId,
    kind: LetterKind,
    text: SealedText,
) -> Result<()> {
    let Some(from) = writer.organisation else { return Ok(()) };
    let dossier = Dossier::load(work, id).await?;
    let events = letters::follow(
        &dossier.case,
        (from, to),
        kind,
        text,
        moment(work, &dossier.case.observation),
    );
    work.author = writer;
    dossier.save(work, events).await
}

/// For each correspondent that has had a letter, and has now missed a deadline.
pub async fn call_for_reminders(work: &mut Work, case: &Case, missed: &[CaseEvent]) -> Result<()> {
    let late = BTreeSet::from_iter(missed.iter().filter_map(|event| match *event {
        CaseEvent::DeadlineMissed { organisation, .. }
        | CaseEvent::DutyLapsed { organisation, .. } => Some(organisation),
        _ => None,
    }));
    for it in quietband_records::unpaged(work.db(), late).await? {
        let issued = letter::Entity::find()
            .filter(letter::Column::CaseId.eq(case.id))
            .filter(letter::Column::CorrespondentId.eq(it.id))
            .filter(letter::Column::IssuedAt.is_not_null());
        let (Some(earlier), Some(details)) = (issued.one(work.db()).await?, it.correspondent)
        else {
            continue;
        };
        let (from, automatic) = (
            earlier.organisation_id,
            details.automatic_reminders && !details.contact_points.is_empty(),
        );
        let event = LetterEvent::ReminderDue { from, to: it.id, automatic };
        work.record(NewEntry { case: Some(case.id), ..NewEntry::among([from], event) });
    }
    Ok(())
}
